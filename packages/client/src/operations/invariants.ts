import { type BettiTally, HilbertSeries, type Module, type Polynomial } from "@m2js/algebra-types";
import { FLAG } from "@m2js/algebra-types/internal";
import { EXACT, FIELDS } from "../arguments/coefficients.js";
import {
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
import invariants from "./invariants.m2";

type Measured = IdealInput | Input<Module>;

const withInvariants = (code: string): string => withFlattening(`${invariants}\n${code}`);

type SeriesParts = [numerator: [bigint[], bigint][], denominator: [bigint[], bigint][]];

/** The Hilbert series of a graded module, or of the ring modulo a homogeneous ideal. */
export const hilbertSeries = defineOperation<
  (
    ...ideal: IdealArguments<InRingOptions & { readonly reduce?: boolean }, Measured>
  ) => Promise<HilbertSeries>
>({
  name: "hilbertSeries",
  code: withInvariants(
    "(R, xs, reduce) -> hilbertSeries(graded moduleOf(R, xs), Reduce => reduce)",
  ),
  extract: withInvariants("seriesParts"),
  async prepare(context, ...args: unknown[]) {
    const [values, options] = splitOptions<{ reduce?: boolean }>("hilbertSeries", args, {
      reduce: FLAG,
    });
    const shape = { name: "hilbertSeries", over: FIELDS };
    return [...(await inOneRing(context, shape, values, options.ring)), options.reduce ?? false];
  },
  result: ([numerator, denominator]: SeriesParts) =>
    new HilbertSeries(
      numerator.map(([powers, coefficient]) => ({ degree: powers.map(Number), coefficient })),
      denominator.map(([powers, power]) => ({ degree: powers.map(Number), power: Number(power) })),
    ),
});

/** The Hilbert polynomial, in `QQ[i]`, of a graded module or of the ring modulo a homogeneous ideal. */
export const hilbertPolynomial = defineOperation<
  (...ideal: IdealArguments<InRingOptions, Measured>) => Promise<Polynomial>
>({
  name: "hilbertPolynomial",
  code: withInvariants("(R, xs) -> hilbertPolynomial(graded moduleOf(R, xs), Projective => false)"),
  prepare: takes({ name: "hilbertPolynomial", over: FIELDS }),
});

/** The Betti numbers of a free resolution of a module, or of the ring modulo an ideal. */
export const betti = defineOperation<
  (...ideal: IdealArguments<InRingOptions, Measured>) => Promise<BettiTally>
>({
  name: "betti",
  code: withInputs("(R, xs) -> (M := moduleOf(R, xs); betti res if M == 0 then R^0 else M)"),
  prepare: takes({ name: "betti", over: EXACT }),
});
