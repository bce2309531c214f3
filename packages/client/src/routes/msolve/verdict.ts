import { modularInverse, perform, type Work } from "@m2js/algebra-types/internal";
import type { Answerer } from "@m2js/protocol/internal";
import { randomWords } from "../../process/seed.js";
import { NotPolynomialsError, scanBasis } from "../basis-text.js";
import { faultOf, type Setting } from "./check.js";
import { type Modular, product, TooLargeError } from "./random-form.js";

/** So many digits at a time keep the sum below 2^53. */
const DIGITS_AT_ONCE = 6;

function residueOf(integer: string, prime: number): number {
  if (integer.length < 16) return Number(integer) % prime;
  const start = integer[0] === "-" ? 1 : 0;
  let residue = 0;
  for (let at = start; at < integer.length; at++) {
    residue = 10 * residue + integer.charCodeAt(at) - 48;
    if (at % DIGITS_AT_ONCE === 0) residue %= prime;
  }
  return (start === 1 ? -residue : residue) % prime;
}

/** The polynomials of a text modulo the prime, each monic, with the terms that vanish left out. */
function* modularIn(text: string, { prime, variables }: Setting): Work<Modular[]> {
  const polynomials: Modular[] = [];
  for (const { integers, monomials } of yield* scanBasis(text, [...new Array(variables).keys()])) {
    const residues = integers.map((integer) => residueOf(integer, prime));
    const leading = BigInt(residues.find((residue) => residue !== 0) ?? 1);
    const factor = Number(modularInverse(leading + BigInt(prime), BigInt(prime)));
    const isKept = (_: unknown, k: number): boolean => residues[k] !== 0;
    polynomials.push({
      coefficients: residues.filter(isKept).map((residue) => product(residue, factor, prime)),
      monomials: monomials.filter(isKept),
    });
    yield;
  }
  return polynomials;
}

function* areEqual(fs: readonly Modular[], gs: readonly Modular[], prime: number): Work<boolean> {
  if (fs.length !== gs.length) return false;
  for (const [index, f] of fs.entries()) {
    const g = gs[index];
    const isSameTerm = (c: number, k: number): boolean =>
      (c - g.coefficients[k]) % prime === 0 &&
      f.monomials[k].every((e, variable) => e === g.monomials[k][variable]);
    if (f.monomials.length !== g.monomials.length || !f.coefficients.every(isSameTerm))
      return false;
    yield;
  }
  return true;
}

function* verdictOf(
  setting: Setting,
  generators: readonly Modular[],
  text: string,
  lifted: string | undefined,
): Work<string> {
  const basis = yield* modularIn(text, setting);
  if (basis.some(({ monomials }) => monomials.length === 0)) return "wrong it has a zero in it";
  // Everything reduces to zero by 1.
  if (basis.some(({ monomials }) => monomials[0].every((e) => e === 0))) {
    return "unknown no check can tell whether the basis 1 is right";
  }
  const fault = yield* faultOf(basis, generators, setting, randomWords());
  if (fault) return `wrong ${fault}`;
  if (lifted === undefined) return "right";
  // Over QQ, some versions of msolve write only what is left after an elimination.
  const isLeft = ({ monomials }: Modular): boolean =>
    (monomials[0] ?? []).slice(0, setting.block).every((e) => e === 0);
  const image = yield* modularIn(lifted, setting);
  return (yield* areEqual(image.filter(isLeft), basis.filter(isLeft), setting.prime))
    ? "right"
    : "wrong its basis over QQ differs from its basis modulo a fresh prime";
}

/**
 * Answers the question in msolve.m2, which has some generators and msolve's basis modulo a prime, and
 * perhaps its basis over QQ. The verdict is `right`, or `wrong` or `unknown` and then the reason.
 */
export const verdictOnBasis: Answerer = async (parts, signal) => {
  const [prime, variables, block] = parts.slice(0, 3).map(Number);
  const [input, text, lifted] = parts.slice(3);
  const setting = { prime, variables, block };
  const generators = await perform(modularIn(input, setting), signal);
  try {
    return await perform(verdictOf(setting, generators, text, lifted), signal);
  } catch (error) {
    if (error instanceof NotPolynomialsError) return `wrong it wrote ${error.excerpt}`;
    if (error instanceof TooLargeError) return "unknown its basis is too large to check";
    throw error;
  }
};
