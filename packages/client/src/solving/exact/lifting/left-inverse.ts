import type { Work } from "@m2js/algebra-types/internal";
import type { Field, Residues } from "../modular/field.js";
import { scatter } from "../modular/primes.js";

/** How often a pivot is mixed anew before the matrix is taken to be singular at some root. */
const TRIES = 6;

/**
 * A matrix X with `X · matrix = 1` modulo a prime and a squarefree polynomial, by Gauss and Jordan.
 * There is one if the columns are independent at every root.
 */
export function* leftInverse(
  field: Field,
  modulus: Residues,
  matrix: readonly (readonly Residues[])[],
): Work<Residues[][] | undefined> {
  const columns = matrix[0].length;
  const constant = (n: number): Residues => (n ? Float64Array.of(n) : new Float64Array(0));
  const rows = matrix.map((row, k) => [...row, ...matrix.map((_, j) => constant(Number(j === k)))]);
  const next = scatter();

  for (let k = 0; k < columns; k++) {
    const filled = rows.findIndex((row, j) => j >= k && row[k].length > 0);
    if (filled < 0) return undefined;
    [rows[k], rows[filled]] = [rows[filled], rows[k]];
    // Each entry of a column may vanish at some root, though at none do all of them.
    let inverse = field.invertModulo(rows[k][k], modulus);
    for (let tries = 0; !inverse; tries++) {
      if (tries === TRIES) return undefined;
      for (const row of rows.slice(k + 1)) {
        const weight = next(field.prime);
        rows[k] = rows[k].map((entry, j) => field.add(entry, row[j], weight));
      }
      inverse = field.invertModulo(rows[k][k], modulus);
      yield;
    }
    for (const [j, entry] of rows[k].entries()) {
      rows[k][j] = field.multiplyModulo(entry, inverse, modulus);
      yield;
    }
    for (const row of rows) {
      const factor = row[k];
      if (row === rows[k] || factor.length === 0) continue;
      for (const [j, entry] of rows[k].entries()) {
        if (entry.length === 0) continue;
        row[j] = field.add(row[j], field.multiplyModulo(factor, entry, modulus), -1);
        yield;
      }
    }
  }
  return rows.slice(0, columns).map((row) => row.slice(columns));
}
