import { expandVariables } from "@m2js/algebra-types/internal";
import { missingVariables } from "@m2js/parser";
import { parseConditions, readSystem, type Statement } from "@m2js/parser/internal";
import {
  M2Error,
  type MonomialOrder,
  numberRing,
  ParseError,
  polynomialRing,
  Rational,
  type Ring,
} from "m2js";
import { messageOf } from "../dom.js";
import type { Span } from "../editor.js";
import type { Fields } from "../view.js";
import { expandSystem } from "./expand.js";
import { isPlain, isRational, type System, type Values } from "./system.js";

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

/** The field `sliders`, which is written `a=1;b=-0.5`. */
function readValues(sliders: string): Values {
  const settings = sliders.split(";").map((setting) => setting.split("="));
  return Object.fromEntries(settings.filter(({ length }) => length === 2));
}

function checkField(coefficients: string): void {
  if (!/^\s*(QQ|ZZ\s*\/\s*\(?\d+\)?)\s*$/.test(coefficients)) {
    throw new Error(`The page computes over QQ and ZZ/p. For ${coefficients}, use the console.`);
  }
  if (!numberRing(coefficients).isField) throw new Error("The p of ZZ/p must be a prime.");
}

/** The input of the system view. Its syntax is checked at once; the arithmetic waits for `expand`. */
export class Reading {
  /** At most one for each equation or field, in order. */
  readonly problems: Problem[] = [];
  /** The ring that was named, or else that of the variables in the equations. Sliders are in it. */
  readonly ring: Ring | undefined;
  /** The sliders of those variables. */
  readonly values: Values = {};
  readonly #text: string;
  #statements: readonly Statement[] = [];
  #eliminated: readonly string[] = [];

  constructor(fields: Fields) {
    this.#text = fields.equations;
    const ring = this.#attempt("Variables", () => this.#read(fields));
    this.ring = ring;
    if (!ring) return;
    // For an unknown name the parser stops before any arithmetic, and says what may be meant.
    this.#each((text) => missingVariables(text, ring).length > 0 && parseConditions([text], ring));

    const sliders = Object.entries(readValues(fields.sliders ?? ""));
    const used = sliders.filter(([name]) => ring.variables.includes(name));
    this.values = Object.fromEntries(used);
    for (const [name, value] of used) this.#attempt(name, () => Rational.from(value));
    const unknowns = ring.variables.filter((name) => !Object.hasOwn(this.values, name));
    if (unknowns.length === 0) {
      this.problems.push({ message: "Every variable has a slider. Remove one, to solve for it." });
    }
    this.#attempt("Eliminate", () => this.#readEliminated(fields.eliminate ?? "", unknowns));
  }

  /** The system, or `undefined` once `problems` says why there is none. */
  expand(): System | undefined {
    const { ring, problems } = this;
    if (problems.length === 0 && (this.#statements.length === 0 || !ring)) {
      problems.push({ message: "Type an equation with a variable, such as x^2 = 2." });
    }
    if (!ring || problems.length > 0) return undefined;
    const texts = this.#statements.map(({ text }) => text.replace(/\s+/g, " ").trim());
    try {
      const system = expandSystem(texts, ring, this.values, this.#eliminated);
      if (isRational(system) || isPlain(system)) return system;
      throw new Error("Roots and the signs < and > need the coefficients QQ.");
    } catch (error) {
      // Read one by one, the statements give their errors a place in the editor.
      this.#each((text) => parseConditions([text], ring));
      if (problems.length === 0) problems.push({ message: messageOf(error) });
      return undefined;
    }
  }

  #read({ equations, variables, order, coefficients: typed = "" }: Fields): Ring | undefined {
    if (equations.trim() === "") return undefined;
    const given = {
      variables: variables.trim() || undefined,
      coefficients: typed.trim() || undefined,
    };
    const system = readSystem([{ name: "The text", text: equations }], given);
    this.#statements = system.statements;
    const { coefficients = "QQ" } = system;
    this.#attempt("Coefficients", () => checkField(coefficients));
    // In alphabetical order, x2 before x10, so that `y = x^2` has x on the horizontal axis.
    const names = system.isDeclared ? system.variables : system.variables.toSorted(byName);
    if (names.length === 0 || this.problems.length > 0) return undefined;
    return polynomialRing(names, { coefficients, order: (system.order ?? order) as MonomialOrder });
  }

  #readEliminated(text: string, unknowns: readonly string[]): void {
    this.#eliminated = text.trim() === "" ? [] : expandVariables(text);
    const stranger = this.#eliminated.find((name) => !unknowns.includes(name));
    if (stranger) throw new Error(`${stranger} is none of the unknowns ${unknowns.join(", ")}.`);
  }

  /** What `read` gives. If it fails, the problem is in the equations or else in `field`. */
  #attempt<T>(field: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      const isInText = error instanceof M2Error && error.code === "parse";
      this.problems.push(
        isInText || error instanceof ParseError
          ? problemIn(this.#text, error)
          : { message: `${field}: ${messageOf(error)}` },
      );
      return undefined;
    }
  }

  #each(read: (text: string) => unknown): void {
    for (const statement of this.#statements) {
      try {
        statement.read(read);
      } catch (error) {
        this.problems.push(problemIn(this.#text, error));
      }
    }
  }
}
