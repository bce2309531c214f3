import { brief, Fraction, Ideal, invalidArgument, Polynomial, Ring } from "@m2js/algebra-types";
import type { OperationContext } from "../operation.js";
import { Ref } from "../ref.js";
import fetchEquations from "./fetch-equations.m2";

/** Past this, single products of bigints would hold up the event loop. */
const MAX_DIGITS = 100_000;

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

async function fetched(context: OperationContext, given: unknown): Promise<unknown> {
  if (!(given instanceof Ref)) return given;
  const [value] = (await context.call(fetchEquations, [[given]])) as [unknown];
  return value;
}

async function flatten(
  context: OperationContext,
  given: unknown,
  where: string,
  rings: Ring[],
): Promise<Given[]> {
  const value = await fetched(context, given);
  if (typeof value === "string") return [value];
  if (value instanceof Polynomial || value instanceof Fraction || value instanceof Ideal) {
    rings.push(value.ring);
    return value instanceof Ideal ? flatten(context, value.generators, where, rings) : [value];
  }
  if (!Array.isArray(value)) {
    throw invalidArgument(
      `${where} must be text such as "x^2 = 2", Polynomials or an Ideal, not ${value instanceof Ref ? `a Ref to a ${value.type}` : brief(value)}.`,
    );
  }
  const lists: Given[][] = [];
  for (const item of value) lists.push(await flatten(context, item, where, rings));
  return lists.flat();
}

function isOptions(value: unknown): value is Record<string, unknown> {
  const prototype = typeof value === "object" && value && Object.getPrototypeOf(value);
  return value !== null && (prototype === Object.prototype || prototype === null);
}

/** Checks the arguments of the operation `name`: equations, then perhaps options among `known`. */
export async function readArguments(
  context: OperationContext,
  name: string,
  args: readonly unknown[],
  known: readonly string[],
): Promise<Request> {
  const last = args.at(-1);
  const hasOptions = args.length > 1 && (last === undefined || isOptions(last));
  const options = hasOptions && isOptions(last) ? last : {};
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw invalidArgument(`${name} has no option ${brief(unknown)}. It has: ${known.join(", ")}.`);
  }
  const { real = false, digits } = options;
  if (typeof real !== "boolean") {
    throw invalidArgument(`The option real of ${name} must be true or false, not ${brief(real)}.`);
  }
  const isCount = typeof digits === "number" && Number.isInteger(digits) && digits > 0;
  if (digits !== undefined && !(isCount && digits <= MAX_DIGITS)) {
    throw invalidArgument(
      `The option digits of ${name} must be a whole number from 1 to ${MAX_DIGITS}, not ${brief(digits)}.`,
    );
  }
  const ring = await fetched(context, options.ring);
  if (ring !== undefined && !(ring instanceof Ring)) {
    throw invalidArgument(`The option ring of ${name} must be a Ring, not ${brief(ring)}.`);
  }
  const rings = ring ? [ring] : [];
  const listed = hasOptions ? args.slice(0, -1) : args;
  const equations = await flatten(context, listed, `The equations of ${name}`, rings);
  if (equations.length === 0 && rings.length === 0) {
    throw invalidArgument(`${name} needs at least one equation, such as ["x^2 = 2"].`);
  }
  const nonzero = await flatten(
    context,
    options.nonzero ?? [],
    `The option nonzero of ${name}`,
    rings,
  );
  return { equations, nonzero, rings, real, digits };
}
