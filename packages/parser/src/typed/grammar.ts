import type { Ring } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { LIMITS } from "../limits.js";
import { ParseError } from "../parse-error.js";
import { Scanner, type Token } from "./scanner.js";

/** A factor of a product: `base^exponent`, perhaps under the line. */
export interface Factor {
  readonly base: Token | Sum;
  readonly exponent: Token | Sum | undefined;
  /** Whether the exponent has a minus sign before it. */
  readonly inverts: boolean;
  readonly divides: boolean;
}

export interface Product {
  readonly negative: boolean;
  readonly factors: readonly Factor[];
}

/** Sums and products are flat lists, so only brackets make a tree deep. */
export interface Sum {
  readonly kind: "sum";
  readonly start: number;
  readonly products: readonly Product[];
}

/** A text as read, before any arithmetic. An equation is its left side minus its right. */
export interface Syntax {
  readonly sum: Sum;
  /** Each name, with its first token, in order of appearance. */
  readonly names: ReadonlyMap<string, Token>;
  /** Where the equals sign is, if there is one. */
  readonly equalsAt: number | undefined;
}

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));
const FUNCTIONS = /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|exp|log|ln|sqrt|abs)$/;

const plain = (base: Token | Sum, divides = false): Factor => ({
  base,
  exponent: undefined,
  inverts: false,
  divides,
});

/** The one token that a sum consists of, if that is all it has. */
function loneToken({ products }: Sum): Token | undefined {
  const [{ factors, negative }] = products;
  const isLone = products.length === 1 && factors.length === 1 && !negative && !factors[0].exponent;
  return isLone && factors[0].base.kind !== "sum" ? factors[0].base : undefined;
}

