import { meter } from "../base/meter.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { raise } from "./arithmetic.js";
import type { Ring } from "./ring.js";
import { polynomialRing, quotientByBasis } from "./ring-construction.js";

/** Up to this size `GF q` is built here. Past it the search is slow, and M2 may choose at random. */
const LARGEST_FIELD = 2 ** 16;

/** Coefficients modulo p, from the constant one up. */
type Dense = readonly number[];

function primeFactors(n: number): number[] {
  const primes: number[] = [];
  for (let [rest, p] = [n, 2]; rest > 1; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return primes;
}

/** Arithmetic modulo p and a monic polynomial. */
function residues(p: number, modulus: Dense): { one: Dense; multiply(a: Dense, b: Dense): Dense } {
  const n = modulus.length - 1;
  return {
    one: [1],
    multiply(a, b) {
      meter?.spend(2 + (n * n) / 16);
      const product = new Array<number>(Math.max(a.length + b.length - 1, n)).fill(0);
      for (let i = 0; i < a.length; i++)
        for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
      for (let top = product.length - 1; top >= n; top--) {
        const factor = p - (product[top] % p);
        for (let j = 0; j < n; j++) product[top - n + j] += factor * modulus[j];
      }
      return product.slice(0, n).map((coefficient) => coefficient % p);
    },
  };
}

const isConstant = (a: Dense, value: number): boolean =>
  a.every((c, index) => c === (index ? 0 : value));

/** The first primitive polynomial, in Conway's order, whose root's norms are roots of the smaller ones. */
function conwayPolynomial(p: number, n: number): Dense {
  const units = p ** n - 1;
  const subfields = primeFactors(n).map((prime) => ({
    norm: units / (p ** (n / prime) - 1),
    polynomial: conwayPolynomial(p, n / prime),
  }));
  const cofactors = primeFactors(units).map((prime) => units / prime);
  for (let rank = 1; ; rank++) {
    const candidate = Array.from({ length: n + 1 }, (_, i) => {
      const digit = i === n ? 1 : Math.floor(rank / p ** i) % p;
      return (n - i) % 2 === 0 ? digit : (p - digit) % p;
    });
    const arithmetic = residues(p, candidate);
    const power = (exponent: number): Dense =>
      raise(arithmetic, arithmetic.multiply([0, 1], [1]), exponent);
    const vanishes = ({ norm, polynomial }: (typeof subfields)[number]): boolean => {
      const root = power(norm);
      const horner = (sum: Dense, coefficient: number): Dense =>
        arithmetic.multiply(sum, root).map((c, index) => (index ? c : (c + coefficient) % p));
      return isConstant(polynomial.reduceRight(horner, [0]), 0);
    };
    const isPrimitive =
      isConstant(power(units), 1) && !cofactors.some((exponent) => isConstant(power(exponent), 1));
    if (isPrimitive && subfields.every(vanishes)) return candidate;
  }
}

const fields = new Map<number, Ring>();

/** The field that M2 makes of `GF size`, if that is a prime power and not too large. */
export function conwayField(size: number): Ring | undefined {
  if (fields.has(size) || !(size > 1 && size <= LARGEST_FIELD)) return fields.get(size);
  const [p, other] = primeFactors(size);
  if (other) return undefined;
  const ambient = polynomialRing("a", { coefficients: `ZZ/${p}` });
  const coefficients = conwayPolynomial(p, Math.round(Math.log(size) / Math.log(p)));
  const modulus = Polynomial.fromTerms(
    ambient,
    coefficients.map((coefficient, power) => ({ coefficient, exponents: [power] })),
  );
  fields.set(size, quotientByBasis("galois-field", ambient, [modulus], [modulus]));
  return fields.get(size);
}
