// For m2js's other packages, which are released with this one. It may change in any release.
export { type Arithmetic, raise, sumOf } from "./arithmetic.js";
export { isRecord } from "./base/checks.js";
export { brief, invalidArgument } from "./base/errors.js";
export * from "./base/options.js";
export { perform, performNow, type Work } from "./base/slices.js";
export { simplestReal } from "./big-float.js";
export { commonRing, ringOf } from "./coerce.js";
export { bitLength, gcd, isPrimeInteger } from "./integers.js";
export { checkRectangular } from "./matrix.js";
export { greekLetter, stringLiteral } from "./notation.js";
export { remainderTerms } from "./reduction.js";
export { grading, provideParser } from "./ring.js";
export { quotientByBasis } from "./ring-construction.js";
export { exponentLimit, MAX_EXPONENT } from "./terms.js";
export { Value } from "./value.js";
export {
  expandVariables,
  readVariableName,
  type VariableName,
  variableText,
} from "./variable-names.js";
