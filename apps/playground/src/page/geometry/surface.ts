// Surfaces by marching tetrahedra.
import type { Work } from "@m2js/algebra-types/internal";
import type { Field } from "./curves.js";
import { type Axis, between, type Point, placeIn } from "./grid.js";

/** The corners of a flat piece of a surface, in order. */
export type Polygon = readonly Point[];

const BISECTIONS = 12;

/** A cube's corner k is offset on the axis a if bit a of k is set. Neighbours split their faces alike. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => [k & 1, (k >> 1) & 1, k >> 2]);
const TETRAHEDRA = [
  [0, 1, 3, 7],
  [0, 1, 5, 7],
  [0, 2, 3, 7],
  [0, 2, 6, 7],
  [0, 4, 5, 7],
  [0, 4, 6, 7],
];

/** Where `holds` stops, on the way from a point where it does to one where it does not. */
function border(holds: (point: Point) => boolean, inside: Point, outside: Point): Point {
  let [low, high] = [0, 1];
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (low + high) / 2;
    if (holds(between(inside, outside, middle))) low = middle;
    else high = middle;
  }
  return between(inside, outside, (low + high) / 2);
}

/** The edges that a surface cuts in a tetrahedron, in order, each as its corners above and below. */
function cutEdges(above: readonly number[], below: readonly number[]): number[][] {
  const edges = above.flatMap((a) => below.map((b) => [a, b]));
  return edges.length === 4 ? [edges[0], edges[1], edges[3], edges[2]] : edges;
}

/** The surface on which `f` changes sign. Every corner of a polygon lies on it. */
export function* surface(f: Field, grid: readonly Axis[]): Work<Polygon[]> {
  const [xs, ys, zs] = grid.map((axis) =>
    Array.from({ length: 2 * axis.half + 1 }, (_, at) => placeIn([axis], [at - axis.half])[0]),
  );
  const indexOf = (i: number, j: number, k: number): number => (i * ys.length + j) * zs.length + k;
  const pointAt = (index: number): Point => [
    xs[Math.floor(index / zs.length / ys.length)],
    ys[Math.floor(index / zs.length) % ys.length],
    zs[index % zs.length],
  ];
  const isAbove: boolean[] = [];
  for (const x of xs) {
    for (const y of ys) for (const z of zs) isAbove.push(f(x, y, z) > 0);
    yield;
  }

  const cuts = new Map<number, Point>();
  const cutOf = ([above, below]: readonly number[]): Point => {
    const key = above * isAbove.length + below;
    const cut =
      cuts.get(key) ?? border(([x, y, z]) => f(x, y, z) > 0, pointAt(above), pointAt(below));
    cuts.set(key, cut);
    return cut;
  };
  const offsets = CORNERS.map(([i, j, k]) => indexOf(i, j, k));
  const polygons: Polygon[] = [];
  const march = (cube: number): void => {
    if (offsets.every((offset) => isAbove[cube + offset] === isAbove[cube])) return;
    for (const tetrahedron of TETRAHEDRA) {
      const corners = tetrahedron.map((corner) => cube + offsets[corner]);
      const above = corners.filter((corner) => isAbove[corner]);
      const below = corners.filter((corner) => !isAbove[corner]);
      if (above.length > 0 && below.length > 0) polygons.push(cutEdges(above, below).map(cutOf));
    }
  };
  for (let i = 0; i < xs.length - 1; i++) {
    for (let j = 0; j < ys.length - 1; j++) {
      for (let k = 0; k < zs.length - 1; k++) march(indexOf(i, j, k));
      yield;
    }
  }
  return polygons;
}

/** The part of a polygon on which `holds`. It has no corners if there is none. */
export function clipped(polygon: Polygon, holds: (point: Point) => boolean): Polygon {
  const isKept = polygon.map(holds);
  return polygon.flatMap((corner, at) => {
    const next = (at + 1) % polygon.length;
    if (isKept[at]) return isKept[next] ? [corner] : [corner, border(holds, corner, polygon[next])];
    return isKept[next] ? [border(holds, polygon[next], corner)] : [];
  });
}
