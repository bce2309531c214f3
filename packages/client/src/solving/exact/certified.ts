import { perform, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import {
  type Branch,
  type Coefficients,
  each,
  ownNumerator,
  type Parametrization,
} from "./branch.js";
import type { Equations } from "./equations.js";
import factorsModule from "./factors.m2";
import { integerText } from "./integer-text.js";
import { randomPrimes } from "./modular/primes.js";
import { split } from "./modular/splitting.js";
import { allVanish, vanishing } from "./vanishing.js";

const FACTOR = {
  code: "texts -> apply(texts, text -> factorLists value text)",
  needs: [factorsModule],
};

/** Solutions over QQ that are not yet proven. Their parameter is a linear form over `formScale`. */
export interface Guess {
  readonly form: readonly number[];
  readonly formScale?: number;
  readonly parts: readonly Parametrization[];
}

/** The unknown that is itself the parameter, if any is. */
function parameterOf({ form, formScale = 1 }: Guess): number | undefined {
  const used = [...form.keys()].filter((k) => form[k] !== 0);
  return used.length === 1 && form[used[0]] === formScale ? used[0] : undefined;
}

/** Whether the linear form is the parameter, so that different roots give different solutions. */
function* isParametrized(branch: Branch, { form, formScale = 1 }: Guess): Work<boolean> {
  const { polynomial, coordinates } = branch;
  const used = coordinates.flatMap((coordinate, k) =>
    form[k] ? [{ ...coordinate, weight: form[k] }] : [],
  );
  const common = used.reduce((product, { scale }) => product * scale, 1n);
  const factors = used.map(({ weight, scale }) => BigInt(weight) * (common / scale));
  for (const [power, expected] of ownNumerator(polynomial).entries()) {
    const sum = used.reduce((total, { numerator }, k) => total + factors[k] * numerator[power], 0n);
    if (sum !== common * BigInt(formScale) * expected) return false;
    yield;
  }
  return true;
}

/**
 * The branches of a guess, once it is proven that each root of each gives another solution of the
 * system. `undefined` if the guess is wrong.
 */
export async function certified(
  context: OperationContext,
  { equations, nonzero }: Equations,
  guess: Guess,
): Promise<Branch[] | undefined> {
  const { parts } = guess;
  context.progress({ stage: "factoring" });
  const texts = await perform(
    integerText(parts.map(({ polynomial }) => polynomial)),
    context.signal,
  );
  const factored = (await context.apply(FACTOR, [texts])) as [Coefficients, bigint][][];
  const all = factored.flat();
  const isSquarefree = all.every(([, power]) => power === 1n);
  if (
    !isSquarefree ||
    new Set(all.map(([p]) => p.map((c) => c.toString(16)).join())).size < all.length
  )
    return undefined;

  const primes = randomPrimes();
  const splitting = each(parts.entries(), ([k, part]) =>
    split(
      part,
      factored[k].map(([p]) => p),
      primes,
    ),
  );
  const branches = (await perform(splitting, context.signal)).flat();
  context.progress({ stage: "verifying" });
  const checks = each(branches, (branch) => isParametrized(branch, guess));
  if ((await perform(checks, context.signal)).includes(false)) return undefined;
  const vanish = await allVanish(context, branches, equations, parameterOf(guess));
  if (vanish.includes(false)) return undefined;
  for (const f of nonzero)
    if ((await vanishing(context, branches, f)).includes(true)) return undefined;
  return branches;
}
