// The trace of multiplication by f is the sum of f over the solutions, counted with multiplicity.
// That holds whether or not the ideal is radical, for any prime above the size of the algebra.
import type { Work } from "@m2js/algebra-types/internal";
import type { Residues } from "./field.js";
import type { Quotient, Row } from "./quotient.js";

/** The trace: the sum over k of coordinate k of a product with monomial k, by Horner's rule. */
export function* traceOf(algebra: Quotient): Work<Residues> {
  const { field, tree, size, multipliers } = algebra;
  const sums = new Map<number, Residues>();
  for (let k = size - 1; ; k--) {
    const own = sums.get(k) ?? new Float64Array(size);
    own[k] = field.reduce(own[k] + 1);
    if (k === 0) return own;
    sums.delete(k);
    const { variable, earlier } = tree[k];
    const sum = algebra.compose(own, multipliers[variable]);
    const before = sums.get(earlier);
    if (before) for (let j = 0; j < size; j++) sum[j] = field.reduce(sum[j] + before[j]);
    sums.set(earlier, sum);
    yield;
  }
}

/** The number of distinct solutions: the rank of Hermite's form `(f, g) → trace(f g)`. */
export function* distinctCount(algebra: Quotient, trace: Residues): Work<number> {
  const { field, tree, multipliers } = algebra;
  const rows: Residues[] = [];
  const pivots: { column: number; row: Residues }[] = [];
  for (const { variable, earlier } of tree) {
    const next = earlier < 0 ? trace : algebra.compose(rows[earlier], multipliers[variable]);
    rows.push(next);
    const rest = next.slice();
    for (const [done, { column, row }] of pivots.entries()) {
      const factor = field.reduce(-rest[column]);
      if (factor > 0) for (let j = column; j < row.length; j++) rest[j] += factor * row[j];
      if ((done + 1) % field.run === 0) rest.set(rest.map((value) => field.reduce(value)));
    }
    const row = rest.map((value) => field.reduce(value));
    const column = row.findIndex((value) => value > 0);
    if (column >= 0) pivots.push({ column, row: field.scale(row, field.reciprocal(row[column])) });
    yield;
  }
  return pivots.length;
}

/** For f = 1 and each variable, `trace(f t^k)` up to the algebra's size, where t is a linear form. */
export function* powerSums(
  algebra: Quotient,
  trace: Residues,
  form: readonly number[],
): Work<Residues[]> {
  const { field, size, multipliers } = algebra;
  const used = multipliers.filter((_, k) => form[k]);
  const weights = form.filter((weight) => weight).map((weight) => field.reduce(weight));
  const byForm: Row[] = [];
  for (let place = 0; place < size; place++) {
    const rows = used.map((multiplier) => multiplier[place]);
    byForm.push(algebra.combine(rows, weights));
    yield;
  }
  const [ofOne, ...ofVariables] = [0, ...form].map(() => new Float64Array(size + 1));
  for (let power = 0, linear = trace; power <= size; power++) {
    ofOne[power] = linear[0];
    for (const [k, sums] of ofVariables.entries()) {
      sums[power] = algebra.apply(linear, multipliers[k][0]);
    }
    linear = algebra.compose(linear, byForm);
    yield;
  }
  return [ofOne, ...ofVariables];
}
