import { modularInverse, type Work } from "@m2js/algebra-types/internal";
import { type KnownMonomials, scanBasis, type Written } from "../basis-text.js";
import type { Exponents } from "./monomials.js";

/** A polynomial modulo a prime, from its leading term down. */
export interface Modular {
  readonly coefficients: readonly number[];
  readonly monomials: readonly Exponents[];
}

/** `a * b` modulo a prime below 2^31, about as near to zero as can be. The quotient may be off by one. */
export function product(a: number, b: number, prime: number): number {
  return (Math.imul(a, b) - Math.imul(Math.floor((a * b) / prime + 0.5), prime)) | 0;
}

/** A residue times ten to this power stays below 2^53. */
const DIGITS_AT_ONCE = 6;

function residueOf(integer: string, prime: number): number {
  if (integer.length < 16) return Number(integer) % prime;
  const start = integer[0] === "-" ? 1 : 0;
  let residue = 0;
  for (let at = start; at < integer.length; at++) {
    residue = 10 * residue + integer.charCodeAt(at) - 48;
    if (at % DIGITS_AT_ONCE === 0) residue -= prime * Math.floor(residue / prime);
  }
  return (start === 1 ? -residue : residue) % prime;
}

/** It is monic, and lacks the terms that vanish. */
function modularOf(written: Written, prime: number): Modular {
  const coefficients: number[] = [];
  const monomials: Exponents[] = [];
  let factor = 0;
  for (let k = 0; k < written.integers.length; k++) {
    const residue = residueOf(written.integers[k], prime);
    if (residue === 0) continue;
    factor ||= Number(modularInverse(BigInt(residue + prime), BigInt(prime)));
    coefficients.push(product(residue, factor, prime));
    monomials.push(written.monomials[k]);
  }
  return { coefficients, monomials };
}

/** The polynomials of a text, modulo a prime. */
export function* modularIn(
  text: string,
  prime: number,
  variables: number,
  known?: KnownMonomials,
): Work<Modular[]> {
  const polynomials: Modular[] = [];
  for (const written of yield* scanBasis(text, [...new Array(variables).keys()], known)) {
    polynomials.push(modularOf(written, prime));
    yield;
  }
  return polynomials;
}
