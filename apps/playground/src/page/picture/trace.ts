// A scene as it lies on a grid.
import type { Work } from "@m2js/algebra-types/internal";
import { planeCurve, type SpaceCurve, spaceCurve, untraced } from "../geometry/curves.js";
import { type Frame, firstFrame } from "../geometry/frame.js";
import { type Axis, between, cellOf, type Point, placeIn, type Segment } from "../geometry/grid.js";
import type { Meeting, Scene, Shape } from "./scene.js";

/** The traced curves of a shape. */
export interface Strokes {
  readonly allowed: readonly Segment[];
  /** The parts that an inequality rules out. */
  readonly ruledOut: readonly Segment[];
  /** Isolated points, and loops too small to trace. */
  readonly dots: readonly Point[];
}

function strokesOf(
  owner: Shape | Meeting,
  traced: readonly Segment[],
  grid: readonly Axis[],
): Strokes {
  const cell = cellOf(grid);
  const isOn = (point: Point): boolean => owner.isOn(point, cell / 500);
  // One end may be the middle of a cell, where branches are joined.
  const segments = traced.filter((ends) => ends.some(isOn));
  const isAllowed = segments.map(([from, to]) => owner.allows(between(from, to)));
  const landmarks = owner.landmarks.filter((point) => isOn(point) && owner.allows(point));
  return {
    allowed: segments.filter((_, at) => isAllowed[at]),
    ruledOut: segments.filter((_, at) => !isAllowed[at]),
    dots: untraced(landmarks, segments, grid),
  };
}

/** Traces a shape in the plane. */
export function* planeStrokes(shape: Shape, grid: readonly Axis[]): Work<Strokes> {
  const traced: Segment[][] = [];
  for (const f of shape.factors) traced.push(yield* planeCurve(f, grid));
  return strokesOf(shape, traced.flat(), grid);
}

/** Traces the curves of a shape or a meeting in space. */
export function* spaceStrokes(
  owner: Shape | Meeting,
  curves: readonly SpaceCurve[],
  grid: readonly Axis[],
): Work<Strokes> {
  const traced: Segment[][] = [];
  for (const curve of curves) traced.push(yield* spaceCurve(curve, grid));
  return strokesOf(owner, traced.flat(), grid);
}

/** The cells of the plane whose middles are in a region, as rectangles given by opposite corners. */
export function* regionCells(
  region: (point: Point) => boolean,
  grid: readonly Axis[],
): Work<Segment[]> {
  const [{ half: columns }, { half: rows }] = grid;
  const runs: Segment[] = [];
  for (let row = -rows; row < rows; row++) {
    let start: number | undefined;
    for (let column = -columns; column <= columns; column++) {
      if (column < columns && region(placeIn(grid, [column + 0.5, row + 0.5]))) start ??= column;
      else if (start !== undefined) {
        runs.push([placeIn(grid, [start, row]), placeIn(grid, [column, row + 1])]);
        start = undefined;
      }
    }
    yield;
  }
  return runs;
}

/** Values of a parameter at which its curve shows its size. They miss the usual poles. */
const SAMPLES = [-1.3, -0.7, -0.3, 0.1, 0.3, 0.7, 1.3];

/** The part of a scene to show first. */
export function homeOf({ axes, shapes, meeting, path, marks }: Scene): Frame {
  const landmarks = shapes.flatMap((shape) => [...shape.landmarks, ...shape.extremes]);
  const samples = path ? SAMPLES.map(path) : [];
  const real = samples.filter((point) => point.every((value) => Math.abs(value) < 1e100));
  // The farthest may lie beside a pole.
  const near = real.toSorted((a, b) => Math.hypot(...a) - Math.hypot(...b)).slice(0, -2);
  const solutions = marks.map(({ point }) => point);
  return firstFrame(solutions, [...landmarks, ...(meeting?.landmarks ?? []), ...near], axes.length);
}
