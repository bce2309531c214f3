import {
  type BettiTally,
  HilbertSeries,
  type Ideal,
  type Module,
  type Polynomial,
  ZZ,
} from "@m2js/algebra-types";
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
import type { Ref } from "../session/ref.js";
import type { Session } from "../session/session.js";
import invariants from "./invariants.m2";

type Measured = IdealInput | Input<Module>;
type Unwrapped<T> = Awaited<T> extends Ref<infer Held> ? Held : Awaited<T>;

type MeasureInput = Measured | Input<readonly Ideal[]>;
/** A number for an ideal or a module, and a number each for a list of ideals. */
type Measurement<First> = Unwrapped<First> extends readonly Ideal[] ? number[] : number;

// Spelled out, because `promise.then(dimension)` infers nothing through the intersection in `Operation`.
export interface BoundMeasure {
  <First extends MeasureInput>(first: First, ...rest: IdealArguments): Promise<Measurement<First>>;
  /** The same, with the result left in M2. */
  ref<First extends MeasureInput>(
    first: First,
    ...rest: IdealArguments
  ): Promise<Ref<Measurement<First>>>;
}
export interface Measure extends BoundMeasure {
  /** The same operation on a session of your own. */
  on(session: Session): BoundMeasure;
}

const withInvariants = (code: string): string => withFlattening(`${invariants}\n${code}`);

function measuring(name: string, measure: string): Measure {
  const prepare = takes({ name, over: FIELDS });
  return defineOperation({
    name,
    code: withInvariants(`(R, xs) -> measureEach(R, xs, ${measure})`),
    extract:
      "x -> if instance(x, List) then apply(x, n -> if n === infinity then null else n) else if x =!= infinity then x",
    // The components of the unit ideal are an empty list, which has no ring.
    prepare: (context, ...args: unknown[]) =>
      args.length === 1 && Array.isArray(args[0]) && args[0].length === 0
        ? [ZZ, args]
        : prepare(context, ...args),
    result(value: bigint | null | (bigint | null)[]) {
      const toNumber = (n: bigint | null): number => (n === null ? Infinity : Number(n));
      return (Array.isArray(value) ? value.map(toNumber) : toNumber(value)) as never;
    },
  }) as Measure;
}

/** The Krull dimension of the ring modulo an ideal: that of its variety, and -1 if that is empty. */
export const dimension = measuring("dimension", "dim");

/** The ring's dimension less the ideal's; `Infinity` for the unit ideal. */
export const codimension = measuring("codimension", "codimensionOf");

/** The degree of an ideal's variety: for finitely many points, their number with multiplicity. */
export const degree = measuring("degree", "degreeOf");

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
