import { perform, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { delay } from "../../calls/deadline.js";
import { type Branch, type Outcome, overDerivative, type Parametrization } from "./branch.js";
import { certified, type Guess } from "./certified.js";
import { bezoutBound, type Equations, weightOf } from "./equations.js";
import { lift } from "./lifting/lifting.js";
import { agree, type Census, takeCensuses } from "./modular/census.js";
import { type Image, imageOf, type Part, vectorsOf } from "./modular/image.js";
import type { Primes } from "./modular/primes.js";
import { Remainders } from "./modular/reconstruction.js";
import { guessByMsolve, reportGuess } from "./msolve.js";

/**
 * Small primes are so few that long coefficients can make many of them unlucky. Past this weight,
 * only a large prime can confirm what the first one says.
 */
const HEAVY = 1024;

/** The first prime is a small one in the first tries, and a medium one in the rest. */
const [SMALL_TRIES, TRIES] = [2, 5];

/** How many small primes are asked for at once, for a reconstruction. */
const BATCH = 8;

/** For these seconds msolve's first try has no rival. Its second has lifting for one, after the milliseconds. */
const [FIRST_TRY, HEAD_START] = [3, 1000];

/** Ends an attempt: its first prime was unlucky, or what came of it is wrong. */
class Unlucky extends Error {}

function unlessUnlucky<T>(value: T | undefined): T {
  if (value === undefined) throw new Unlucky();
  return value;
}

const patternOf = ({ parts }: Image): string =>
  parts.map(({ polynomial, multiplicity }) => `${polynomial.length}×${multiplicity}`).join();

const countOf = ({ parts }: Guess): number => parts[0].polynomial.length - 1;

/** The branches of a guess of msolve's, if it has as many solutions as it should and they are all right. */
async function checkedGuess(
  context: OperationContext,
  system: Equations,
  guess: Guess,
  isCountRight: boolean,
): Promise<Branch[] | undefined> {
  const branches = isCountRight ? await certified(context, system, guess) : undefined;
  const fault = isCountRight
    ? "its solutions are wrong"
    : "a prime gives another number of solutions";
  reportGuess(context, branches ? undefined : fault);
  return branches;
}

/** One try at a system, from one prime. */
class Attempt {
  /** Those of small primes that were taken ahead of need. */
  #waiting: Census[] = [];
  #primesDone = 0;
  /** Whether small primes can confirm the first. */
  readonly #trustsSmall: boolean;

  constructor(
    readonly context: OperationContext,
    readonly system: Equations,
    readonly primes: Primes,
    readonly isSmall: boolean,
    readonly hasMsolve: boolean,
  ) {
    this.#trustsSmall = isSmall && weightOf(system) <= HEAVY;
  }

  /** The census modulo a fresh prime. `wanted` is how many are likely to be needed, with this one. */
  async #census(isSmall: boolean, wanted: number, otherwise = this.primes.large): Promise<Census> {
    const { context, system, primes } = this;
    context.progress({ stage: "basis", primes: this.#primesDone++ });
    if (isSmall && this.#waiting.length === 0) {
      const fields = Array.from({ length: wanted }, () => primes.small() ?? []).flat();
      if (fields.length > 0) this.#waiting = await takeCensuses(context, system, fields);
    }
    const ready = isSmall && this.#waiting.shift();
    return ready || unlessUnlucky((await takeCensuses(context, system, [otherwise()]))[0]);
  }

  /** Fresh primes must find as many solutions as the first, unless there can be no more. */
  async #confirm(first: Census): Promise<void> {
    if (first.dimension === 0 && first.count === bezoutBound(this.system)) return;
    for (let left = this.#trustsSmall ? 2 : 1; left > 0; left--) {
      if (!agree(first, await this.#census(this.#trustsSmall, left))) throw new Unlucky();
    }
  }

  #image(census: Census, form?: readonly number[]): Promise<Image | undefined> {
    const { unknowns } = this.system;
    function* work(): Work<Image | undefined> {
      return yield* imageOf(census.field, yield* census.basis(), unknowns, form);
    }
    return perform(work(), this.context.signal);
  }

  /**
   * Parts that Newton's method cannot lift, from their images modulo more and more primes. Those
   * confirm the count and the multiplicities on the way.
   */
  async #gather(first: Census, image: Image, parts: readonly Part[]): Promise<Parametrization[]> {
    const waiting = new Map(parts.map((part) => [image.parts.indexOf(part), new Remainders()]));
    const found: Parametrization[] = [];
    const offer = async ({ field, parts: all }: Image): Promise<void> => {
      for (const [index, remainders] of waiting) {
        const done = await perform(
          remainders.offer(field, vectorsOf(all[index])),
          this.context.signal,
        );
        if (done && waiting.delete(index))
          found.push(overDerivative(done, all[index].multiplicity));
      }
    };
    await offer(image);
    // The first fresh prime must behave like the first of all, and after that most of them must.
    for (let [fresh, credit] = [0, 0]; waiting.size > 0; fresh++) {
      const isSmall = fresh === 0 ? this.#trustsSmall : this.isSmall;
      const census = await this.#census(isSmall, BATCH);
      const next = agree(first, census) && (await this.#image(census, image.form));
      const isAlike = next && patternOf(next) === patternOf(image);
      credit += isAlike ? 1 : -1;
      if (credit < 0) throw new Unlucky();
      if (isAlike) await offer(next);
    }
    return found;
  }

  #lift(image: Image, simple: Part, signal: AbortSignal): Promise<Parametrization | undefined> {
    const report = (done: number): void => this.context.progress({ stage: "lifting", done });
    return perform(lift(image, simple, this.system.equations, report), signal);
  }

  /** `lifted` are the simple solutions, if they have been lifted already. */
  async #guess(first: Census, image: Image, lifted?: Parametrization): Promise<Guess> {
    const simple = image.parts.find(({ multiplicity }) => multiplicity === 1);
    const others = image.parts.filter((part) => part !== simple);
    if (others.length === 0) await this.#confirm(first);
    const parts = await this.#gather(first, image, others);
    if (!simple) return { form: image.form, parts };
    const own = lifted ?? (await this.#lift(image, simple, this.context.signal));
    return { form: image.form, parts: [unlessUnlucky(own), ...parts] };
  }

  /** msolve counts with large primes of its own, so its guess confirms as two small primes would. */
  async #branches(first: Census, image: Image): Promise<Branch[] | undefined> {
    const { context, system } = this;
    let lifted: Parametrization | undefined;
    if (this.hasMsolve && image.parts.every(({ multiplicity }) => multiplicity === 1)) {
      if (!this.#trustsSmall) await this.#confirm(first);
      const rival = async (signal: AbortSignal): Promise<void> => {
        await delay(HEAD_START, signal);
        lifted = await this.#lift(image, image.parts[0], signal);
      };
      const guess = await guessByMsolve(context, system, image.form, { mayChoose: true, rival });
      const branches =
        typeof guess === "object" &&
        (await checkedGuess(context, system, guess, countOf(guess) === first.count));
      if (branches) return branches;
    }
    context.routes?.start("lifting");
    const branches = await certified(context, system, await this.#guess(first, image, lifted));
    if (branches) context.routes?.end("lifting", "answered");
    else context.routes?.end("lifting", "rejected", "its solutions are wrong");
    return branches;
  }

  /** Whether a fresh prime finds as many solutions as msolve has, or there can be no more. */
  async confirms(guess: Guess): Promise<boolean> {
    if (countOf(guess) === bezoutBound(this.system)) return true;
    const { dimension, count } = await this.#census(this.#trustsSmall, 1);
    return dimension === 0 && count === countOf(guess);
  }

  async run(): Promise<Outcome> {
    const { context } = this;
    const wanted = this.#trustsSmall && !this.hasMsolve ? 3 : 1;
    const first = await this.#census(this.isSmall, wanted, this.primes.medium);
    const { dimension, count } = first;
    if (dimension !== 0) {
      await this.#confirm(first);
      return { dimension, branches: [] };
    }
    // Traces need primes above the number of solutions.
    if (count >= (this.isSmall ? 2 ** 14 : 2 ** 16)) throw new Unlucky();
    context.progress({ stage: "parametrization", size: count });
    const image = unlessUnlucky(await this.#image(first));
    return { dimension, branches: unlessUnlucky(await this.#branches(first, image)) };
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
  // Mostly the last unknown tells the solutions apart, and then msolve needs no help.
  const last = new Array<number>(system.unknowns).fill(0).with(-1, 1);
  const guess = await guessByMsolve(context, system, last, {
    mayChoose: false,
    seconds: FIRST_TRY,
  });
  for (let tries = 0; tries < TRIES; tries++) {
    const attempt = new Attempt(context, system, primes, tries < SMALL_TRIES, guess !== "missing");
    try {
      const branches =
        tries === 0 &&
        typeof guess === "object" &&
        (await checkedGuess(context, system, guess, await attempt.confirms(guess)));
      return branches ? { dimension: 0, branches } : await attempt.run();
    } catch (error) {
      if (!(error instanceof Unlucky)) throw error;
      context.routes?.end("lifting", "failed", "a prime was unlucky");
    }
  }
  context.warn(
    `${TRIES} primes in a row were unlucky, so the system is solved over QQ, which is far slower.`,
  );
  return undefined;
}
