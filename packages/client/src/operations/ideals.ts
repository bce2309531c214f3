import type { Ideal } from "@m2js/algebra-types";
import { brief, COUNT, invalidArgument } from "@m2js/algebra-types/internal";
import {
  fetched,
  type IdealArguments,
  type IdealInput,
  type Input,
  type InRingOptions,
  inOneRing,
  splitOptions,
  takes,
  withFlattening,
  withInputs,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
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
