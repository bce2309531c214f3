import { randomWords } from "../../../process/seed.js";
import { Field } from "./field.js";

/** A supply of primes, none of which it has given before. */
export interface Primes {
  /** Between 2^14 and 2^15, where M2's bases are fastest. There are few, so they can run out. */
  small(): Field | undefined;
  /** Between 2^16 and 2^17: the largest that lifting can work with. */
  medium(): Field;
  /** Between 2^23 and 2^24. There are half a million, so few can be unlucky. */
  large(): Field;
}

/** Of the 1,612 small primes, a supply gives this many, so that a fresh one is soon found. */
const SMALL_SUPPLY = 1200;

function isOddPrime(n: number): boolean {
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

/** Primes at random, from the run's seed, and by no generator of the user's. */
export function randomPrimes(): Primes {
  const used = new Set<number>();
  const randomWord = randomWords();
  let smallLeft = SMALL_SUPPLY;
  const above = (low: number): Field => {
    for (;;) {
      const candidate = (low + ((randomWord() >>> 0) % low)) | 1;
      if (used.has(candidate) || !isOddPrime(candidate)) continue;
      used.add(candidate);
      return new Field(candidate);
    }
  };
  return {
    small: () => (smallLeft-- > 0 ? above(2 ** 14) : undefined),
    medium: () => above(2 ** 16),
    large: () => above(2 ** 23),
  };
}

/** Whole numbers below `bound` with no pattern, the same in every run. No result rests on them. */
export function scatter(): (bound: number) => number {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return (state >> 4) % bound;
  };
}
