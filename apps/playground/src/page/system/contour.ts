/** A point of the real plane. */
export type Point = readonly [x: number, y: number];

/** A square part of the plane. */
export interface Square {
  readonly centre: Point;
  /** Half of a side. */
  readonly reach: number;
}

/** A square around `points` with room to spare, or one of reach `least` around a single point. */
export function squareAround(points: readonly Point[], least = 2): Square {
  if (points.length === 0) return { centre: [0, 0], reach: least };
  const [x, y] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return Math.min(...values) / 2 + Math.max(...values) / 2;
  });
  const radius = Math.max(...points.map((point) => Math.hypot(point[0] - x, point[1] - y)));
  // Doubles must still tell the pixels apart.
  const finest = Math.hypot(x, y) * 1e-9;
  return { centre: [x, y], reach: Math.max(radius > finest ? 1.35 * radius : least, finest) };
}

/** Short segments along which `f` changes sign, by marching squares on a grid of `cells` a side. */
export function contour(
  f: (x: number, y: number) => number,
  { centre, reach }: Square,
  cells: number,
): [Point, Point][] {
  const place = (column: number, row: number): Point => [
    centre[0] + reach * ((2 * column) / cells - 1),
    centre[1] + reach * ((2 * row) / cells - 1),
  ];
  const side = cells + 1;
  const values = Float64Array.from({ length: side * side }, (_, at) =>
    f(...place(at % side, Math.floor(at / side))),
  );
  const segments: [Point, Point][] = [];
  for (let row = 0; row < cells; row++) {
    for (let column = 0; column < cells; column++) {
      const at = row * side + column;
      const [a, b, c, d] = [values[at], values[at + 1], values[at + side + 1], values[at + side]];
      const crossings: Point[] = [];
      if (a > 0 !== b > 0) crossings.push(place(column + a / (a - b), row));
      if (b > 0 !== c > 0) crossings.push(place(column + 1, row + b / (b - c)));
      if (c > 0 !== d > 0) crossings.push(place(column + d / (d - c), row + 1));
      if (d > 0 !== a > 0) crossings.push(place(column, row + a / (a - d)));
      if (crossings.length === 0 || !Number.isFinite(a + b + c + d)) continue;
      // With four crossings, the sign in the middle says which corners are cut off.
      if (crossings.length === 4 && f(...place(column + 0.5, row + 0.5)) > 0 !== a > 0) {
        crossings.push(...crossings.splice(0, 1));
      }
      segments.push([crossings[0], crossings[1]]);
      if (crossings.length === 4) segments.push([crossings[2], crossings[3]]);
    }
  }
  return segments;
}
