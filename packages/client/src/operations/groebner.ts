import { M2Error, type Polynomial, Ring } from "@m2js/algebra-types";
import { COUNT, invalidArgument, oneOf, perform } from "@m2js/algebra-types/internal";
import {
  type Coefficients,
  checkCoefficients,
  EXACT,
  FIELDS,
  SMALL_PRIME_FIELDS,
  UNTOWERED,
} from "../arguments/coefficients.js";
import { type IdealArguments, inOneRing, splitOptions } from "../arguments/inputs.js";
import type { OperationContext } from "../calls/context.js";
import { defineOperation } from "../calls/operation.js";
import capabilities from "../host/capabilities.m2";
import { readBasis } from "../routes/basis-text.js";
import { PROOF_RULES, type ProofOptions, warnIfRounded } from "../routes/proof.js";
import type { Ref } from "../session/ref.js";
import groebner from "./groebner.m2";

/** How `gb` computes. */
export interface GroebnerOptions extends ProofOptions {
  /** Stops after this degree. The result is then part of a basis, not a whole one. */
  readonly degreeLimit?: number;
  /**
   * Insists on one route, where `gb` would choose for itself. Each gives the same basis.
   * `"buchberger"` is M2's plain `gb`. `"modular"` works over `QQ` by many primes, and `"msolve"`
   * runs that program. `"f4"` and `"mgb"` work over a small `ZZ/p`. `"fglm"` converts the grevlex
   * basis of finitely many points.
   */
  readonly strategy?: "buchberger" | "modular" | "msolve" | "f4" | "mgb" | "fglm";
}

type Strategy = NonNullable<GroebnerOptions["strategy"]>;

const isOverRationals = (ring: Ring): boolean =>
  ring.coefficientRing.definition.kind === "rationals";

const RATIONALS: Coefficients = {
  description: "in a polynomial ring over QQ",
  allows: (ring) => UNTOWERED.allows(ring) && isOverRationals(ring),
};

/** Where there are other routes than Buchberger's algorithm, as `hasRoutes` in orders.m2 has it. */
const ROUTED: Coefficients = {
  description: "in a polynomial ring over QQ, or over ZZ/p with p below 2^31",
  allows(ring) {
    const field = ring.coefficientRing.definition;
    const isSmall = field.kind === "prime-field" && field.characteristic < 2n ** 31n;
    return UNTOWERED.allows(ring) && (isSmall || isOverRationals(ring));
  },
};

const NEEDS: Record<Strategy, readonly Coefficients[]> = {
  buchberger: [],
  modular: [RATIONALS],
  msolve: [ROUTED],
  f4: [SMALL_PRIME_FIELDS],
  mgb: [SMALL_PRIME_FIELDS],
  fglm: [FIELDS, EXACT, UNTOWERED],
};

const RULES = { ...PROOF_RULES, degreeLimit: COUNT, strategy: oneOf(...Object.keys(NEEDS)) };
const WHY_LACKING = { code: "whyLacking", needs: [capabilities] };

async function checkStrategy(
  context: OperationContext,
  ring: Ring | Ref,
  { strategy, degreeLimit, proof }: GroebnerOptions,
): Promise<void> {
  if (!strategy || strategy === "buchberger") return;
  if (degreeLimit !== undefined) {
    throw invalidArgument(
      `The strategy ${strategy} cannot stop at a degree. Leave out one of the two options.`,
    );
  }
  if (ring instanceof Ring) {
    for (const needed of NEEDS[strategy]) checkCoefficients(`gb by ${strategy}`, ring, needed);
  }
  const isRandom =
    strategy === "modular" ||
    (strategy === "msolve" && !(ring instanceof Ring && !isOverRationals(ring)));
  if (proof && isRandom) {
    throw invalidArgument(
      `Over QQ the strategy ${strategy} rests on random primes, so it gives no proof. Leave out one of the two options.`,
    );
  }
  if (strategy !== "msolve") return;
  const lack = await context.apply(WHY_LACKING, ["msolve"]);
  if (lack !== null) {
    throw new M2Error(
      "not-found",
      `The strategy msolve needs the program msolve, so leave the strategy out or mend this: ${lack}`,
    );
  }
  if (proof) context.warn("A proof cannot rest on msolve, so the strategy msolve is not used.");
}

/**
 * The reduced Gröbner basis of an ideal under its ring's order, in M2's order.
 * @example (await gb("t^4 - x", "t^3 - y", "t^2 - z")).map(String); // ["z^2 - x", "t*z - y", …]
 */
export const gb = defineOperation<
  (...ideal: IdealArguments<GroebnerOptions>) => Promise<Polynomial[]>,
  Polynomial[] | string,
  [ring: Ring | Ref, ...rest: unknown[]]
>({
  name: "gb",
  code: "groebnerBasisOf",
  needs: [groebner],
  complete: "G -> if instance(G, List) then G#1() else G",
  extract: "G -> if instance(G, List) then G#0 else first entries G",
  async prepare(context, ...args: unknown[]) {
    const [generators, options] = splitOptions<GroebnerOptions>("gb", args, RULES);
    const { degreeLimit = null, strategy = null, proof = false } = options;
    const [ring, values] = await inOneRing(context, { name: "gb" }, generators, options.ring);
    await checkStrategy(context, ring, options);
    const isKnown = ring instanceof Ring;
    warnIfRounded(context, ring);
    // Loading the package takes longer than most bases do.
    const needsPackage = strategy === "fglm" && !(isKnown && ROUTED.allows(ring));
    const convert = needsPackage ? await context.call("() -> fglm", [], ["FGLM"]) : null;
    return [ring, values, degreeLimit, strategy, proof, convert, isKnown];
  },
  result: (basis, [ring], { signal }) =>
    typeof basis === "string" ? perform(readBasis(ring as Ring, basis), signal) : basis,
});
