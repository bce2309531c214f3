import { brief, invalidArgument } from "@m2js/algebra-types/internal";

// Model formulas as R writes them, such as `Freq ~ (A + B + C)^2 - A:B`.

/** The factors of an interaction, in the order in which they were written. */
type Term = readonly number[];

/** A set of terms, in the order in which they came up. */
type Terms = ReadonlyMap<string, Term>;

const MOST_TERMS = 1e6;

/** What can follow a name. A name may itself have these signs in it, as `A+` does. */
const AFTER_NAME = /^\s*(?:[-+*:/^),;]|%in%|$)/;

function setOf(terms: readonly Term[]): Terms {
  const set = new Map<string, Term>();
  for (const term of terms) {
    const key = String(term.toSorted((a, b) => a - b));
    if (!set.has(key)) set.set(key, term);
  }
  return set;
}

const union = (...sets: Terms[]): Terms => setOf(sets.flatMap((set) => [...set.values()]));

/** `a:b`. */
function interaction(a: Terms, b: Terms): Terms {
  if (a.size * b.size > MOST_TERMS) throw invalidArgument("The formula has too many terms.");
  const joined = (left: Term): Term[] =>
    [...b.values()].map((right) => [...new Set([...left, ...right])]);
  return setOf([...a.values()].flatMap(joined));
}

/** `a*b`. */
const crossing = (a: Terms, b: Terms): Terms => union(a, b, interaction(a, b));

/** The one term that has all the factors of a set. */
const allOf = (terms: Terms): Terms => setOf([[...new Set([...terms.values()].flat())]]);

/** Reads a formula by recursive descent. The methods are in R's order of precedence, from the loosest. */
class Reader {
  readonly #formula: string;
  readonly #names: readonly string[];
  #rest: string;

  constructor(formula: string, names: readonly string[]) {
    this.#formula = formula;
    this.#names = names;
    // What stands before the tilde is the counts.
    const response = /^(?:[\p{L}\w.\s]*|\s*`[^`]*`\s*)~/u.exec(formula)?.[0] ?? "";
    const isCounts = !names.includes(response.replace(/[`~]/g, "").trim());
    this.#rest = formula.slice(response.length);
    if (response && !isCounts)
      this.#fail("has a factor before its ~, where only the counts can stand");
  }

  #fail(problem: string): never {
    throw invalidArgument(
      `The formula ${brief(this.#formula)} ${problem}. Write it like "A*B + C".`,
    );
  }

  /** Takes what `pattern` matches at the start of the rest, if it does. */
  #take(pattern: RegExp): string | undefined {
    this.#rest = this.#rest.trimStart();
    const taken = pattern.exec(this.#rest)?.[0];
    this.#rest = this.#rest.slice(taken?.length);
    return taken;
  }

  read(): Terms {
    const isOnlyTotal = /~\s*1\s*$/.test(this.#formula) && !this.#names.includes("1");
    if (isOnlyTotal) return setOf([]);
    const terms = this.#sum();
    if (this.#rest.trim()) this.#fail(`has a stray ${brief(this.#rest.trim())}`);
    return terms;
  }

  #sum(): Terms {
    let terms = this.#product();
    for (let sign = this.#take(/^[-+;]/); sign; sign = this.#take(/^[-+;]/)) {
      if (sign !== "-") terms = union(terms, this.#product());
      // Leaving out the intercept does not change a model of factors.
      else if (!this.#take(/^1(?=\s*(?:[-+)]|$))/)) {
        const removed = this.#product();
        terms = new Map([...terms].filter(([key]) => !removed.has(key)));
      }
    }
    return terms;
  }

  #product(): Terms {
    let terms = this.#nesting();
    for (let sign = this.#take(/^[*/]/); sign; sign = this.#take(/^[*/]/)) {
      const next = this.#nesting();
      terms = sign === "*" ? crossing(terms, next) : union(terms, interaction(allOf(terms), next));
    }
    return terms;
  }

  #nesting(): Terms {
    let terms = this.#interaction();
    while (this.#take(/^%in%/)) terms = interaction(terms, allOf(this.#interaction()));
    return terms;
  }

  #interaction(): Terms {
    let terms = this.#power();
    while (this.#take(/^[:,]/)) terms = interaction(terms, this.#power());
    return terms;
  }

  #power(): Terms {
    const base = this.#atom();
    if (!this.#take(/^\^/)) return base;
    const power = Number(this.#take(/^[1-9]\d*/) ?? this.#fail("needs a whole number after its ^"));
    let terms = base;
    for (let done = 1; done < Math.min(power, this.#names.length); done++)
      terms = crossing(terms, base);
    return terms;
  }

  #atom(): Terms {
    const names = this.#names;
    const rest = this.#rest.trimStart();
    const isNext = (name: string): boolean =>
      name !== "" && rest.startsWith(name) && AFTER_NAME.test(rest.slice(name.length));
    const [longest] = names.filter(isNext).sort((a, b) => b.length - a.length);
    if (longest !== undefined) {
      this.#rest = rest.slice(longest.length);
      return setOf([[names.indexOf(longest)]]);
    }
    if (this.#take(/^\(/)) {
      const inside = this.#sum();
      return this.#take(/^\)/) ? inside : this.#fail("has a ( that is never closed");
    }
    const quoted = this.#take(/^`[^`]*`/)?.slice(1, -1);
    const word = quoted ?? this.#take(/^[^-+*:/^(),;%]+/)?.trim() ?? this.#fail("lacks a name");
    if (word === "." && !quoted) return setOf(names.map((_, axis) => [axis]));
    const axis = /^\d+$/.test(word) && !names.includes(word) ? Number(word) : names.indexOf(word);
    if (axis >= 0 && axis < names.length) return setOf([[axis]]);
    throw invalidArgument(
      `${brief(word)} is not a factor of the table. Use ${names.map(brief).join(", ")}, or a position from 0 to ${names.length - 1}.`,
    );
  }
}

/** The margins that a formula fixes: those of its terms that lie in no other. */
export function marginsOfFormula(formula: string, names: readonly string[]): number[][] {
  const terms = [...new Reader(formula, names).read().values()];
  const largest: Term[] = [];
  for (const term of terms.toSorted((a, b) => b.length - a.length)) {
    if (!largest.some((other) => term.every((axis) => other.includes(axis)))) largest.push(term);
  }
  const kept = new Set(largest);
  return terms.filter((term) => kept.has(term)).map((term) => [...term]);
}
