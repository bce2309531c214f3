export { type Arithmetic, raise, sumOf } from "./arithmetic.js";
export { type BettiEntry, BettiTally } from "./betti-tally.js";
export { BigFloat, simplestReal } from "./big-float.js";
export { isRecord } from "./checks.js";
export { commonRing, ringOf } from "./coerce.js";
export { HashTable, M2Option, M2Set, M2Symbol, Tally } from "./collections.js";
export { Complex } from "./complex.js";
export { brief, type ErrorCode, invalidArgument, M2Error } from "./errors.js";
export { Fraction } from "./fraction.js";
export { fromJSON } from "./from-json.js";
export { HilbertSeries, type SeriesFactor, type SeriesTerm } from "./hilbert-series.js";
export { Ideal } from "./ideal.js";
export { bitLength, gcd, isPrimeInteger } from "./integers.js";
export { type ListKind, listKind, listOf } from "./lists.js";
export { M2Node } from "./m2-node.js";
export { checkRectangular, Matrix, type MatrixGrading } from "./matrix.js";
export { Module, Vector } from "./module.js";
export type { MonomialOrder, OrderStep } from "./monomial-order.js";
export { greekLetter, stringLiteral, toLatex, toText } from "./notation.js";
export { Polynomial, type Term } from "./polynomial.js";
export { Rational } from "./rational.js";
export { remainderTerms } from "./reduction.js";
export { Residue } from "./residue.js";
export {
  type ElementLike,
  grading,
  provideParser,
  QQ,
  Ring,
  type RingDefinition,
  type RingElement,
  ZZ,
} from "./ring.js";
export {
  fractionsOf,
  numberRing,
  polynomialRing,
  quotientByBasis,
  type RingOptions,
} from "./ring-construction.js";
export { RingMap } from "./ring-map.js";
export type { Assignment } from "./substitution.js";
export { exponentLimit, MAX_EXPONENT } from "./terms.js";
export { type JsonDocument, toJSON } from "./to-json.js";
export { equals, Value } from "./value.js";
export {
  expandVariables,
  readVariableName,
  type VariableName,
  variableText,
} from "./variable-names.js";
