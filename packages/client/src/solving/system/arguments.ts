import { Fraction, Ideal, Matrix, Polynomial, Ring } from "@m2js/algebra-types";
import {
  ANY,
  brief,
  FLAG,
  invalidArgument,
  readVariableName,
  wholeNumber,
} from "@m2js/algebra-types/internal";
import { fetched, splitOptions, withoutMapExtras } from "../../arguments/inputs.js";
import { OwnRing } from "../../arguments/new-ring.js";
import type { OperationContext } from "../../calls/context.js";
import { Ref } from "../../session/ref.js";
import type { SolveOptions } from "../types.js";

/** Past this, single products of bigints would hold up the event loop. */
const MAX_DIGITS = 100_000;
const DIGITS = wholeNumber(1, MAX_DIGITS);

/** The options of each solver, beside `ring`. */
const RULES = {
  solve: { real: FLAG, digits: DIGITS, nonzero: ANY },
  solveNumerically: { real: FLAG, nonzero: ANY },
  mixedVolume: {},
};

/** An equation as it was given. */
export type Given = string | Polynomial | Fraction;

/** The checked arguments of a solver. */
export interface Request {
  readonly equations: readonly Given[];
  readonly nonzero: readonly Given[];
  /** The ring that was named, and those of the values among the arguments. */
  readonly rings: readonly Ring[];
  readonly real: boolean;
  readonly digits: number | undefined;
}

/** The equations in one argument. The rings of its values are added to `rings`. */
async function flatten(
  context: OperationContext,
  given: unknown,
  where: string,
  rings: Ring[],
): Promise<Given[]> {
  const isBasis = given instanceof Ref && given.type === "GroebnerBasis";
  const value = await (isBasis ? context.call("G -> gens G", [given]) : fetched(context, given));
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
  const isName = (item: unknown): boolean =>
    typeof item === "string" && readVariableName(item, 0)?.end === item.length;
  const items = [argument].flat();
  return items.length > 0 && items.every(isName);
}

/** Checks the arguments of a solver: equations, then perhaps options. */
export async function readArguments(
  context: OperationContext,
  name: keyof typeof RULES,
  args: readonly unknown[],
): Promise<Request> {
  const [listed, options] = splitOptions<SolveOptions>(name, withoutMapExtras(args), RULES[name]);
  // Other systems take the unknowns there. Read as equations, they would leave no solution.
  if (isOnlyNames(listed.at(-1)) && !listed.every(isOnlyNames)) {
    const [first] = [listed.at(-1)].flat();
    throw invalidArgument(
      `${name} takes no list of unknowns: they are the variables of the equations. If ${first} is an equation, write "${first} = 0".`,
    );
  }
  if (options.ring instanceof OwnRing) {
    const { ring, values } = await options.ring.adopt(context.call, [
      listed,
      options.nonzero ?? [],
    ]);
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
  const { real = false, digits, nonzero } = options;
  return {
    equations: equations.flat(),
    nonzero: await flatten(context, nonzero ?? [], `The option nonzero of ${name}`, rings),
    rings,
    real,
    digits,
  };
}
