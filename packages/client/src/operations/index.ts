// The public operations. Every value named here is also a method of Session.

export { cofactors, radicalContains, syzygies } from "./certificates.js";
export { hilbertFunction, standardMonomials } from "./counting.js";
export {
  associatedPrimes,
  isPrime,
  isRadical,
  minimalPrimes,
  primaryDecomposition,
  radical,
} from "./decomposition.js";
export { type Division, divide, gcd, lcm } from "./division.js";
export { eliminate } from "./elimination.js";
export { type Factorization, factorInteger, factorPolynomial } from "./factoring.js";
export { homogenize, jacobian, singularLocus } from "./geometry.js";
export { type GroebnerOptions, gb } from "./groebner.js";
export {
  type BoundColon,
  type Colon,
  ideal,
  idealPower,
  idealProduct,
  idealSum,
  intersect,
  quotient,
  saturate,
} from "./ideals.js";
export { type ImplicitizeOptions, implicitize } from "./implicitization.js";
export {
  betti,
  hilbertPolynomial,
  hilbertSeries,
} from "./invariants.js";
export { type BoundKernel, type Kernel, kernel } from "./kernel.js";
export { type HermiteForm, hermiteNormalForm, minors, rank } from "./linear-algebra.js";
export {
  lll,
  type MatrixInput,
  matrix,
  type SmithForm,
  smithNormalForm,
} from "./matrices.js";
export { type BoundMeasure, codimension, degree, dimension, type Measure } from "./measures.js";
export { contains, idealEquals, normalForm } from "./membership.js";
export { type ResolutionOptions, resolution } from "./resolution.js";
export { discriminant, resultant } from "./resultants.js";
export { fractionField, type NewRingOptions, quotientRing, ring, useRing } from "./rings.js";
export {
  mixedVolume,
  rationalPoints,
  solutionSet,
  solve,
  solveFor,
  solveNumerically,
} from "./solving.js";
