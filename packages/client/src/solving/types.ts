import {
  type Complex,
  type ElementLike,
  type Formula,
  type Fraction,
  type Ideal,
  M2Error,
  type Matrix,
  type Polynomial,
  type Rational,
  type Ring,
} from "@m2js/algebra-types";
import type { Input } from "../arguments/inputs.js";
import type { ReportOptions } from "../session/options.js";
import type { Ref } from "../session/ref.js";

type Equations = ElementLike | Ideal | Matrix | Ref | readonly SystemInput[];

/** Equations or inequalities as text, or values that are set to zero; or lists of them. */
export type SystemInput = Equations | PromiseLike<Equations>;

/** Options of `mixedVolume`, which the solvers share. */
export interface SystemOptions extends ReportOptions {
  /** The ring whose variables are the unknowns. Text alone needs none: it names its own. */
  readonly ring?: Ring | Ref | PromiseLike<Ring | Ref>;
  /** In place of `ring`: `"QQ"` (the default), `"ZZ/p"`, `"GF(q)"`, `"RR"`, `"CC"` or a Ring. */
  readonly coefficients?: Input<string | Ring>;
  /** In place of `ring`: the unknowns, such as `"x y"`. Unless given, those of the text. */
  readonly variables?: string | readonly string[];
}

/** Options of `solveNumerically`. */
export interface NumericalSolveOptions extends SystemOptions {
  /** Keep only the real solutions. */
  readonly real?: boolean;
  /** Keep only the solutions where none of these is zero. */
  readonly nonzero?: SystemInput;
}

/** Options of `solve`, `solveFor` and `solutionSet`. */
export interface SolveOptions extends NumericalSolveOptions {
  /** Significant decimal digits in each coordinate's `real` and `imaginary`; a double's by default. */
  readonly digits?: number;
  /** The name that stands for the square root of -1, such as `"i"`. Without it, `i` is an unknown. */
  readonly imaginaryUnit?: string;
  /** Uses only routes whose correctness rests on no random choice, and not on msolve. They can be far slower. */
  readonly proof?: boolean;
}

/** Options of `rationalPoints`. */
export interface RationalPointsOptions
  extends SystemOptions,
    Pick<SolveOptions, "nonzero" | "imaginaryUnit" | "proof"> {
  /** Over a finite field, the most points that an answer may have: 100,000 unless given. */
  readonly limit?: number;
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
  /** The coordinate in integers and roots, if there is a short way. It is not in the JSON form. */
  readonly formula?: Formula;
}

/** One solution, as `solve` gives it. */
export interface Solution extends NumericalSolution {
  /** The exact description of each coordinate. */
  readonly exact: Readonly<Record<string, ExactCoordinate>>;
}

/** What a description of solutions says beside its polynomials. */
export interface Qualified {
  /** What a solution must satisfy as well, such as `x > 0`, or `r1 >= 0` for a root. */
  readonly conditions: readonly string[];
  /** The roots in the system, by the variables that stand for them in the polynomials. */
  readonly roots: Readonly<Record<string, Formula>>;
}

/** Solutions of a system with parameters that belong together, as the roots of one polynomial do. */
export interface Branch {
  /** How many there are, for general values of the parameters. */
  readonly count: number;
  /** A triangular system: each polynomial has one more unknown than those before it. */
  readonly equations: readonly Polynomial[];
  /** The unknown that each of the `equations` brings in. */
  readonly unknowns: readonly string[];
  /**
   * Each root of an unknown's equation, in the parameters and the unknowns before it. An unknown
   * has no entry if its equation's degree allows no formula.
   */
  readonly formulas: Readonly<Record<string, readonly Formula[]>>;
}

/** What `solveFor` gives. */
export interface GeneralSolution extends Qualified {
  readonly unknowns: readonly string[];
  readonly parameters: readonly string[];
  /** The number of distinct complex solutions for general values, before any `conditions`. */
  readonly count: number;
  readonly branches: readonly Branch[];
  /** Where none of these polynomials in the parameters is zero, the branches are all the solutions. */
  readonly nonzero: readonly Polynomial[];
  /** Solves the system itself with a number for each parameter, so that special values work too. */
  at(values: Readonly<Record<string, ParameterValue>>): Promise<Solution[]>;
}

/** A number, or text such as `"1/3"` or `"sqrt(2)"`. A double is the decimal that it prints as. */
export type ParameterValue = number | bigint | Rational | Formula | string;

/** A curve, surface or higher part of a solution set, which is irreducible over the coefficients. */
export interface Component extends Qualified {
  /** The prime ideal of all polynomials that vanish on it. */
  readonly ideal: Ideal;
  readonly dimension: number;
  /** The number of points in which it meets a general linear space of the opposite dimension. */
  readonly degree: number;
  /** As many variables as the dimension. General values of them leave finitely many solutions. */
  readonly free: readonly string[];
  /** Each variable in terms of the `free` ones, if all are rational functions of those. */
  readonly parametrization?: Readonly<Record<string, Polynomial | Fraction>>;
}

/** What `solutionSet` gives. */
export interface SolutionSet {
  /** The solutions that lie on no component. */
  readonly points: Solution[];
  /** From the highest dimension down. */
  readonly components: Component[];
}

const ADVICE =
  "Describe them with solutionSet, name the unknowns with solveFor if the others are parameters, add equations, or exclude unwanted solutions with the option nonzero.";

/** The system has infinitely many solutions. Its code is `positive-dimensional`. */
export class PositiveDimensionalError extends M2Error {
  override name = "PositiveDimensionalError";
  /** The dimension of the set of complex solutions: 1 for a curve, 2 for a surface. */
  readonly dimension: number;

  constructor(dimension: number, variables: readonly string[], advice = ADVICE) {
    super(
      "positive-dimensional",
      `The system has infinitely many complex solutions in ${variables.join(", ")}: they form a set of dimension ${dimension}. ${advice}`,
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
