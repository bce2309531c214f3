import { Fraction, fractionsOf, Ideal, type Polynomial, type Rational } from "@m2js/algebra-types";
import type { OperationContext } from "../../calls/context.js";
import { numberField } from "../conditions/number-field.js";
import { boundariesOf, solutionsOf } from "../conditions/solutions.js";
import {
  definitionOf,
  distinct,
  type Inequality,
  type Problem,
  splitRoots,
} from "../system/problem.js";
import {
  type Component,
  PositiveDimensionalError,
  type SolutionSet,
  type SolveOptions,
} from "../types.js";
import components from "./components.m2";
import { formulasOf } from "./roots.js";

const CODE = { code: "componentsOf", needs: [components] };

type Solved = [variable: Polynomial, numerator: Polynomial, denominator: Polynomial];

/** A component, as components.m2 gives it. */
type Found = [
  basis: Polynomial[],
  dimension: bigint,
  degree: bigint,
  free: Polynomial[],
  parametrization: Solved[] | null,
  canVanish: boolean[],
  reducedTests: Polynomial[][],
];

type Test = Omit<Inequality, "denominators">;

function testsOf({ ring, inequalities, roots }: Problem): Test[] {
  return [
    ...splitRoots(roots).varying.map(({ name }) => ({
      numerator: ring.polynomial(name),
      denominator: ring.polynomial(1n),
      sign: ">=" as const,
      text: `${name} >= 0`,
    })),
    ...inequalities,
  ];
}

/** Whether a test holds on a whole component; `undefined` unless both its parts are numbers there. */
function verdict({ sign }: Test, parts: readonly Polynomial[]): boolean | undefined {
  if (!parts.every((f) => f.isConstant())) return undefined;
  const side = (parts[0].multiply(parts[1]).leadingCoefficient() as Rational).compare(0);
  return sign === ">" ? side > 0 : side >= 0;
}

function parametrizationOf(
  { ring }: Problem,
  free: readonly string[],
  solved: readonly Solved[],
): Component["parametrization"] {
  const values = new Map<string, Polynomial | Fraction>(
    free.map((name) => [name, ring.polynomial(name)]),
  );
  for (const [variable, top, bottom] of solved) {
    const isWhole = bottom.isConstant();
    values.set(
      String(variable),
      isWhole ? top.divide(bottom) : new Fraction(fractionsOf(ring), top, bottom),
    );
  }
  const inOrder = [...values].sort(([a], [b]) => ring.indexOf(a) - ring.indexOf(b));
  return Object.freeze(Object.fromEntries(inOrder));
}

/** Decomposes a system that has infinitely many solutions. */
async function decomposed(
  context: OperationContext,
  problem: Problem,
  options: SolveOptions,
): Promise<SolutionSet> {
  const { ring, unknowns } = problem;
  const { known, varying } = splitRoots(problem.roots);
  const field = await numberField(context, known, ring);
  if (!field) return { points: [], components: [] };
  const tests = testsOf(problem);
  const variables = (names: readonly string[]): Polynomial[] =>
    names.map((name) => ring.polynomial(name));
  const generators = [...problem.equations, ...field.relations, ...varying.map(definitionOf)];
  const [equations, found] = (await context.apply(CODE, [
    new Ideal(ring, generators),
    distinct([...problem.nonzero, ...boundariesOf(problem)]),
    tests.map(({ numerator, denominator }) => [numerator, denominator]),
    variables(unknowns),
    variables(known.map(({ name }) => name).toReversed()),
    field.degree,
    options.proof ?? false,
  ])) as [Polynomial[], Found[]];

  const roots = formulasOf(problem.roots);
  const described = found.flatMap(
    ([basis, dimension, degree, chosen, solved, canVanish, reduced]): Component[] => {
      const verdicts = tests.map((test, at) => verdict(test, reduced[at]));
      if (verdicts.includes(false)) return [];
      const conditions = [
        ...problem.nonzero.filter((_, at) => canVanish[at]).map((f) => `${f} != 0`),
        ...tests.filter((_, at) => verdicts[at] === undefined).map(({ text }) => text),
      ];
      const free = ring.variables.filter((name) => chosen.some((x) => String(x) === name));
      return [
        {
          ideal: new Ideal(ring, basis),
          dimension: Number(dimension),
          degree: Number(degree) / field.degree,
          free,
          ...(solved && { parametrization: parametrizationOf(problem, free, solved) }),
          conditions: [...new Set(conditions)],
          roots,
        },
      ];
    },
  );
  described.sort(
    (a, b) =>
      b.dimension - a.dimension ||
      a.degree - b.degree ||
      (String(a.ideal) < String(b.ideal) ? -1 : 1),
  );
  const points = await solutionsOf(context, { ...problem, equations }, options);
  return { points, components: described };
}

/** The isolated solutions of a system, and the components of the rest. */
export async function solutionSetOf(
  context: OperationContext,
  problem: Problem,
  options: SolveOptions,
): Promise<SolutionSet> {
  try {
    return { points: await solutionsOf(context, problem, options), components: [] };
  } catch (error) {
    if (!(error instanceof PositiveDimensionalError)) throw error;
    return decomposed(context, problem, options);
  }
}
