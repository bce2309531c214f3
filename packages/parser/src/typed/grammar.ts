import type { Ring } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { LIMITS } from "../limits.js";
import { ParseError } from "../parse-error.js";
import { hasVariable, Scanner, type Token } from "./scanner.js";
import {
  type Comparison,
  type ConditionSyntax,
  difference,
  type Factor,
  loneToken,
  type Product,
  plain,
  productOf,
  rootOf,
  type Sum,
  type Syntax,
} from "./syntax.js";

const SIGNS = ["=", "!=", "<", "<=", ">", ">="];

/** The index of the root that a symbol or a function's name stands for. */
const RADICALS = new Map(Object.entries({ "√": 2, "∛": 3, "∜": 4, "\\sqrt": 2 }));
const ROOT_FUNCTIONS = new Map(Object.entries({ sqrt: 2, cbrt: 3 }));

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));
const FUNCTIONS = /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|exp|log|ln|sqrt|abs)$/;

class Reader {
  readonly #scanner: Scanner;
  readonly #names = new Map<string, Token>();
  #token: Token;
  #depth = 0;
  #rootAt: number | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#token = scanner.next();
  }

  read(): ConditionSyntax {
    if (this.#token.kind === "end") this.#fail("The text is empty: a polynomial was expected.");
    let left = this.#sum();
    const first = this.#token;
    const comparisons: Comparison[] = [];
    while (SIGNS.includes(this.#token.text)) {
      if (comparisons.length > 0) this.#checkChain(first.text);
      const { text } = this.#take();
      const right = this.#sum();
      const sum = text.startsWith("<") ? difference(right, left) : difference(left, right);
      comparisons.push({ sign: text.replace("<", ">") as Comparison["sign"], sum });
      left = right;
    }
    if (this.#token.text !== "") this.#fail(`This '${this.#token.text}' closes nothing.`);
    return {
      comparisons: comparisons.length > 0 ? comparisons : [{ sign: "=", sum: left }],
      names: this.#names,
      equalsAt: first.text === "=" ? first.start : undefined,
      inequalityAt: first.text === "=" || first.kind === "end" ? undefined : first.start,
      rootAt: this.#rootAt,
    };
  }

  /** Refuses a further sign, unless it and the first make a chain such as `0 < x <= 1`. */
  #checkChain(first: string): void {
    const { text } = this.#token;
    if (first === "=" && text === "=") this.#fail("An equation has only one equals sign.");
    if (!"<>".includes(first[0]) || text[0] !== first[0])
      this.#fail("Only signs that point the same way make a chain. Give each condition apart.");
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
      } else if (RADICALS.has(text)) {
        factors.push(this.#factor(false));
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
    const { ring } = this.#scanner;
    if (RADICALS.has(token.text)) return this.#radical();
    if (ROOT_FUNCTIONS.has(token.text) && !(ring && hasVariable(ring, token.text))) {
      if (/^\s*[({]/.test(this.#scanner.text.slice(token.end, token.end + 80))) {
        this.#rootAt ??= token.start;
        this.#take();
        return rootOf(this.#group(), ROOT_FUNCTIONS.get(token.text) as number, token.start);
      }
    }
    if (token.kind === "name") {
      if (!ring && FUNCTIONS.test(token.text)) {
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
      return productOf(token.start, factors);
    }
    const found =
      token.kind === "end"
        ? "the text ends"
        : `found '${this.#scanner.text.slice(token.start, token.end)}'`;
    return this.#fail(`Expected a number, a variable or '(', but ${found}.`);
  }

  /** `√3`, `∛(x + 1)` or `\sqrt[5]{2}`. */
  #radical(): Sum {
    const { text, start } = this.#take();
    this.#rootAt ??= start;
    const isLatex = text === "\\sqrt";
    const index = isLatex && this.#at("[") ? this.#group() : (RADICALS.get(text) as number);
    if (CLOSERS.has(this.#token.text)) return rootOf(this.#group(), index, start);
    const { kind, start: from, end } = this.#token;
    if (kind !== "number" && kind !== "name") this.#fail("Put what is under the root in brackets.");
    const radicand = this.#atom();
    const next = this.#token;
    const isJoined = next.start === end && (next.kind === "name" || CLOSERS.has(next.text));
    // LaTeX takes one character.
    const isInDoubt = isLatex ? end - from > 1 : isJoined;
    if (isInDoubt || this.#at("^") || next.kind === "superscript")
      this.#fail(
        "It is not clear how far this root reaches. Put what is under it in brackets.",
        start,
      );
    return rootOf(radicand, index, start);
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

/** Reads the structure of an equation or inequality. With no ring, any name is a variable. */
export function readCondition(text: string, ring: Ring | undefined): ConditionSyntax {
  if (typeof text !== "string")
    throw invalidArgument(`Expected a polynomial as text, not ${brief(text)}.`);
  return new Reader(new Scanner(text, ring)).read();
}

/** Reads the structure of a polynomial or an equation between polynomials. */
export function readSyntax(text: string, ring: Ring | undefined): Syntax {
  const { comparisons, names, equalsAt, inequalityAt, rootAt } = readCondition(text, ring);
  if (inequalityAt !== undefined)
    throw new ParseError(
      "An inequality is not a polynomial. solve takes them.",
      text,
      inequalityAt,
    );
  if (rootAt !== undefined)
    throw new ParseError("A root cannot be part of a polynomial. solve takes them.", text, rootAt);
  return { sum: comparisons[0].sum, names, equalsAt };
}
