import { Fraction, Ideal, Matrix, Polynomial, Ring } from "@m2js/algebra-types";
import {
  ANY,
  brief,
  FLAG,
  invalidArgument,
  type Rule,
  readVariableName,
  wholeNumber,
} from "@m2js/algebra-types/internal";
import { variablesOf } from "@m2js/parser";
import { fetched, splitOptions, withoutMapExtras } from "../../arguments/inputs.js";
import { fetchArgument, OwnRing } from "../../arguments/new-ring.js";
import type { OperationContext } from "../../calls/context.js";
import { Ref } from "../../session/ref.js";
import type { RationalPointsOptions, SolveOptions } from "../types.js";

/** Past this, single products of bigints would hold up the event loop. */
const MAX_DIGITS = 100_000;
const DIGITS = wholeNumber(1, MAX_DIGITS);

/** More points than this would not fit in a program's memory. */
export const MAX_POINTS = 5_000_000;

const isName = (item: unknown): boolean =>
  typeof item === "string" && readVariableName(item, 0)?.end === item.length;

const NAME: Rule = { expected: 'a name such as "i"', test: isName };

const EXACT = { real: FLAG, digits: DIGITS, nonzero: ANY, imaginaryUnit: NAME, proof: FLAG };

/** The options of each solver, beside `ring`. */
const RULES = {
  solve: EXACT,
  solveFor: EXACT,
  solutionSet: EXACT,
  rationalPoints: {
    nonzero: ANY,
    imaginaryUnit: NAME,
    limit: wholeNumber(1, MAX_POINTS),
    proof: FLAG,
  },
  solveNumerically: { real: FLAG, nonzero: ANY },
  mixedVolume: {},
};

/** Sorted, x2 before x10, so that the order of the equations does not show in the result. */
export function unknownsOf(texts: readonly string[]): string[] {
  const key = (name: string): string => name.replace(/\d+/g, (run) => run.padStart(20, "0")) + name;
  return variablesOf(texts).sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/** An equation as it was given. */
export type Given = string | Polynomial | Fraction;

/** The checked arguments of a solver. */
export interface Request {
  readonly solver: keyof typeof RULES;
  readonly equations: readonly Given[];
  readonly nonzero: readonly Given[];
  /** The ring that was named, and those of the values among the arguments. */
  readonly rings: readonly Ring[];
  readonly options: SolveOptions & RationalPointsOptions;
}

/** The equations in one argument. The rings of its values are added to `rings`. */
async function flatten(
  context: OperationContext,
  given: unknown,
  where: string,
  rings: Ring[],
): Promise<Given[]> {
  const value = await fetchArgument(context.apply, given);
  if (typeof value === "string") return [value];
  if (value instanceof Polynomial || value instanceof Fraction) {
    rings.push(value.ring);
    return [value];
  }
  if (value instanceof Ideal || value instanceof Matrix) {
    rings.push(value.ring);
    return flatten(context, value instanceof Ideal ? value.generators : value.rows, where, rings);
  }
  if (!Array.isArray(value)) {
    throw invalidArgument(
      `${where} must be text such as "x^2 = 2", Polynomials or an Ideal, not ${value instanceof Ref ? `a Ref to a ${value.type}` : brief(value)}.`,
    );
  }
  if (value.length > 1 && value.every((item) => item instanceof Ideal)) {
    throw invalidArgument(
      `${where} cannot be a list of ideals. Pass one at a time, or combine them with idealSum or intersect.`,
    );
  }
  const lists: Given[][] = [];
  for (const item of value) lists.push(await flatten(context, item, where, rings));
  return lists.flat();
}

function isOnlyNames(argument: unknown): boolean {
  const items = [argument].flat();
  return items.length > 0 && items.every(isName);
}

/** Checks the arguments of a solver: equations, then perhaps options. */
export async function readArguments(
  context: OperationContext,
  name: keyof typeof RULES,
  args: readonly unknown[],
): Promise<Request> {
  const given = withoutMapExtras(args);
  const [listed, options] = splitOptions<Request["options"]>(name, given, RULES[name]);
  // Other systems take the unknowns there. Read as equations, they would leave no solution.
  if (isOnlyNames(listed.at(-1)) && !listed.every(isOnlyNames)) {
    const [first] = [listed.at(-1)].flat();
    throw invalidArgument(
      `${name} takes no list of unknowns: they are the variables of the equations. If ${first} is an equation, write "${first} = 0". To treat the other variables as parameters, use solveFor.`,
    );
  }
  if (options.ring instanceof OwnRing) {
    const parts = [listed, options.nonzero ?? []];
    const { ring, values } = await options.ring.adopt(context.apply, parts, unknownsOf);
    const [equations, nonzero] = values as unknown[][];
    const { coefficients, order, variables, ...others } = options as Record<string, unknown>;
    return readArguments(context, name, [
      ...equations,
      { ...others, ring, ...(options.nonzero !== undefined && { nonzero }) },
    ]);
  }
  const ring = await fetched(context, options.ring);
  if (ring !== undefined && !(ring instanceof Ring)) {
    throw invalidArgument(`The option ring of ${name} must be a Ring, not ${brief(ring)}.`);
  }
  const rings = ring ? [ring] : [];
  const equations: Given[][] = [];
  for (const argument of listed) {
    equations.push(await flatten(context, argument, `The equations of ${name}`, rings));
  }
  if (equations.every((list) => list.length === 0) && rings.length === 0) {
    throw invalidArgument(`${name} needs at least one equation, such as ["x^2 = 2"].`);
  }
  return {
    solver: name,
    equations: equations.flat(),
    nonzero: await flatten(context, options.nonzero ?? [], `The option nonzero of ${name}`, rings),
    rings,
    options,
  };
}
