import type { Work } from "@m2js/algebra-types/internal";
import { type Modular, product } from "./modular.js";
import { divides, type Exponents, MonomialTable, maskOf } from "./monomials.js";

/** The check has given up, because it would take too much memory. */
export class TooLargeError extends Error {}

const MOST_BYTES = 2 ** 28;

/** A value that is not zero passes for zero with a chance below 2^-CONFIDENCE. */
const CONFIDENCE = 29;

const TERMS_BETWEEN_PAUSES = 50_000;

/** A monic polynomial, as the rule that replaces its leading monomial. */
interface Rule {
  readonly lead: Exponents;
  readonly tail: readonly Exponents[];
  /** For each term of the tail: its negated coefficient, and its fingerprint less the lead's. */
  readonly terms: Int32Array;
}

/** A monomial whose value is being added up, by a rule, as far as some term. */
interface Pending {
  readonly number: number;
  readonly rule: Rule;
  at: number;
}

/**
 * A random linear form on the remainders modulo some monic polynomials. A monomial that no leading
 * monomial divides has a random value, and any other has the value of what replaces it in one step of
 * division. So a polynomial whose remainder is not zero has a random value.
 *
 * For a small prime, several such forms are taken at once.
 */
export class RandomForm {
  readonly #table: MonomialTable;
  readonly #rules: readonly Rule[];
  readonly #shortestFirst: readonly Rule[];
  readonly #masks: Int32Array;
  readonly #pending: Pending[] = [];
  #termsDone = 0;

  /** Each polynomial must begin with its leading term, or division would not end. */
  constructor(
    basis: readonly Modular[],
    variables: number,
    private readonly prime: number,
    private readonly randomWord: () => number,
  ) {
    const forms = Math.ceil(CONFIDENCE / Math.log2(prime));
    this.#table = new MonomialTable(variables, forms, randomWord);
    this.#rules = basis.map((f) => this.#ruleOf(f));
    this.#shortestFirst = this.#rules.toSorted((a, b) => a.tail.length - b.tail.length);
    this.#masks = Int32Array.from(this.#shortestFirst, ({ lead }) => maskOf(lead, 0, variables));
  }

  /** Whether some leading monomial divides a monomial. */
  isReducible(monomial: Exponents): boolean {
    return this.#ruleFor(monomial, 0) !== undefined;
  }

