import type { Ideal } from "@m2js/algebra-types";
import { DECOMPOSABLE } from "../arguments/coefficients.js";
import { type IdealArguments, takes, withFlattening } from "../arguments/inputs.js";
import { defineOperation, type OperationDefinition } from "../calls/operation.js";

type OnIdeal<Result> = (...ideal: IdealArguments) => Promise<Result>;

function decomposing<Result>(name: string, ofI: string): OperationDefinition<OnIdeal<Result>> {
  const code = withFlattening(`(R, xs) -> flatly(R, {idealOf(R, xs)}, Is -> (I := Is#0; ${ofI}))`);
  return { name, code, prepare: takes({ name, over: DECOMPOSABLE }) };
}

/** The radical: all polynomials that vanish wherever the ideal does. */
export const radical = defineOperation<OnIdeal<Ideal>>(decomposing("radical", "radical I"));

/** Whether an ideal is its own radical. */
export const isRadical = defineOperation<OnIdeal<boolean>>(
  decomposing("isRadical", "radical I == I"),
);

/** Whether an ideal is prime. The unit ideal is not. */
export const isPrime = defineOperation<OnIdeal<boolean>>(decomposing("isPrime", "isPrime I"));

/** The minimal primes over an ideal: the irreducible components of its variety. */
export const minimalPrimes = defineOperation<OnIdeal<Ideal[]>>(
  decomposing("minimalPrimes", "minimalPrimes I"),
);

/**
 * Primary ideals whose intersection is the given one; none for the unit ideal.
 * @example await ideal("x z", "y z").then(primaryDecomposition).then(dimension); // [3, 2]
 */
export const primaryDecomposition = defineOperation<OnIdeal<Ideal[]>>(
  decomposing("primaryDecomposition", "primaryDecomposition I"),
);
