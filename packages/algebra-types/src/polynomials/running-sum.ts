import { meter } from "../base/meter.js";
import type { Ring } from "../rings/ring.js";
import type { Term } from "./polynomial.js";
import { comparator, mergeTerms } from "./terms.js";

/** Ordered terms, of which the first `taken` are gone. */
interface Bucket {
  readonly terms: readonly Term[];
  taken: number;
}

/**
 * What is left to divide in a long division. Its terms lie in buckets of growing size, so that
 * adding a few does not move them all (T. Yan, "The geobucket data structure for polynomials", 1998).
 */
export class RunningSum {
  readonly #ring: Ring;
  readonly #compare: (a: Term, b: Term) => number;
  readonly #buckets: (Bucket | undefined)[] = [];

  constructor(ring: Ring, terms: readonly Term[]) {
    this.#ring = ring;
    this.#compare = comparator(ring);
    this.add(terms);
  }

  /** Adds ordered terms. */
  add(terms: readonly Term[]): void {
    let sum = terms;
    for (let level = 0; sum.length > 0; level++) {
      const capacity = 4 ** (level + 1);
      if (sum.length > capacity) continue;
      const bucket = this.#buckets[level];
      if (bucket) sum = mergeTerms(this.#ring, bucket.terms.slice(bucket.taken), sum);
      meter?.spend(sum.length / 3);
      const fits = sum.length <= capacity;
      this.#buckets[level] = fits ? { terms: sum, taken: 0 } : undefined;
      if (fits) return;
    }
  }

  /** Removes the leading term and gives it; `undefined` once the sum is zero. */
  takeLeading(): Term | undefined {
    const { arithmetic } = this.#ring.coefficientRing;
    for (;;) {
      const leads = this.#leadingBuckets().map((bucket) => bucket.terms[bucket.taken++]);
      if (leads.length === 0) return undefined;
      const coefficient = leads
        .map((term) => term.coefficient)
        .reduce((a, b) => arithmetic.add(a, b));
      if (!arithmetic.isZero(coefficient)) return { coefficient, exponents: leads[0].exponents };
    }
  }

  /** The buckets that start with the highest monomial. */
  #leadingBuckets(): Bucket[] {
    let leading: Bucket[] = [];
    for (const bucket of this.#buckets) {
      if (!bucket || bucket.taken === bucket.terms.length) continue;
      const [best] = leading;
      const order = best ? this.#compare(bucket.terms[bucket.taken], best.terms[best.taken]) : -1;
      if (order < 0) leading = [bucket];
      else if (order === 0) leading.push(bucket);
    }
    return leading;
  }
}
