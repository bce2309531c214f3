import { type Ideal, type Matrix, polynomialRing, Ring } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import { variablesOf } from "@m2js/parser";
import {
  type IdealArguments,
  type IdealInput,
  inOneRing,
  type PolynomialInput,
  splitOptions,
  takes,
} from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import type { OperationContext } from "../calls/context.js";
import { defineOperation } from "../calls/operation.js";
import { PROOF_RULES, type ProofOptions, takesProof } from "../routes/proof.js";
import { EXACT_FIELDS, endsWithVariable, FLAT, POLYNOMIALS } from "./ambient.js";
import ambient from "./ambient.m2";
import geometry from "./geometry.m2";

/**
 * The partial derivatives: a row for each polynomial, and a column for each variable of the ring.
 * @example await jacobian("x^2 y", "x + y"); // rows [2*x*y, x^2] and [1, 1]
 */
export const jacobian = defineOperation<(...polynomials: IdealArguments) => Promise<Matrix>>({
  name: "jacobian",
  code: "(R, xs) -> jacobianOf(R, generatorsOf(R, xs))",
  needs: [geometry, inputs],
  prepare: takes({ name: "jacobian", over: POLYNOMIALS }),
});

/**
 * An ideal of the points where the equations are not smooth: the ideal with the minors of its
 * Jacobian. A multiple component is singular everywhere, so take the `radical` first for a variety.
 * @example await radical(singularLocus("y^2 - x^3")); // ideal(y, x)
 */
export const singularLocus = defineOperation<
  (...ideal: IdealArguments<ProofOptions>) => Promise<Ideal>
>({
  name: "singularLocus",
  code: "(R, xs, proof) -> singularLocusOf(R, idealOf(R, xs), proof)",
  needs: [geometry, inputs],
  prepare: takesProof({ name: "singularLocus", over: EXACT_FIELDS }),
});

/** The ring with one more variable, of degree 1, if `name` is a name that it does not have. */
function extended(ring: unknown, name: unknown): Ring | undefined {
  if (!(ring instanceof Ring) || typeof name !== "string") return undefined;
  const [variable, ...others] = variablesOf([name]);
  const isName = variable === name.trim() && others.length === 0;
  if (!isName || ring.allVariables.includes(variable)) return undefined;
  return polynomialRing([...ring.variables, variable], {
    coefficients: ring.coefficientRing,
    order: typeof ring.order === "string" ? ring.order : undefined,
    degrees: [...ring.degrees, [1]],
  });
}

async function takesNewVariable(context: OperationContext, ...args: unknown[]): Promise<unknown[]> {
  const name = "homogenize";
  const [values, options] = splitOptions<ProofOptions>(name, args, PROOF_RULES);
  const shape = { name, count: [2, "an ideal and a variable"], over: FLAT } as const;
  const [ideal, variable] = values;
  const isText = values.length === 2 && typeof variable === "string";
  // A name that is new has no say in which ring the ideal is read.
  const [home, read] = await inOneRing(context, shape, isText ? [ideal, 0] : values, options.ring);
  if (home instanceof Ring && !home.degrees.every((d) => d.length === 1 && d[0] > 0)) {
    throw invalidArgument(`homogenize needs one positive degree for each variable of ${home}.`);
  }
  const ring = extended(home, variable) ?? home;
  const h = isText && ring instanceof Ring ? ring.polynomial(variable) : read[1];
  const weight = ring instanceof Ring ? ring.degrees[ring.variables.indexOf(String(h))] : undefined;
  if (weight && weight[0] !== 1) throw invalidArgument(`${h} must have degree 1, not ${weight}.`);
  return [ring, [read[0], h], options.proof ?? false];
}

/**
 * The ideal of the projective closure, which can need more than the homogenized generators. If the
 * ring lacks the variable, the result is in a ring that has it last.
 * @example await homogenize(["y - x^2", "z - x^3"], "h"); // the twisted cubic's three quadrics
 */
export const homogenize = defineOperation<
  (ideal: IdealInput, variable: PolynomialInput, options?: ProofOptions) => Promise<Ideal>
>({
  name: "homogenize",
  code: "(R, xs, proof) -> projectiveClosure(R, idealOf(R, {xs#0}), variableOf(R, xs#1), proof)",
  needs: [ambient, geometry, inputs],
  prepare: endsWithVariable(takesNewVariable),
});
