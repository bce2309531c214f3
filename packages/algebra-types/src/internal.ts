// For m2js's other packages, which are released with this one. It may change in any release.

export { isRecord } from "./base/checks.js";
export { brief, invalidArgument } from "./base/errors.js";
export { type Meter, metered } from "./base/meter.js";
export {
  ANY,
  CALLBACK,
  COUNT,
  checkOptions,
  DURATION,
  FLAG,
  NAMES,
  oneOf,
  type Rule,
  type Rules,
  SIGNAL,
  TEXT,
  wholeNumber,
} from "./base/options.js";
export { perform, performNow, type Work } from "./base/slices.js";
export { Value } from "./base/value.js";
export { complexPower, polarForm } from "./formulas/evaluation.js";
export type { FormulaFactor, FormulaTerm } from "./formulas/formula.js";
export { greekLetter, stringLiteral } from "./notation/notation.js";
export { asPoint, printable } from "./notation/printable.js";
export { simplestReal } from "./numbers/big-float.js";
export { gcd, rationalReconstruction } from "./numbers/gcd.js";
export {
  balancedResidue,
  bitLength,
  isPrimeInteger,
  modularInverse,
  productSteps,
} from "./numbers/integers.js";
export { tryDivide } from "./polynomials/coefficient-division.js";
export { polynomialGcd } from "./polynomials/gcd/polynomial-gcd.js";
export { exponentLimit, MAX_EXPONENT, orderTerms, termSteps } from "./polynomials/terms.js";
export { type Arithmetic, raise, sumOf } from "./rings/arithmetic.js";
export { commonRing, ringOf } from "./rings/coerce.js";
export { conwayField } from "./rings/conway.js";
export { groebnerBasis } from "./rings/groebner.js";
export { grading } from "./rings/ring.js";
export { quotientByBasis } from "./rings/ring-construction.js";
export { provideParser } from "./rings/text-readers.js";
export {
  expandVariables,
  readVariableName,
  type VariableName,
  variableText,
} from "./rings/variable-names.js";
export { checkRectangular } from "./structures/matrix.js";
