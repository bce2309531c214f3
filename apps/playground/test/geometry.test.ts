// Needs: node
import "@m2js/parser";
import { performNow } from "@m2js/algebra-types/internal";
import fc from "fast-check";
import { polynomialRing } from "m2js";
import { expect, test } from "vitest";
import { planeCurve, spaceCurve, untraced } from "../src/page/geometry/curves.js";
import { exactRoots } from "../src/page/geometry/exact-roots.js";
import { distance, gridAround, type Point, type Segment } from "../src/page/geometry/grid.js";
import { pathImage } from "../src/page/geometry/path.js";
import { clipped, surface } from "../src/page/geometry/surface.js";

const plane = polynomialRing("x y");
const space = polynomialRing("x y z");

function traced(equation: string, centre: Point = [0, 0], reach = 2) {
  const cell = reach / 100;
  const grid = gridAround(centre, [reach, reach], cell);
  return { segments: performNow(planeCurve(plane.polynomial(equation), grid)), grid, cell };
}

/** How many connected pieces some segments form. */
function pieces(segments: readonly Segment[]): number {
  const parents = new Map<string, string>();
  const top = (key: string): string => (parents.has(key) ? top(parents.get(key) as string) : key);
  for (const ends of segments) {
    const [a, b] = ends.map((end) => top(String(end)));
    if (a !== b) parents.set(b, a);
  }
  return new Set(segments.map(([from]) => top(String(from)))).size;
}

/** The farthest that one of `points` is from all of `others`. */
const gap = (points: readonly Point[], others: readonly Point[]): number =>
  Math.max(...points.map((p) => others.reduce((least, q) => Math.min(least, distance(p, q)), 1e9)));

const sampled = (path: (t: number) => Point, reach: number): Point[] =>
  Array.from({ length: 401 }, (_, k) => path((reach * (k - 200)) / 200));

