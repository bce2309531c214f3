// A basis over QQ from its images modulo a few primes. On many ideals the coefficients are short, and
// this takes a small part of the time that msolve's own lifting does.
import { modularInverse, rationalReconstruction, type Work } from "@m2js/algebra-types/internal";
import { type Modular, product } from "./modular.js";
import type { Exponents } from "./monomials.js";

/** A residue that is this many bits shorter than the modulus is taken for an integer. */
const MARGIN = 8n;

/** Integers that are proportional to the fractions which some residues stand for, if the modulus is long enough. */
function integersFor(residues: readonly bigint[], modulus: bigint): bigint[] | undefined {
  const bound = modulus >> MARGIN;
  let integers: bigint[] = [];
  let denominator = 1n;
  for (const residue of residues) {
    const rest = (((residue * denominator) % modulus) + modulus) % modulus;
    if (rest < bound) integers.push(rest);
    else if (modulus - rest < bound) integers.push(rest - modulus);
    else {
      const fraction = rationalReconstruction(rest, modulus);
      if (!fraction || denominator > modulus * modulus) return undefined;
      denominator *= fraction.denominator;
      integers = integers.map((n) => n * fraction.denominator);
      integers.push(fraction.numerator);
    }
  }
  return integers;
}

function monomialText(exponents: Exponents): string {
  let text = "";
  for (let k = 0; k < exponents.length; k++) {
    if (exponents[k] > 0) text += exponents[k] === 1 ? `x${k}` : `x${k}^${exponents[k]}`;
  }
  return text;
}

/** What is known of one polynomial. */
interface Lift {
  readonly monomials: readonly Exponents[];
  residues: readonly bigint[];
  /** A guess at its coefficients, times their common denominator. */
  integers: readonly bigint[] | undefined;
}

function agrees({ integers }: Lift, { coefficients }: Modular, prime: number): boolean {
  if (!integers) return false;
  const big = BigInt(prime);
  const leading = Number(integers[0] % big);
  const isMultiple = (n: bigint, k: number): boolean =>
    (Number(n % big) - product(leading, coefficients[k], prime)) % prime === 0;
  return leading !== 0 && integers.every(isMultiple);
}

/** Puts a basis together from its images, which must share their monomials as objects. */
export class Fractions {
  readonly #lifts: Lift[];
  #modulus: bigint;
  /** Whether the last prime has agreed with a guess in which it had no part. */
  isConfirmed = false;

  private constructor(image: readonly Modular[], prime: number) {
    this.#modulus = BigInt(prime);
    this.#lifts = image.map(({ coefficients, monomials }) => ({
      monomials,
      residues: coefficients.map(BigInt),
      integers: undefined,
    }));
  }

  static *from(image: readonly Modular[], prime: number): Work<Fractions> {
    const fractions = new Fractions(image, prime);
    for (const lift of fractions.#lifts) {
      lift.integers = integersFor(lift.residues, fractions.#modulus);
      yield;
    }
    return fractions;
  }

  /** The share of all terms for which there is a guess. */
  get share(): number {
    const termsIn = (lifts: readonly Lift[]): number =>
      lifts.reduce((sum, { monomials }) => sum + monomials.length, 1);
    return termsIn(this.#lifts.filter(({ integers }) => integers)) / termsIn(this.#lifts);
  }

  /** Takes the image modulo a further prime. It is refused if it has other monomials than the first. */
  *add(image: readonly Modular[], prime: number): Work<boolean> {
    const lifts = this.#lifts;
    const isAlike = ({ monomials }: Modular, j: number): boolean =>
      monomials.length === lifts[j].monomials.length &&
      monomials.every((monomial, k) => monomial === lifts[j].monomials[k]);
    if (image.length !== lifts.length || !image.every(isAlike)) return false;
    const wrong = lifts.filter((lift, j) => !agrees(lift, image[j], prime));
    this.isConfirmed = wrong.length === 0;
    if (this.isConfirmed) return true;

    const [modulus, big] = [this.#modulus, BigInt(prime)];
    const inverse = Number(modularInverse(modulus % big, big));
    this.#modulus *= big;
    for (const [j, lift] of lifts.entries()) {
      lift.residues = lift.residues.map((residue, k) => {
        const gap = (image[j].coefficients[k] - Number(residue % big)) % prime;
        return residue + modulus * BigInt(product(gap, inverse, prime));
      });
      yield;
    }
    for (const lift of wrong) {
      lift.integers = integersFor(lift.residues, this.#modulus);
      yield;
    }
    return true;
  }

  /** The confirmed basis, in the form that heavy/text.m2 describes. */
  *text(): Work<string> {
    const known = new Map<Exponents, string>();
    const polynomials: string[] = [];
    for (const { monomials, integers = [] } of this.#lifts) {
      const terms = monomials.map((monomial, k) => {
        if (!known.has(monomial)) known.set(monomial, monomialText(monomial));
        return `${k > 0 && integers[k] > 0n ? "+" : ""}${integers[k]}${known.get(monomial)}`;
      });
      polynomials.push(terms.join(""));
      yield;
    }
    return polynomials.join(",");
  }
}
