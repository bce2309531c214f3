import { Ideal, M2Error, Matrix, Polynomial } from "@m2js/algebra-types";
import { brief, MAX_EXPONENT } from "@m2js/algebra-types/internal";

/**
 * Refuses polynomials whose degree M2 cannot hold. In an order such as lex it takes them in, since
 * each exponent fits, and aborts when they become an ideal or a matrix.
 */
export function checkDegrees(value: unknown): void {
  if (Array.isArray(value)) value.forEach(checkDegrees);
  else if (value instanceof Ideal) checkDegrees(value.generators);
  else if (value instanceof Matrix) checkDegrees(value.rows);
  else if (value instanceof Polynomial && highestDegree(value) > MAX_EXPONENT) {
    throw new M2Error(
      "limit",
      `The degree of ${brief(value)} is above ${MAX_EXPONENT}, the highest that Macaulay2 can work with.`,
    );
  }
}

/** The largest part, without its sign, of any term's multidegree. */
function highestDegree({ ring, terms }: Polynomial): number {
  const { degrees } = ring;
  let highest = 0;
  for (const part of degrees[0]?.keys() ?? []) {
    for (const { exponents } of terms) {
      const degree = exponents.reduce((sum, power, index) => sum + power * degrees[index][part], 0);
      highest = Math.max(highest, Math.abs(degree));
    }
  }
  return highest;
}
