import {
  type Formula,
  Ideal,
  type Polynomial,
  polynomialRing,
  Rational,
} from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { numberField } from "../conditions/number-field.js";
import { boundariesOf } from "../conditions/solutions.js";
import { negated, power, product, ratio, root, sum, unit } from "../formulas/arithmetic.js";
import { definitionOf, distinct, freshNames, type Problem, splitRoots } from "../system/problem.js";
import { type Branch, type GeneralSolution, PositiveDimensionalError } from "../types.js";
import branchesModule from "./branches.m2";
import { formulasOf, spellingOut } from "./roots.js";

const CODE = { code: "generalBranches", needs: [branchesModule] };

/** A pure power with more roots than this gets no formulas. */
const LARGEST_STEP = 24n;

const ONE = new Rational(1n);

/** The roots of an equation in `x` are those with `x^step = (a ± b √c)/d`. Some come in factors. */
type Parts = [step: bigint, a: Polynomial, b: Polynomial[], c: Polynomial[], d: Polynomial];

/** What branches.m2 has for each main variable. */
type Step = [equation: Polynomial, parts: Parts | null];

type Answer =
  | [dimension: bigint, free: Polynomial[]]
  | [dimension: 0n, nonzero: Polynomial[], triangles: Step[][]];

function formulasFrom([step, a, b, c, d]: Parts, spelled: (f: Polynomial) => Formula): Formula[] {
  const inBrackets = (factors: readonly Polynomial[]): Formula =>
    product(...factors.map((f) => (f.terms.length > 1 ? power(spelled(f), ONE) : spelled(f))));
  let tops = [spelled(a)];
  if (b.length > 0) {
    const [expanded, factored] = [spelled(c.reduce((f, g) => f.multiply(g))), inBrackets(c)];
    const square = String(factored).length < String(expanded).length ? factored : expanded;
    const spread = product(inBrackets(b), root(square, 2));
    tops = [sum([tops[0], negated(spread)]), sum([tops[0], spread])];
  }
  const index = Number(step);
  const units = Array.from({ length: index }, (_, k) => unit(new Rational(2 * k, index)));
  return tops.flatMap((top) =>
    units.map((turn) => product(turn, root(ratio(top, spelled(d)), index))),
  );
}

function infinitelyMany(
  dimension: number,
  free: readonly string[],
  unknowns: readonly string[],
): PositiveDimensionalError {
  const rest = unknowns.filter((name) => !free.includes(name));
  const fewer = rest.length > 0 && rest.length < unknowns.length;
  const advice = fewer ? `Solve for ${rest.join(", ")} alone, or add equations.` : "Add equations.";
  return new PositiveDimensionalError(dimension, unknowns, advice);
}

/** Solves a system for some of its variables, at general values of the others. */
export async function generalSolution(
  context: OperationContext,
  problem: Problem,
  unknowns: readonly string[],
  proof: boolean,
): Promise<Omit<GeneralSolution, "at">> {
  const parameters = problem.unknowns.filter((name) => !unknowns.includes(name));
  const constants = splitRoots(problem.roots).known;
  const { known, varying } = splitRoots(problem.roots, parameters);
  const ofParameters = known.filter((root) => !constants.includes(root));
  const described = {
    unknowns,
    parameters,
    conditions: [
      ...varying.map(({ name }) => `${name} >= 0`),
      ...new Set(problem.inequalities.map(({ text }) => text)),
    ],
    roots: formulasOf(problem.roots),
  };
  const field = await numberField(context, constants, problem.ring);
  if (!field) return { count: 0, branches: [], nonzero: [], ...described };

  // What must not vanish gets an inverse, whose equation then says where it has one.
  const avoided = distinct([...problem.nonzero, ...boundariesOf(problem)]);
  const inverses = freshNames(problem.ring, avoided.length);
  const ring = polynomialRing([...problem.ring.variables, ...inverses]);
  const equations = [
    ...problem.equations,
    ...field.relations,
    ...[...ofParameters, ...varying].map(definitionOf),
    ...avoided.map((f, at) => f.toRing(ring).multiply(inverses[at]).subtract(1n)),
  ].map((f) => f.toRing(ring));
  const [upper, lower] = [varying, known].map((roots) => roots.map(({ name }) => name).reverse());
  const shown = [...upper, ...unknowns];
  const main = [...inverses, ...shown, ...lower];
  const variables = [main, shown].map((names) => names.map((name) => ring.polynomial(name)));
  const answer = await context.apply(CODE, [new Ideal(ring, equations), ...variables, proof]);
  const [dimension, listed, triangles] = answer as Answer;
  if (!triangles) throw infinitelyMany(Number(dimension), listed.map(String), unknowns);

  const spelled = spellingOut(known);
  const knownDegree = ofParameters.reduce((degree, { index }) => degree * index, field.degree);
  function branchOf(triangle: readonly Step[]): Branch {
    const stepOf = (name: string): Step => triangle[main.indexOf(name)];
    const degreeIn = (names: readonly string[]): number =>
      names.reduce((degree, name) => degree * stepOf(name)[0].degree(name), 1);
    if (degreeIn(lower) !== knownDegree) {
      throw invalidArgument(
        "The roots of the parameters depend on each other or on signs, as sqrt(4a) does on sqrt(a), and sqrt(a^2) on a. Write them with fewer roots, or put new parameters in their place.",
      );
    }
    const order = shown.toReversed();
    const formulas = order.flatMap((name) => {
      const [, parts] = stepOf(name);
      return parts && parts[0] <= LARGEST_STEP ? [[name, formulasFrom(parts, spelled)]] : [];
    });
    return {
      count: degreeIn(unknowns),
      equations: order.map((name) => stepOf(name)[0].toRing(problem.ring)),
      unknowns: order,
      formulas: Object.fromEntries(formulas),
    };
  }

  const branches = triangles
    .map(branchOf)
    .sort((a, b) => a.count - b.count || (String(a.equations) < String(b.equations) ? -1 : 1));
  return {
    count: branches.reduce((total, { count }) => total + count, 0),
    branches,
    nonzero: listed.map((f) => f.toRing(problem.ring)),
    ...described,
  };
}
