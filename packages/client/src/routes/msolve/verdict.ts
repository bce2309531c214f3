// Answers the questions of msolve.m2. A verdict is `right`, or `wrong` or `unknown` and then the reason.
import { perform, type Work } from "@m2js/algebra-types/internal";
import type { Answerer } from "@m2js/protocol/internal";
import { randomWords } from "../../process/seed.js";
import { type KnownMonomials, NotPolynomialsError } from "../basis-text.js";
import { faultOf, type Setting } from "./check.js";
import { Fractions } from "./fractions.js";
import { type Modular, modularIn } from "./modular.js";
import { TooLargeError } from "./random-form.js";

/** The basis modulo a prime that has passed the check, to which any basis over QQ must reduce. */
interface Checked {
  readonly setting: Setting;
  /** Its polynomials that are left after the elimination, if there is one. */
  readonly kept: readonly Modular[];
  readonly known: KnownMonomials;
  fractions?: Fractions;
}

/** Where a call's memory has that basis. */
const CHECKED = "msolve";

/** Over QQ, some versions of msolve write only this part. */
const keptOf = (basis: readonly Modular[], { block }: Setting): Modular[] =>
  basis.filter(({ monomials: [lead = []] }) => lead.slice(0, block).every((e) => e === 0));

function isSame(f: Modular, g: Modular, prime: number): boolean {
  if (f.monomials.length !== g.monomials.length) return false;
  for (let k = 0; k < f.monomials.length; k++) {
    if ((f.coefficients[k] - g.coefficients[k]) % prime !== 0) return false;
    for (let variable = 0; variable < f.monomials[k].length; variable++) {
      if (f.monomials[k][variable] !== g.monomials[k][variable]) return false;
    }
  }
  return true;
}

/** An answerer for which text that is no list of polynomials is msolve's fault. */
function judging(
  work: (parts: readonly string[], memory: Map<string, unknown>) => Work<string>,
): Answerer {
  return async (parts, { signal, memory }) => {
    try {
      return await perform(work(parts, memory), signal);
    } catch (error) {
      if (error instanceof NotPolynomialsError) return `wrong it wrote ${error.excerpt}`;
      if (error instanceof TooLargeError) return "unknown its basis is too large to check";
      throw error;
    }
  };
}

/** The parts are a prime, the numbers of variables and of those eliminated, the generators, and the basis. */
export const verdictOnBasis = judging(function* (parts, memory) {
  const [prime, variables, block] = parts.slice(0, 3).map(Number);
  const [input, text] = parts.slice(3);
  const setting = { prime, variables, block };
  const known: KnownMonomials = new Map();
  const basis = yield* modularIn(text, prime, variables, known);
  if (basis.some(({ monomials }) => monomials.length === 0)) return "wrong it has a zero in it";
  // Everything reduces to zero by 1.
  if (basis.some(({ monomials }) => monomials[0].every((e) => e === 0))) {
    return "unknown no check can tell whether the basis 1 is right";
  }
  const generators = yield* modularIn(input, prime, variables);
  const fault = yield* faultOf(basis, generators, setting, randomWords());
  if (fault) return `wrong ${fault}`;
  memory.set(CHECKED, { setting, kept: keptOf(basis, setting), known } satisfies Checked);
  return "right";
});

/** The one part is msolve's basis over QQ. */
export const verdictOnFractions = judging(function* ([text], memory) {
  const { setting, kept } = memory.get(CHECKED) as Checked;
  const image = keptOf(yield* modularIn(text, setting.prime, setting.variables), setting);
  return image.length === kept.length && image.every((f, j) => isSame(f, kept[j], setting.prime))
    ? "right"
    : "wrong its basis over QQ differs from its basis modulo a fresh prime";
});

/**
 * The parts are none at first, and then a further prime and the basis modulo it. The answer is `right`
 * and the basis over QQ, or `so far` and the share of it that has been guessed.
 */
export const fractionsSoFar = judging(function* ([prime, text], memory) {
  const checked = memory.get(CHECKED) as Checked;
  const { setting, kept, known } = checked;
  checked.fractions ??= yield* Fractions.from(kept, setting.prime);
  const { fractions } = checked;
  if (prime !== undefined) {
    const image = yield* modularIn(text, Number(prime), setting.variables, known);
    if (!(yield* fractions.add(keptOf(image, setting), Number(prime)))) return "so far 0";
  }
  return fractions.isConfirmed
    ? `right ${yield* fractions.text()}`
    : `so far ${fractions.share.toFixed(2)}`;
});
