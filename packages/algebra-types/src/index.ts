export { type ErrorCode, M2Error } from "./base/errors.js";
export { equals } from "./base/value.js";
export { Formula } from "./formulas/formula.js";
export { fromJSON } from "./json/from-json.js";
export { type JsonDocument, toJSON } from "./json/to-json.js";
export { type Plain, toPlain } from "./json/to-plain.js";
export { HashTable, M2Option, M2Set, M2Symbol, Tally } from "./m2-values/collections.js";
export { type ListKind, listKind, listOf } from "./m2-values/lists.js";
export { M2Node } from "./m2-values/m2-node.js";
export { toLatex, toText } from "./notation/notation.js";
export { BigFloat } from "./numbers/big-float.js";
export { Complex } from "./numbers/complex.js";
export { Rational } from "./numbers/rational.js";
export { Fraction } from "./polynomials/fraction.js";
export { Polynomial, type Term } from "./polynomials/polynomial.js";
export type { Assignment } from "./polynomials/substitution.js";
export type { ElementClass } from "./rings/element-class.js";
export type { MonomialOrder, OrderStep } from "./rings/monomial-order.js";
export { Residue } from "./rings/residue.js";
export {
  type ElementLike,
  QQ,
  Ring,
  type RingDefinition,
  type RingElement,
  ZZ,
} from "./rings/ring.js";
export {
  fractionsOf,
  numberRing,
  polynomialRing,
  type RingOptions,
} from "./rings/ring-construction.js";
export { type BettiEntry, BettiTally } from "./structures/betti-tally.js";
export { HilbertSeries, type SeriesFactor, type SeriesTerm } from "./structures/hilbert-series.js";
export { Ideal } from "./structures/ideal.js";
export { Matrix, type MatrixGrading } from "./structures/matrix.js";
export { Module, Vector } from "./structures/module.js";
export { Resolution } from "./structures/resolution.js";
export { RingMap } from "./structures/ring-map.js";
