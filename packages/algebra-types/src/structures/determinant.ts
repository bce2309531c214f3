import { Complex } from "../numbers/complex.js";
import { sumOf } from "../rings/arithmetic.js";
import type { Ring, RingElement } from "../rings/ring.js";

type Rows = readonly (readonly RingElement[])[];

function magnitude(entry: RingElement): number {
  if (entry instanceof Complex) return entry.abs();
  return Math.abs(
    typeof entry === "object" && "toNumber" in entry ? entry.toNumber() : Number(entry),
  );
}

/** Bareiss's elimination, whose divisions are all exact in a domain. */
function byElimination(ring: Ring, matrix: Rows): RingElement {
  const { arithmetic } = ring;
  const rows = matrix.map((row) => [...row]);
  let [previous, sign] = [arithmetic.one, 1];
  for (let k = 0; k < rows.length; k++) {
    const candidates = rows.slice(k).filter((row) => !arithmetic.isZero(row[k]));
    if (ring.precision) candidates.sort((a, b) => magnitude(b[k]) - magnitude(a[k]));
    const [pivot] = candidates;
    if (!pivot) return arithmetic.zero;
    if (pivot !== rows[k]) {
      rows[rows.indexOf(pivot)] = rows[k];
      rows[k] = pivot;
      sign = -sign;
    }
    for (const row of rows.slice(k + 1)) {
      const factor = arithmetic.negate(row[k]);
      for (let j = k + 1; j < rows.length; j++) {
        const minor = arithmetic.add(
          arithmetic.multiply(row[j], pivot[k]),
          arithmetic.multiply(factor, pivot[j]),
        );
        row[j] = arithmetic.divide(minor, previous) as RingElement;
      }
    }
    previous = pivot[k];
  }
  return sign > 0 ? previous : arithmetic.negate(previous);
}

/** Bird's algorithm, which never divides, and so works in any commutative ring. */
function withoutDivision(ring: Ring, matrix: Rows): RingElement {
  const { arithmetic } = ring;
  let current = matrix;
  for (let step = 1; step < matrix.length; step++) {
    const diagonal = current.map((row, i) => row[i]);
    current = current.map((row, i) => {
      const upper = [arithmetic.negate(sumOf(ring, diagonal.slice(i + 1))), ...row.slice(i + 1)];
      return row.map((_, j) =>
        sumOf(
          ring,
          upper.map((entry, k) => arithmetic.multiply(entry, matrix[i + k][j])),
        ),
      );
    });
  }
  return matrix.length % 2 === 1 ? current[0][0] : arithmetic.negate(current[0][0]);
}

export function determinant(ring: Ring, rows: Rows): RingElement {
  if (rows.length === 0) return ring.arithmetic.one;
  return ring.isField || !ring.polynomials
    ? byElimination(ring, rows)
    : withoutDivision(ring, rows);
}
