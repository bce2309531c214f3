import type { Work } from "@m2js/algebra-types/internal";
import { totalDegree } from "../equations.js";
import type { Field, Residues } from "./field.js";

type Monomial = readonly number[];

/** A monic element of a reduced grevlex basis, with its leading term first. */
export type BasisElement = readonly { coefficient: number; exponents: Monomial }[];

/** An element of the algebra, by the standard monomials that occur in it. */
export interface Row {
  readonly places: Int32Array;
  readonly values: Residues;
}

/** Multiplication by an element: what it makes of each standard monomial. */
type Multiplier = readonly Row[];

const moved = (m: Monomial, variable: number, by: number): Monomial =>
  m.with(variable, m[variable] + by);

const keyOf = (m: Monomial): string => m.join();

function grevlex(a: Monomial, b: Monomial): number {
  const last = a.findLastIndex((exponent, k) => exponent !== b[k]);
  return totalDegree(a) - totalDegree(b) || b[last] - a[last];
}

/** The polynomials modulo a prime and a zero-dimensional ideal, as a vector space with products. */
export class Quotient {
  /** Multiplication by each variable. */
  readonly multipliers: Multiplier[] = [];
  /** Every standard monomial but the first, 1, is a variable times an earlier one. */
  readonly tree: { monomial: Monomial; variable: number; earlier: number }[] = [];

  private constructor(readonly field: Field) {}

  get size(): number {
    return this.tree.length;
  }

  static *of(field: Field, basis: readonly BasisElement[]): Work<Quotient> {
    const algebra = new Quotient(field);
    const leads = basis.map(([{ exponents }]) => exponents);
    yield* algebra.#findStandardMonomials(leads);
    yield* algebra.#tabulate(basis);
    return algebra;
  }

  /** Depth first, so that a monomial's multiples follow it. */
  *#findStandardMonomials(leads: readonly Monomial[]): Work<void> {
    const waiting = [{ monomial: leads[0].map(() => 0) as Monomial, variable: 0, earlier: -1 }];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      const earlier = this.tree.push(node) - 1;
      for (let { variable } = node; variable < node.monomial.length; variable++) {
        const monomial = moved(node.monomial, variable, 1);
        const divides = (lead: Monomial): boolean => lead.every((e, k) => e <= monomial[k]);
        if (!leads.some(divides)) waiting.push({ monomial, variable, earlier });
      }
      yield;
    }
  }

  /** Reduces each product of a variable and a standard monomial, from the least up, as FGLM does. */
  *#tabulate(basis: readonly BasisElement[]): Work<void> {
    const placeOf = new Map(this.tree.map(({ monomial }, place) => [keyOf(monomial), place]));
    const rows = new Map<string, Row>();
    for (const [key, place] of placeOf) {
      rows.set(key, { places: Int32Array.of(place), values: Float64Array.of(1) });
    }
    for (const [lead, ...tail] of basis) {
      rows.set(keyOf(lead.exponents), {
        places: Int32Array.from(tail.map((term) => placeOf.get(keyOf(term.exponents)) as number)),
        values: Float64Array.from(tail.map((term) => this.field.reduce(-term.coefficient))),
      });
      yield;
    }

    const tables = basis[0][0].exponents.map(() => new Array<Row>(this.size));
    const products = tables.flatMap((table, variable) =>
      this.tree.map(({ monomial }, place) => ({ table, place, m: moved(monomial, variable, 1) })),
    );
    for (const { table, place, m } of products.sort((a, b) => grevlex(a.m, b.m))) {
      if (!rows.has(keyOf(m))) {
        const lower = (k: number): string => keyOf(moved(m, k, -1));
        const variable = m.findLastIndex((e, k) => e > 0 && !placeOf.has(lower(k)));
        const { places, values } = rows.get(lower(variable)) as Row;
        const parts = Array.from(places, (k) => tables[variable][k]);
        rows.set(keyOf(m), this.combine(parts, values));
        yield;
      }
      table[place] = rows.get(keyOf(m)) as Row;
    }
    this.multipliers.push(...tables);
  }

  /** The sum of `weights[k] · rows[k]`. */
  combine(rows: readonly Row[], weights: ArrayLike<number>): Row {
    const { field, size } = this;
    const sum = new Float64Array(size);
    for (let k = 0; k < rows.length; k++) {
      const { places, values } = rows[k];
      const weight = weights[k];
      for (let j = 0; j < places.length; j++) sum[places[j]] += weight * values[j];
      if ((k + 1) % field.run > 0) continue;
      for (let j = 0; j < size; j++) sum[j] = field.reduce(sum[j]);
    }
    const places = new Int32Array(size);
    let count = 0;
    for (let j = 0; j < size; j++) {
      sum[count] = field.reduce(sum[j]);
      if (sum[count] > 0) places[count++] = j;
    }
    return { places: places.slice(0, count), values: sum.slice(0, count) };
  }

  /** The value of a linear function, which is given by its values on the standard monomials. */
  apply(linear: Residues, { places, values }: Row): number {
    let sum = 0;
    for (let k = 0; k < places.length; ) {
      const stop = Math.min(places.length, k + this.field.run);
      for (; k < stop; k++) sum += linear[places[k]] * values[k];
      sum = this.field.reduce(sum);
    }
    return sum;
  }

  /** The linear function that multiplies first, and then applies `linear`. */
  compose(linear: Residues, multiplier: Multiplier): Residues {
    const result = new Float64Array(multiplier.length);
    for (let k = 0; k < result.length; k++) result[k] = this.apply(linear, multiplier[k]);
    return result;
  }
}
