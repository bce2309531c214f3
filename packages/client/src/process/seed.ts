import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { environmentVariable } from "./environment.js";

const LARGEST_SEED = 2 ** 32 - 1;

let drawn: number | undefined;

/** What all random primes come from: `M2JS_SEED`, or else a number that is drawn once for the program. */
export function runSeed(): number {
  const given = environmentVariable("M2JS_SEED");
  if (given === undefined) {
    drawn ??= crypto.getRandomValues(new Uint32Array(1))[0];
    return drawn;
  }
  if (/^\d+$/.test(given) && Number(given) <= LARGEST_SEED) return Number(given);
  throw invalidArgument(
    `M2JS_SEED must be a whole number from 0 to ${LARGEST_SEED}, as a trace shows it, not ${brief(given)}.`,
  );
}

/** A function that gives random words of 32 bits, the same ones for the same seed. */
export function randomWords(): () => number {
  const generator = xoroshiro128plus(runSeed() | 0);
  // Its first words still show the seed's bits.
  generator.jump();
  return () => generator.next();
}
