import { gcd, rationalReconstruction } from "@m2js/algebra-types/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

function euclid(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

const ofUpTo = (bits: number) =>
  fc
    .integer({ min: 1, max: bits })
    .chain((length) => fc.bigInt(-(1n << BigInt(length)), 1n << BigInt(length)));

describe("the gcd of integers", () => {
  it("is Euclid's", () => {
    const agrees = (a: bigint, b: bigint, common: bigint) =>
      gcd(a * common, b * common) === euclid(a * common, b * common);
    fc.assert(fc.property(ofUpTo(9000), ofUpTo(9000), ofUpTo(3000), agrees), {
      seed: 1,
      numRuns: 200,
    });
  });

  it("is found whatever the quotients are", () => {
    const quotients = fc.array(fc.oneof(fc.constant(0n), ofUpTo(8), ofUpTo(60), ofUpTo(1500)), {
      maxLength: 200,
      size: "max",
    });
    const finds = (list: bigint[], common: bigint) => {
      let [a, b] = [common, 0n];
      for (const quotient of list) [a, b] = [a * (1n + euclid(quotient, 0n)) + b, a];
      return gcd(a, b) === euclid(common, 0n);
    };
    fc.assert(fc.property(quotients, ofUpTo(600), finds), { seed: 2, numRuns: 200 });
  });

  it("follows the law of powers at 300,000 bits", () => {
    expect(gcd(3n ** 190_000n - 1n, 3n ** 123_000n - 1n)).toBe(3n ** 1000n - 1n);
  });
});

describe("rational reconstruction", () => {
  it("finds exactly the fractions that a search does", () => {
    for (const modulus of [3n, 8n, 101n, 360n, 1024n, 2003n]) {
      const wanted = new Map();
      for (let denominator = 1n; 2n * denominator ** 2n < modulus; denominator++) {
        for (let residue = 0n; residue < modulus; residue++) {
          const product = (residue * denominator) % modulus;
          const numerator = 2n * product > modulus ? product - modulus : product;
          if (2n * numerator ** 2n < modulus && euclid(numerator, denominator) === 1n)
            wanted.set(residue, { numerator, denominator });
        }
      }
      for (let residue = 0n; residue < modulus; residue++)
        expect(rationalReconstruction(residue, modulus)).toEqual(wanted.get(residue));
    }
  });

  it("recovers long fractions", () => {
    const recovers = (top: bigint, bottom: bigint, slack: bigint) => {
      const denominator = euclid(bottom, 0n) + 1n;
      const numerator = top * denominator + 1n;
      // Modulo k·d + 1, the inverse of d is -k.
      const k = 2n * (numerator ** 2n / denominator + denominator + 1n) + euclid(slack, 0n);
      const found = rationalReconstruction(-k * numerator, k * denominator + 1n);
      expect(found).toEqual({ numerator, denominator });
    };
    fc.assert(fc.property(ofUpTo(3000), ofUpTo(3000), ofUpTo(500), recovers), { seed: 3 });
  });
});
