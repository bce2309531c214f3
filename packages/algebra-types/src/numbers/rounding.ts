import { abs, bitLength } from "./integers.js";

/** `top / bottom` to the nearest integer, ties to even; both are positive. */
export function roundedQuotient(top: bigint, bottom: bigint): bigint {
  const quotient = top / bottom;
  const twiceRest = (top - quotient * bottom) * 2n;
  const up = twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n);
  return up ? quotient + 1n : quotient;
}

/** Rounds `top / bottom` to `precision` bits, none of them below 2^`floor`. */
export function round(
  top: bigint,
  bottom: bigint,
  precision: number,
  floor: number,
): [mantissa: bigint, exponent: number] {
  const size = abs(top);
  const gap = bitLength(size) - bitLength(bottom);
  const reaches = gap >= 0 ? size >= bottom << BigInt(gap) : size << BigInt(-gap) >= bottom;
  const exponent = Math.max(gap + Number(reaches) - precision, floor);
  const mantissa =
    exponent >= 0
      ? roundedQuotient(size, bottom << BigInt(exponent))
      : roundedQuotient(size << BigInt(-exponent), bottom);
  return [top < 0n ? -mantissa : mantissa, exponent];
}

/** The double nearest to a quotient, subnormal ones included. */
export function nearestDouble(top: bigint, bottom: bigint): number {
  if (top === 0n) return 0;
  const [mantissa, exponent] = round(top, bottom, 53, -1074);
  // In two steps, so that neither power of two leaves the range of a double.
  const half = Math.trunc(exponent / 2);
  return Number(mantissa) * 2 ** half * 2 ** (exponent - half);
}
