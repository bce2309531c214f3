import { meter } from "../base/meter.js";
import { abs, bitLength, productSteps } from "./integers.js";

// Euclid's algorithm in less than quadratic time. The first quotients of two numbers depend only on
// their leading bits, so they are found there and then applied all at once. See N. Möller, "On
// Schönhage's algorithm and subquadratic integer gcd computation", Math. Comp. 77 (2008).

/** The matrix with the rows (p, q) and (r, s). No entry is negative, and its determinant is 1. */
type Steps = readonly [p: bigint, q: bigint, r: bigint, s: bigint];

/** A pair on the way to its gcd. `steps` times the column (a, b) is the pair that it came from. */
interface Reduction {
  readonly a: bigint;
  readonly b: bigint;
  readonly steps: Steps;
}

const NO_STEPS: Steps = [1n, 0n, 0n, 1n];
const DOUBLE_BITS = 52;
/** Up to this length, the leading bits are those that fit in a double, as in Lehmer's algorithm. */
const LEHMER_BITS = 400;
/** Below this, plain division is quicker. */
const SHORT = 1n << 2048n;

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

function compose([p, q, r, s]: Steps, [t, u, v, w]: Steps): Steps {
  return [p * t + q * v, p * u + q * w, r * t + s * v, r * u + s * w];
}

/** {@link reduceAbove} for numbers that a double holds. */
function reduceDoubles(first: number, second: number, floor: number): Reduction {
  let [a, b] = [first, second];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (Math.min(a, b) >= floor && Math.abs(a - b) >= floor) {
    if (a > b) {
      const quotient = Math.floor((a - floor) / b);
      a -= quotient * b;
      q += quotient * p;
      s += quotient * r;
    } else {
      const quotient = Math.floor((b - floor) / a);
      b -= quotient * a;
      p += quotient * q;
      r += quotient * s;
    }
  }
  return { a: BigInt(a), b: BigInt(b), steps: [BigInt(p), BigInt(q), BigInt(r), BigInt(s)] };
}

/** Shortens numbers of `length` bits by about half of `leading`, from that many leading bits. */
function reduceLeading(a: bigint, b: bigint, length: number, leading: number): Reduction {
  const dropped = length - leading;
  const shift = BigInt(dropped);
  const floorBits = (leading >> 1) + 1;
  const top =
    leading <= DOUBLE_BITS
      ? reduceDoubles(Number(a >> shift), Number(b >> shift), 2 ** floorBits)
      : reduceAbove(a >> shift, b >> shift, floorBits);
  const [p, q, r, s] = top.steps;
  const lowA = BigInt.asUintN(dropped, a);
  const lowB = BigInt.asUintN(dropped, b);
  return {
    a: (top.a << shift) + (s * lowA - q * lowB),
    b: (top.b << shift) + (p * lowB - r * lowA),
    steps: top.steps,
  };
}

/** Subtracts each number from the other for as long as both stay at or above 2^`floorBits`. */
function reduceAbove(first: bigint, second: bigint, floorBits: number): Reduction {
  const floor = 1n << BigInt(floorBits);
  const widest = floorBits * 2 <= LEHMER_BITS ? DOUBLE_BITS : floorBits;
  let [a, b, steps] = [first, second, NO_STEPS];
  while (a >= floor && b >= floor && abs(a - b) >= floor) {
    const length = bitLength(larger(a, b));
    const next = reduceLeading(a, b, length, Math.min(widest, 2 * (length - floorBits)));
    if (next.a !== a || next.b !== b) {
      ({ a, b } = next);
      steps = steps === NO_STEPS ? next.steps : compose(steps, next.steps);
    } else if (a > b) {
      // The leading bits do not settle the next quotient.
      const quotient = (a - floor) / b;
      a -= quotient * b;
      steps = compose(steps, [1n, quotient, 0n, 1n]);
    } else {
      const quotient = (b - floor) / a;
      b -= quotient * a;
      steps = compose(steps, [1n, 0n, quotient, 1n]);
    }
  }
  return { a, b, steps };
}

/** The steps that the gcd of two numbers of this many bits takes. */
function gcdSteps(bits: number): number {
  return (bits / 8) * Math.max(1, Math.log2(1 + bits / 1024) ** 2 / 8);
}

/** The greatest common divisor, never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  if (a === 1n || b === 1n) return 1n;
  if (a < b) [a, b] = [b, a];
  if (a >= SHORT && b !== 0n) {
    meter?.spend(2 * productSteps(bitLength(a), bitLength(b)));
    [a, b] = [b, a % b];
  }
  meter?.spend(gcdSteps(bitLength(b)));
  while (b >= SHORT) {
    const length = bitLength(a);
    const next = reduceLeading(
      a,
      b,
      length,
      length <= 16 * LEHMER_BITS ? DOUBLE_BITS : length >> 1,
    );
    [a, b] = next.a > next.b ? [next.b, next.a % next.b] : [next.a, next.b % next.a];
  }
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** A fraction that stands for a residue. Its denominator is positive. */
export interface ReconstructedFraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * The fraction in lowest terms that is `residue` modulo `modulus`, and whose two parts are below
 * the square root of half the modulus. There is at most one; `undefined` if there is none.
 */
export function rationalReconstruction(
  residue: bigint,
  modulus: bigint,
): ReconstructedFraction | undefined {
  const isSmall = (n: bigint): boolean => 2n * n * n < modulus;
  const positive = ((residue % modulus) + modulus) % modulus;
  const { a, b, steps } = reduceAbove(modulus, positive, (bitLength(modulus) >> 1) + 1);
  // Each remainder is its factor times the residue.
  let previous = { remainder: a, factor: -steps[1] };
  let current = { remainder: b, factor: steps[0] };
  while (!isSmall(current.remainder)) {
    const quotient = previous.remainder / current.remainder;
    const next = {
      remainder: previous.remainder - quotient * current.remainder,
      factor: previous.factor - quotient * current.factor,
    };
    [previous, current] = [current, next];
  }
  const { remainder, factor } = current;
  if (!isSmall(factor) || gcd(remainder, factor) !== 1n) return undefined;
  return { numerator: factor < 0n ? -remainder : remainder, denominator: abs(factor) };
}
