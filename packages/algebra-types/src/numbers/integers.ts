import { meter } from "../base/meter.js";

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

const LONG = 1n << 512n;
const MINUS_LONG = -LONG;
const VERY_LONG = 1n << 8192n;
/** No engine holds a longer `bigint`. */
const MOST_BITS = 2 ** 30;

/** The number of binary digits of `|n|`. */
export function bitLength(n: bigint): number {
  const size = abs(n);
  if (size <= 0xffff_ffffn) return 32 - Math.clz32(Number(size));
  if (size > VERY_LONG) {
    // A shift that leaves nothing costs nothing, so the length is approached from above.
    let shift = MOST_BITS;
    while (size >> BigInt(shift) === 0n) shift -= shift >> 4;
    return shift + bitLength(size >> BigInt(shift));
  }
  const hex = size.toString(16);
  return hex.length * 4 - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

/** The steps that a product of numbers with this many bits takes. */
export function productSteps(bits: number, otherBits: number): number {
  const words = (bits + otherBits) / 2048;
  return words * (1 + Math.log2(1 + Math.min(bits, otherBits) / 2048) ** 2 / 3);
}

/** The steps that pay for the memory of a new number, at 64 bytes each. */
export function memorySteps(bits: number): number {
  return bits / 512;
}

const isLong = (n: bigint): boolean => n > LONG || n < MINUS_LONG;

/** `a + b`, reported to the meter if it is long. */
export function plus(a: bigint, b: bigint): bigint {
  const sum = a + b;
  if (meter && isLong(sum)) meter.spend(memorySteps(bitLength(sum)));
  return sum;
}

/** `a * b`, reported to the meter if either is long. */
export function times(a: bigint, b: bigint): bigint {
  if (meter && (isLong(a) || isLong(b))) {
    const [bits, otherBits] = [bitLength(a), bitLength(b)];
    meter.spend(productSteps(bits, otherBits) + memorySteps(bits + otherBits));
  }
  return a * b;
}

/** `n` in decimal, reported to the meter if it is long. */
export function digitsOf(n: bigint): string {
  if (meter && isLong(n)) meter.spend(bitLength(n) / 6);
  return String(n);
}

/** The representative of `n` modulo `p` that is nearest to zero, as M2 chooses it. */
export function balancedResidue(n: bigint, p: bigint): bigint {
  const residue = ((n % p) + p) % p;
  return residue * 2n > p ? residue - p : residue;
}

/** An inverse of `n` modulo a short prime that does not divide it. */
export function modularInverse(n: bigint, prime: bigint): bigint {
  // Each remainder is its factor times n.
  let [remainder, nextRemainder] = [prime, n];
  let [factor, nextFactor] = [0n, 1n];
  while (nextRemainder !== 0n) {
    meter?.spend(0.5);
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return remainder < 0n ? -factor : factor;
}

function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  }
  return result;
}

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** Miller–Rabin. These witnesses make it exact below 2^64, which is M2's bound on `ZZ/p`. */
export function isPrimeInteger(n: bigint): boolean {
  if (n < 2n) return false;
  if (WITNESSES.some((prime) => n % prime === 0n)) return WITNESSES.includes(n);
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return WITNESSES.every((witness) => {
    let x = modularPower(witness, odd, n);
    if (x === 1n) return true;
    for (let power = odd; power < n - 1n; power *= 2n) {
      if (x === n - 1n) return true;
      x = (x * x) % n;
    }
    return false;
  });
}
