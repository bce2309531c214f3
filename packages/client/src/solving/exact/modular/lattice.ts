// Rationals with one denominator are found from fewer digits together than one by one: k of them,
// with h bits above and below, need a modulus of h (1 + 1/k) bits and not 2 h. The denominator is
// the shortest vector of a lattice, whose digits are fed in a few at a time so that LLL can work in
// doubles (van Hoeij and Novocin, 2010). A result is only a guess, which its caller must confirm.
import { bitLength, type Work } from "@m2js/algebra-types/internal";

/** The bits that are fed in between two reductions. */
const FEED = 18;

/** A vector that is this much shorter than any other is no accident. */
const GAP = 2 ** 22;

/** Past this ratio of lengths, doubles no longer do. It means that the residues are related. */
const SPREAD = 2 ** 30;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

function subtractMultiple(a: number[], factor: number, b: readonly number[]): void {
  for (let k = 0; k < a.length; k++) a[k] -= factor * b[k];
}

/** LLL. It gives the change of basis, and the lengths of the new one's Gram–Schmidt vectors. */
function reduce(basis: number[][]): { change: number[][]; lengths: number[] } {
  const change = basis.map((row, k) => row.map((_, j) => Number(j === k)));
  const orthogonal: number[][] = [];
  const squares: number[] = [];
  // The limit on steps only guards against rounding, which could make it cycle.
  for (let k = 0, steps = 0; k < basis.length && steps < 10_000; steps++) {
    const rest = [...basis[k]];
    let lean = 0;
    for (let j = k - 1; j >= 0; j--) {
      const ratio = dot(basis[k], orthogonal[j]) / squares[j];
      const whole = Math.round(ratio);
      if (j === k - 1) lean = ratio - whole;
      if (!Number.isSafeInteger(whole) || whole === 0) continue;
      subtractMultiple(basis[k], whole, basis[j]);
      subtractMultiple(change[k], whole, change[j]);
    }
    for (let j = 0; j < k; j++) {
      subtractMultiple(rest, dot(rest, orthogonal[j]) / squares[j], orthogonal[j]);
    }
    orthogonal[k] = rest;
    squares[k] = dot(rest, rest);
    if (k > 0 && squares[k] < (0.75 - lean * lean) * squares[k - 1]) {
      [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
      [change[k - 1], change[k]] = [change[k], change[k - 1]];
      k--;
    } else k++;
  }
  return { change, lengths: squares.map(Math.sqrt) };
}

/** A number whose product with each residue is remarkably small, if there is one. */
export function* commonDenominator(
  residues: readonly bigint[],
  modulus: bigint,
): Work<bigint | undefined> {
  const bits = bitLength(modulus);
  const first = [1n, ...residues];
  let rows = first.map((_, k) => (k === 0 ? first : first.map((_, j) => (j === k ? modulus : 0n))));
  // The denominator's column counts 2^weight times as much as the numerators'.
  for (let weight = bits - FEED; weight > -FEED; weight -= FEED) {
    const typical = Math.round((weight + residues.length * bits) / first.length);
    const shifts = first.map((_, j) => BigInt(typical - 120 - (j === 0 ? weight : 0)));
    const { change, lengths } = reduce(
      rows.map((row) => row.map((n, j) => Number(n >> shifts[j]))),
    );
    const before = rows;
    rows = change.map((factors) => {
      const exact = factors.map(BigInt);
      return first.map((_, j) => exact.reduce((sum, factor, k) => sum + factor * before[k][j], 0n));
    });
    const [[denominator]] = rows;
    if (lengths[0] * GAP < Math.min(...lengths.slice(1)) && denominator !== 0n) {
      return denominator < 0n ? -denominator : denominator;
    }
    if (residues.length > 1 && Math.max(...lengths) > lengths[0] * SPREAD) {
      return yield* commonDenominator(residues.slice(1), modulus);
    }
    yield;
  }
  return undefined;
}
