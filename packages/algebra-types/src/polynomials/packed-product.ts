import { meter } from "../base/meter.js";
import { balancedResidue, bitLength, memorySteps, productSteps } from "../numbers/integers.js";
import { commonDenominator, Rational } from "../numbers/rational.js";
import type { Ring } from "../rings/ring.js";
import type { Term } from "./polynomial.js";
import { degreesOf, MAX_EXPONENT, orderTerms, termSteps } from "./terms.js";

// Products over ZZ, QQ and ZZ/p with no object made for each pair of terms. A monomial is packed
// into one double, whose digits are its exponents, so that multiplying monomials is one addition.

/** Integer terms, all over one denominator. */
interface Packed {
  readonly monomials: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly denominator: bigint;
}

/** The steps for one pair of short terms. */
const PAIR_STEPS = 0.25;

const longest = (numbers: readonly bigint[]): number =>
  numbers.reduce((most, n) => Math.max(most, bitLength(n)), 0);

/** `undefined` where the denominators are so unlike that clearing them would make every term long. */
function pack(terms: readonly Term[], bases: readonly number[]): Packed | undefined {
  const given = terms.map((term) => term.coefficient as bigint | Rational);
  const bottoms = given.map((c) => (typeof c === "bigint" ? 1n : c.denominator));
  const denominator = commonDenominator(given);
  if (bitLength(denominator) > 256 + 2 * longest(bottoms)) return undefined;
  const monomials = terms.map(({ exponents }) => {
    let monomial = 0;
    for (let at = bases.length - 1; at >= 0; at--) monomial = monomial * bases[at] + exponents[at];
    return monomial;
  });
  const coefficients = given.map((c) =>
    typeof c === "bigint" ? c : c.numerator * (denominator / c.denominator),
  );
  return { monomials, coefficients, denominator };
}

function exponentsOf(monomial: number, bases: readonly number[]): number[] {
  let rest = monomial;
  return bases.map((base) => {
    const exponent = rest % base;
    rest = (rest - exponent) / base;
    // As a small integer, which takes less memory than a double.
    return exponent | 0;
  });
}

function multiply(ring: Ring, a: Packed, b: Packed): Packed {
  const places = new Map<number, number>();
  const sums: bigint[] = [];
  const [bitsA, bitsB] = meter ? [longest(a.coefficients), longest(b.coefficients)] : [0, 0];
  const pairSteps = PAIR_STEPS + productSteps(bitsA, bitsB);
  const keptSteps = termSteps(ring) + memorySteps(bitsA + bitsB);
  for (const [row, factor] of b.coefficients.entries()) {
    meter?.spend(a.monomials.length * pairSteps);
    meter?.foresee(Math.max(sums.length, a.monomials.length) * keptSteps);
    const offset = b.monomials[row];
    for (let at = 0; at < a.monomials.length; at++) {
      const monomial = a.monomials[at] + offset;
      const place = places.get(monomial);
      if (place === undefined) {
        places.set(monomial, sums.length);
        sums.push(a.coefficients[at] * factor);
      } else sums[place] += a.coefficients[at] * factor;
    }
  }
  const { definition } = ring.coefficientRing;
  const modulus = "characteristic" in definition ? definition.characteristic : undefined;
  const monomials: number[] = [];
  const coefficients: bigint[] = [];
  places.forEach((place, monomial) => {
    const coefficient = modulus ? balancedResidue(sums[place], modulus) : sums[place];
    if (coefficient === 0n) return;
    monomials.push(monomial);
    coefficients.push(coefficient);
  });
  return { monomials, coefficients, denominator: a.denominator * b.denominator };
}

/**
 * The ordered terms of `a · b^power`. `undefined` for other coefficients than integers, rationals
 * and residues, and where the monomials do not fit in a double.
 */
export function packedProduct(
  ring: Ring,
  a: readonly Term[],
  b: readonly Term[],
  power = 1,
): Term[] | undefined {
  const { kind } = ring.coefficientRing.definition;
  if (kind !== "integers" && kind !== "rationals" && kind !== "prime-field") return undefined;
  const added = degreesOf(ring, b);
  const bases = degreesOf(ring, a).map((degree, at) => degree + power * added[at] + 1);
  const monomialCount = bases.reduce((count, base) => count * base, 1);
  if (!Number.isSafeInteger(monomialCount) || bases.some((base) => base > MAX_EXPONENT))
    return undefined;
  const factor = pack(b, bases);
  let product = factor && pack(a, bases);
  if (!factor || !product) return undefined;
  for (let done = 0; done < power; done++) product = multiply(ring, product, factor);

  const { monomials, coefficients, denominator } = product;
  for (const n of coefficients) meter?.spend(memorySteps(bitLength(n)));
  const terms = coefficients.map((n, at) => ({
    coefficient: kind === "rationals" ? new Rational(n, denominator) : n,
    exponents: exponentsOf(monomials[at], bases),
  }));
  return orderTerms(ring, terms);
}
