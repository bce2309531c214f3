// The worked examples of Kahle, O'Neill and Sommars, "A computer algebra system for R: Macaulay2
// and the m2r package".
import { inspect } from "node:util";
import { Matrix } from "@m2js/algebra-types";
import { expect, test } from "vitest";
import { sharedSession, texts } from "./live-session.js";

const s = sharedSession();
const generators = (ideal) => texts(ideal.generators);

test("a Gröbner basis, from every form of input", async () => {
  const given = ["t^4 - x", "t^3 - y", "t^2 - z"];
  const basis = ["z^2 - x", "t*z - y", "y^2 - x*z", "t*y - x", "t*x - y*z", "t^2 - z"];
  const ring = await s.ring(["t", "x", "y", "z"]);
  const ideal = await s.ideal(...given);
  expect(texts(await s.gb(...given))).toEqual(basis);
  await s.ring(["z", "y", "x", "t"]);
  for (const args of [
    [ideal],
    [s.ideal.ref(ideal)],
    [given, { ring }],
    ideal.generators,
    [Promise.resolve(ideal)],
  ]) {
    expect(texts(await s.gb(...args))).toEqual(basis);
  }
  const ref = await s.gb.ref(ideal);
  expect(inspect(ref)).toMatch(/^Ref\(m2jsRef\d+: Matrix\)$/);
  expect(texts(await ref.value())).toEqual(basis);
  expect(await s.dimension(ref)).toBe(1);
  expect(await s.contains(ref, "t^4 - x")).toBe(true);
});

test("radical, saturation, quotient, decomposition and arithmetic of ideals", async () => {
  const big = await s.ring(["t", "x", "y", "z"]);
  await s.ring(["x"]);
  expect(generators(await s.radical(s.ideal("x^2")))).toEqual(["x"]);
  expect(generators(await s.saturate(s.ideal("(x-1) x (x+1)"), s.ideal("x")))).toEqual(["x^2 - 1"]);
  expect(generators(await s.quotient(s.ideal("x^3 - x^2"), s.ideal("x")))).toEqual(["x^2 - x"]);

  await s.useRing(big);
  const components = await s.primaryDecomposition(s.ideal("x z", "y z"));
  expect(components.map((ideal) => generators(ideal).sort())).toEqual([["z"], ["x", "y"]]);
  expect(await s.dimension(components)).toEqual([3, 2]);
  expect(await s.ideal("x z", "y z").then(s.primaryDecomposition).then(s.dimension)).toEqual([
    3, 2,
  ]);
  expect(await s.dimension(s.primaryDecomposition.ref("x z", "y z"))).toEqual([3, 2]);

  const [I, J] = [await s.ideal("x", "y"), await s.ideal("z")];
  expect(generators(await s.idealSum(I, J))).toEqual(["x", "y", "z"]);
  expect(generators(await s.idealProduct(I, J))).toEqual(["x*z", "y*z"]);
  expect([await s.idealEquals(I, J), await s.isRadical(I)]).toEqual([false, true]);
});

test("factoring", async () => {
  const { unit, factors } = await s.factorInteger(174636000);
  expect([unit, factors.map(({ factor, power }) => [factor, power])]).toEqual([
    1n,
    [
      [2n, 5],
      [3n, 4],
      [5n, 3],
      [7n, 2],
      [11n, 1],
    ],
  ]);
  await s.ring(["x", "y"]);
  const result = await s.factorPolynomial("x^4 - y^4");
  expect(result.factors.map(({ factor, power }) => [String(factor), power])).toEqual([
    ["x - y", 1],
    ["x + y", 1],
    ["x^2 + y^2", 1],
  ]);
  expect(String(result.unit)).toBe("1");
});

test("the Smith normal form", async () => {
  const rows = [
    [2, 4, 4],
    [-6, 6, 12],
    [10, -4, -16],
  ];
  const { D, P, Q } = await s.smithNormalForm(rows);
  expect(D.rows).toEqual([
    [12n, 0n, 0n],
    [0n, 6n, 0n],
    [0n, 0n, 2n],
  ]);
  expect(P.multiply(Matrix.from(rows)).multiply(Q).equals(D)).toBe(true);
  expect([P.determinant(), Q.determinant()]).toEqual([1n, -1n]);
});

test("a plane, a sphere and a cone", async () => {
  await s.ring(["x", "y", "z"]);
  expect(texts(await s.gb("x + y + z", "x^2 + y^2 + z^2 - 9", "x^2 + y^2 - z^2"))).toEqual([
    "x + y + z",
    "2*z^2 - 9",
    "y^2 + y*z",
  ]);
});

test("the independence model of a 2×2 table", async () => {
  await s.ring(["p00", "p01", "p10", "p11"]);
  const simplex = "p00 + p01 + p10 + p11 - 1";
  const cells = ["00", "01", "10", "11"];
  const model = await s.ideal(
    ...cells.map(([x, y]) => `p${x}${y} - (p${x}0 + p${x}1) (p0${y} + p1${y})`),
    simplex,
  );
  expect(texts(await s.gb(model))).toEqual([simplex, "p01*p10 + p01*p11 + p10*p11 + p11^2 - p11"]);
  const [inner, outer] = [await s.dimension(model), await s.dimension(simplex)];
  expect([inner, outer, outer - inner]).toEqual([2, 3, 1]);
});
