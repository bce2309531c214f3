/** A complex number in machine precision, cheap enough for inner loops. */
export type Pair = readonly [re: number, im: number];

export const plus = (a: Pair, b: Pair): Pair => [a[0] + b[0], a[1] + b[1]];

export const minus = (a: Pair, b: Pair): Pair => [a[0] - b[0], a[1] - b[1]];

export const times = (a: Pair, b: Pair): Pair => [
  a[0] * b[0] - a[1] * b[1],
  a[0] * b[1] + a[1] * b[0],
];

export const modulus = (a: Pair): number => Math.hypot(a[0], a[1]);

/** `base` to a natural power. */
export function power(base: Pair, exponent: number): Pair {
  if (exponent < 2) return exponent === 0 ? [1, 0] : base;
  const half = power(times(base, base), Math.floor(exponent / 2));
  return exponent % 2 === 0 ? half : times(half, base);
}

/** By Gauss–Jordan elimination. The inverse of a singular matrix has entries that are not finite. */
export function inverse(matrix: readonly (readonly Pair[])[]): Pair[][] {
  const n = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j): Pair => [Number(i === j), 0])]);
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      if (modulus(rows[i][k]) > modulus(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    }
    const [[re, im], length] = [rows[k][k], modulus(rows[k][k])];
    const scale: Pair = [re / length / length, -im / length / length];
    const pivot = rows[k].map((entry) => times(entry, scale));
    for (const [i, row] of rows.entries()) {
      rows[i] = i === k ? pivot : row.map((entry, j) => minus(entry, times(row[k], pivot[j])));
    }
  }
  return rows.map((row) => row.slice(n));
}
