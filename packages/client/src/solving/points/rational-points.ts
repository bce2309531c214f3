import {
  Ideal,
  type Polynomial,
  polynomialRing,
  type Rational,
  type RingElement,
} from "@m2js/algebra-types";
import { brief, invalidArgument, perform } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import routes from "../../routes/routes.m2";
import { solutionsOf } from "../conditions/solutions.js";
import type { Request } from "../system/arguments.js";
import { isFiniteField, numbersOf } from "../system/numbers.js";
import { freshNames, type Problem, textsIn, variablesIn } from "../system/problem.js";
import type { System } from "../system/system.js";
import { PositiveDimensionalError, type RationalPointsOptions } from "../types.js";
import { FiniteField } from "./finite-field.js";
import { search } from "./search.js";

type Point = Record<string, RingElement>;

const BASIS = { code: "(I, proof) -> first entries gens basisOf(I, proof)", needs: [routes] };

const DEFAULT_LIMIT = 100_000;

/** In a field up to this size, a short search on the equations as they are comes first. */
const SEARCHED_FIELD = 32n;

/** The terms that this search may work out in vain. */
const SEARCH_BUDGET = 500_000;

/** In a field up to this size, the equations `x^size = x` make the Gröbner basis easier. */
const TINY_FIELD = 8n;

/** An order in which each variable completes as many polynomials as it can, or else shares most. */
function searchOrder({ ring, equations, nonzero }: System): string[] {
  let open = [...equations, ...nonzero].map((f) => variablesIn(f));
  const left = new Set(ring.variables);
  const order: string[] = [];
  while (left.size > 0) {
    const scores = new Map([...left].map((name) => [name, 0]));
    for (const names of open)
      for (const name of names) scores.set(name, (scores.get(name) ?? 0) + 16 ** -names.length);
    const [next] = [...scores].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    order.push(next);
    left.delete(next);
    open = open.map((names) => names.filter((name) => name !== next));
  }
  return order;
}

/** The same points, from a lex basis in which `order` runs from the smallest variable up. */
async function withLexBasis(
  context: OperationContext,
  field: FiniteField,
  system: System,
  order: readonly string[],
  proof: boolean,
): Promise<System> {
  const inverses = freshNames(system.ring, system.nonzero.length);
  const options = { coefficients: field.ring, order: "lex" } as const;
  const ring = polynomialRing([...inverses, ...order.toReversed()], options);
  const generators = [
    ...system.equations.map((f) => f.toRing(ring)),
    ...system.nonzero.map((f, at) => f.toRing(ring).multiply(inverses[at]).subtract(1n)),
    ...(field.size <= TINY_FIELD ? order : []).map((name) =>
      ring.polynomial(name).power(field.size).subtract(name),
    ),
  ];
  const basis = (await context.apply(BASIS, [new Ideal(ring, generators), proof])) as Polynomial[];
  const equations = basis.filter((f) => inverses.every((name) => f.degree(name) <= 0));
  return { ring, equations, nonzero: system.nonzero };
}

async function overFiniteField(
  context: OperationContext,
  system: System,
  { limit = DEFAULT_LIMIT, proof = false }: RationalPointsOptions,
): Promise<Point[]> {
  const { variables, coefficientRing } = system.ring;
  if (variables.length === 0) {
    const holds = system.equations.every((f) => f.isZero()) && system.nonzero.length === 0;
    return holds ? [{}] : [];
  }
  const field = new FiniteField(coefficientRing);
  const order = searchOrder(system);
  const searched = (given: System, budget?: number): Promise<RingElement[][] | undefined> =>
    perform(search(field, given, order, limit, budget), context.signal);
  let found = field.size <= SEARCHED_FIELD ? await searched(system, SEARCH_BUDGET) : undefined;
  found ??= await searched(await withLexBasis(context, field, system, order, proof));

  const places = variables.map((name) => order.indexOf(name));
  const ranked = (found as RingElement[][]).map((point) => ({
    point,
    ranks: places.map((at) => field.rank(point[at])),
  }));
  ranked.sort(({ ranks: a }, { ranks: b }) => {
    const at = a.findIndex((rank, k) => rank !== b[k]);
    return a[at] < b[at] ? -1 : 1;
  });
  return ranked.map(({ point }) =>
    Object.fromEntries(variables.map((name, k) => [name, point[places[k]]])),
  );
}

async function overRationals(
  context: OperationContext,
  problem: Problem,
  { proof }: RationalPointsOptions,
): Promise<Point[]> {
  const { unknowns } = problem;
  const solutions = await solutionsOf(context, problem, { real: true, proof }).catch((error) => {
    if (!(error instanceof PositiveDimensionalError)) throw error;
    const advice =
      "Which of them are rational is not decided. Describe them with solutionSet, or add equations.";
    throw new PositiveDimensionalError(error.dimension, unknowns, advice);
  });
  return solutions
    .filter(({ exact }) => unknowns.every((name) => exact[name].rational))
    .map(({ exact }) =>
      Object.fromEntries(unknowns.map((name) => [name, exact[name].rational as Rational])),
    );
}

/** Text alone belongs to the ring in use, if that is over a finite field. */
export function inFieldInUse(context: OperationContext, request: Request): Request {
  if (request.rings.length > 0) return request;
  const ring = context.declaredRing(textsIn([...request.equations, ...request.nonzero]));
  return ring && isFiniteField(numbersOf(ring)) ? { ...request, rings: [ring] } : request;
}

/** The solutions whose coordinates lie in the field of the coefficients, sorted. */
export function pointsOf(
  context: OperationContext,
  problem: Problem,
  options: RationalPointsOptions,
): Promise<Point[]> {
  const field = problem.ring.coefficientRing;
  if (!isFiniteField(field)) return overRationals(context, problem, options);
  if (problem.inequalities.length > 0) {
    throw invalidArgument(
      `${field} has no order, so ${brief(problem.inequalities[0].text)} means nothing there. Only = and != do.`,
    );
  }
  if (problem.roots.length > 0) {
    throw invalidArgument(
      `A root has no principal value in ${field}. Use a further unknown, such as r with r^2 = 2 for sqrt(2).`,
    );
  }
  return overFiniteField(context, problem, options);
}
