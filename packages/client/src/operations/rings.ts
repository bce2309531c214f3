import {
  type MonomialOrder,
  polynomialRing,
  type Ring,
  type RingOptions,
} from "@m2js/algebra-types";
import { ANY, checkOptions, expandVariables, invalidArgument } from "@m2js/algebra-types/internal";
import { DECOMPOSABLE } from "../arguments/coefficients.js";
import flattening from "../arguments/flattening.m2";
import {
  fetched,
  type IdealArguments,
  type Input,
  takes,
  withoutMapExtras,
} from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { coefficientRing, fetchRing } from "../arguments/new-ring.js";
import type { OperationContext } from "../calls/context.js";
import { defineOperation } from "../calls/operation.js";
import results from "./decomposition/results.m2";

/** How `ring` makes a ring. */
export interface NewRingOptions extends Omit<RingOptions, "coefficients"> {
  /** `"ZZ"`, `"QQ"` (the default), `"RR"`, `"CC"`, `"RR_200"`, `"ZZ/p"`, `"GF(q)"` or another Ring. */
  readonly coefficients?: Input<string | Ring>;
  readonly order?: MonomialOrder;
}

const USE = "R -> (if R =!= ZZ and R =!= QQ then use R; R)";

/** An M2 function that tells whether a ring has no zero divisors. */
export const IS_DOMAIN = {
  code: "R -> not isLayered R or isPrimeIdeal(ideal 0_R, true)",
  needs: [flattening, results],
};

function used(context: OperationContext, ring: Ring): [Ring] {
  context.useRing(ring);
  return [ring];
}

/**
 * Makes a polynomial ring, and makes it the first that text is read in. Its variables then work in
 * raw M2 code too, unless M2 reserves their names. Ranges work: `"x_1..x_9"`, `"a..f"`.
 * @example const R = await ring(["x", "y"], { coefficients: "ZZ/101", order: "lex" });
 */
export const ring = defineOperation<
  (variables: Input<string | readonly string[]>, options?: NewRingOptions) => Promise<Ring>
>({
  name: "ring",
  code: USE,
  declaresRing: true,
  async prepare(context, ...args: unknown[]) {
    const [variables, options = {}] = withoutMapExtras(args) as [unknown, RingOptions?];
    if (typeof options === "string") {
      throw invalidArgument(
        'Give the variables in an array, and then any options: ring(["x", "y"], { coefficients: "ZZ" }).',
      );
    }
    checkOptions("ring", options, { coefficients: ANY, order: ANY, degrees: ANY });
    const names = expandVariables((await fetched(context, variables)) as string[]);
    const coefficients = await coefficientRing(context.apply, options.coefficients, names);
    return used(context, context.knownRing(polynomialRing(names, { ...options, coefficients })));
  },
});

/** Makes a ring the first that text is read in, and the one whose variables raw M2 code means. */
export const useRing = defineOperation<(ring: Input<Ring>) => Promise<Ring>>({
  name: "useRing",
  code: USE,
  declaresRing: true,
  prepare: async (context, value: unknown) => used(context, await fetchRing(context.apply, value)),
});

/** The ring of an ideal, modulo that ideal. Pass it to `useRing`, or as the option `ring`. */
export const quotientRing = defineOperation<(...ideal: IdealArguments) => Promise<Ring>>({
  name: "quotientRing",
  code: "(R, xs) -> R / idealOf(R, xs)",
  needs: [inputs],
  prepare: takes({ name: "quotientRing" }),
});

/** The field of fractions of a domain. It can be the `coefficients` of another ring. */
export const fractionField = defineOperation<(ring: Input<Ring>) => Promise<Ring>>({
  name: "fractionField",
  code: "R -> frac R",
  async prepare(context, value: unknown) {
    const base = await fetchRing(context.apply, value);
    // M2 takes any ring for a domain. Its fractions are then not a field.
    if (DECOMPOSABLE.allows(base) && !(await context.apply(IS_DOMAIN, [base]))) {
      throw invalidArgument(`${base} is not a domain, so it has no field of fractions.`);
    }
    return [base];
  },
});
