import { M2Error, type Module, type Polynomial } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import {
  fetched,
  type IdealArguments,
  type IdealInput,
  type Input,
  inOneRing,
  splitOptions,
} from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { defineOperation } from "../calls/operation.js";
import { PROOF_RULES, type ProofOptions, takesProof } from "../routes/proof.js";
import { EXACT_FIELDS } from "./ambient.js";
import counting from "./counting.m2";

const MOST_MONOMIALS = 1_000_000;

const LIST = {
  code: `(R, xs, proof) -> standardMonomialsOf(R, idealOf(R, xs), ${MOST_MONOMIALS}, proof)`,
  needs: [counting, inputs],
};

const takesIdeal = takesProof({ name: "standardMonomials", over: EXACT_FIELDS });

/**
 * The monomials that no leading term of the ideal divides, from the least up under the ring's order.
 * They are a basis of the ring modulo the ideal, which must have finitely many points.
 * @example await standardMonomials("x^2 - y", "y^2"); // [1, y, x, x*y]
 */
export const standardMonomials = defineOperation<
  (...ideal: IdealArguments<ProofOptions>) => Promise<Polynomial[]>
>({
  name: "standardMonomials",
  async run(context, ...args: unknown[]) {
    const found = await context.apply(LIST, await takesIdeal(context, ...args));
    if (Array.isArray(found)) return found as Polynomial[];
    if (found === "infinite") {
      throw new M2Error(
        "positive-dimensional",
        "The ideal has infinitely many points, and so infinitely many standard monomials. If it is homogeneous, hilbertFunction counts those of one degree.",
      );
    }
    throw new M2Error(
      "limit",
      `There are more than ${MOST_MONOMIALS} standard monomials. degree gives their number.`,
    );
  },
});

type Degree = number | bigint | readonly (number | bigint)[];

/**
 * The dimension of the part of one degree of a graded module, or of the ring modulo a homogeneous
 * ideal. In a multigraded ring the degree is an array.
 * @example await hilbertFunction(["x z - y^2"], 3); // 7n
 */
export const hilbertFunction = defineOperation<
  (
    ideal: IdealInput | Input<Module>,
    degree: Input<Degree>,
    options?: ProofOptions,
  ) => Promise<bigint>
>({
  name: "hilbertFunction",
  code: "hilbertValue",
  needs: [counting],
  async prepare(context, ...args: unknown[]) {
    const name = "hilbertFunction";
    const [values, options] = splitOptions<ProofOptions>(name, args, PROOF_RULES);
    const degree = await fetched(context, values.pop());
    const parts = [degree].flat();
    if (!parts.every((part) => typeof part === "bigint" || Number.isSafeInteger(part))) {
      throw invalidArgument(`${name} takes an ideal and then a degree, not ${brief(degree)}.`);
    }
    const read = await inOneRing(context, { name, over: EXACT_FIELDS }, values, options.ring);
    return [...read, parts, options.proof ?? false];
  },
});
