import { inverse, minus, modulus, type Pair, plus, power, times } from "./double-complex.js";
import type { DoubleSystem } from "./square-system.js";

/** A point with a bound on the error of each coordinate. */
export interface Enclosure {
  readonly point: readonly Pair[];
  readonly radii: readonly number[];
}

const STEPS = 4;

/** The least accuracy, relative to its largest coordinate, at which a solution is given out. */
const ACCURACY = 1e-8;

/** Keeps a radius positive where the arithmetic is exact, and its square from underflowing. */
const TINY = 1e-100;

function linearize(system: DoubleSystem, z: readonly Pair[]): { values: Pair[]; slopes: Pair[][] } {
  const values = system.map((): Pair => [0, 0]);
  const slopes = system.map(() => z.map((): Pair => [0, 0]));
  for (const [i, terms] of system.entries()) {
    for (const [coefficient, exponents] of terms) {
      const lowered = (j: number): Pair =>
        exponents.reduce<Pair>(
          (product, e, k) => (e > 0 ? times(product, power(z[k], e - Number(k === j))) : product),
          coefficient,
        );
      values[i] = plus(values[i], lowered(-1));
      for (const [j, e] of exponents.entries()) {
        if (e > 0) slopes[i][j] = plus(slopes[i][j], times([e, 0], lowered(j)));
      }
    }
  }
  return { values, slopes };
}

/** The system with each coefficient replaced by its modulus, which bounds it and its rounding. */
function majorant(system: DoubleSystem, at: readonly number[]): ReturnType<typeof linearize> {
  return linearize(
    system.map((terms) => terms.map(([c, exponents]) => [[modulus(c), 0], exponents])),
    at.map((x) => [x, 0]),
  );
}

const apply = (matrix: readonly (readonly number[])[], vector: readonly number[]): number[] =>
  matrix.map((row) => row.reduce((sum, entry, j) => sum + entry * vector[j], 0));

/** The rounding error in a polynomial's value, as a part of the sum of its terms' moduli. */
function roundingOf(terms: DoubleSystem[number]): number {
  const total = (exponents: readonly number[]): number => exponents.reduce((a, b) => a + b, 0);
  const degree = terms.reduce((most, [, exponents]) => Math.max(most, total(exponents)), 0);
  return Number.EPSILON * (terms.length + 2 * degree);
}

/** Whether none of the polynomials can be zero anywhere in the enclosure. */
export function avoids(polynomials: DoubleSystem, { point, radii }: Enclosure): boolean {
  const there = majorant(
    polynomials,
    point.map((x, j) => modulus(x) + radii[j]),
  );
  const changes = apply(
    there.slopes.map((row) => row.map(modulus)),
    radii,
  );
  return linearize(polynomials, point).values.every(
    (value, i) => modulus(value) > changes[i] + roundingOf(polynomials[i]) * there.values[i][0],
  );
}

/** Whether the equations hold at `point` but for a small part of the size of their terms. */
export function nearlySolves(system: DoubleSystem, point: readonly Pair[]): boolean {
  const scales = majorant(
    system,
    point.map((x) => Math.max(1, modulus(x))),
  ).values;
  return linearize(system, point).values.every((f, i) => modulus(f) < ACCURACY * scales[i][0]);
}

/**
 * Polishes `start` by Newton's method, and encloses the simple solution that it leads to, if any.
 * The test is Krawczyk's, with an allowance for rounding: Newton's map must draw three times the
 * enclosure well into it. So enclosures that meet hold the same solution.
 */
export function encloseSimple(system: DoubleSystem, start: readonly Pair[]): Enclosure | undefined {
  let point = start;
  let { values, slopes } = linearize(system, point);
  for (let step = 0; step < STEPS; step++) {
    const moves = inverse(slopes).map((row) => row.map((y, i) => times(y, values[i])).reduce(plus));
    point = point.map((x, j) => minus(x, moves[j]));
    ({ values, slopes } = linearize(system, point));
  }

  const gains = inverse(slopes).map((row) => row.map(modulus));
  const sizes = point.map(modulus);
  const here = majorant(system, sizes);
  const rounding = system.map(roundingOf);
  const defects = values.map((f, i) => modulus(f) + rounding[i] * here.values[i][0]);
  const offsets = apply(gains, defects);
  let radii = offsets.map((offset) => 2 * offset + TINY);
  for (let attempt = 0; attempt < STEPS; attempt++) {
    const wide = radii.map((radius) => 3 * radius);
    const there = majorant(
      system,
      sizes.map((size, j) => size + wide[j]),
    );
    const changes = there.slopes.map((row, i) =>
      row.map(([slope], j) => slope - here.slopes[i][j][0] + rounding[i] * slope),
    );
    const images = apply(gains, apply(changes, wide)).map((drift, j) => drift + offsets[j]);
    if (images.every((image, j) => image < radii[j])) {
      const limit = ACCURACY * Math.max(...sizes) + 2 * TINY;
      return radii.every((radius) => radius < limit) ? { point, radii } : undefined;
    }
    radii = images.map((image) => 2 * image + TINY);
  }
  return undefined;
}
