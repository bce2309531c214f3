// Where a curve meets each line of a grid. Signs at the corners would miss branches that lie close.
import { type Polynomial, Rational } from "m2js";
import { exactRoots, exactValue, ROOT_BITS } from "./exact-roots.js";
import type { Axis } from "./grid.js";
import { horner, roundedRoots } from "./rounded-roots.js";

/** Coefficients of a polynomial in two variables, by the power of each. */
type Table = readonly (readonly bigint[])[];

/** Rounded coefficients are scaled down to this size, so that no value overflows. */
const MOST_BITS = 800;

const transposed = (table: Table): Table => table[0].map((_, at) => table.map((row) => row[at]));

/** A multiple of `f` with whole coefficients. It must have no variables but these two. */
function tableOf(f: Polynomial, [first, second]: readonly number[]): Table {
  const coefficients = f.terms.map(({ coefficient }) => Rational.from(coefficient as Rational));
  const denominators = new Set(coefficients.map(({ denominator }) => denominator));
  const multiple = [...denominators].reduce((product, factor) => product * factor, 1n);
  const size = (variable: number): number => Math.max(0, f.degree(f.ring.variables[variable])) + 1;
  const table = Array.from({ length: size(first) }, () => Array<bigint>(size(second)).fill(0n));
  for (const [at, { exponents }] of f.terms.entries()) {
    const { numerator, denominator } = coefficients[at];
    table[exponents[first]][exponents[second]] = (numerator * multiple) / denominator;
  }
  return table;
}

/** A multiple of `p`, as a polynomial in the index along an axis. */
function inIndices(p: readonly bigint[], { centre, step, denominator }: Axis): bigint[] {
  let result: bigint[] = [];
  for (const [done, coefficient] of p.toReversed().entries()) {
    const before = result;
    result = [...before, 0n].map((c, power) => c * centre + (before[power - 1] ?? 0n) * step);
    result[0] += coefficient * denominator ** BigInt(done);
  }
  return result;
}

/** The same in doubles, in variables that run from -1 to 1, and bounds on the errors that they cause. */
function roundedOf(
  table: Table,
  halves: readonly number[],
): Record<"values" | "errors", number[][]> {
  const [first, second] = halves.map(BigInt);
  const scaled = table.map((row, i) =>
    row.map((c, j) => c * first ** BigInt(i) * second ** BigInt(j)),
  );
  const bits = Math.max(...scaled.flat().map((c) => 4 * c.toString(16).length));
  const shift = BigInt(Math.max(0, bits - MOST_BITS));
  const values = scaled.map((row) => row.map((c) => Number(c >> shift)));
  const relative = 4 * Number.EPSILON * (table.length + table[0].length);
  return { values, errors: values.map((row) => row.map((c) => relative * Math.abs(c) + 1)) };
}

/**
 * Gives a function from the index of a grid line `across` one axis to the indices `along` another
 * at which `f` is zero. It works in doubles, and in integers on a line where those leave a doubt.
 */
export function lineRoots(
  f: Polynomial,
  grid: readonly Axis[],
  across: number,
  along: number,
): (line: number) => number[] {
  const halfMoved = tableOf(f, [across, along]).map((row) => inIndices(row, grid[along]));
  const table = transposed(halfMoved).map((row) => inIndices(row, grid[across]));
  const { half } = grid[along];
  const { values, errors } = roundedOf(table, [half, grid[across].half]);
  return (line) => {
    const t = line / grid[across].half;
    const roots = roundedRoots(
      values.map((row) => horner(row, t)),
      errors.map((row) => horner(row, Math.abs(t))),
      2 ** -ROOT_BITS / half,
    );
    if (roots) return roots.map((root) => root * half);
    const exact = table.map((row) => exactValue(row, BigInt(line)));
    return exactRoots(exact, half);
  };
}
