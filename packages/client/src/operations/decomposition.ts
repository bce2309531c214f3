import type { Ideal } from "@m2js/algebra-types";
import { DECOMPOSABLE } from "../arguments/coefficients.js";
import type { IdealArguments } from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { defineOperation, type OperationDefinition } from "../calls/operation.js";
import { type ProofOptions, takesProof } from "../routes/proof.js";
import results from "./decomposition/results.m2";

type OnIdeal<Result> = (...ideal: IdealArguments<ProofOptions>) => Promise<Result>;

function decomposing<Result>(name: string, ofIdeal: string): OperationDefinition<OnIdeal<Result>> {
  const code = `(R, xs, proof) -> ${ofIdeal}(idealOf(R, xs), proof)`;
  return {
    name,
    code,
    needs: [inputs, results],
    prepare: takesProof({ name, over: DECOMPOSABLE }),
  };
}

/** The radical: all polynomials that vanish wherever the ideal does. */
export const radical = defineOperation<OnIdeal<Ideal>>(decomposing("radical", "radicalOf"));

/** Whether an ideal is its own radical. */
export const isRadical = defineOperation<OnIdeal<boolean>>(
  decomposing("isRadical", "isRadicalIdeal"),
);

/** Whether an ideal is prime. The unit ideal is not. */
export const isPrime = defineOperation<OnIdeal<boolean>>(decomposing("isPrime", "isPrimeIdeal"));

/** The minimal primes over an ideal: the irreducible components of its variety. */
export const minimalPrimes = defineOperation<OnIdeal<Ideal[]>>(
  decomposing("minimalPrimes", "primesOf"),
);

/**
 * Primary ideals whose intersection is the given one; none for the unit ideal.
 * @example await ideal("x z", "y z").then(primaryDecomposition).then(dimension); // [3, 2]
 */
export const primaryDecomposition = defineOperation<OnIdeal<Ideal[]>>(
  decomposing("primaryDecomposition", "primaryOf"),
);

/**
 * The radicals of the primary components: the minimal primes, and the embedded ones.
 * @example await associatedPrimes("x^2", "x y"); // ideal(x), ideal(y, x)
 */
export const associatedPrimes = defineOperation<OnIdeal<Ideal[]>>(
  decomposing("associatedPrimes", "associatedPrimesOf"),
);
