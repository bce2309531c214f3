import {
  ANY,
  brief,
  checkOptions,
  expandVariables,
  invalidArgument,
  oneOf,
  TEXT,
} from "@m2js/algebra-types/internal";
import { readSystem } from "./read-system.js";

/** What you know of a system's ring. It overrides what the text says. */
export interface ParseSystemOptions {
  /** Such as `"x y z"`, `"x_1..x_9"` or `["x", "y"]`. They settle most doubts about names. */
  readonly variables?: string | readonly string[];
  /** Such as `"QQ"` or `"ZZ/7"`. */
  readonly coefficients?: string;
  readonly order?: "lex" | "grevlex" | "glex";
  /** The name that stands for the square root of -1, such as `"I"` in SymPy's text. */
  readonly imaginaryUnit?: string;
}

/** A system, and what is known of its ring. */
export interface ParsedSystem {
  /** Each polynomial, equation or inequality, cleared of comments, labels and layout. */
  readonly equations: string[];
  /** Those that were listed, or else the equations' own, in order of first appearance. */
  readonly variables: string[];
  /** The coefficients, if the text or the options name them. */
  readonly coefficients?: string;
  /** The monomial order, if the text or the options name one. */
  readonly order?: "lex" | "grevlex" | "glex";
  /** The name of the imaginary unit, as `solve` takes it, if the text or the options have one. */
  readonly imaginaryUnit?: string;
}

const RULES = {
  imaginaryUnit: TEXT,
  variables: ANY,
  coefficients: TEXT,
  order: oneOf("lex", "grevlex", "glex"),
};

/**
 * Reads a whole system as people paste it: from a paper, LaTeX, Sage, SymPy, Macaulay2, PHCpack or msolve.
 * Text with two readings is a `ParseError` that names both. Nothing in the text is run.
 * @example
 * const { equations, ...ring } = parseSystem("I = ⟨x² + y² − 1, x − y⟩ ⊂ ℚ[x, y]");
 * await gb(equations, ring);
 */
export function parseSystem(text: string, options: ParseSystemOptions = {}): ParsedSystem {
  if (typeof text !== "string")
    throw invalidArgument(`parseSystem takes text, not ${brief(text)}.`);
  checkOptions("parseSystem", options, RULES);
  const listed = options.variables === undefined ? undefined : expandVariables(options.variables);
  // Every edit keeps the length, so that an error's offset is one in the caller's text.
  const plain = text
    .replace(/^\ufeff/, " ")
    .replaceAll("\r\n", " \n")
    .replaceAll("\r", "\n");
  const { statements, variables, coefficients, order, imaginaryUnit } = readSystem(
    [{ name: "The text", text: plain }],
    {
      ...options,
      takesUnit: true,
      variables: listed?.join(),
    },
  );
  return {
    equations: statements.map((statement) => statement.text.replace(/\s+/g, " ").trim()),
    variables: [...variables],
    ...(coefficients && { coefficients }),
    ...(order && { order: order as ParsedSystem["order"] }),
    ...(imaginaryUnit && { imaginaryUnit }),
  };
}
