import { missingVariables, parseEquation } from "@m2js/parser";
import { readSystem, type Statement } from "@m2js/parser/internal";
import {
  M2Error,
  type MonomialOrder,
  ParseError,
  type Polynomial,
  polynomialRing,
  type Ring,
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

const byName = new Intl.Collator("en", { numeric: true }).compare;

function problemIn(text: string, error: unknown): Problem {
  if (!(error instanceof ParseError)) return { message: messageOf(error) };
  // What is missing at the end of a line is marked on its last character.
  const isAtEnd = !/^ *\S/.test(text.slice(error.offset));
  const start = isAtEnd
    ? Math.max(0, text.slice(0, error.offset).trimEnd().length - 1)
    : error.offset;
  const length = /^(?:[\p{L}\d]+|.)/su.exec(text.slice(start))?.[0].length ?? 1;
  return { message: `Line ${error.line}: ${error.reason}`, span: { start, end: start + length } };
}

/** The input of the system view. Its syntax is checked at once; the arithmetic waits for `expand`. */
export class Reading {
  /** At most one for each equation, in order. */
  readonly problems: Problem[] = [];
  /** The ring that was named, or else that of the variables in the equations. */
  readonly ring: Ring | undefined;
  readonly #text: string;
  #statements: readonly Statement[] = [];

  constructor(fields: Fields) {
    this.#text = fields.equations;
    try {
      this.ring = this.#read(fields);
    } catch (error) {
      const isInText = error instanceof M2Error && error.code !== "invalid-argument";
      this.problems.push(
        isInText ? problemIn(this.#text, error) : { message: `Variables: ${messageOf(error)}` },
      );
    }
    const { ring } = this;
    if (!ring) return;
    // For an unknown name the parser stops before any arithmetic, and says what may be meant.
    this.#each((text) => missingVariables(text, ring).length > 0 && parseEquation(text, ring));
  }

  /** The system, or `undefined` once `problems` says why there is none. */
  expand(): System | undefined {
    const { ring, problems } = this;
    if (problems.length === 0 && (this.#statements.length === 0 || !ring)) {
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

  #read({ equations, variables, order }: Fields): Ring | undefined {
    if (equations.trim() === "") return undefined;
    const given = { variables: variables.trim() || undefined };
    const system = readSystem([{ name: "The text", text: equations }], given);
    this.#statements = system.statements;
    // In alphabetical order, x2 before x10, so that `y = x^2` has x on the horizontal axis.
    const names = system.isDeclared ? system.variables : system.variables.toSorted(byName);
    if (names.length === 0) return undefined;
    return polynomialRing(names, {
      coefficients: system.coefficients,
      order: (system.order ?? order) as MonomialOrder,
    });
  }

  #each<T>(read: (text: string) => T): T[] {
    return this.#statements.flatMap((statement) => {
      try {
        return [statement.read(read)];
      } catch (error) {
        this.problems.push(problemIn(this.#text, error));
        return [];
      }
    });
  }
}
