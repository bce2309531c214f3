import { LIMITS } from "../limits.js";
import { ParseError } from "../parse-error.js";
import { readWord, type Word } from "./tokens.js";

/**
 * An operator with its operands. Beside M2's operators there are `SPACE` for `f x`, `new` for
 * `new T from x`, and the three brackets. A run of one operator is one flat branch, and `a - b` is
 * `a + (-b)`, so a long sum is not a deep tree.
 */
export interface Branch {
  readonly kind: "branch";
  readonly operator: string;
  readonly operands: readonly Tree[];
  readonly start: number;
  readonly depth: number;
}

export type Tree = Word | Branch;

/** M2's operators, from the loosest to the tightest. `[` is the bracket in `ZZ/7[x]`. */
const LEVELS = [
  "=>",
  "new",
  "==",
  "||",
  ":",
  "|",
  "..",
  "+ - ++",
  "**",
  "[",
  "* / // %",
  "SPACE",
  "^ _",
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);
const RIGHT_FIRST = ["=>", "==", ":", "SPACE", "["];
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

const precedence = (operator: string): number => PRECEDENCE.get(operator) ?? 0;

/** The operands of `tree`, if it is a branch with this operator. */
export function operandsOf(tree: Tree, operator: string): readonly Tree[] | undefined {
  return tree.kind === "branch" && tree.operator === operator ? tree.operands : undefined;
}

class Reader {
  readonly #text: string;
  #word: Word;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    this.#word = readWord(text, 0);
  }

  read(): Tree {
    if (this.#word.kind === "end") this.#expected("a value");
    const items = this.#items();
    if (this.#word.text !== "") this.#expected("the end of the text");
    return items.length === 1 ? items[0] : this.#branch("(", items, 0);
  }

  #expected(what: string): never {
    const { kind, text, start } = this.#word;
    const found = kind === "end" ? "the text ends" : `found '${text.slice(0, 20)}'`;
    throw new ParseError(`Expected ${what}, but ${found}.`, this.#text, start);
  }

  #checkDepth(depth: number, offset: number): void {
    if (depth <= LIMITS.nesting) return;
    throw new ParseError(
      `This is nested more than ${LIMITS.nesting} deep.`,
      this.#text,
      offset,
      "limit",
    );
  }

  #branch(operator: string, operands: readonly Tree[], start: number): Branch {
    const depth =
      1 + operands.reduce((most, tree) => Math.max(most, "depth" in tree ? tree.depth : 0), 0);
    this.#checkDepth(depth, start);
    return { kind: "branch", operator, operands, start, depth };
  }

  #at(text: string, kind = "operator"): boolean {
    return this.#word.text === text && this.#word.kind === kind;
  }

  #take(): Word {
    const taken = this.#word;
    this.#word = readWord(this.#text, taken.end);
    return taken;
  }

  /** The operator that continues an expression here; empty if none does. */
  #nextOperator(): string {
    const { kind, text } = this.#word;
    if (kind === "end" || this.#at("from", "name") || this.#at("of", "name")) return "";
    if (kind !== "operator" || text === "(" || text === "{") return "SPACE";
    return text === "-" ? "+" : text;
  }

  /** Items apart by commas. M2 writes `null` between them as nothing at all. */
  #items(): Tree[] {
    const isOver = (): boolean =>
      this.#word.kind === "end" || [")", "]", "}"].some((closer) => this.#at(closer));
    const items: Tree[] = [];
    if (isOver()) return items;
    for (;;) {
      const isEmpty = isOver() || this.#at(",");
      items.push(isEmpty ? { ...this.#word, kind: "name", text: "null" } : this.#expression(0));
      if (!this.#at(",")) return items;
      this.#take();
    }
  }

  /** An expression whose operators all bind tighter than `level`. */
  #expression(level: number): Tree {
    // Brackets that only group leave no branch, so the recursion is counted as well.
    this.#checkDepth(this.#depth++, this.#word.start);
    let tree = this.#operand(level);
    for (
      let operator = this.#nextOperator();
      precedence(operator) > level;
      operator = this.#nextOperator()
    ) {
      const operands = [tree];
      do operands.push(this.#rightSide(operator));
      while (this.#nextOperator() === operator && "+*/|".includes(operator));
      tree = this.#branch(operator === "[" ? "SPACE" : operator, operands, tree.start);
    }
    this.#depth--;
    return tree;
  }

  #rightSide(operator: string): Tree {
    if (operator === "[") return this.#bracket();
    const isWritten = operator !== "SPACE" && !this.#at("-");
    if (isWritten) this.#take();
    return this.#expression(precedence(operator) - Number(RIGHT_FIRST.includes(operator)));
  }

  #operand(level: number): Tree {
    const { kind, text, start } = this.#word;
    if (this.#at("-") || this.#at("+")) {
      this.#take();
      const operand = this.#expression(Math.max(level, precedence("+")));
      return text === "-" ? this.#branch("-", [operand], start) : operand;
    }
    if (this.#at("new", "name")) {
      const parts: Tree[] = [];
      for (const keyword of ["new", "of", "from"]) {
        if (!this.#at(keyword, "name")) continue;
        this.#take();
        parts.push(this.#expression(precedence("new")));
      }
      return this.#branch("new", parts, start);
    }
    if (kind === "operator" && CLOSERS.has(text)) return this.#bracket();
    return kind === "operator" || kind === "end" ? this.#expected("a value") : this.#take();
  }

  #bracket(): Tree {
    const { text: opener, start } = this.#take();
    const items = this.#items();
    if (this.#word.kind === "end")
      throw new ParseError(`This '${opener}' is never closed.`, this.#text, start);
    if (!this.#at(CLOSERS.get(opener) as string)) this.#expected(`'${CLOSERS.get(opener)}'`);
    this.#take();
    return opener === "(" && items.length === 1 ? items[0] : this.#branch(opener, items, start);
  }
}

/** Reads M2 text by M2's own rules of precedence, and gives it no meaning yet. */
export function readTree(text: string): Tree {
  return new Reader(text).read();
}
