import { Ring } from "@m2js/algebra-types";
import { FLAG } from "@m2js/algebra-types/internal";
import { EXACT } from "../arguments/coefficients.js";
import {
  type InRingOptions,
  inOneRing,
  type Shape,
  splitOptions,
  withoutMapExtras,
} from "../arguments/inputs.js";
import type { OperationContext } from "../calls/context.js";

/** The options of an operation that rests on a Gröbner basis. */
export interface ProofOptions extends InRingOptions {
  /** Uses only routes whose correctness rests on no random choice, and not on msolve. They can be far slower. */
  readonly proof?: boolean;
}

/** The rule for `proof`, for an operation that has further options. */
export const PROOF_RULES = { proof: FLAG };

/** Tells the user that rounding may spoil a basis, if the ring has rounded coefficients. */
export function warnIfRounded(context: OperationContext, ring: unknown): void {
  if (!(ring instanceof Ring) || EXACT.allows(ring)) return;
  context.warn(
    "A Gröbner basis over RR or CC can be wrong, since rounding changes which terms cancel. Over QQ, decimals are read exactly.",
  );
}

/** Like `takes`, for an operation with `ProofOptions`. Its M2 function gets `(R, xs, proof)`. */
export function takesProof(
  shape: Shape,
): (context: OperationContext, ...args: unknown[]) => Promise<unknown[]> {
  return async (context, ...args) => {
    const [values, options] = splitOptions<ProofOptions>(
      shape.name,
      shape.count ? withoutMapExtras(args) : args,
      PROOF_RULES,
    );
    const [ring, read] = await inOneRing(context, shape, values, options.ring);
    warnIfRounded(context, ring);
    return [ring, read, options.proof ?? false];
  };
}