  /** Whether the form is zero on a polynomial. */
  *vanishesOn({ coefficients, monomials }: Modular): Work<boolean> {
    const table = this.#table;
    const sums = new Array<number>(table.width).fill(0);
    for (const [k, monomial] of monomials.entries()) {
      const start = (yield* this.#evaluated(monomial)) * table.width;
      for (let form = 0; form < table.width; form++) {
        const term = product(coefficients[k], table.values[start + form], this.prime);
        sums[form] = (sums[form] + term) % this.prime;
      }
    }
    return sums.every((sum) => sum === 0);
  }

  /** Whether the form is zero on the S-pair of two polynomials, given the multiple of their leading monomials. */
  *vanishesOnPair(i: number, j: number, multiple: Exponents): Work<boolean> {
    const table = this.#table;
    const number = yield* this.#evaluated(multiple);
    const start = number * table.width;
    const usual = this.#ruleFor(multiple, 0);
    for (const rule of [this.#rules[i], this.#rules[j]]) {
      if (rule === usual) continue;
      // The value by this other rule is added to the negative of the usual one.
      const before = table.values.slice(start, start + table.width);
      for (let form = 0; form < table.width; form++) table.values[start + form] *= -1;
      this.#pending.push({ number, rule, at: 0 });
      while (!this.#advance()) yield;
      for (let form = 0; form < table.width; form++) {
        if (table.values[start + form] % this.prime !== 0) return false;
      }
      table.values.set(before, start);
    }
    return true;
  }

  #ruleOf({ coefficients, monomials }: Modular): Rule {
    const lead = monomials[0];
    const tail = monomials.slice(1);
    const table = this.#table;
    const first = table.fingerprintOf(lead);
    const terms = new Int32Array(3 * tail.length);
    for (let k = 0; k < tail.length; k++) {
      const { low, high } = table.fingerprintOf(tail[k]);
      terms[3 * k] = -coefficients[k + 1];
      terms[3 * k + 1] = low - first.low;
      terms[3 * k + 2] = high - first.high;
    }
    return { lead, tail, terms };
  }

  #ruleFor(exponents: ArrayLike<number>, start: number): Rule | undefined {
    const absent = ~maskOf(exponents, start, this.#table.variables);
    const rules = this.#shortestFirst;
    const masks = this.#masks;
    for (let k = 0; k < masks.length; k++) {
      if ((masks[k] & absent) === 0 && divides(rules[k].lead, exponents, start)) return rules[k];
    }
    return undefined;
  }

  /** The number of a monomial in the table, once its value is there. */
  *#evaluated(monomial: Exponents): Work<number> {
    const table = this.#table;
    const { low, high } = table.fingerprintOf(monomial);
    const known = table.find(low, high);
    if (known >= 0) return known;
    const number = table.add(low, high);
    table.exponents.set(monomial, number * table.variables);
    this.#begin(number);
    while (!this.#advance()) yield;
    return number;
  }

  /** Gives a new monomial its random value, or makes it pending. */
  #begin(number: number): void {
    const table = this.#table;
    if (table.bytes > MOST_BYTES) throw new TooLargeError();
    const rule = this.#ruleFor(table.exponents, number * table.variables);
    if (rule) this.#pending.push({ number, rule, at: 0 });
    else {
      for (let form = 0; form < table.width; form++) {
        table.values[number * table.width + form] = (this.randomWord() >>> 0) % this.prime;
      }
    }
  }

  /** Works on the pending monomials, the latest first, until none is left or it is time for a pause. */
  #advance(): boolean {
    const pending = this.#pending;
    while (pending.length > 0) {
      const top = pending[pending.length - 1];
      if (this.#termsDone > TERMS_BETWEEN_PAUSES) {
        this.#termsDone = 0;
        return false;
      }
      const from = top.at;
      this.#addKnownTerms(top);
      this.#termsDone += top.at - from + 10;
      if (top.at < top.rule.tail.length) this.#beginNextTerm(top);
      else pending.pop();
    }
    return true;
  }

  /** Adds up the terms of a rule, as far as the first whose monomial is new. Nearly all the time goes here. */
  #addKnownTerms(pending: Pending): void {
    const { prime } = this;
    const table = this.#table;
    const { width, values } = table;
    const { terms } = pending.rule;
    const low = table.low[pending.number];
    const high = table.high[pending.number];
    const sums = pending.number * width;
    // Fewer than 2^22 terms cannot add up to more than a double holds exactly.
    const end = Math.min(terms.length, 3 * (pending.at + 2 ** 21));
    let at = 3 * pending.at;
    for (; at < end; at += 3) {
      const other = table.find((low + terms[at + 1]) | 0, (high + terms[at + 2]) | 0) * width;
      if (other < 0) break;
      for (let form = 0; form < width; form++) {
        values[sums + form] += product(terms[at], values[other + form], prime);
      }
    }
    for (let form = sums; form < sums + width; form++) {
      values[form] -= prime * Math.round(values[form] / prime);
    }
    pending.at = at / 3;
  }

  #beginNextTerm({ number, rule, at }: Pending): void {
    const table = this.#table;
    const low = (table.low[number] + rule.terms[3 * at + 1]) | 0;
    const high = (table.high[number] + rule.terms[3 * at + 2]) | 0;
    if (table.find(low, high) >= 0) return;
    const next = table.add(low, high);
    const { exponents, variables } = table;
    for (let k = 0; k < variables; k++) {
      const factor = exponents[number * variables + k] - rule.lead[k];
      exponents[next * variables + k] = factor + rule.tail[at][k];
    }
    this.#begin(next);
  }
}
