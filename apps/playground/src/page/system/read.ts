import { missingVariables, parseEquation } from "@m2js/parser";
import {
  type MonomialOrder,
  ParseError,
  type Polynomial,
  polynomialRing,
  type Ring,
  variablesOf,
} from "m2js";
import { messageOf } from "../dom.js";
import type { Span } from "../editor.js";
import type { Fields } from "../view.js";

/** Polynomials that must vanish, and what they were divided by, which must not. */
export interface System {
  readonly ring: Ring;
  readonly equations: readonly Polynomial[];
  readonly denominators: readonly Polynomial[];
}

/** Something wrong with the input, and its place if that is in the equations. */
export interface Problem {
  readonly message: string;
  readonly span?: Span;
}

/** One equation's text, and where it starts. */
interface Piece {
  readonly text: string;
  readonly start: number;
}

/** Equations end at a line's end, or at a comma or semicolon outside brackets. `#` starts a comment. */
function split(whole: string): Piece[] {
  const pieces: Piece[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of whole.matchAll(/[()[\]{},;\n]|#.*|$/g)) {
    if (/^[([{]/.test(mark)) depth++;
    else if (/^[)\]}]/.test(mark)) depth--;
    else if (depth <= 0 || !/^[,;]/.test(mark)) {
      pieces.push({ text: whole.slice(start, index).trimEnd(), start });
      [start, depth] = [index + mark.length, 0];
    }
  }
  return pieces.filter(({ text }) => text !== "");
}

function problemIn(whole: string, { text, start }: Piece, error: unknown): Problem {
  const isPlaced = error instanceof ParseError;
  // What is missing at the end is marked on the last character.
  const offset = isPlaced ? Math.min(error.offset, text.length - 1) : 0;
  const length = /^(?:[\p{L}\d]+|.)/su.exec(text.slice(offset))?.[0].length ?? 1;
  const line = whole.slice(0, start).split("\n").length;
  return {
    message: `Line ${line}: ${isPlaced ? error.reason : messageOf(error)}`,
    span: { start: start + offset, end: start + offset + length },
  };
}

/** The input of the system view. Its syntax is checked at once; the arithmetic waits for `expand`. */
export class Reading {
  /** At most one for each equation, in order. */
  readonly problems: Problem[] = [];
  /** The ring that was named, or else that of the variables in the equations. */
  readonly ring: Ring | undefined;
  readonly #text: string;
  readonly #pieces: Piece[];

  constructor({ equations, variables, order }: Fields) {
    this.#text = equations;
    this.#pieces = split(equations);
    const names = variables.trim() || this.#inferVariables();
    try {
      if (names.length > 0) this.ring = polynomialRing(names, { order: order as MonomialOrder });
    } catch (error) {
      this.problems.push({ message: `Variables: ${messageOf(error)}` });
    }
    const { ring } = this;
    if (!ring || this.problems.length > 0) return;
    // For an unknown name the parser stops before any arithmetic, and says what may be meant.
    this.#each((text) => missingVariables(text, ring).length > 0 && parseEquation(text, ring));
  }

  /** The system, or `undefined` once `problems` says why there is none. */
  expand(): System | undefined {
    const { ring, problems } = this;
    if (problems.length === 0 && (this.#pieces.length === 0 || !ring)) {
      problems.push({ message: "Type an equation with a variable, such as x^2 = 2." });
    }
    if (!ring || problems.length > 0) return undefined;
    const cleared = this.#each((text) => parseEquation(text, ring));
    if (problems.length > 0) return undefined;
    const denominators = cleared.flatMap((equation) => equation.denominators);
    return {
      ring,
      equations: cleared.map(({ numerator }) => numerator),
      denominators: [...new Map(denominators.map((f) => [String(f), f])).values()],
    };
  }

  #each<T>(read: (text: string) => T): T[] {
    return this.#pieces.flatMap((piece) => {
      try {
        return [read(piece.text)];
      } catch (error) {
        this.problems.push(problemIn(this.#text, piece, error));
        return [];
      }
    });
  }

  /** In alphabetical order, x2 before x10, so that `y = x^2` has x on the horizontal axis. */
  #inferVariables(): string[] {
    const names = [...new Set(this.#each((text) => variablesOf([text])).flat())];
    // Whether xy is a product can depend on the names in another equation.
    if (this.problems.length === 0) {
      this.#each((text) => variablesOf([text, ...names.filter((name) => text.includes(name))]));
    }
    return names.sort(new Intl.Collator("en", { numeric: true }).compare);
  }
}
