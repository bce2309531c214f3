import { Ideal, Matrix, Polynomial, Ring } from "@m2js/algebra-types";
import { brief, COUNT, invalidArgument } from "@m2js/algebra-types/internal";
import { checkCoefficients, UNTOWERED } from "../arguments/coefficients.js";
import {
  fetched,
  type IdealArguments,
  type IdealInput,
  type Input,
  type InRingOptions,
  inOneRing,
  type PolynomialInput,
  splitOptions,
  takes,
  withFlattening,
  withInputs,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { Ref } from "../session/ref.js";
import elimination from "./elimination.m2";
import saturation from "./saturation.m2";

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
  code: withFlattening(
    "(R, xs) -> (Is := idealsOf(R, xs); if #Is < 2 then first append(Is, ideal 1_R) else flatly(R, Is, intersect))",
  ),
  prepare: takes({ name: "intersect" }),
});

/** An ideal to a natural power. */
export const idealPower = defineOperation<
  (ideal: IdealInput, power: Input<number | bigint>, options?: InRingOptions) => Promise<Ideal>
>({
  name: "idealPower",
  code: withInputs("(R, xs, n) -> (idealOf(R, xs))^n"),
  async prepare(context, ...args: unknown[]) {
    const [values, { ring }] = splitOptions("idealPower", args);
    const power = await fetched(context, values.pop());
    if (!COUNT.test(typeof power === "bigint" ? Number(power) : power)) {
      throw invalidArgument(
        `The power of an ideal must be ${COUNT.expected}, not ${brief(power)}.`,
      );
    }
    return [...(await inOneRing(context, { name: "idealPower" }, values, ring)), power];
  },
});

/** The quotient `I : J`: all that multiplies the second ideal into the first. */
export const quotient = defineOperation<OnTwo<Ideal>>({
  name: "quotient",
  code: withFlattening("(R, xs) -> flatly(R, eachIdeal(R, xs), Is -> Is#0 : Is#1)"),
  prepare: takes({ name: "quotient", count: TWO }),
});

/** The saturation `I : J^∞`, which removes from `I` the components on which `J` vanishes. */
export const saturate = defineOperation<OnTwo<Ideal>>({
  name: "saturate",
  code: withFlattening(saturation),
  prepare: takes({ name: "saturate", count: TWO }),
});

function isIdeal(value: unknown): boolean {
  if (value instanceof Ref) return /Ideal$|^Matrix$|^GroebnerBasis$/.test(value.type);
  return value instanceof Ideal || value instanceof Matrix;
}

/** The polynomials of an ideal that are free of some variables. The result is in the same ring. */
export const eliminate = defineOperation<
  (
    ideal: IdealInput,
    variables: PolynomialInput | Input<readonly PolynomialInput[]>,
    options?: InRingOptions,
  ) => Promise<Ideal>
>({
  name: "eliminate",
  code: withInputs(elimination),
  async prepare(context, ...args: unknown[]) {
    const [given, options] = splitOptions("eliminate", args);
    const shape = {
      name: "eliminate",
      count: [2, "an ideal, and a variable or an array of them"],
    } as const;
    // M2 takes the variables first, too.
    const ordered = isIdeal(given[1]) && !isIdeal(given[0]) ? given.toReversed() : given;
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
  code: withInputs("(R, xs) -> idealOf(R, {xs#0}) == idealOf(R, {xs#1})"),
  prepare: takes({ name: "idealEquals", count: TWO }),
});

/** Whether the first ideal contains a polynomial, or all of a second ideal. */
export const contains = defineOperation<OnTwo<boolean>>({
  name: "contains",
  code: withInputs("(R, xs) -> isSubset(idealOf(R, {xs#1}), idealOf(R, {xs#0}))"),
  prepare: takes({ name: "contains", count: [2, "an ideal, and a polynomial or another ideal"] }),
});

/** The remainder of a polynomial modulo a Gröbner basis of an ideal: zero exactly for its members. */
export const normalForm = defineOperation<
  (polynomial: PolynomialInput, ideal: IdealInput, options?: InRingOptions) => Promise<Polynomial>
>({
  name: "normalForm",
  code: withInputs("(R, xs) -> polynomialOf(R, xs#0) % idealOf(R, {xs#1})"),
  prepare: takes({ name: "normalForm", count: [2, "a polynomial, then an ideal"] }),
});
