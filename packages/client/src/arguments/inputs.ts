import { type ElementLike, equals, type Ideal, type Matrix, Ring } from "@m2js/algebra-types";
import {
  ANY,
  checkOptions,
  invalidArgument,
  isRecord,
  type Rule,
} from "@m2js/algebra-types/internal";
import { IDENTITY } from "../calls/caller.js";
import type { OperationContext } from "../calls/context.js";
import { Ref } from "../session/ref.js";
import { type Coefficients, checkCoefficients } from "./coefficients.js";
import flattening from "./flattening.m2";
import prelude from "./inputs.m2";

/** A value, a Ref to one, or a promise of either. */
export type Input<T> = T | Ref | PromiseLike<T | Ref>;

/** A polynomial. Text goes through our parser, and is never run as M2 code. */
export type PolynomialInput = Input<ElementLike>;

/** An ideal, or what generates one. */
export type IdealInput = PolynomialInput | Input<Ideal | Matrix | readonly PolynomialInput[]>;

/** The last argument of any operation that reads text. */
export interface InRingOptions {
  /** The ring that text belongs to. */
  readonly ring?: Input<Ring>;
}

/** An ideal or its generators, then perhaps options. */
export type IdealArguments<Options = InRingOptions, Item = IdealInput> =
  Item[] | [...generators: Item[], options: Options];

/** M2 code that can use the functions of inputs.m2. */
export function withInputs(code: string): string {
  return `${prelude}\n${code}`;
}

/** M2 code that can use the functions of flattening.m2 as well. */
export function withFlattening(code: string): string {
  return withInputs(`${flattening}\n${code}`);
}

/** The value of a Ref; anything else as it is. */
export async function fetched(context: OperationContext, value: unknown): Promise<unknown> {
  if (!(value instanceof Ref)) return value;
  // In a list, so that a sequence is not taken for several arguments.
  return ((await context.call(IDENTITY.code, [[value]], [])) as unknown[])[0];
}

/** The arguments, less the index and the array that `ideals.map(operation)` adds to each item. */
export function withoutMapExtras(args: readonly unknown[]): readonly unknown[] {
  const [item, index, list] = args;
  const isCallback = args.length === 3 && typeof index === "number" && Array.isArray(list);
  return isCallback && equals(list[index], item) ? [item] : args;
}

/** The arguments without their trailing options, and those options, checked. */
export function splitOptions<Options extends object = object>(
  name: string,
  given: readonly unknown[],
  rules: Readonly<Record<string, Rule>> = {},
): [values: unknown[], options: Options & { readonly ring?: unknown }] {
  const args = withoutMapExtras(given);
  const last = args.at(-1);
  const isOptions = isRecord(last);
  if (isOptions) checkOptions(name, last, { ring: ANY, ...rules });
  const values = isOptions || last === undefined ? args.slice(0, -1) : [...args];
  return [values, (isOptions ? last : {}) as Options];
}

/** What an operation on ideals takes. */
export interface Shape {
  readonly name: string;
  /** How many arguments, as a number and in words; any number above none unless given. */
  readonly count?: readonly [number, string];
  readonly over?: Coefficients;
}

const hasRing = (value: unknown): boolean =>
  typeof value === "string" ||
  value instanceof Ref ||
  (typeof value === "object" && value !== null && "ring" in value);

/** The M2 arguments `(ring, values)`, with text read and all values in that one ring. */
export async function inOneRing(
  context: OperationContext,
  { name, count, over }: Shape,
  values: readonly unknown[],
  given: unknown,
): Promise<[ring: Ring | Ref, values: unknown[]]> {
  if (count ? values.length !== count[0] : values.length === 0) {
    throw invalidArgument(
      `${name} takes ${count?.[1] ?? "an ideal or its generators"}, but got ${values.length} argument${values.length === 1 ? "" : "s"}.`,
    );
  }
  if (values.some((value) => value instanceof Ring)) {
    throw invalidArgument(
      `${name} takes a ring only as an option, after the polynomials: { ring: R }. For the zero ideal of R, pass "0", { ring: R }.`,
    );
  }
  // Mere numbers, like text, mean the ring in use.
  const needsRing = !values.flat(3).some(hasRing);
  const found = await context.inRing(needsRing ? [...values, "0"] : values, given);
  // Only a Ref to an empty list has no ring at all.
  if (over && found.ring instanceof Ring && !found.isEmpty)
    checkCoefficients(name, found.ring, over);
  return [found.ring, found.values.slice(0, values.length)];
}

/** The `prepare` of an operation whose only option is `ring`. */
export function takes(
  shape: Shape,
): (context: OperationContext, ...args: unknown[]) => Promise<unknown[]> {
  return (context, ...args) => {
    const [values, { ring }] = splitOptions(shape.name, args);
    return inOneRing(context, shape, values, ring);
  };
}
