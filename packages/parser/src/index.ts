import { provideParser } from "@m2js/algebra-types/internal";
import { parseGenerator, parsePolynomial } from "./typed/polynomials.js";

export type { Head, Scope } from "./external/meaning.js";
export { createParser, type Parser, parse } from "./external/parse.js";
export { LIMITS } from "./limits.js";
export { ParseError } from "./parse-error.js";
export { type ParsedSystem, type ParseSystemOptions, parseSystem } from "./system/parse-system.js";
export type { Equation } from "./typed/equation.js";
export {
  missingVariables,
  parseEquation,
  parsePolynomial,
  variablesOf,
} from "./typed/polynomials.js";

provideParser({ element: parsePolynomial, generator: parseGenerator });
