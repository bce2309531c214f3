import {
  type ElementLike,
  Ideal,
  listKind,
  M2Node,
  M2Option,
  Module,
  numberRing,
  type OrderStep,
  Polynomial,
  polynomialRing,
  Ring,
} from "@m2js/algebra-types";
import {
  grading,
  groebnerBasis,
  invalidArgument,
  isPrimeInteger,
  quotientByBasis,
  ringOf,
} from "@m2js/algebra-types/internal";
import type { Budget } from "../limits.js";

/** Raised inside this file for what no Ring can stand for, such as a Weyl algebra. */
class Unsupported extends Error {}

/** The items of a list, with the sequences that M2 abbreviates them by, `3:1` or `1..3`, spliced in. */
function spliced(value: unknown): unknown[] {
  if (value instanceof M2Node && value.head === "VerticalList") {
    const [first] = value.arguments;
    const isApplied = value.arguments.length === 1 && Array.isArray(first);
    return spliced(isApplied ? first : value.arguments);
  }
  if (!Array.isArray(value)) return [value];
  return value.flatMap((item) =>
    Array.isArray(item) && listKind(item) === "Sequence" ? item : [item],
  );
}

/** A degree or a list of weights; `undefined` if the value is not one. */
export function integersOf(value: unknown): number[] | undefined {
  const items = spliced(value);
  const isSmall = (item: unknown): boolean =>
    typeof item === "bigint" && Math.abs(Number(item)) < 2 ** 31;
  return items.every(isSmall) ? items.map(Number) : undefined;
}

function integers(value: unknown): number[] {
  const list = integersOf(value);
  if (!list) throw new Unsupported();
  return list;
}

/** One item of M2's `MonomialOrder` option. A bare name takes the `rest` of the variables. */
function orderItem(item: unknown, rest: number): { name: string; value: unknown } {
  if (item instanceof M2Option) return { name: String(item.name), value: item.value };
  if (item instanceof M2Node) return { name: item.head, value: item.arguments[0] };
  if (typeof item === "bigint") return { name: "GRevLex", value: item };
  return { name: String(item), value: BigInt(rest) };
}

/** The steps for one item, where `weights` are those of the variables that are still free. */
function stepsOf(item: unknown, weights: readonly number[], isLast: boolean): OrderStep[] {
  const { name, value } = orderItem(item, weights.length);
  const own = weights.slice(0, typeof value === "bigint" ? Number(value) : 0);
  const ones = own.map(() => 1);
  switch (name.replace(/(?<=^(?:GRev)?Lex)(?:Tiny|Small)$/, "")) {
    case "Weights":
      return [{ kind: "weights", weights: integers(value) }];
    case "GRevLex":
      return [{ kind: "grevlex", weights: typeof value === "bigint" ? own : integers(value) }];
    case "Lex":
      return [{ kind: "lex", weights: ones }];
    case "GLex":
      return [
        { kind: "weights", weights: ones },
        { kind: "lex", weights: ones },
      ];
    case "Eliminate":
      return [{ kind: "weights", weights: ones }];
    case "MonomialSize":
      return [];
    default:
      if (name === "Position" && String(value) === "Up" && isLast) return [];
      throw new Unsupported();
  }
}

/** Steps for M2's `MonomialOrder` option. The variables that it leaves over come last, in grevlex. */
function orderOf(items: readonly unknown[], weights: readonly number[]): OrderStep[] {
  const steps: OrderStep[] = [];
  let free = weights;
  const add = (step: OrderStep): void => {
    const usesVariables = step.kind !== "weights";
    if (usesVariables && step.weights.some((weight) => weight < 1)) throw new Unsupported();
    if (step.weights.length > free.length)
      throw invalidArgument("The monomial order is for more variables than the ring has.");
    if (step.weights.length > 0) steps.push(step);
    if (usesVariables) free = free.slice(step.weights.length);
  };
  for (const [index, item] of items.entries()) {
    for (const step of stepsOf(item, free, index === items.length - 1)) add(step);
  }
  add({ kind: "grevlex", weights: free });
  return steps;
}

