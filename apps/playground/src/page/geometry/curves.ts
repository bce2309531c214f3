import type { Work } from "@m2js/algebra-types/internal";
import type { Polynomial } from "m2js";
import {
  type Axis,
  Crossings,
  cellOf,
  distance,
  type Point,
  placeIn,
  type Segment,
} from "./grid.js";
import { lineRoots } from "./line-roots.js";

/** A real function on the plane or on space. It is `NaN` where it has no real value. */
export type Field = (...coordinates: number[]) => number;

/** An irreducible curve in space. */
export interface SpaceCurve {
  readonly equations: readonly Polynomial[];
  /** For each axis, a polynomial in the other two variables that is zero on the curve. */
  readonly shadows: readonly Polynomial[];
}

/** Whether `f` changes by more than its value within `radius` of a point, as it does beside a zero. */
export function isNearZero(f: Field, point: Point, radius: number): boolean {
  const value = f(...point);
  const changes = (at: number, step: number): boolean =>
    Math.abs(f(...point.with(at, point[at] + step)) - value) >= Math.abs(value);
  return point.some((_, at) => changes(at, radius) || changes(at, -radius));
}

/** The real curve of a polynomial in two variables, but for parts that fit inside a cell. */
export function* planeCurve(f: Polynomial, grid: readonly Axis[]): Work<Segment[]> {
  const crossings = new Crossings(grid);
  for (const [across, { half }] of grid.entries()) {
    const rootsOn = lineRoots(f, grid, across, 1 - across);
    for (let line = -half; line <= half; line++) {
      for (const root of rootsOn(line)) crossings.add([root, root].with(across, line), across);
      yield;
    }
  }
  return crossings.joined();
}

/** On each plane of the grid, two shadows give the candidates, and the equations choose among them. */
export function* spaceCurve(curve: SpaceCurve, grid: readonly Axis[]): Work<Segment[]> {
  const crossings = new Crossings(grid);
  const equations = curve.equations.map((f) => f.compile());
  const radius = cellOf(grid) / 500;
  const isOnCurve = (point: Point): boolean => equations.every((f) => isNearZero(f, point, radius));
  for (const [across, { half }] of grid.entries()) {
    const [first, second] = [(across + 1) % 3, (across + 2) % 3];
    const firstRoots = lineRoots(curve.shadows[second], grid, across, first);
    const secondRoots = lineRoots(curve.shadows[first], grid, across, second);
    for (let plane = -half; plane <= half; plane++) {
      const seconds = secondRoots(plane);
      const candidates = firstRoots(plane).flatMap((a) =>
        seconds.map((b) => [plane, plane, plane].with(first, a).with(second, b)),
      );
      for (const indices of candidates) {
        if (isOnCurve(placeIn(grid, indices))) crossings.add(indices, across);
      }
      yield;
    }
  }
  return crossings.joined();
}

/** Those of a curve's points that its traced `segments` do not pass: isolated ones, and tiny loops. */
export function untraced(
  points: readonly Point[],
  segments: readonly Segment[],
  grid: readonly Axis[],
): Point[] {
  const near = 2 * cellOf(grid);
  return points.filter(
    (point) => !segments.some((ends) => ends.some((end) => distance(end, point) < near)),
  );
}
