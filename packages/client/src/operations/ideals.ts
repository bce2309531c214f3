import { brief, type Ideal, invalidArgument, Polynomial, Ring } from "@m2js/algebra-types";
import { defineOperation } from "../operation.js";
import { COUNT } from "../options.js";
import { checkCoefficients, UNTOWERED } from "./coefficients.js";
import {
  type IdealArguments,
  type IdealInput,
  type Input,
  type InRingOptions,
  inOneRing,
  isWhole,
  type PolynomialInput,
  splitOptions,
  takes,
  withInputs,
} from "./inputs.js";

type OnTwo<Result> = (
  first: IdealInput,
  second: IdealInput,
  options?: InRingOptions,
) => Promise<Result>;
type OnMany = (
  ...ideals: IdealArguments<InRingOptions, IdealInput | Input<readonly Ideal[]>>
) => Promise<Ideal>;

const TWO = [2, "two ideals (put several generators in an array)"] as const;

/**
 * The ideal that some polynomials generate.
 * @example await ideal("x^2 - y", "x y - 1"); // or ideal([f, g], { ring: R })
 */
export const ideal = defineOperation<(...generators: IdealArguments) => Promise<Ideal>>({
  name: "ideal",
  code: withInputs("idealOf"),
  prepare: takes({ name: "ideal" }),
});

/** The sum of ideals. */
export const idealSum = defineOperation<OnMany>({
  name: "idealSum",
  code: withInputs("(R, xs) -> idealOf(R, idealsOf(R, xs))"),
  prepare: takes({ name: "idealSum" }),
});

/** The product of ideals. */
export const idealProduct = defineOperation<OnMany>({
  name: "idealProduct",
  code: withInputs("(R, xs) -> fold(times, ideal 1_R, idealsOf(R, xs))"),
  prepare: takes({ name: "idealProduct" }),
});

/** The intersection of ideals. */
export const intersect = defineOperation<OnMany>({
  name: "intersect",
  code: withInputs(
    "(R, xs) -> (Is := idealsOf(R, xs); if #Is < 2 then first append(Is, ideal 1_R) else intersect Is)",
  ),
  prepare: takes({ name: "intersect" }),
});

/** An ideal to a natural power. */
export const idealPower = defineOperation<
  (
    ideal: IdealInput,
    power: number | bigint | PromiseLike<number | bigint>,
    options?: InRingOptions,
  ) => Promise<Ideal>
>({
  name: "idealPower",
  code: withInputs("(R, xs, n) -> (idealOf(R, xs))^n"),
  async prepare(context, ...args: unknown[]) {
    const [values, { ring }] = splitOptions("idealPower", args);
    const power = values.pop();
    if (!COUNT[1](typeof power === "bigint" ? Number(power) : power)) {
      throw invalidArgument(`The power of an ideal must be ${COUNT[0]}, not ${brief(power)}.`);
    }
    return [...(await inOneRing(context, { name: "idealPower" }, values, ring)), power];
  },
});

/** The quotient `I : J`: all that multiplies the second ideal into the first. */
export const quotient = defineOperation<OnTwo<Ideal>>({
  name: "quotient",
  code: withInputs("(R, xs) -> idealOf(R, xs#0) : idealOf(R, xs#1)"),
  prepare: takes({ name: "quotient", count: TWO }),
});

/** The saturation `I : J^∞`, which removes from `I` the components on which `J` vanishes. */
export const saturate = defineOperation<OnTwo<Ideal>>({
  name: "saturate",
  // M2's first choice of method does not work over a fraction field.
  code: withInputs(
    "(R, xs) -> saturate(idealOf(R, xs#0), idealOf(R, xs#1), Strategy => if R =!= ZZ and instance(coefficientRing R, FractionField) then Iterate)",
  ),
  prepare: takes({ name: "saturate", count: TWO }),
});

/** The polynomials of an ideal that are free of some variables. The result is in the same ring. */
export const eliminate = defineOperation<
  (
    ideal: IdealInput,
    variables: PolynomialInput | Input<readonly PolynomialInput[]>,
    options?: InRingOptions,
  ) => Promise<Ideal>
>({
  name: "eliminate",
  code: withInputs("(R, xs) -> eliminate(unique generatorsOf(R, xs#1), idealOf(R, xs#0))"),
  async prepare(context, ...args: unknown[]) {
    const [given, options] = splitOptions("eliminate", args);
    const shape = {
      name: "eliminate",
      count: [2, "an ideal, and a variable or an array of them"],
    } as const;
    // M2 takes the variables first, too.
    const ordered = isWhole(given[1]) && !isWhole(given[0]) ? given.toReversed() : given;
    const [ring, values] = await inOneRing(context, shape, ordered, options.ring);
    if (ring instanceof Ring) checkCoefficients("eliminate", ring, UNTOWERED);
    for (const variable of [values[1]].flat()) {
      if (variable instanceof Polynomial && !variable.ring.variables.includes(String(variable))) {
        throw invalidArgument(
          `${brief(variable)} is not a variable of ${ring}, so it cannot be eliminated.`,
        );
      }
    }
    return [ring, values];
  },
});

/** Whether two ideals are the same set, whatever their generators. */
export const idealEquals = defineOperation<OnTwo<boolean>>({
  name: "idealEquals",
  code: withInputs("(R, xs) -> idealOf(R, xs#0) == idealOf(R, xs#1)"),
  prepare: takes({ name: "idealEquals", count: TWO }),
});

/** Whether the first ideal contains a polynomial, or all of a second ideal. */
export const contains = defineOperation<OnTwo<boolean>>({
  name: "contains",
  code: withInputs("(R, xs) -> isSubset(idealOf(R, xs#1), idealOf(R, xs#0))"),
  prepare: takes({ name: "contains", count: [2, "an ideal, and a polynomial or another ideal"] }),
});

/** The remainder of a polynomial modulo a Gröbner basis of an ideal: zero exactly for its members. */
export const normalForm = defineOperation<
  (polynomial: PolynomialInput, ideal: IdealInput, options?: InRingOptions) => Promise<Polynomial>
>({
  name: "normalForm",
  code: withInputs("(R, xs) -> polynomialOf(R, xs#0) % idealOf(R, xs#1)"),
  prepare: takes({ name: "normalForm", count: [2, "a polynomial, then an ideal"] }),
});
