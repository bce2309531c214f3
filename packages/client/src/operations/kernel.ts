import { type Ideal, type Matrix, RingMap } from "@m2js/algebra-types";
import { brief, checkOptions, invalidArgument } from "@m2js/algebra-types/internal";
import { checkCoefficients, EXACT } from "../arguments/coefficients.js";
import { withoutMapExtras } from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { PROOF_RULES, type ProofOptions } from "../routes/proof.js";
import { Ref } from "../session/ref.js";
import type { Session } from "../session/session.js";
import mapKernel from "./map-kernel.m2";
import { type MatrixInput, takesMatrix } from "./matrices.js";
import matrices from "./matrices.m2";

/** Only what is known to be a map: `any`, or a Ref to something unknown, is taken for a matrix. */
type KnownMap<Given> = 0 extends 1 & Given
  ? never
  : Awaited<Given> extends RingMap | Ref<RingMap>
    ? Given
    : never;

type MapOptions = Pick<ProofOptions, "proof">;

/** `kernel` on one session. */
export interface BoundKernel {
  <Given>(map: Given & KnownMap<Given>, options?: MapOptions): Promise<Ideal>;
  (matrix: MatrixInput, options?: ProofOptions): Promise<Matrix>;
  /** The same, with the result left in M2. */
  ref: {
    <Given>(map: Given & KnownMap<Given>, options?: MapOptions): Promise<Ref<Ideal>>;
    (matrix: MatrixInput, options?: ProofOptions): Promise<Ref<Matrix>>;
  };
}

/** The type of `kernel`, whose result depends on its argument. */
export interface Kernel extends BoundKernel {
  /** The same operation on a session of your own. */
  on(session: Session): BoundKernel;
}

/** A matrix has only a proven route. */
const takesKernelMatrix = takesMatrix("kernel", EXACT, PROOF_RULES);

/**
 * For a matrix, one whose columns generate its kernel: a basis over a field or `ZZ`, syzygies over
 * polynomials. For a ring map, the ideal of the relations among the images of the variables.
 * @example await kernel(new RingMap(polynomialRing("t"), polynomialRing("x y"), ["t^2", "t^3"]));
 */
export const kernel = defineOperation({
  name: "kernel",
  code: "(x, y) -> if instance(x, RingMap) then mapKernel(x, y) else kernelOf matrixOf(x, y)",
  needs: [mapKernel, matrices],
  prepare(context, ...args: unknown[]) {
    const [map, options = {}, ...extra] = withoutMapExtras(args);
    const isMap = map instanceof RingMap || (map instanceof Ref && map.type === "RingMap");
    if (!isMap) return takesKernelMatrix(context, ...args);
    if (extra.length > 0)
      throw invalidArgument(`kernel takes one map, but also got ${brief(extra[0])}.`);
    checkOptions("kernel", options, PROOF_RULES);
    if (map instanceof RingMap) checkCoefficients("kernel", map.target, EXACT);
    return [map, (options as MapOptions).proof ?? false];
  },
}) as Kernel;
