import { distance, type Point } from "./grid.js";

/** A square or a cube. */
export interface Frame {
  readonly centre: Point;
  /** Half of a side. */
  readonly reach: number;
}

const USUAL_REACH = 2;

/** A frame around `points` with room to spare, or one of the usual size around a single point. */
export function frameAround(points: readonly Point[], dimension: number): Frame {
  if (points.length === 0) return { centre: Array(dimension).fill(0), reach: USUAL_REACH };
  const centre = points[0].map((_, axis) => {
    const values = points.map((point) => point[axis]);
    return Math.min(...values) / 2 + Math.max(...values) / 2;
  });
  const radius = Math.max(...points.map((point) => distance(point, centre)));
  // Doubles must still tell the pixels apart.
  const finest = Math.max(Math.hypot(...centre) * 1e-9, 1e-100);
  return { centre, reach: Math.max(radius > finest ? 1.35 * radius : USUAL_REACH, finest) };
}

/** Takes in the solutions, and those landmarks of the shapes that do not dwarf them. */
export function firstFrame(
  solutions: readonly Point[],
  landmarks: readonly Point[],
  dimension: number,
): Frame {
  const { centre, reach } = frameAround(solutions, dimension);
  const isNear = (point: Point): boolean =>
    solutions.length === 0 || distance(point, centre) < 4 * reach;
  const frame = frameAround([...solutions, ...landmarks.filter(isNear)], dimension);
  // The landmarks of lines through the origin crowd together, and say nothing of the scale.
  if (frame.reach < 0.25 && solutions.length < 2) return { ...frame, reach: USUAL_REACH };
  // In the plane, a branch that runs off to infinity only begins at its landmark.
  return solutions.length === 0 && dimension === 2 ? { ...frame, reach: 1.3 * frame.reach } : frame;
}

/** About the same frame, with round numbers for its sides. */
export function roundFrame({ centre, reach }: Frame): Frame {
  const unit = 10 ** Math.floor(Math.log10(reach)) / 2;
  return {
    centre: centre.map((middle) => unit * Math.round(middle / unit)),
    reach: unit * Math.round(reach / unit),
  };
}
