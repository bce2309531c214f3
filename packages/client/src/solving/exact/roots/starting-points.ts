import type { Work } from "@m2js/algebra-types/internal";
import type { Coefficients } from "../branch.js";
import {
  add,
  divide,
  type Fixed,
  polar,
  roundingError,
  size,
  subtract,
  taylor,
} from "./fixed-point.js";

/**
 * Guesses for the roots of a polynomial, from the `log2` of its coefficients. Each edge of their
 * upper convex hull, the Newton polygon, tells how many roots have about which modulus.
 */
export function polarGuesses(logs: readonly number[]): { logRadius: number; angle: number }[] {
  const points = [];
  for (let from = 0; from < logs.length - 1; ) {
    const slope = (to: number): number => (logs[to] - logs[from]) / (to - from);
    let to = from + 1;
    for (let next = to + 1; next < logs.length; next++) if (slope(next) >= slope(to)) to = next;
    // Turned off the axes: symmetric guesses would stay symmetric, whatever the roots are.
    for (let k = from; k < to; k++) {
      const angle = (2 * Math.PI * k) / (to - from) + 0.7 + from;
      points.push({ logRadius: -slope(to), angle });
    }
    from = to;
  }
  return points;
}

/** Those guesses in fixed point. */
export function pointsOnCircles(logs: readonly number[], bits: number): Fixed[] {
  return polarGuesses(logs).map(({ logRadius, angle }) =>
    polar(Math.max(4, bits + logRadius), angle),
  );
}

/**
 * Better guesses for `points`, which are closing in on as many roots that lie close together, or
 * `undefined` if they are there already. Left alone they would gain about a bit in each sweep.
 */
export function* zoomIn(
  p: Coefficients,
  points: readonly Fixed[],
  bits: number,
): Work<Fixed[] | undefined> {
  const count = BigInt(points.length);
  const sum = points.reduce(add);
  let centre: Fixed = { re: sum.re / count, im: sum.im / count };
  const extent = Math.max(...points.map((point) => size(subtract(point, centre))));
  // Among k close roots lies a simple root of derivative k - 1, which Newton's method finds fast.
  for (let previous = extent + 2; ; ) {
    const series = yield* taylor(p, centre, bits, points.length + 1);
    const [below, top] = series.slice(-2);
    const step = divide(below, { re: top.re * count, im: top.im * count }, bits);
    if (!step) return undefined;
    if (size(step) < previous - 1 && size(step) > 1) {
      [centre, previous] = [subtract(centre, step), size(step)];
      continue;
    }
    const noise = roundingError(p, centre, bits);
    const logs = series.map((term) => Math.max(size(term), noise));
    const offsets = pointsOnCircles(logs, bits);
    if (offsets.some((offset) => size(offset) > extent - 4)) return undefined;
    return offsets.map((offset) => add(centre, offset));
  }
}
