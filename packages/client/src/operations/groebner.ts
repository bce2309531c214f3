import { type Polynomial, Ring } from "@m2js/algebra-types";
import { COUNT, invalidArgument, oneOf } from "@m2js/algebra-types/internal";
import {
  checkCoefficients,
  EXACT,
  FIELDS,
  SMALL_PRIME_FIELDS,
  UNTOWERED,
} from "../arguments/coefficients.js";
import {
  type IdealArguments,
  type InRingOptions,
  inOneRing,
  splitOptions,
  withInputs,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import groebner from "./groebner.m2";

/** How `gb` computes. */
export interface GroebnerOptions extends InRingOptions {
  /** Stops after this degree. The result is then part of a basis, not a whole one. */
  readonly degreeLimit?: number;
  /**
   * Another route to the same basis. `"f4"` and `"mgb"` are often faster over a small `ZZ/p`.
   * `"fglm"` converts a grevlex basis, and is much faster for a lex basis of finitely many points.
   */
  readonly strategy?: "f4" | "mgb" | "fglm";
}

const STRATEGY = oneOf("f4", "mgb", "fglm");
const CODE = withInputs(groebner);

/**
 * The reduced Gröbner basis of an ideal under its ring's order, in M2's order.
 * @example (await gb("t^4 - x", "t^3 - y", "t^2 - z")).map(String); // ["z^2 - x", "t*z - y", …]
 */
export const gb = defineOperation<
  (...ideal: IdealArguments<GroebnerOptions>) => Promise<Polynomial[]>
>({
  name: "gb",
  code: CODE,
  extract: "G -> first entries G",
  async prepare(context, ...args: unknown[]) {
    const rules = { degreeLimit: COUNT, strategy: STRATEGY };
    const [generators, options] = splitOptions<GroebnerOptions>("gb", args, rules);
    const { degreeLimit = null, strategy = null } = options;
    const [ring, values] = await inOneRing(context, { name: "gb" }, generators, options.ring);
    if (strategy && degreeLimit !== null) {
      throw invalidArgument(
        `The strategy ${strategy} cannot stop at a degree. Leave out one of the two options.`,
      );
    }
    if (strategy && ring instanceof Ring) {
      for (const needed of strategy === "fglm"
        ? [FIELDS, EXACT, UNTOWERED]
        : [SMALL_PRIME_FIELDS]) {
        checkCoefficients(`gb by ${strategy}`, ring, needed);
      }
    }
    // Loading the package takes longer than most bases do.
    const convert = strategy === "fglm" ? await context.call("() -> fglm", [], ["FGLM"]) : null;
    return [ring, values, degreeLimit, convert ?? strategy];
  },
});
