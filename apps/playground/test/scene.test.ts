// Needs: m2
import { performNow } from "@m2js/algebra-types/internal";
import { connect, type Session } from "m2js";
import { afterAll, beforeAll, expect, test } from "vitest";
import { gridAround } from "../src/page/geometry/grid.js";
import { sceneFor } from "../src/page/picture/build-scene.js";
import type { Meeting, Scene } from "../src/page/picture/scene.js";
import { homeOf, planeStrokes, regionCells, spaceStrokes } from "../src/page/picture/trace.js";
import { Answers } from "../src/page/system/answers.js";
import { Reading } from "../src/page/system/read.js";
import type { System } from "../src/page/system/system.js";

let session: Session;
beforeAll(async () => {
  session = await connect();
});
afterAll(() => session.close());

async function sceneOf(equations: string, sliders = ""): Promise<Scene> {
  const system = new Reading({
    equations,
    sliders,
    variables: "",
    order: "grevlex",
  }).expand() as System;
  return (await sceneFor(session, system, new Answers(session, system))) as Scene;
}

const PLANE = gridAround([0, 0], [3, 3], 0.02);
const SPACE = gridAround([0, 0, 0], [3, 3, 3], 0.05);

const strokesOf = async (equations: string) =>
  performNow(planeStrokes((await sceneOf(equations)).shapes[0], PLANE));

test.each([
  ["y^2 = x^7, x + y = 0", []],
  ["(y - x^2)^2 = x^5", []],
  ["y^2 = x^2 (x - 1)", [[0, 0]]],
  ["(x - 1)^2 + (y - 2)^2", [[1, 2]]],
  ["y^2 = x^10 (x - 1)", [[0, 0]]],
  ["x^2 + (y - sqrt(2))^2", [[0, Math.SQRT2]]],
  ["y^2 = x^2 (x - 1), x > 1/2", []],
])("%s has the isolated points %j", async (equations, dots) => {
  expect((await strokesOf(equations)).dots).toEqual(dots);
});

test("a root is drawn at its principal value only, and a denominator's curve not at all", async () => {
  const root = (await strokesOf("y = sqrt(x + 1)")).allowed.flat();
  expect(root.length).toBeGreaterThan(300);
  for (const [x, y] of root) expect(Math.abs(y - Math.sqrt(x + 1))).toBeLessThan(0.04);
  const quotient = (await strokesOf("x y/x = 1")).allowed.flat();
  expect(new Set(quotient.map(([, y]) => y.toFixed(3)))).toEqual(new Set(["1.000"]));
  expect((await sceneOf("y = x/a", "a=0")).shapes[0].factors).toEqual([]);
});

test("inequalities shade their region, and choose among the solutions and along the curves", async () => {
  const { region, shapes, marks } = await sceneOf("y = x, x^2 + y^2 < 1, x^2 = 1/4, x >= 0");
  const cells = performNow(regionCells(region ?? (() => false), PLANE));
  const area = cells.reduce((sum, [[a, b], [c, d]]) => sum + (c - a) * (d - b), 0);
  expect(area).toBeCloseTo(Math.PI / 2, 1);
  expect(marks.map(({ point }) => point)).toEqual([[0.5, 0.5]]);
  const xs = performNow(planeStrokes(shapes[0], PLANE)).allowed.map(([[x]]) => x);
  expect([Math.min(...xs), Math.max(...xs)]).toEqual([
    expect.closeTo(0, 1),
    expect.closeTo(Math.SQRT1_2, 1),
  ]);
});

test("two surfaces meet in their curve, and a sphere far away is framed", async () => {
  const meeting = (await sceneOf("x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1")).meeting as Meeting;
  const { allowed, dots } = performNow(spaceStrokes(meeting, meeting.curves, SPACE));
  const length = allowed.reduce((sum, [a, b]) => sum + Math.hypot(...a.map((v, k) => v - b[k])), 0);
  // Viviani's curve on a sphere of radius 2 has the length 8 √2 E(1/√2).
  expect(length).toBeCloseTo(15.28, 0);
  expect(dots).toEqual([]);
  const { centre } = homeOf(await sceneOf("(x - 100)^2 + y^2 + (z + 50)^2 = 1"));
  expect(centre).toEqual([100, 0, -50].map((value) => expect.closeTo(value)));
});

test("real points of a surface that no change of sign shows are found", async () => {
  const [point] = (await sceneOf("x^2 + y^2 + (z - 1)^2")).shapes;
  expect(performNow(spaceStrokes(point, point.creases, SPACE)).dots).toEqual([[0, 0, 1]]);
  const [umbrella] = (await sceneOf("x^2 = y^2 z")).shapes;
  const handle = performNow(spaceStrokes(umbrella, umbrella.creases, SPACE)).allowed.flat();
  expect(Math.min(...handle.map(([, , z]) => z))).toBeLessThan(-2.9);
});

test("a parametrized curve keeps to the values of its parameter", async () => {
  const { axes, shapes, path } = await sceneOf("y = t^3, x = 1/t^2, t > 0");
  expect([axes, shapes[0].label]).toEqual([["x", "y"], "x^{3} y^{2} - 1 = 0"]);
  expect([path?.(2), path?.(-2)]).toEqual([
    [0.25, 8],
    [Number.NaN, Number.NaN],
  ]);
});
