import type { Work } from "@m2js/algebra-types/internal";

/** A polynomial over ZZ in one variable, by its coefficients from the constant up. */
export type Coefficients = readonly bigint[];

/** A polynomial over QQ in one variable: `numerator / scale`. */
export interface Scaled {
  readonly numerator: Coefficients;
  readonly scale: bigint;
}

/**
 * Solutions of one multiplicity, one for each root `t` of a squarefree polynomial: a rational
 * univariate representation (Rouillier, 1999). Unknown `k` is `coordinates[k](t) / denominator(t)`.
 */
export interface Parametrization {
  readonly polynomial: Coefficients;
  readonly denominator: Coefficients;
  readonly coordinates: readonly Scaled[];
  readonly multiplicity: number;
}

/**
 * A parametrization whose polynomial is irreducible, so that its solutions are conjugate. Without
 * `candidates`, the denominator and the coordinates have lower degrees than the polynomial.
 */
export interface Branch extends Parametrization {
  /** For each unknown, distinct irreducible polynomials that include its minimal one. */
  readonly candidates?: readonly (readonly Coefficients[])[];
}

/** The dimension of a system's solutions, which is -1 for none, and if it is 0 their branches. */
export interface Outcome {
  readonly dimension: number;
  readonly branches: readonly Branch[];
}

export const derivative = (p: Coefficients): bigint[] =>
  p.slice(1).map((coefficient, k) => coefficient * BigInt(k + 1));

/** The numerator of the parameter itself over `p'`: the remainder of `t p'` by `p`. */
export const ownNumerator = (p: Coefficients): bigint[] =>
  p.slice(0, -1).map((coefficient, k) => coefficient * BigInt(k - (p.length - 1)));

/** The parametrization whose denominator is its polynomial's derivative, which keeps numbers short. */
export function overDerivative(
  [{ numerator: polynomial, scale: leading }, ...numerators]: readonly Scaled[],
  multiplicity: number,
): Parametrization {
  const coordinates = numerators.map(({ numerator, scale }) => ({
    numerator,
    scale: scale / leading,
  }));
  return { polynomial, denominator: derivative(polynomial), coordinates, multiplicity };
}

/** `items.map(work)`, for work that may pause. */
export function* each<T, R>(items: Iterable<T>, work: (item: T) => Work<R>): Work<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(yield* work(item));
    yield;
  }
  return results;
}
