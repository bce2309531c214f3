import type { Ideal, Matrix } from "@m2js/algebra-types";
import { brief, COUNT, invalidArgument } from "@m2js/algebra-types/internal";
import { EXACT, PRINCIPAL } from "../arguments/coefficients.js";
import { fetched, type Input, type InRingOptions } from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { overDomain } from "./ambient.js";
import linearAlgebra from "./linear-algebra.m2";
import { type MatrixInput, takesMatrix } from "./matrices.js";
import matrices from "./matrices.m2";

/** `H = U·M`, where `U` is invertible and `H` is in row echelon form. */
export interface HermiteForm {
  /** Each pivot is positive or monic, and what is above it is reduced modulo it. Zero rows come last. */
  readonly H: Matrix;
  readonly U: Matrix;
}

const takesMinorsMatrix = takesMatrix("minors", EXACT);

/**
 * The ideal that the `k`×`k` minors of a matrix generate. Its generators are those that are not zero.
 * @example await minors(2, [["a", "b", "c"], ["d", "e", "f"]]);
 */
export const minors = defineOperation<
  (k: Input<number | bigint>, matrix: MatrixInput, options?: InRingOptions) => Promise<Ideal>
>({
  name: "minors",
  code: "(R, x, k) -> minorsOf(k, matrixOf(R, x))",
  needs: [linearAlgebra, matrices],
  async prepare(context, size: unknown, ...rest: unknown[]) {
    const k = await fetched(context, size);
    if (!COUNT.test(typeof k === "bigint" ? Number(k) : k)) {
      throw invalidArgument(
        `minors takes their size first, ${COUNT.expected}, and then a matrix. It got ${brief(k)}.`,
      );
    }
    return [...(await takesMinorsMatrix(context, ...rest)), k];
  },
});

/** The rank of a matrix: the size of its largest minor that is not zero. */
export const rank = defineOperation<
  (matrix: MatrixInput, options?: InRingOptions) => Promise<number>
>({
  name: "rank",
  code: "(R, x) -> rankOf matrixOf(R, x)",
  needs: [linearAlgebra, matrices],
  prepare: overDomain("rank", takesMatrix("rank", EXACT)),
  result: (value: bigint) => Number(value),
});

/**
 * The Hermite normal form, by row operations, of a matrix over `ZZ`, or over polynomials in one
 * variable over a field. Over a field it is the reduced row echelon form.
 * @example const { H, U } = await hermiteNormalForm([[2, 4], [6, 8]]); // H has rows [2, 0] and [0, 4]
 */
export const hermiteNormalForm = defineOperation<
  (matrix: MatrixInput, options?: InRingOptions) => Promise<HermiteForm>
>({
  name: "hermiteNormalForm",
  code: "(R, x) -> hermiteForm matrixOf(R, x)",
  needs: [linearAlgebra, matrices],
  prepare: takesMatrix("hermiteNormalForm", PRINCIPAL),
  result: ([H, U]: Matrix[]) => ({ H, U }),
});
