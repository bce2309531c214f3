/** The exponents of a monomial, or of a quotient of two. */
export type Exponents = readonly number[];

/** Two words that stand for a monomial. Those of a product are the sums of those of its factors. */
export interface Fingerprint {
  readonly low: number;
  readonly high: number;
}

const EMPTY = -1;

function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/**
 * Numbers monomials from 0, and keeps `width` numbers for each. It tells them apart by fingerprints
 * with random weights, so that a product is found without a look at its exponents.
 */
export class MonomialTable {
  count = 0;
  /** Monomial k has its exponents from `k * variables` on. */
  exponents: Int32Array;
  /** Monomial k has its numbers from `k * width` on. */
  values: Float64Array;
  low = new Int32Array(1024);
  high = new Int32Array(1024);
  #slots = new Int32Array(4096).fill(EMPTY);
  readonly #weights: readonly Fingerprint[];

  constructor(
    readonly variables: number,
    readonly width: number,
    randomWord: () => number,
  ) {
    this.exponents = new Int32Array(this.low.length * variables);
    this.values = new Float64Array(this.low.length * width);
    this.#weights = Array.from({ length: variables }, () => ({
      low: randomWord(),
      high: randomWord(),
    }));
  }

  /** About how much memory the table takes. */
  get bytes(): number {
    return this.low.length * (24 + 4 * this.variables + 8 * this.width);
  }

  fingerprintOf(exponents: Exponents): Fingerprint {
    let low = 0;
    let high = 0;
    for (let k = 0; k < exponents.length; k++) {
      if (exponents[k] === 0) continue;
      low = (low + Math.imul(exponents[k], this.#weights[k].low)) | 0;
      high = (high + Math.imul(exponents[k], this.#weights[k].high)) | 0;
    }
    return { low, high };
  }

  /** The number of the monomial with this fingerprint; negative if it has none yet. */
  find(low: number, high: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = (low ^ (low >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const number = slots[slot];
      if (number === EMPTY || (this.low[number] === low && this.high[number] === high)) {
        return number;
      }
    }
  }

  /** Gives a new monomial its number. The caller fills in its exponents. */
  add(low: number, high: number): number {
    if (this.count === this.low.length) this.#grow();
    const number = this.count++;
    this.low[number] = low;
    this.high[number] = high;
    this.#place(number);
    return number;
  }

  #place(number: number): void {
    const mask = this.#slots.length - 1;
    const low = this.low[number];
    let slot = (low ^ (low >>> 15)) & mask;
    while (this.#slots[slot] !== EMPTY) slot = (slot + 1) & mask;
    this.#slots[slot] = number;
  }

  #grow(): void {
    this.low = doubled(this.low);
    this.high = doubled(this.high);
    this.exponents = doubled(this.exponents);
    this.values = doubled(this.values);
    this.#slots = new Int32Array(2 * this.#slots.length).fill(EMPTY);
    for (let number = 0; number < this.count; number++) this.#place(number);
  }
}

export function divides(a: ArrayLike<number>, b: ArrayLike<number>, start = 0): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] > b[start + k]) return false;
  return true;
}

/** A word whose bits are among those of any multiple's, which rules out most divisors at once. */
export function maskOf(exponents: ArrayLike<number>, start: number, variables: number): number {
  const bitsEach = Math.max(1, Math.min(8, Math.floor(32 / variables)));
  let mask = 0;
  for (let k = 0; k < variables; k++) {
    mask |= ((1 << Math.min(exponents[start + k], bitsEach)) - 1) << ((k * bitsEach) % 32);
  }
  return mask;
}

function compareGrevlex(a: Exponents, b: Exponents, from: number, to: number): number {
  let degrees = 0;
  let lastDifference = 0;
  for (let k = from; k < to; k++) {
    degrees += a[k] - b[k];
    if (a[k] !== b[k]) lastDifference = b[k] - a[k];
  }
  return degrees || lastDifference;
}

/** Positive if `a` is the larger in grevlex on the first `block` variables, or else on the others. */
export function compareInBlocks(a: Exponents, b: Exponents, block: number): number {
  return compareGrevlex(a, b, 0, block) || compareGrevlex(a, b, block, a.length);
}