/** Options that change nothing in a Ring when they have these values. */
const HARMLESS = [
  /^MonomialSize \d+$/,
  /^(?:Inverses|Local|Constants) false$/,
  /^Global true$/,
  /^Join (?:null|true)$/,
  // With an empty list.
  /^(?:SkewCommutative|WeylAlgebra) $/,
];

function isHarmless([name, value]: [string, unknown]): boolean {
  return HARMLESS.some((pattern) => pattern.test(`${name} ${value}`));
}

function definePolynomials(
  coefficients: Ring,
  names: readonly string[],
  options: readonly M2Option[],
): Ring {
  const { Degrees, DegreeRank, Heft, MonomialOrder, ...others } = Object.fromEntries(
    options.map(({ name, value }) => [String(name), value]),
  );
  if (!Object.entries(others).every(isHarmless)) throw new Unsupported();
  const given = Degrees === undefined ? undefined : spliced(Degrees).map(integers);
  const heft = Heft === undefined || Heft === null ? null : integers(Heft);
  const [degreeRank = given?.[0]?.length ?? heft?.length ?? 1] =
    DegreeRank === undefined ? [] : integers(DegreeRank);
  const { variables, degrees } = polynomialRing(names, { coefficients, degrees: given });
  if (
    degreeRank < 0 ||
    degreeRank > 2 ** 16 ||
    [...degrees, ...(heft ? [heft] : [])].some(({ length }) => length !== degreeRank)
  )
    throw new Unsupported();
  // M2 always writes the heft, and leaves the order out exactly when all its weights are 1.
  const isUnweighted = heft !== null && MonomialOrder === undefined;
  const weights = isUnweighted ? variables.map(() => 1) : grading(degrees, heft);
  const steps = orderOf(spliced(MonomialOrder ?? []), weights);
  return new Ring({
    kind: "polynomials",
    coefficients,
    variables,
    steps,
    degrees,
    degreeRank,
    heft,
  });
}

/** `coefficients[names, options]`, or `undefined` if that is not a commutative polynomial ring. */
export function polynomialsOver(
  coefficients: Ring,
  names: readonly string[],
  options: readonly M2Option[],
): Ring | undefined {
  try {
    return definePolynomials(coefficients, names, options);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** `ring / divisor`, for a number, an element, a sequence of them or an ideal. */
export function quotientOf(ring: Ring, divisor: unknown): Ring | undefined {
  const { definition } = ring;
  if (definition.kind === "integers")
    return typeof divisor === "bigint" ? primeField(divisor) : undefined;
  const ambient = definition.kind === "quotient" ? definition.ambient : ring;
  const given = divisor instanceof Ideal ? divisor.generators : [divisor].flat();
  if (ambient.definition.kind !== "polynomials" || !given.every(ringOf)) return undefined;
  // As from a session, a quotient of a quotient is one quotient of the polynomial ring.
  const added = given.map((f) => new Polynomial(ambient, ring.polynomial(f as ElementLike).terms));
  const relations = [...(definition.kind === "quotient" ? definition.relations : []), ...added];
  if (relations.every((f) => f.isZero())) return ring;
  const basis = groebnerBasis(relations);
  return basis && quotientByBasis("quotient", ambient, relations, basis);
}

function primeField(modulus: bigint): Ring | undefined {
  return modulus < 2n ** 64n && isPrimeInteger(modulus) ? numberRing(`ZZ/${modulus}`) : undefined;
}

/** `ring^rank`, or `ring^{twists}`. */
export function freeModule(ring: Ring, exponent: unknown, budget: Budget): Module | undefined {
  const { degreeLength } = ring;
  if (typeof exponent === "bigint" && exponent >= 0n) {
    budget.spend(Number(exponent) * (3 + degreeLength));
    return new Module(ring, new Array(Number(exponent)).fill(new Array(degreeLength).fill(0)));
  }
  if (!Array.isArray(exponent)) return undefined;
  const degrees = spliced(exponent).map((twist) => integersOf(twist)?.map((part) => 0 - part));
  return degrees.every((degree) => degree?.length === degreeLength)
    ? new Module(ring, degrees as number[][])
    : undefined;
}
