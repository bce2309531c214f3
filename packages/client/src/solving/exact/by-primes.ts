import { perform } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { type Branch, type Outcome, overDerivative, type Parametrization } from "./branch.js";
import { certified, type Guess } from "./certified.js";
import { bezoutBound, type Equations, weightOf } from "./equations.js";
import { lift } from "./lifting/lifting.js";
import { agree, type Census, takeCensus } from "./modular/census.js";
import { type Image, imageOf, type Part, vectorsOf } from "./modular/image.js";
import { type Primes, SMALLEST_PRIME } from "./modular/primes.js";
import { Remainders } from "./modular/reconstruction.js";
import { guessByMsolve } from "./msolve.js";

/**
 * Small primes are so few that long coefficients can make many of them unlucky. Past this weight,
 * only a large prime can confirm a count.
 */
const HEAVY = 1024;

/** Small primes are tried this often, and then large ones as often. */
const TRIES = 2;

const patternOf = (image: Image | undefined): string | undefined =>
  image?.parts.map(({ polynomial, multiplicity }) => `${polynomial.length}×${multiplicity}`).join();

/** One try at a system, from one prime. Each step gives `undefined` if that prime proves unlucky. */
class Attempt {
  #primesDone = 0;

  constructor(
    readonly context: OperationContext,
    readonly system: Equations,
    readonly primes: Primes,
    readonly isSmall: boolean,
  ) {}

  get #isHeavy(): boolean {
    return weightOf(this.system) > HEAVY;
  }

  async #census(isSmall: boolean, wantsBasis: boolean): Promise<Census> {
    const field = (isSmall && this.primes.small()) || this.primes.large();
    this.context.progress({ stage: "basis", primes: this.#primesDone++ });
    return takeCensus(this.context, this.system, field, wantsBasis);
  }

  async #isConfirmed(first: Census): Promise<boolean> {
    if (first.dimension === 0 && first.count === bezoutBound(this.system)) return true;
    const isSmall = this.isSmall && !this.#isHeavy;
    for (let left = isSmall ? 2 : 1; left > 0; left--) {
      if (!agree(first, await this.#census(isSmall, false))) return false;
    }
    return true;
  }

  #image({ field, basis }: Census, form?: readonly number[]): Promise<Image | undefined> {
    return perform(imageOf(field, basis, this.system.unknowns, form), this.context.signal);
  }

  /** Parts that Newton's method cannot lift, from their images modulo more and more primes. */
  async #gather(
    first: Census,
    image: Image,
    parts: readonly Part[],
  ): Promise<Parametrization[] | undefined> {
    const waiting = new Map(parts.map((part) => [image.parts.indexOf(part), new Remainders()]));
    const found: Parametrization[] = [];
    // Positive while most primes have behaved like the first.
    for (let next: Image | undefined = image, credit = 1; credit > 0; ) {
      if (next && patternOf(next) === patternOf(image)) {
        credit++;
        for (const [index, remainders] of waiting) {
          const part = next.parts[index];
          const done = await perform(
            remainders.offer(next.field, vectorsOf(part)),
            this.context.signal,
          );
          if (done && waiting.delete(index)) found.push(overDerivative(done, part.multiplicity));
        }
      } else credit--;
      if (waiting.size === 0) return found;
      // The first fresh prime is a large one if it must also confirm the multiplicities.
      const isSmall: boolean = this.isSmall && (next !== image || !this.#isHeavy);
      const census: Census = await this.#census(isSmall && first.count < SMALLEST_PRIME, true);
      const isFirst: boolean = next === image;
      next = agree(first, census) ? await this.#image(census, image.form) : undefined;
      if (isFirst && patternOf(next) !== patternOf(image)) return undefined;
    }
    return undefined;
  }

  async #guess(first: Census, image: Image): Promise<Guess | undefined> {
    const { context, system } = this;
    const canLift = image.field.prime < 2 * SMALLEST_PRIME;
    const simple = image.parts.find(({ multiplicity }) => canLift && multiplicity === 1);
    const others = image.parts.filter((part) => part !== simple);
    const parts = await this.#gather(first, image, others);
    if (!parts || !simple) return parts && { form: image.form, parts };
    const report = (done: number): void => context.progress({ stage: "lifting", done });
    const lifted = await perform(lift(image, simple, system.equations, report), context.signal);
    return lifted && { form: image.form, parts: [lifted, ...parts] };
  }

  /** msolve counts with primes of its own, so its guess confirms the count as two small ones would. */
  async #byMsolve(first: Census, { parts, form }: Image): Promise<Branch[] | undefined> {
    const { context, system } = this;
    if (!first.hasMsolve || parts.some(({ multiplicity }) => multiplicity > 1)) return undefined;
    context.progress({ stage: "msolve" });
    const guess = await guessByMsolve(context, system, form, first.count);
    if (!guess || (this.#isHeavy && !(await this.#isConfirmed(first)))) return undefined;
    return certified(context, system, guess);
  }

  async run(): Promise<Outcome | undefined> {
    const { context, system } = this;
    const first = await this.#census(this.isSmall, true);
    const { dimension, count } = first;
    if (dimension !== 0)
      return (await this.#isConfirmed(first)) ? { dimension, branches: [] } : undefined;
    if (count >= first.field.prime) return undefined;
    context.progress({ stage: "parametrization", size: count });
    const image = await this.#image(first);
    if (!image) return undefined;
    let branches = await this.#byMsolve(first, image);
    if (!branches && (await this.#isConfirmed(first))) {
      const guess = await this.#guess(first, image);
      branches = guess && (await certified(context, system, guess));
    }
    return branches && { dimension, branches };
  }
}

/**
 * The route modulo primes. Each solution that it gives is proven. That there are no more, and their
 * multiplicities, rest on several random primes that agree. `undefined` if all tries were unlucky.
 */
export async function branchesByPrimes(
  context: OperationContext,
  system: Equations,
  primes: Primes,
): Promise<Outcome | undefined> {
  for (let tries = 0; tries < 2 * TRIES; tries++) {
    const outcome = await new Attempt(context, system, primes, tries < TRIES).run();
    if (outcome) return outcome;
  }
  return undefined;
}
