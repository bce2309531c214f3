import type { Work } from "@m2js/algebra-types/internal";
import type { Coefficients } from "../branch.js";
import { type Ball, boxOf, meet, rescaled } from "./ball.js";
import {
  add,
  divide,
  type Fixed,
  log2,
  logSum,
  polar,
  roundingError,
  size,
  subtract,
  taylor,
} from "./fixed-point.js";
import { pointsOnCircles, zoomIn } from "./starting-points.js";

type Point = Omit<Ball, "bits">;

/** The repulsion between points only steers them, so a few bits of it are enough. */
const STEERING_BITS = 64;

/** Points that still move after this many sweeps may be heading for a cluster. */
const PATIENCE = 8;

/**
 * All complex roots of a squarefree polynomial over ZZ, by Aberth's iteration on bigints,
 * for roots that are too close together or too different in size for doubles.
 * The iteration needs no proof, since its result is checked: a root lies within `degree·|p/p'|` of
 * any point, so if those discs are disjoint, each holds exactly one.
 */
export class Aberth {
  readonly #p: Coefficients;
  /** Each `error` belongs to the point as it was before its last step. */
  #points: Point[];
  #bits: number;

  constructor(p: Coefficients, guesses?: readonly Ball[]) {
    // Enough bits after the point for the smallest root that these coefficients allow.
    const logs = p.map((coefficient, k) => log2(k === 0 ? coefficient || 1n : coefficient));
    const depth = logs.reduce((most, log, k) => Math.max(most, k && (log - logs[0]) / k), 0);
    this.#p = p;
    this.#bits = 32 + Math.ceil(depth);
    const start = guesses?.map((guess) => rescaled(guess, this.#bits));
    this.#points = (start ?? pointsOnCircles(logs, this.#bits)).map(unproven);
  }

  /** Disjoint balls, one for each root, with more bits than last time. */
  *refine(): Work<Ball[]> {
    for (;;) {
      this.#extend(this.#bits);
      if (!(yield* this.#settle())) continue;
      if (this.#points.some(({ error }) => error === Infinity)) continue;
      if ((yield* this.#groups([...this.#points.keys()])).length > 0) continue;
      return this.#points.map((point) => ({ ...point, bits: this.#bits }));
    }
  }

  /** Adds bits, and fills them unevenly to part the points that had run together. */
  #extend(more: number): void {
    const shift = BigInt(more);
    this.#bits += more;
    this.#points = this.#points.map(({ re, im }, k) =>
      unproven(add({ re: re << shift, im: im << shift }, polar(more, k + 1))),
    );
  }

  /** Iterates until no point can improve at this precision; false if that takes too long. */
  *#settle(): Work<boolean> {
    let moving = [...this.#points.keys()];
    for (let sweep = 1; moving.length > 0; sweep++) {
      if (sweep > 100 + this.#bits) return false;
      const still: number[] = [];
      for (const index of moving) if (yield* this.#step(index)) still.push(index);
      moving = still;
      if (sweep % PATIENCE > 0) continue;
      for (const group of yield* this.#groups(moving)) {
        const points = group.map((index) => this.#points[index]);
        const closer = yield* zoomIn(this.#p, points, this.#bits);
        for (const [k, point] of closer?.entries() ?? []) this.#points[group[k]] = unproven(point);
      }
    }
    return true;
  }

  /** Moves one point, or returns false and leaves it with a proven error. */
  *#step(index: number): Work<boolean> {
    const [p, bits, z] = [this.#p, this.#bits, this.#points[index]];
    const [value, slope] = yield* taylor(p, z, bits, 2);
    const noise = roundingError(p, z, bits);
    const distance = logSum(size(value), noise) - (size(slope) - 1) + bits;
    const error = size(slope) > noise + 1 ? Math.max(0, Math.log2(p.length) + distance) : Infinity;
    const newton = divide(value, slope, bits);
    if (!newton || size(newton) < 2 || size(value) < noise + 1) {
      this.#points[index] = { ...z, error };
      return false;
    }
    let damping: Fixed = { re: 1n << BigInt(STEERING_BITS), im: 0n };
    for (const other of this.#points) {
      const push = divide(newton, subtract(z, other), STEERING_BITS);
      if (push) damping = subtract(damping, push);
      yield;
    }
    const step = divide(newton, damping, STEERING_BITS) ?? newton;
    this.#points[index] = { ...subtract(z, step), error };
    return true;
  }

  /** The sets of two or more among these points whose discs hang together. */
  *#groups(indices: readonly number[]): Work<number[][]> {
    const bounded = indices.filter((index) => this.#points[index].error < Infinity);
    const left = new Map(bounded.map((index) => [index, boxOf(this.#points[index])]));
    const groups: number[][] = [];
    for (const first of left) {
      left.delete(first[0]);
      const group = [first];
      for (const [, box] of group) {
        for (const entry of left)
          if (meet(box, entry[1]) && left.delete(entry[0])) group.push(entry);
        yield;
      }
      if (group.length > 1) groups.push(group.map(([index]) => index));
    }
    return groups;
  }
}

function unproven(point: Fixed): Point {
  return { ...point, error: Infinity };
}