class Reader {
  readonly #scanner: Scanner;
  readonly #names = new Map<string, Token>();
  #token: Token;
  #depth = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#token = scanner.next();
  }

  read(): Syntax {
    if (this.#token.kind === "end") this.#fail("The text is empty: a polynomial was expected.");
    let sum = this.#sum();
    const equalsAt = this.#at("=") ? this.#take().start : undefined;
    if (equalsAt !== undefined) {
      const right = this.#sum().products.map((p) => ({ ...p, negative: !p.negative }));
      sum = { ...sum, products: sum.products.concat(right) };
    }
    if (this.#at("=")) this.#fail("An equation has only one equals sign.");
    if (this.#token.text !== "") this.#fail(`This '${this.#token.text}' closes nothing.`);
    return { sum, names: this.#names, equalsAt };
  }

  #fail(reason: string, offset = this.#token.start): never {
    return this.#scanner.fail(reason, offset);
  }

  #at(symbol: string): boolean {
    return this.#token.text === symbol && this.#token.kind === "symbol";
  }

  #take(inExponent = false): Token {
    const taken = this.#token;
    this.#token = this.#scanner.next(inExponent);
    return taken;
  }

  /** Takes any signs, and tells whether they make a minus. */
  #signs(inExponent = false): boolean {
    let negative = false;
    while (this.#at("+") || this.#at("-"))
      negative = negative !== (this.#take(inExponent).text === "-");
    return negative;
  }

  #sum(): Sum {
    const { start } = this.#token;
    const products = [this.#product()];
    while (this.#at("+") || this.#at("-")) products.push(this.#product());
    return { kind: "sum", start, products };
  }

  #product(): Product {
    let negative = this.#signs();
    const factors = [this.#factor(false)];
    for (;;) {
      const { kind, text } = this.#token;
      if (this.#at("*") || this.#at("/")) {
        this.#take();
        negative = negative !== this.#signs();
        factors.push(this.#factor(text === "/"));
      } else if (kind === "name" || CLOSERS.has(text) || text === "\\frac") {
        const next = this.#token;
        factors.push(this.#factor(false));
        if (kind === "symbol") this.#checkJuxtaposition(factors, next);
      } else if (kind === "number") {
        this.#fail(`An operator is missing before ${text}. Write *, + or ^ there.`);
      } else return { negative, factors };
    }
  }

  /** Refuses brackets after a factor where they may mean something other than a product. */
  #checkJuxtaposition(factors: readonly Factor[], opener: Token): void {
    const [{ base, exponent }, { base: group }] = factors.slice(-2) as [Factor, { base: Sum }];
    if (exponent || base.kind === "sum") return;
    if (base.kind === "number") {
      const isNumeric = ({ base: part }: Factor): boolean =>
        (part.kind === "sum" ? loneToken(part) : part)?.kind === "number";
      if (opener.text !== "\\frac" || !group.products[0].factors.every(isNumeric)) return;
      this.#fail(
        "This may be a mixed number or a product. Write + or * before the fraction.",
        opener.start,
      );
    }
    if (opener.text === "[")
      this.#fail(
        "An index must be a list of integers or names, as in x[1]. For a product, write *.",
        opener.start,
      );
    if (this.#scanner.ring || opener.text !== "(" || opener.start > base.end) return;
    if (/^\p{L}{2}/u.test(base.text) || loneToken(group)) {
      this.#fail(
        `${base.text}(…) looks like a function, which a polynomial cannot hold. For a product, write ${base.text}*(…).`,
        base.start,
      );
    }
  }

  #factor(divides: boolean): Factor {
    const base = this.#atom();
    let factor: Factor;
    if (this.#token.kind === "superscript") {
      factor = { base, exponent: { ...this.#take(), kind: "number" }, inverts: false, divides };
    } else if (this.#at("^")) {
      this.#take(true);
      const inverts = this.#signs(true);
      factor = { base, exponent: this.#atom(), inverts, divides };
    } else return plain(base, divides);
    if (this.#at("^") || this.#token.kind === "superscript") {
      this.#fail("A power of a power has two readings. Write (a^b)^c or a^(b^c).");
    }
    return factor;
  }

  #atom(): Token | Sum {
    const token = this.#token;
    if (token.kind === "name") {
      if (!this.#scanner.ring && FUNCTIONS.test(token.text)) {
        this.#fail(
          `${token.text} looks like a function, which a polynomial cannot hold. If it is a variable, name the ring's variables.`,
        );
      }
      if (!this.#names.has(token.text)) this.#names.set(token.text, token);
    }
    if (token.kind === "name" || token.kind === "number") return this.#take();
    if (CLOSERS.has(token.text)) return this.#group();
    if (token.text === "\\frac") {
      this.#take();
      const factors = [false, true].map((divides) => {
        if (!this.#at("{")) this.#fail("\\frac needs both its parts in braces: \\frac{1}{2}.");
        return plain(this.#group(), divides);
      });
      return { kind: "sum", start: token.start, products: [{ negative: false, factors }] };
    }
    const found =
      token.kind === "end"
        ? "the text ends"
        : `found '${this.#scanner.text.slice(token.start, token.end)}'`;
    return this.#fail(`Expected a number, a variable or '(', but ${found}.`);
  }

  #group(): Sum {
    const { text, start } = this.#take();
    if (++this.#depth > LIMITS.nesting) {
      const reason = `Brackets are nested more than ${LIMITS.nesting} deep.`;
      throw new ParseError(reason, this.#scanner.text, start, "limit");
    }
    const { products } = this.#sum();
    this.#depth--;
    if (this.#token.kind === "end") this.#fail(`This '${text}' is never closed.`, start);
    const closer = CLOSERS.get(text) as string;
    if (!this.#at(closer)) this.#fail(`Expected '${closer}', but found '${this.#token.text}'.`);
    this.#take();
    return { kind: "sum", start, products };
  }
}

/** Reads the structure of a polynomial or equation. With no ring, any name is a variable. */
export function readSyntax(text: string, ring: Ring | undefined): Syntax {
  if (typeof text !== "string")
    throw invalidArgument(`Expected a polynomial as text, not ${brief(text)}.`);
  return new Reader(new Scanner(text, ring)).read();
}
