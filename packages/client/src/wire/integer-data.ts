/** From this many digits, an integer is quicker for M2 to read as a real. */
const LONG = 60;

/**
 * An integer as M2 code. M2 reads an integer one digit at a time, in quadratic time, but a real through
 * MPFR. So a long one goes as a real with precision enough to be exact.
 */
export function integerData(n: bigint): string {
  const digits = String(n);
  return digits.length < LONG ? digits : `(floor(${digits}.p${4 * digits.length}))`;
}
