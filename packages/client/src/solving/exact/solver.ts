import { type Complex, type Polynomial, polynomialRing, Rational } from "@m2js/algebra-types";
import { perform, performNow, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import type { System } from "../system/system.js";
import { type ExactCoordinate, PositiveDimensionalError, type Solution } from "../types.js";
import { each } from "./branch.js";
import { branchesOf } from "./choice.js";
import { cleared, type Terms, totalDegree } from "./equations.js";
import { Conjugates, type Place } from "./values/conjugates.js";
import { descriptionOf } from "./values/description.js";
import type { Variation } from "./values/quantity.js";
import { type Row, rowOf, sorted } from "./values/rows.js";
import { vanishing } from "./vanishing.js";

/** What is known of one coordinate of one solution. */
export interface KnownCoordinate {
  /** Its minimal polynomial may be worked out only when it is read. */
  readonly exact: ExactCoordinate;
  /** As in the solution's `point`. */
  readonly value: Complex;
  /** The same number, with this many bits in each part. */
  valueTo(precision: number): Complex;
  /** The degree of its minimal polynomial, at a small part of the cost of that. */
  degree(): number;
}

/** How a system is to be solved. */
export interface ExactSettings {
  readonly real?: boolean;
  readonly digits?: number;
  readonly proof?: boolean;
  /** The unknowns that a solution shows, and is ordered by. All of them by default. */
  readonly shown?: readonly string[];
  /** Makes `solution.exact[name]`. It may add to `exact`. */
  readonly describe?: (coordinate: KnownCoordinate) => ExactCoordinate;
}

/** A solved system. */
export interface Solved {
  readonly solutions: Solution[];
  /**
   * The value of a polynomial in the system's ring at each of `solutions`. A real or imaginary part
   * is 0 only if it is exactly 0, and any other has its true sign. Call it within the same turn.
   */
  valuesOf(f: Polynomial): Promise<Complex[]>;
}

function* solutionsOf(
  rows: readonly Row[],
  shown: ReadonlyMap<string, number>,
  describe: ExactSettings["describe"] = ({ exact }) => exact,
): Work<Solution[]> {
  const byName = <T>(values: readonly T[]): Readonly<Record<string, T>> =>
    Object.freeze(Object.fromEntries([...shown.keys()].map((name, k) => [name, values[k]])));
  const descriptions = new Map<Conjugates, ExactCoordinate[]>();
  return yield* each(rows, function* ({ place, values, isReal }) {
    const { conjugates } = place;
    const shared =
      descriptions.get(conjugates) ??
      (yield* each(shown, ([name, k]) => descriptionOf(conjugates.unknowns[k], name)));
    descriptions.set(conjugates, shared);
    const exact = [...shown.values()].map((index, k) => {
      const unknown = conjugates.unknowns[index];
      return describe({
        exact: shared[k],
        value: values[k],
        valueTo: (precision) => performNow(conjugates.valueAt(place, unknown, precision)),
        degree: () => (unknown instanceof Rational ? 1 : performNow(unknown.shape()).degree),
      });
    });
    const { multiplicity } = conjugates.branch;
    return { point: byName(values), multiplicity, isReal, exact: byName(exact) };
  });
}

async function valuesAt(
  context: OperationContext,
  places: readonly Place[],
  { terms, scale }: { terms: Terms; scale: bigint },
  precision: number,
): Promise<Complex[]> {
  const [[coefficient, m] = [0n, []]] = terms;
  const isUnknown = terms.length === 1 && coefficient === scale && totalDegree(m) === 1;
  const variations = new Map<Conjugates, Variation>();
  const families = [...new Set(places.map(({ conjugates }) => conjugates))];
  const branches = families.map(({ branch }) => branch);
  const zeros = isUnknown ? [] : await vanishing(context, branches, terms);
  function* values(): Work<Complex[]> {
    for (const [k, conjugates] of families.entries()) {
      if (isUnknown) variations.set(conjugates, conjugates.unknowns[m.indexOf(1)]);
      else if (zeros[k]) variations.set(conjugates, new Rational(0n));
      else variations.set(conjugates, yield* conjugates.variationOf(terms, scale));
    }
    return yield* each(places, (place) =>
      place.conjugates.valueAt(place, variations.get(place.conjugates) as Variation, precision),
    );
  }
  return perform(values(), context.signal);
}

/** Solves a system over QQ or RR. Infinitely many solutions are a `PositiveDimensionalError`. */
export async function solveExactly(
  context: OperationContext,
  system: System,
  {
    real = false,
    digits,
    proof = false,
    shown = system.ring.variables,
    describe,
  }: ExactSettings = {},
): Promise<Solved> {
  const { variables } = system.ring;
  const rationals = polynomialRing(variables);
  const overIntegers = (f: Polynomial) =>
    cleared(f.ring.equals(rationals) ? f : f.toRing(rationals));
  const [equations, nonzero] = [system.equations, system.nonzero].map((list) =>
    list.map((f) => overIntegers(f).terms),
  );
  const { dimension, branches } = await branchesOf(
    context,
    { unknowns: variables.length, equations: equations.filter((f) => f.length > 0), nonzero },
    proof,
  );
  if (dimension > 0) throw new PositiveDimensionalError(dimension, shown);

  // The spare bits keep a second rounding, to decimals or to a double, from changing the last digit.
  const precision = digits ? Math.max(53, Math.ceil(digits * Math.log2(10))) + 32 : 53;
  const indices = new Map(shown.map((name) => [name, variables.indexOf(name)]));
  function* orderedRows(): Work<Row[]> {
    const total = branches.reduce((sum, { polynomial }) => sum + polynomial.length - 1, 0);
    const rows: Row[] = [];
    let done = 0;
    for (const branch of branches) {
      context.progress({ stage: "roots", done, total });
      const { places } = yield* Conjugates.of(branch, real);
      for (const place of places) rows.push(yield* rowOf(place, [...indices.values()], precision));
      done += branch.polynomial.length - 1;
    }
    return yield* sorted(rows, [...new Set([...indices.values(), ...variables.keys()])], precision);
  }
  const rows = await perform(orderedRows(), context.signal);
  const places = rows.map(({ place }) => place);
  return {
    solutions: await perform(solutionsOf(rows, indices, describe), context.signal),
    valuesOf: (f) => valuesAt(context, places, overIntegers(f), precision),
  };
}
