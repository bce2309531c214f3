import { isRecord } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";

/** How a ring orders its monomials. */
export type MonomialOrder =
  | "grevlex"
  | "lex"
  | "glex"
  /** Any monomial in the first `eliminate` variables is above every monomial without them. */
  | { readonly eliminate: number }
  /** By weight first; then by `tieBreak`, which is `"grevlex"` unless given. */
  | { readonly weights: readonly number[]; readonly tieBreak?: MonomialOrder }
  /** Graded reverse lexicographic, under a grading that is not the ring's own. */
  | { readonly grevlex: readonly number[] }
  /** The first `size` variables by their own order, then the next, and so on. */
  | { readonly blocks: readonly { readonly size: number; readonly order?: MonomialOrder }[] };

/**
 * One step of an order as M2 holds it. `lex` and `grevlex` use up as many variables as they have
 * weights (a `lex` step's are all 1); `weights` looks at the variables from here on and uses none.
 */
export interface OrderStep {
  readonly kind: "lex" | "grevlex" | "weights";
  readonly weights: readonly number[];
}

type Exponents = readonly number[];

const ones = (count: number): number[] => new Array<number>(count).fill(1);
const same = (a: Exponents, b: Exponents): boolean => String(a) === String(b);

function checkWeights(weights: unknown, isPositive: boolean, count: number): number[] {
  const isWeight = (weight: number): boolean =>
    Number.isInteger(weight) && Math.abs(weight) < 2 ** 31 && (weight > 0 || !isPositive);
  if (Array.isArray(weights) && weights.length <= count && weights.every(isWeight)) {
    return [...weights];
  }
  throw invalidArgument(
    `Weights must be integers${isPositive ? " from 1 up" : ""}, at most one for each variable.`,
  );
}

/** A misspelt field would silently give another order. */
function checkFields(part: object, known: readonly string[]): void {
  const stray = Object.keys(part).find((field) => !known.includes(field));
  if (stray === undefined) return;
  throw invalidArgument(`In an order, ${brief(stray)} cannot go with { ${known.join(", ")} }.`);
}

/** The steps of an order on variables whose degrees weigh `grading`; `after` more variables follow. */
export function orderSteps(order: MonomialOrder, grading: Exponents, after = 0): OrderStep[] {
  const count = grading.length;
  if (order === "grevlex") return count ? [{ kind: "grevlex", weights: grading }] : [];
  if (order === "lex") return count ? [{ kind: "lex", weights: ones(count) }] : [];
  if (order === "glex") return orderSteps({ weights: ones(count), tieBreak: "lex" }, grading);
  if (isRecord(order as unknown) && typeof order === "object") {
    checkFields(
      order,
      "weights" in order ? ["weights", "tieBreak"] : Object.keys(order).slice(0, 1),
    );
    if ("eliminate" in order) {
      if (!Number.isInteger(order.eliminate) || order.eliminate < 0 || order.eliminate > count) {
        throw invalidArgument(`eliminate must be a number of variables, from 0 to ${count}.`);
      }
      return orderSteps({ weights: ones(order.eliminate) }, grading);
    }
    if ("weights" in order) {
      const weights = checkWeights(order.weights, false, count + after);
      const rest = orderSteps(order.tieBreak ?? "grevlex", grading, after);
      return weights.length ? [{ kind: "weights", weights }, ...rest] : rest;
    }
    if ("grevlex" in order && order.grevlex?.length === count) {
      return orderSteps("grevlex", checkWeights(order.grevlex, true, count));
    }
    if ("blocks" in order && Array.isArray(order.blocks)) {
      const sizes = order.blocks.map((block) => block?.size);
      const total = sizes.reduce((sum, size) => sum + size, 0);
      if (total !== count || !sizes.every((size) => Number.isInteger(size) && size > 0)) {
        throw invalidArgument(
          `The blocks' sizes must be positive and add up to ${count} variables.`,
        );
      }
      for (const block of order.blocks) checkFields(block, ["size", "order"]);
      let end = 0;
      return order.blocks.flatMap(({ size, order: inner = "grevlex" }) => {
        end += size;
        return orderSteps(inner, grading.slice(end - size, end), count - end + after);
      });
    }
  }
  throw invalidArgument(
    `${brief(order)} is not a monomial order. Use "grevlex", "lex", "glex", { eliminate }, { weights } or { blocks }.`,
  );
}

/** The simplest way to ask for an order with these steps. */
export function describeOrder(steps: readonly OrderStep[], grading: Exponents): MonomialOrder {
  if (grading.length === 0) return "grevlex";
  const size = steps.find((step) => step.kind !== "weights")?.weights.length ?? 0;
  const length = steps.findIndex((step) => step.kind !== "weights") + 1;
  if (size < grading.length && (length === 1 || steps[0].weights.length <= size)) {
    const order = describeOrder(steps.slice(0, length), grading.slice(0, size));
    const rest = describeOrder(steps.slice(length), grading.slice(size));
    const isBlocks = typeof rest === "object" && "blocks" in rest;
    const others = isBlocks ? rest.blocks : [{ size: grading.length - size, order: rest }];
    return { blocks: [{ size, order }, ...others] };
  }
  const { kind, weights } = steps[0];
  if (kind === "lex") return "lex";
  if (kind === "grevlex") return same(weights, grading) ? "grevlex" : { grevlex: weights };
  const tieBreak = describeOrder(steps.slice(1), grading);
  if (tieBreak === "lex" && same(weights, ones(grading.length))) return "glex";
  if (tieBreak !== "grevlex") return { weights, tieBreak };
  const eliminates = weights.length < grading.length && weights.every((weight) => weight === 1);
  return eliminates ? { eliminate: weights.length } : { weights };
}

/** Positive where the monomial with exponents `a` is above that with `b`. */
export function compareMonomials(steps: readonly OrderStep[], a: Exponents, b: Exponents): number {
  let start = 0;
  for (const { kind, weights } of steps) {
    const end = Math.min(start + weights.length, a.length);
    if (kind === "lex") {
      for (let i = start; i < end; i++) if (a[i] !== b[i]) return a[i] - b[i];
    } else {
      let difference = 0;
      for (let i = start; i < end; i++) difference += weights[i - start] * (a[i] - b[i]);
      if (difference !== 0) return difference;
      if (kind === "weights") continue;
      for (let i = end - 1; i >= start; i--) if (a[i] !== b[i]) return b[i] - a[i];
    }
    start = end;
  }
  return 0;
}

/** A negative weight may break a tie. It must not put a variable below 1, or division never ends. */
export function checkWellOrdered(steps: readonly OrderStep[], variables: readonly string[]): void {
  if (steps.every(({ weights }) => weights.every((weight) => weight >= 0))) return;
  const one = variables.map(() => 0);
  const low = variables.find((_, at) => compareMonomials(steps, one.with(at, 1), one) < 0);
  if (low !== undefined)
    throw invalidArgument(`The order puts ${low} below 1: its first nonzero weight is negative.`);
}
