import {
  type Complex,
  type ElementLike,
  type Ideal,
  M2Error,
  type Matrix,
  type Polynomial,
  type Rational,
  type Ring,
} from "@m2js/algebra-types";
import type { Ref } from "../session/ref.js";

type Equations = ElementLike | Ideal | Matrix | Ref | readonly SystemInput[];

/** Equations as text, with or without `=`, or as values that are set to zero; or lists of them. */
export type SystemInput = Equations | PromiseLike<Equations>;

/** Options of `mixedVolume`, which the solvers share. */
export interface SystemOptions {
  /** The ring whose variables are the unknowns. Text alone needs none: it names its own. */
  readonly ring?: Ring | Ref | PromiseLike<Ring | Ref>;
}

/** Options of `solveNumerically`. */
export interface NumericalSolveOptions extends SystemOptions {
  /** Keep only the real solutions. */
  readonly real?: boolean;
  /** Keep only the solutions where none of these is zero. */
  readonly nonzero?: SystemInput;
}

/** Options of `solve`. */
export interface SolveOptions extends NumericalSolveOptions {
  /** Significant decimal digits in each coordinate's `real` and `imaginary`; a double's by default. */
  readonly digits?: number;
}

/** One solution, as `solveNumerically` gives it. */
export interface NumericalSolution {
  /** The value of each unknown. */
  readonly point: Readonly<Record<string, Complex>>;
  /** How many solutions coincide here; 1 for a simple one. */
  readonly multiplicity: number;
  /** Whether every coordinate is real. */
  readonly isReal: boolean;
}

/** One coordinate of a solution, as an algebraic number. */
export interface ExactCoordinate {
  /** Monic and irreducible over `QQ`, in the coordinate's own variable. */
  readonly minimalPolynomial: Polynomial;
  /** The coordinate itself, if it is rational. */
  readonly rational?: Rational;
}

/** One solution, as `solve` gives it. */
export interface Solution extends NumericalSolution {
  /** The exact description of each coordinate. */
  readonly exact: Readonly<Record<string, ExactCoordinate>>;
}

/** The system has infinitely many solutions. Its code is `positive-dimensional`. */
export class PositiveDimensionalError extends M2Error {
  override name = "PositiveDimensionalError";
  /** The dimension of the set of complex solutions: 1 for a curve, 2 for a surface. */
  readonly dimension: number;

  constructor(dimension: number, variables: readonly string[]) {
    super(
      "positive-dimensional",
      `The system has infinitely many complex solutions in ${variables.join(", ")}: they form a set of dimension ${dimension}. Add equations, exclude unwanted solutions with the option nonzero, or study the set with primaryDecomposition.`,
    );
    this.dimension = dimension;
  }
}

/** `solveNumerically` could not account for every solution. Its code is `limit`. */
export class IncompleteSolutionsError extends M2Error {
  override name = "IncompleteSolutionsError";
  /** The simple solutions that were found and checked. */
  readonly solutions: readonly NumericalSolution[];

  constructor(reason: string, solutions: readonly NumericalSolution[]) {
    super("limit", `${reason} The simple solutions that were found are in this error's solutions.`);
    this.solutions = solutions;
  }
}
