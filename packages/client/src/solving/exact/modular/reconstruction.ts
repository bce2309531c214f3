import type { Work } from "@m2js/algebra-types/internal";
import type { Scaled } from "../branch.js";
import type { Field, Residues } from "./field.js";
import { commonDenominator } from "./lattice.js";
import { scatter } from "./primes.js";

/** How many numbers the lattice gets, as mixtures of the residues. More would save few digits. */
const MIXTURES = 5;

/** A number that is this many bits shorter than the modulus is taken for an integer. */
const MARGIN = 32n;

/**
 * A guess at the rationals that `residues` stand for, if the modulus is long enough for one. Its
 * scale is a multiple of `known`.
 */
function* reconstruct(
  residues: readonly bigint[],
  modulus: bigint,
  known = 1n,
): Work<Scaled | undefined> {
  const [half, bound] = [modulus >> 1n, modulus >> MARGIN];
  const next = scatter();
  const numerator = [...residues];
  let [scale, factor] = [1n, known];
  // Mixtures can lose a small factor of the denominator, which the next round finds.
  for (;;) {
    scale *= factor;
    for (const [k, n] of numerator.entries()) {
      const rest = (n * factor) % modulus;
      numerator[k] = rest > half ? rest - modulus : rest < -half ? rest + modulus : rest;
      yield;
    }
    const large = numerator.find((n) => n >= bound || n <= -bound);
    if (large === undefined) return { numerator, scale };
    const mixtures = Array.from(
      { length: Math.min(MIXTURES, numerator.length) - 1 },
      () => numerator.reduce((sum, n) => sum + n * BigInt(next(256)), 0n) % modulus,
    );
    // With one residue as it is, every round makes progress.
    const found = yield* commonDenominator([...mixtures, large], modulus);
    if (found === undefined || found === 1n || found * scale > known * modulus) return undefined;
    factor = found;
  }
}

/**
 * The same for a monic polynomial, and then for further ones, which mostly share its denominator.
 * Those are asked for only once the ones before them have succeeded.
 */
export function* reconstructAll(
  count: number,
  residuesOf: (index: number) => Work<readonly bigint[]>,
  modulus: bigint,
): Work<Scaled[] | undefined> {
  const found: Scaled[] = [];
  while (found.length < count) {
    const next = yield* reconstruct(yield* residuesOf(found.length), modulus, found[0]?.scale);
    if (!next) return undefined;
    found.push(next);
  }
  return found;
}

/** Gathers the images of a monic polynomial and of further ones, modulo one prime after another. */
export class Remainders {
  #residues: bigint[][] = [];
  #modulus = 1n;
  #primes = 0;
  #nextGuess = 3;
  #guess: Scaled[] | undefined;

  /** Takes one more image. It gives the polynomials once a guess is confirmed by a fresh prime. */
  *offer(field: Field, image: readonly Residues[]): Work<Scaled[] | undefined> {
    const agrees = ({ numerator, scale }: Scaled, k: number): boolean => {
      const factor = field.residue(scale);
      return numerator.every((n, j) => field.residue(n) === field.reduce(factor * image[k][j]));
    };
    if (this.#guess?.every(agrees)) return this.#guess;

    const inverse = field.reciprocal(field.residue(this.#modulus));
    for (const [k, vector] of image.entries()) {
      this.#residues[k] = Array.from(vector, (value, j) => {
        const old = this.#residues[k]?.[j] ?? 0n;
        return old + this.#modulus * BigInt(field.reduce((value - field.residue(old)) * inverse));
      });
      yield;
    }
    this.#modulus *= field.bigPrime;
    this.#guess = undefined;
    if (++this.#primes < this.#nextGuess) return undefined;
    this.#nextGuess = this.#primes * 1.15;
    const residues = this.#residues;
    const residuesOf = function* (index: number): Work<bigint[]> {
      yield;
      return residues[index];
    };
    this.#guess = yield* reconstructAll(image.length, residuesOf, this.#modulus);
    return undefined;
  }
}
