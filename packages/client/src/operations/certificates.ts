import type { Matrix, Polynomial } from "@m2js/algebra-types";
import { EXACT } from "../arguments/coefficients.js";
import type { IdealArguments, IdealInput, PolynomialInput } from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { defineOperation } from "../calls/operation.js";
import { type ProofOptions, takesProof } from "../routes/proof.js";
import certificates from "./certificates.m2";

/**
 * A polynomial for each generator, such that the sum of their products is `f`; `null` if `f` is
 * not in the ideal.
 * @example await cofactors("x^2 - y^2", ["x - y", "y^3"]); // [x + y, 0]
 */
export const cofactors = defineOperation<
  (f: PolynomialInput, ideal: IdealInput, options?: ProofOptions) => Promise<Polynomial[] | null>
>({
  name: "cofactors",
  code: "(R, xs, proof) -> cofactorsOf(polynomialOf(R, xs#0), generatorsOf(R, xs#1), proof)",
  needs: [certificates, inputs],
  prepare: takesProof({
    name: "cofactors",
    count: [2, "a polynomial, then an ideal"],
    over: EXACT,
    polynomials: [0],
  }),
});

/**
 * Whether a polynomial, or all of a second ideal, vanishes wherever the first ideal does. It is far
 * quicker than computing the radical.
 */
export const radicalContains = defineOperation<
  (ideal: IdealInput, f: IdealInput, options?: ProofOptions) => Promise<boolean>
>({
  name: "radicalContains",
  code: "(R, xs, proof) -> all(generatorsOf(R, xs#1), f -> isInRadical(idealOf(R, {xs#0}), f, proof))",
  needs: [certificates, inputs],
  prepare: takesProof({
    name: "radicalContains",
    count: [2, "an ideal, and a polynomial or another ideal"],
    over: EXACT,
  }),
});

/**
 * A matrix whose columns generate the relations among some polynomials, with a row for each of them.
 * For a Matrix, the relations among its columns.
 * @example await syzygies("x", "y"); // one column: -y, x
 */
export const syzygies = defineOperation<
  (...polynomials: IdealArguments<ProofOptions>) => Promise<Matrix>
>({
  name: "syzygies",
  code: "(R, xs, proof) -> syzygiesOf(R, xs)",
  needs: [certificates],
  prepare: takesProof({ name: "syzygies", over: EXACT }),
});
