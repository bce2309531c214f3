import { type BettiTally, type Matrix, type Module, Resolution, Ring } from "@m2js/algebra-types";
import { COUNT, invalidArgument } from "@m2js/algebra-types/internal";
import { EXACT } from "../arguments/coefficients.js";
import {
  type IdealArguments,
  type IdealInput,
  type Input,
  inOneRing,
  splitOptions,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { PROOF_RULES, type ProofOptions } from "../routes/proof.js";
import { hasRelations } from "./ambient.js";
import resolutionModule from "./resolution.m2";

/** How far `resolution` goes. */
export interface ResolutionOptions extends ProofOptions {
  /**
   * The most maps to compute. Over a quotient ring a resolution need not end, and stops after one
   * map more than there are variables unless this is given.
   */
  readonly lengthLimit?: number;
}

type Parts = [ring: unknown, ranks: bigint[], maps: Matrix[], betti: BettiTally | null];

/**
 * A free resolution of a module, or of the ring modulo an ideal. It is the minimal one for what is
 * graded over a field. Its `.ref` form holds M2's own complex.
 * @example (await resolution("x z - y^2", "y w - z^2", "x w - y z")).ranks; // [1, 3, 2]
 */
export const resolution = defineOperation<
  (...ideal: IdealArguments<ResolutionOptions, IdealInput | Input<Module>>) => Promise<Resolution>
>({
  name: "resolution",
  code: "resolved",
  needs: [resolutionModule],
  extract: "resolutionParts",
  async prepare(context, ...args: unknown[]) {
    const name = "resolution";
    // Its only route is a proven one.
    const rules = { lengthLimit: COUNT, ...PROOF_RULES };
    const [values, options] = splitOptions<ResolutionOptions>(name, args, rules);
    const read = await inOneRing(context, { name, over: EXACT }, values, options.ring);
    return [...read, options.lengthLimit ?? null];
  },
  result([ring, ranks, maps, betti]: Parts, [, , lengthLimit]: unknown[], context) {
    if (!(ring instanceof Ring)) {
      throw invalidArgument(
        "A resolution over a ring that stays in M2 does too: use resolution.ref.",
      );
    }
    if (lengthLimit === null && hasRelations(ring) && maps.length > ring.allVariables.length) {
      context.warn(
        "A resolution over a quotient ring may go on for ever. Give lengthLimit for more maps.",
      );
    }
    return new Resolution(ring, ranks.map(Number), maps, betti);
  },
});
