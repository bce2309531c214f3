import type { Work } from "@m2js/algebra-types/internal";
import { type Axis, cellOf, distance, type Point, placeIn, type Segment } from "./grid.js";

/** The point for a value of the parameter. It has a coordinate that is not finite where there is none. */
export type Path = (t: number) => Point;

const FIRST_PIECES = 4001;
const MOST_HALVINGS = 42;

/** The image of all real values of the parameter, in pieces no longer than two cells. */
export function* pathImage(path: Path, grid: readonly Axis[]): Work<Segment[]> {
  const cell = cellOf(grid);
  const centre = placeIn(grid, [0, 0, 0]);
  const radius = cell * Math.hypot(...grid.map(({ half }) => half));
  const segments: Segment[] = [];
  // The parameter is the tangent of an angle, so that half a turn covers the whole line.
  const follow = (from: number, to: number, halvings: number): void => {
    const ends = [path(Math.tan(from)), path(Math.tan(to))] as const;
    const real = ends.filter((end) => end.every(Number.isFinite));
    if (real.length === 0) return;
    const length = distance(...ends);
    const outside = Math.min(...real.map((end) => distance(end, centre))) - radius;
    if (outside > length) return;
    if (length <= 2 * cell) segments.push(ends);
    else if (halvings < MOST_HALVINGS) {
      follow(from, (from + to) / 2, halvings + 1);
      follow((from + to) / 2, to, halvings + 1);
    }
  };
  const angle = (piece: number): number => Math.PI * (piece / FIRST_PIECES - 0.5);
  for (let piece = 0; piece < FIRST_PIECES; piece++) {
    follow(angle(piece), angle(piece + 1), 0);
    yield;
  }
  return segments;
}
