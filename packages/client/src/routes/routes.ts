import { FLAG } from "@m2js/algebra-types/internal";
import {
  type InRingOptions,
  inOneRing,
  type Shape,
  splitOptions,
  withFlattening,
} from "../arguments/inputs.js";
import type { OperationContext } from "../calls/context.js";
import routes from "./routes.m2";

/** The options of an operation that rests on a Gröbner basis. */
export interface ProofOptions extends InRingOptions {
  /** Uses only routes whose correctness rests on no random choice. They can be far slower over QQ. */
  readonly proof?: boolean;
}

/** The rule for `proof`, for an operation that has further options. */
export const PROOF_RULES = { proof: FLAG };

/** M2 code that can use the functions of routes.m2, and those of inputs.m2 and flattening.m2. */
export function withRoutes(code: string): string {
  return withFlattening(`${routes}\n${code}`);
}

/** Like `takes`, for an operation with `ProofOptions`. Its M2 function gets `(R, xs, proof)`. */
export function takesProof(
  shape: Shape,
): (context: OperationContext, ...args: unknown[]) => Promise<unknown[]> {
  return async (context, ...args) => {
    const [values, options] = splitOptions<ProofOptions>(shape.name, args, PROOF_RULES);
    return [...(await inOneRing(context, shape, values, options.ring)), options.proof ?? false];
  };
}
