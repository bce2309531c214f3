import {
  type ElementLike,
  equals,
  type Ideal,
  type Matrix,
  type MonomialOrder,
  Polynomial,
  Ring,
} from "@m2js/algebra-types";
import {
  ANY,
  checkOptions,
  invalidArgument,
  isRecord,
  type Rule,
} from "@m2js/algebra-types/internal";
import { MaybeMappedError } from "../calls/callbacks.js";
import type { OperationContext } from "../calls/context.js";
import { REPORT_RULES, type ReportOptions } from "../session/options.js";
import { Ref } from "../session/ref.js";
import { type Coefficients, checkCoefficients } from "./coefficients.js";
import { checkDegrees } from "./degrees.js";
import { fetchValue, OWN_RING_RULES, OwnRing } from "./new-ring.js";

/** A value, a Ref to one, or a promise of either. */
export type Input<T> = T | Ref | PromiseLike<T | Ref>;

/** A polynomial. Text goes through our parser, and is never run as M2 code. */
export type PolynomialInput = Input<ElementLike>;

/** An ideal, or what generates one. */
export type IdealInput = PolynomialInput | Input<Ideal | Matrix | readonly PolynomialInput[]>;

/**
 * The last argument of any operation that reads text. Give `ring`, or any of the other three, which
 * make a ring for this call alone.
 */
export interface InRingOptions extends ReportOptions {
  /** The ring that text belongs to. */
  readonly ring?: Input<Ring>;
  /** `"QQ"` (the default), `"ZZ"`, `"ZZ/p"`, `"GF(q)"`, `"RR"`, `"CC"` or a Ring. */
  readonly coefficients?: Input<string | Ring>;
  /** The monomial order: `"grevlex"` unless given. */
  readonly order?: MonomialOrder;
  /** Such as `"x y"`. Unless given, those of the text, in order of first appearance. */
  readonly variables?: string | readonly string[];
}

/** An ideal or its generators, then perhaps options. */
export type IdealArguments<Options = InRingOptions, Item = IdealInput> =
  Item[] | [...generators: Item[], options: Options];

/** The value of a Ref; anything else as it is. */
export function fetched(context: OperationContext, value: unknown): Promise<unknown> {
  return fetchValue(context.apply, value);
}

/** The arguments, less the index and the array that `ideals.map(operation)` adds to each item. */
export function withoutMapExtras(args: readonly unknown[]): readonly unknown[] {
  const [item, index, list] = args;
  const isCallback = args.length === 3 && typeof index === "number" && Array.isArray(list);
  return isCallback && equals(list[index], item) ? [item] : args;
}

/** Over polynomials, what `map` passes is also a list of generators. */
function checkNotMapped(name: string, args: readonly unknown[]): void {
  const [item, , list] = args;
  const isPolynomial = typeof item !== "object" || item instanceof Polynomial;
  if (!isPolynomial || withoutMapExtras(args) === args || (list as unknown[]).length === 1) return;
  throw new MaybeMappedError(name);
}

/**
 * The arguments without their trailing options, and those options, checked. `ring` is then an
 * `OwnRing` if they ask for one. An operation that takes no list of generators calls
 * `withoutMapExtras` first.
 */
export function splitOptions<Options extends object = object>(
  name: string,
  given: readonly unknown[],
  rules: Readonly<Record<string, Rule>> = {},
): [values: unknown[], options: Options & { readonly ring?: unknown }] {
  checkNotMapped(name, given);
  const args = withoutMapExtras(given);
  const last = args.at(-1);
  if (!isRecord(last)) return [last === undefined ? args.slice(0, -1) : [...args], {} as Options];
  checkOptions(name, last, { ring: ANY, ...OWN_RING_RULES, ...REPORT_RULES, ...rules });
  const own = Object.keys(OWN_RING_RULES).find((option) => last[option] !== undefined);
  if (own && last.ring !== undefined) {
    throw invalidArgument(
      `${name} got both ring and ${own}. Give a ring that you have, or the options for a new one.`,
    );
  }
  const ring = own ? new OwnRing(last.coefficients, last.order, last.variables) : last.ring;
  return [args.slice(0, -1), { ...(last as Options), ring }];
}

/** What an operation on ideals takes. */
export interface Shape {
  readonly name: string;
  /** How many arguments, as a number and in words; any number above none unless given. */
  readonly count?: readonly [number, string];
  readonly over?: Coefficients;
  /** Which arguments are polynomials and not ideals, so that an equation makes no sense there. */
  readonly polynomials?: "all" | readonly number[];
}

const hasRing = (value: unknown): boolean =>
  typeof value === "string" ||
  value instanceof Ref ||
  (typeof value === "object" && value !== null && "ring" in value);

/** The M2 arguments `(ring, values)`, with text read and all values in that one ring. */
export async function inOneRing(
  context: OperationContext,
  { name, count, over, polynomials = [] }: Shape,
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
  const isIdeal = (index: number): boolean => polynomials !== "all" && !polynomials.includes(index);
  const found = await context.inRing(needsRing ? [...values, "0"] : values, given, isIdeal);
  // Only a Ref to an empty list has no ring at all.
  if (over && found.ring instanceof Ring && !found.isEmpty)
    checkCoefficients(name, found.ring, over);
  checkDegrees(found.values);
  return [found.ring, found.values.slice(0, values.length)];
}

/** The `prepare` of an operation whose only option is `ring`. */
export function takes(
  shape: Shape,
): (context: OperationContext, ...args: unknown[]) => Promise<unknown[]> {
  return (context, ...args) => {
    const [values, { ring }] = splitOptions(
      shape.name,
      shape.count ? withoutMapExtras(args) : args,
    );
    return inOneRing(context, shape, values, ring);
  };
}
