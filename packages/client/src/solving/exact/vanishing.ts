import { perform, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { type Branch, each } from "./branch.js";
import type { Terms } from "./equations.js";
import { integerText } from "./integer-text.js";
import { randomPrimes } from "./modular/primes.js";
import { reductionOf } from "./values/expression.js";
import vanishingModule from "./vanishing.m2";

const VANISH = { code: "vanishOnBranches", needs: [vanishingModule] };

const textsOf = ({ polynomial, denominator, coordinates }: Branch): Work<string[]> =>
  integerText([
    polynomial,
    coordinates.map(({ scale }) => scale),
    ...coordinates.map(({ numerator }) => numerator),
    denominator,
  ]);

/**
 * For each branch, whether all of some polynomials, none of them 0, vanish on it. It is a proof. If
 * an unknown is proven to be the `parameter`, its powers cost nothing.
 */
export async function allVanish(
  context: OperationContext,
  branches: readonly Branch[],
  polynomials: readonly Terms[],
  parameter?: number,
): Promise<boolean[]> {
  if (branches.length === 0) return [];
  const sent = await perform(each(branches, textsOf), context.signal);
  const terms = polynomials.map((f) =>
    f.map(([c, m]) =>
      parameter === undefined ? [c, m, 0] : [c, m.with(parameter, 0), m[parameter]],
    ),
  );
  return (await context.apply(VANISH, [sent, terms])) as boolean[];
}

/** For each branch, whether `f` vanishes on it. Mostly it does not, which one prime can prove. */
export async function vanishing(
  context: OperationContext,
  branches: readonly Branch[],
  f: Terms,
): Promise<boolean[]> {
  if (f.length === 0) return branches.map(() => true);
  const field = randomPrimes().large();
  function* mayVanish(branch: Branch): Work<boolean> {
    return !(yield* reductionOf(field, branch, f))?.element.length;
  }
  const doubts = await perform(each(branches, mayVanish), context.signal);
  const doubtful = branches.filter((_, k) => doubts[k]);
  const answers = await allVanish(context, doubtful, [f]);
  const zeros = new Set(doubtful.filter((_, k) => answers[k]));
  return branches.map((branch) => zeros.has(branch));
}
