import type { Polynomial } from "@m2js/algebra-types";
import type { IdealInput, PolynomialInput } from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { defineOperation } from "../calls/operation.js";
import { type ProofOptions, takesProof } from "../routes/proof.js";
import routes from "../routes/routes.m2";
import membership from "./membership.m2";

type Comparison = (
  first: IdealInput,
  second: IdealInput,
  options?: ProofOptions,
) => Promise<boolean>;

/** Whether two ideals are the same set, whatever their generators. */
export const idealEquals = defineOperation<Comparison>({
  name: "idealEquals",
  code: "(R, xs, proof) -> areEqual(idealOf(R, {xs#0}), idealOf(R, {xs#1}), proof)",
  needs: [inputs, membership],
  prepare: takesProof({
    name: "idealEquals",
    count: [2, "two ideals (put several generators in an array)"],
  }),
});

/** Whether the first ideal contains a polynomial, or all of a second ideal. */
export const contains = defineOperation<Comparison>({
  name: "contains",
  code: "(R, xs, proof) -> isWithin(idealOf(R, {xs#1}), idealOf(R, {xs#0}), proof)",
  needs: [inputs, membership],
  prepare: takesProof({
    name: "contains",
    count: [2, "an ideal, and a polynomial or another ideal"],
  }),
});

/** The remainder of a polynomial modulo a Gröbner basis of an ideal: zero exactly for its members. */
export const normalForm = defineOperation<
  (polynomial: PolynomialInput, ideal: IdealInput, options?: ProofOptions) => Promise<Polynomial>
>({
  name: "normalForm",
  code: "(R, xs, proof) -> polynomialOf(R, xs#0) % basisOf(idealOf(R, {xs#1}), proof)",
  needs: [inputs, routes],
  prepare: takesProof({
    name: "normalForm",
    count: [2, "a polynomial, then an ideal"],
    polynomials: [0],
  }),
});
