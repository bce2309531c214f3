// The public operations. Every value named here is also a method of Session.
export {
  isPrime,
  isRadical,
  minimalPrimes,
  primaryDecomposition,
  radical,
} from "./decomposition.js";
export { eliminate } from "./elimination.js";
export { type Factorization, factorInteger, factorPolynomial } from "./factoring.js";
export { type GroebnerOptions, gb } from "./groebner.js";
export {
  ideal,
  idealPower,
  idealProduct,
  idealSum,
  intersect,
  quotient,
  saturate,
} from "./ideals.js";
export {
  betti,
  hilbertPolynomial,
  hilbertSeries,
} from "./invariants.js";
export {
  kernel,
  lll,
  type MatrixInput,
  matrix,
  type SmithForm,
  smithNormalForm,
} from "./matrices.js";
export { type BoundMeasure, codimension, degree, dimension, type Measure } from "./measures.js";
export { contains, idealEquals, normalForm } from "./membership.js";
export { fractionField, type NewRingOptions, quotientRing, ring, useRing } from "./rings.js";
export { mixedVolume, rationalPoints, solve, solveNumerically } from "./solving.js";