test("exact roots are those that a product of factors was given, multiple or not", () => {
  const times = (p: bigint[], q: bigint[]) =>
    Array.from({ length: p.length + q.length - 1 }, (_, k) =>
      p.reduce((sum, c, i) => sum + c * (q[k - i] ?? 0n), 0n),
    );
  const thirds = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 7 });
  const complex = fc.array(fc.bigInt(1n, 9n), { maxLength: 2 });
  fc.assert(
    fc.property(thirds, complex, fc.constantFrom(-2n, 5n), (roots, constants, lead) => {
      const factors = [...roots.map((r) => [BigInt(-r), 3n]), ...constants.map((c) => [c, 0n, 1n])];
      const expected = [...new Set(roots)].filter((r) => r > -15 && r <= 15).sort((a, b) => a - b);
      expect(exactRoots(factors.reduce(times, [lead]), 5)).toEqual(
        expected.map((r) => expect.closeTo(r / 3, 3)),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ["y^2 - x^7", (t: number) => [t ** 2, t ** 7]],
  ["(y - x^2)^2 - x^5", (t: number) => [t ** 2, t ** 4 + t ** 5]],
  ["y^2 - x^21", (t: number) => [t ** 2, t ** 21]],
  ["(y - x)^2 - (x + y)^9", (t: number) => [(t ** 2 - t ** 9) / 2, (t ** 2 + t ** 9) / 2]],
])("%s is one curve that ends in its cusp, near and far", (equation, path) => {
  for (const [reach, range] of [
    [2, 0.95],
    [1e-4, 0.009],
  ]) {
    const { segments, grid, cell } = traced(equation, [reach / 3, reach / 7], reach);
    expect(pieces(segments)).toBe(1);
    expect(untraced([[0, 0]], segments, grid)).toEqual([]);
    expect(gap(sampled(path, range), segments.flat())).toBeLessThan(1.5 * cell);
    expect(segments.flat().filter(([x, y]) => x < 0 && x + y < -cell)).toEqual([]);
  }
});

test("an isolated point is left for a dot, and a curve with no real points is empty", () => {
  const { segments, grid } = traced("y^2 - x^2 (x - 1)");
  const landmarks = [
    [0, 0],
    [1, 0],
  ];
  expect(untraced(landmarks, segments, grid)).toEqual([[0, 0]]);
  expect(traced("(y - x^2)^2 + 1/10^40").segments).toEqual([]);
});

test.each(["(x^2 + y^2 - 1)^2", "(x^2 + y^2 - 1)^2 - 1/10^40", "(x^2 + y^2 - 1)^5"])(
  "%s is a circle, whatever its signs say",
  (equation) => {
    const { segments, cell } = traced(equation);
    expect(pieces(segments)).toBe(1);
    const errors = segments.flat().map((point) => Math.abs(Math.hypot(...point) - 1));
    expect(Math.max(...errors)).toBeLessThan(cell / 10);
    const circle = sampled((t) => [Math.cos(t), Math.sin(t)], Math.PI);
    expect(gap(circle, segments.flat())).toBeLessThan(cell);
  },
);

test("axes, and a small curve far from the origin, are whole", () => {
  expect(pieces(traced("x y (x - y)").segments)).toBe(1);
  const { segments } = traced("(x - 10^9)^4 + (y + 10^9)^4 - 1", [1e9, -1e9]);
  expect(pieces(segments)).toBe(1);
  for (const [x, y] of segments.flat()) expect((x - 1e9) ** 4 + (y + 1e9) ** 4).toBeCloseTo(1, 3);
});

test.each([
  [
    "a cusp whose shadow is covered twice",
    ["y^2 - z^3", "x - z^2"],
    ["y^2 - z^3", "x - z^2", "y^4 - x^3"],
    (t: number) => [t ** 4, t ** 3, t ** 2],
  ],
  [
    "a line whose two shadows allow another",
    ["x - y", "y + z"],
    ["y + z", "x + z", "x - y"],
    (t: number) => [t, t, -t],
  ],
  ["an axis", ["x", "y"], ["y", "x", "x"], (t: number) => [0, 0, t]],
  [
    "a tilted circle",
    ["x^2 + y^2 - 1", "z - y"],
    ["z - y", "x^2 + z^2 - 1", "x^2 + y^2 - 1"],
    (t: number) => [Math.cos(4 * t), Math.sin(4 * t), Math.sin(4 * t)],
  ],
])("in space, %s is whole and has nothing more", (_, equations, shadows, path) => {
  const read = (texts: string[]) => texts.map((text) => space.polynomial(text));
  const grid = gridAround([0, 0, 0], [1.1, 1.1, 1.1], 0.02);
  const segments = performNow(
    spaceCurve({ equations: read(equations), shadows: read(shadows) }, grid),
  );
  expect(pieces(segments)).toBe(1);
  expect(gap(sampled(path, 1), segments.flat())).toBeLessThan(0.035);
  expect(gap(segments.flat(), sampled(path, 1.2))).toBeLessThan(0.035);
});

test("a path covers its image, and does not bridge a pole", () => {
  const grid = gridAround([0, 0], [3, 3], 0.02);
  const hyperbola = performNow(pathImage((t) => [t - 1, 1 / (t - 1)], grid));
  expect(pieces(hyperbola)).toBe(2);
  const fast = (t: number) => [1e6 * (t - 2), 1];
  const line = sampled((t) => [t, 1], 3);
  expect(gap(line, performNow(pathImage(fast, grid)).flat())).toBeLessThan(0.021);
});

test("a sphere has its area, and half of it is left above a plane", () => {
  const grid = gridAround([0, 0, 0], [1.2, 1.2, 1.2], 0.1);
  const polygons = performNow(surface((x, y, z) => x * x + y * y + z * z - 1, grid));
  const heron = (p: Point, q: Point, r: Point) => {
    const [a, b, c] = [distance(p, q), distance(q, r), distance(r, p)];
    return Math.sqrt(Math.max(0, (a + b + c) * (b + c - a) * (a + c - b) * (a + b - c))) / 4;
  };
  const area = (all: readonly (readonly Point[])[]) =>
    all
      .flatMap((p) => p.slice(2).map((r, at) => heron(p[0], p[at + 1], r)))
      .reduce((s, a) => s + a);
  expect(area(polygons) / Math.PI).toBeCloseTo(4, 1);
  expect(area(polygons.map((p) => clipped(p, ([, , z]) => z > 0))) / Math.PI).toBeCloseTo(2, 1);
});
