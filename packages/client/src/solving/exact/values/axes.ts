import type { Work } from "@m2js/algebra-types/internal";
import { each } from "../branch.js";
import { type Ball, type Box, boxOf, conjugate, meet, rescaled } from "../roots/ball.js";
import { log2 } from "../roots/fixed-point.js";
import type { Root } from "../roots/root.js";
import type { Quantity } from "./quantity.js";

/** The axis that a number other than zero lies on. */
export type Axis = "real" | "imaginary" | "neither";

/** How many leading bits of one part of a ball are known. */
export const partAccuracy = (ball: Ball, part: "re" | "im"): number =>
  log2(ball[part]) - ball.error;

/**
 * Tells which value a ball holds, or -1 if it is too wide for that. Every value is in one of `balls`,
 * so as many disjoint boxes as there are values hold one each. `undefined` if there are not so many.
 */
function* locator(
  balls: readonly Ball[],
  count: number,
): Work<((ball: Ball) => number) | undefined> {
  const bits = balls.reduce((most, ball) => Math.max(most, ball.bits), -Infinity);
  const boxes: Box[] = [];
  for (const ball of balls) {
    const box = boxOf(rescaled(ball, bits));
    if (!boxes.some((other) => meet(other, box))) boxes.push(box);
    yield;
  }
  if (boxes.length < count) return undefined;
  return (ball) => {
    const box = boxOf(rescaled(ball, bits));
    const meets = (other: Box): boolean => meet(other, box);
    const first = boxes.findIndex(meets);
    return first === boxes.findLastIndex(meets) ? first : -1;
  };
}

/**
 * The axis of a quantity at each of `roots`, which must include all upper ones unless they are real.
 * A value is on an axis just if it is its own mirror image. Its image in the real axis is always a
 * value. If one is on the imaginary axis, the minimal polynomial is even, and so that image is too.
 */
export function* axesOf(quantity: Quantity, roots: readonly Root[], start: number): Work<Axis[]> {
  const axes = roots.map((root): Axis | undefined => (root.isReal ? "real" : undefined));
  for (let wanted = start; axes.includes(undefined); wanted *= 2) {
    const balls = yield* each(roots, (root) => quantity.enclose(root, wanted));
    for (const [k, ball] of balls.entries()) {
      if (partAccuracy(ball, "re") > 1 && partAccuracy(ball, "im") > 1) axes[k] ??= "neither";
    }
    if (!axes.includes(undefined)) break;

    const { degree, isEven } = yield* quantity.shape();
    const locate = yield* locator([...balls, ...balls.map(conjugate)], degree);
    for (const [k, ball] of balls.entries()) {
      const own = axes[k] || !locate ? -1 : locate(ball);
      if (own < 0) continue;
      if (locate?.(conjugate(ball)) === own) axes[k] = "real";
      else if (isEven && locate?.({ ...ball, re: -ball.re }) === own) axes[k] = "imaginary";
      yield;
    }
  }
  return axes as Axis[];
}
