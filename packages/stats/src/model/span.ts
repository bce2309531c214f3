import { gcd } from "@m2js/algebra-types/internal";

/** The nonzero entries of an integer vector, by position. */
export type SparseVector = ReadonlyMap<number, number>;

type ExactVector = Map<number, bigint>;

/** A multiple of `vector`, less the multiple of `pivot` that clears its entry `row`. */
function eliminate(vector: ExactVector, pivot: ExactVector, row: number): ExactVector {
  const [own, other] = [vector.get(row) ?? 0n, pivot.get(row) ?? 0n];
  const result: ExactVector = new Map();
  let content = 0n;
  for (const at of new Set([...vector.keys(), ...pivot.keys()])) {
    const entry = (vector.get(at) ?? 0n) * other - (pivot.get(at) ?? 0n) * own;
    if (entry === 0n) continue;
    result.set(at, entry);
    content = gcd(content, entry);
  }
  if (content > 1n) for (const [at, entry] of result) result.set(at, entry / content);
  return result;
}

/** The rational span of some vectors, found exactly. */
export class Span {
  readonly #pivots = new Map<number, ExactVector>();

  /** Positions at which the vectors are independent: one for each dimension. */
  get pivots(): number[] {
    return [...this.#pivots.keys()];
  }

  add(vector: SparseVector): void {
    const rest = this.#reduce(vector);
    if (rest.size > 0) this.#pivots.set(Math.max(...rest.keys()), rest);
  }

  has(vector: SparseVector): boolean {
    return this.#reduce(vector).size === 0;
  }

  #reduce(given: SparseVector): ExactVector {
    let vector: ExactVector = new Map([...given].map(([at, entry]) => [at, BigInt(entry)]));
    while (vector.size > 0) {
      const row = Math.max(...vector.keys());
      const pivot = this.#pivots.get(row);
      if (!pivot) break;
      vector = eliminate(vector, pivot, row);
    }
    return vector;
  }
}
