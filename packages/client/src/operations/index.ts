// The public operations. Every value named here is also a method of Session.
export {
  isPrime,
  isRadical,
  minimalPrimes,
  primaryDecomposition,
  radical,
} from "./decomposition.js";
export { type Factorization, factorInteger, factorPolynomial } from "./factoring.js";
export { type GroebnerOptions, gb } from "./groebner.js";
export {
  contains,
  eliminate,
  ideal,
  idealEquals,
  idealPower,
  idealProduct,
  idealSum,
  intersect,
  normalForm,
  quotient,
  saturate,
} from "./ideals.js";
export {
  type BoundMeasure,
  betti,
  codimension,
  degree,
  dimension,
  hilbertPolynomial,
  hilbertSeries,
  type Measure,
} from "./invariants.js";
export {
  kernel,
  lll,
  type MatrixInput,
  matrix,
  type SmithForm,
  smithNormalForm,
} from "./matrices.js";
export { fractionField, type NewRingOptions, quotientRing, ring, useRing } from "./rings.js";
export { mixedVolume, solve, solveNumerically } from "./solving.js";
