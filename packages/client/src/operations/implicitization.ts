import {
  Fraction,
  fractionsOf,
  type Ideal,
  type MonomialOrder,
  Polynomial,
  polynomialRing,
  Ring,
} from "@m2js/algebra-types";
import { brief, invalidArgument, isRecord } from "@m2js/algebra-types/internal";
import { parseEquation, variablesOf } from "@m2js/parser";
import { checkCoefficients, EXACT } from "../arguments/coefficients.js";
import { fetched, type PolynomialInput, splitOptions } from "../arguments/inputs.js";
import type { OperationContext } from "../calls/context.js";
import { defineOperation } from "../calls/operation.js";
import { PROOF_RULES, type ProofOptions } from "../routes/proof.js";
import { Ref } from "../session/ref.js";
import mapKernel from "./map-kernel.m2";

/** How `implicitize` works. `ring` and `coefficients` say what the parameters' ring is. */
export interface ImplicitizeOptions extends Omit<ProofOptions, "variables" | "order"> {
  /** The monomial order of the result's ring: `"grevlex"` unless given. */
  readonly order?: MonomialOrder;
}

/** A coordinate that another one mentions would be taken for a parameter of the same name. */
function checkNoCoordinateIsUsed(formulas: ReadonlyMap<string, unknown>): void {
  for (const [coordinate, formula] of formulas) {
    const names = typeof formula === "string" ? variablesOf([formula]) : [];
    const used = names.find(
      (name) => formulas.has(name) && `${formulas.get(name)}`.trim() !== name,
    );
    if (!used) continue;
    throw invalidArgument(
      `${used} is a coordinate, but the formula for ${coordinate} has it as a parameter. Write the formulas in other names.`,
    );
  }
}

/**
 * The ring that is given; else that of the values; else a declared one that has all the texts'
 * names. The parameters are rarely declared, so failing those they get a ring of their own.
 */
async function parameterRing(
  context: OperationContext,
  formulas: readonly unknown[],
  given: unknown,
): Promise<Ring> {
  const names = variablesOf(formulas.filter((formula) => typeof formula === "string"));
  const values = formulas
    .map((formula) => (formula instanceof Fraction ? formula.numerator : formula))
    .filter((formula) => typeof formula !== "string");
  const hasRing =
    given instanceof Ring ||
    given instanceof Ref ||
    values.some((value) => value instanceof Polynomial);
  // A ring needs a variable, even where every formula is a number.
  const texts = names.length === 0 && !hasRing ? ["t"] : names;
  if (!hasRing && given === undefined) {
    const declared = context.declaredRing(texts);
    const fits =
      declared?.hasPolynomials && texts.every((name) => declared.allVariables.includes(name));
    return fits ? declared : polynomialRing(texts);
  }
  const { ring } = await context.inRing([...values, ...texts], given);
  if (ring instanceof Ring && ring.hasPolynomials) return ring;
  throw invalidArgument(`The parameters must be variables of a polynomial ring, not ${ring}.`);
}

function quotientOf(formula: unknown, ring: Ring): [top: Polynomial, bottom: Polynomial] {
  const divides =
    typeof formula === "string" && parseEquation(formula, ring).denominators.length > 0;
  const value = divides ? fractionsOf(ring).element(formula) : formula;
  const isQuotient = value instanceof Fraction && !ring.includes(value.ring);
  const [top, bottom] = isQuotient ? [value.numerator, value.denominator] : [value, 1];
  return [ring.polynomial(top as Polynomial), ring.polynomial(bottom)];
}

/**
 * The equations of the smallest variety that holds a parametrized set. The formulas may divide. The
 * result is in a ring of the keys alone.
 * @example await implicitize({ x: "(1 - t^2)/(1 + t^2)", y: "2t/(1 + t^2)" }); // ideal(x^2 + y^2 - 1)
 */
export const implicitize = defineOperation<
  (
    formulas: Readonly<Record<string, PolynomialInput>>,
    options?: ImplicitizeOptions,
  ) => Promise<Ideal>
>({
  name: "implicitize",
  code: "implicitIdeal",
  needs: [mapKernel],
  async prepare(context, ...args: unknown[]) {
    const [given, options = {}, ...extra] = args;
    if (
      !isRecord(given) ||
      Object.keys(given).length === 0 ||
      !isRecord(options) ||
      extra.length > 0
    ) {
      throw invalidArgument(
        `implicitize takes a formula for each coordinate, as in { x: "t^2", y: "t^3" }, and then any options. It got ${brief(given)}.`,
      );
    }
    const { order, ...others } = options as ImplicitizeOptions;
    const [, { ring, proof = false }] = splitOptions<ProofOptions>(
      "implicitize",
      [others],
      PROOF_RULES,
    );
    const formulas = new Map<string, unknown>();
    for (const [name, formula] of Object.entries(given))
      formulas.set(name, await fetched(context, formula));
    checkNoCoordinateIsUsed(formulas);

    const parameters = await parameterRing(context, [...formulas.values()], ring);
    checkCoefficients("implicitize", parameters, EXACT);
    const coefficients = parameters.coefficientRing;
    const coordinates = polynomialRing([...formulas.keys()], { coefficients, order });
    if (coordinates.variables.length !== formulas.size) {
      throw invalidArgument(
        `Each key must be the name of one variable. They are ${[...formulas.keys()].map(brief).join(", ")}.`,
      );
    }
    const quotients = [...formulas.values()].map((formula) => quotientOf(formula, parameters));
    const [tops, bottoms] = [quotients.map(([top]) => top), quotients.map(([, bottom]) => bottom)];
    return [context.knownRing(coordinates), parameters, tops, bottoms, proof];
  },
});
