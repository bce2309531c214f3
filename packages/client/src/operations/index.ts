// Every export of this file is also a method of Session.
export {
  isPrime,
  isRadical,
  minimalPrimes,
  primaryDecomposition,
  radical,
} from "./decomposition.js";
export { factorInteger, factorPolynomial } from "./factoring.js";
export { gb } from "./groebner.js";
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
  betti,
  codimension,
  degree,
  dimension,
  hilbertPolynomial,
  hilbertSeries,
} from "./invariants.js";
export { kernel, lll, matrix, smithNormalForm } from "./matrices.js";
export { fractionField, quotientRing, ring, useRing } from "./rings.js";
export { mixedVolume, solve, solveNumerically } from "./solving.js";
