import { type ElementLike, Matrix, QQ, type Rational, Ring } from "@m2js/algebra-types";
import { brief, checkRectangular, invalidArgument, type Rules } from "@m2js/algebra-types/internal";
import { missingVariables } from "@m2js/parser";
import {
  type Coefficients,
  checkCoefficients,
  INTEGERS,
  PRINCIPAL,
} from "../arguments/coefficients.js";
import { type Input, type InRingOptions, splitOptions } from "../arguments/inputs.js";
import type { OperationContext } from "../calls/context.js";
import { defineOperation } from "../calls/operation.js";
import { Ref } from "../session/ref.js";
import matrices from "./matrices.m2";
import smith from "./smith.m2";

/** A Matrix, or its rows. */
export type MatrixInput = Input<Matrix | readonly (readonly Input<ElementLike>[])[]>;

/** `D = P·M·Q`, where `P` and `Q` are invertible and `D` is diagonal. */
export interface SmithForm {
  /** Each nonzero entry is a multiple of the next, as M2 lists them; any zeros come last. */
  readonly D: Matrix;
  readonly P: Matrix;
  readonly Q: Matrix;
}

type OnMatrix<Result> = (matrix: MatrixInput, options?: InRingOptions) => Promise<Result>;

/** Text with no variables in it is a number, whichever ring was last in use. */
function readNumbers(rows: unknown[][]): unknown[][] {
  const texts = rows.flat().filter((entry) => typeof entry === "string");
  if (texts.some((text) => missingVariables(text, QQ).length > 0)) return rows;
  const read = (text: string): unknown => {
    const value = QQ.element(text) as Rational;
    return value.denominator === 1n ? value.numerator : value;
  };
  return rows.map((row) => row.map((entry) => (typeof entry === "string" ? read(entry) : entry)));
}

/** The `prepare` of an operation on one matrix. Its M2 function gets `(R, x)`, for `matrixOf`. */
export function takesMatrix(name: string, over?: Coefficients, rules: Rules = {}) {
  return async (context: OperationContext, ...args: unknown[]): Promise<unknown[]> => {
    const [[given, ...extra], options] = splitOptions(name, args, rules);
    if (extra.length > 0)
      throw invalidArgument(
        `${name} takes one matrix or one array of rows, but also got ${brief(extra[0])}.`,
      );
    const isWhole = given instanceof Matrix || given instanceof Ref;
    if (!isWhole) checkRectangular(given);
    const entries = isWhole || options.ring ? given : readNumbers(given as unknown[][]);
    const { ring, values } = await context.inRing([entries], options.ring);
    if (over && ring instanceof Ring) checkCoefficients(name, ring, over);
    const rows = values[0] as ElementLike[][];
    const isLocal =
      !isWhole &&
      ring instanceof Ring &&
      !rows.some((row) => row.some((entry) => entry instanceof Ref));
    return [ring, isLocal ? Matrix.from(rows, ring) : rows];
  };
}

/** M2 code that can use the functions of matrices.m2. */
/**
 * A matrix from its rows, over the smallest ring that has its entries unless told another.
 * @example await matrix([[1, "x"], ["y", "1/2"]]);
 */
export const matrix = defineOperation<OnMatrix<Matrix>>({
  name: "matrix",
  code: "matrixOf",
  needs: [matrices],
  prepare: takesMatrix("matrix"),
});

/** An LLL-reduced basis, in columns, of the lattice that an integer matrix's columns generate. */
export const lll = defineOperation<OnMatrix<Matrix>>({
  name: "lll",
  code: "(R, x) -> shortBasis matrixOf(R, x)",
  needs: [matrices],
  prepare: takesMatrix("lll", INTEGERS),
});

/**
 * The Smith normal form of a matrix over `ZZ`, a field, or polynomials in one variable over a field.
 * @example const { D, P, Q } = await smithNormalForm([[2, 4], [6, 8]]);
 */
export const smithNormalForm = defineOperation<OnMatrix<SmithForm>>({
  name: "smithNormalForm",
  code: "(R, x) -> smithForm matrixOf(R, x)",
  needs: [matrices, smith],
  prepare: takesMatrix("smithNormalForm", PRINCIPAL),
  result: ([D, P, Q]: Matrix[]) => ({ D, P, Q }),
});
