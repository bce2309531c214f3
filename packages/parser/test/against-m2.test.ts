import { equals, M2Node, type Matrix, type Ring, toJSON, toText } from "@m2js/algebra-types";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { parse } from "@m2js/parser";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const session = new Session(localSpawn());
afterAll(() => session.close());

/** What `parse` makes of M2's external string, and what the session makes of the same object. */
async function bothWays(
  code: string,
  scope: Record<string, Ring> = {},
): Promise<[unknown, unknown]> {
  const text = (await session.m2(`kept = (${code})`)) as string;
  return [parse(text, scope), await session.evaluate("kept")];
}

function expectSame([parsed, evaluated]: [unknown, unknown]): void {
  expect(toText(parsed)).toBe(toText(evaluated));
  expect(equals(parsed, evaluated)).toBe(true);
}

it.each([
  "2^100 + 1",
  "-1/3",
  "3/1",
  "1.2",
  "-1.2e-300",
  "-0.",
  "1/0.",
  "-1/0.",
  "1/0. - 1/0.",
  "2.^53 - 5",
  "2.^-1074",
  "2.^100000",
  "numeric_200 pi",
  "toCC(1.5, -2.)",
  "toCC(200, 1/3, 0)",
  "true",
  '"a\\n\\"\\\\\\t\\r\\b\\f é 😀" | ascii {0, 49, 1, 27, 127, 200}',
  "{1, , null}",
  "(1, , 2)",
  "1:2",
  "()",
  "1:(1, 2)",
  "[1, {}]",
  "{symbol foo, symbol sin}",
  "foo => 1 => -2",
])("%s", async (code) => {
  const [parsed, evaluated] = await bothWays(code);
  expect(toJSON(parsed)).toEqual(toJSON(evaluated));
});

it.each(['hashTable {1 => 2, "a" => {1}}', "set {1, {2}}", "set {}", "tally {1, 1, 2}"])(
  "%s",
  async (code) => {
    const [parsed, evaluated] = await bothWays(code);
    expect(equals(parsed, evaluated)).toBe(true);
  },
);

it.each([
  "ZZ",
  "QQ",
  "ZZ/7",
  "GF 9",
  "QQ[]",
  "QQ[x, y, z]",
  "ZZ[vars(24..27)]",
  "RR_100[x]",
  "CC[α, x']",
  "QQ[p_(0,0)..p_(1,2)]",
  "QQ[q_{0,1}, r_-1, r_foo]",
  ...[
    "Lex",
    "GLex",
    "Eliminate 1",
    "{1, 2}",
    "{Lex => 1}",
    "{Weights => {1, 2}, Lex}",
    "{Weights => {1, 1}, Weights => {0, -1}}",
    "{GRevLex => {3, 1, 2}}",
  ].map((order) => `QQ[x, y, z, MonomialOrder => ${order}]`),
  ...[
    "{1, 2, 3}",
    "{-1, -2, -3}",
    "{-1, 0, 3}",
    "{{1, 0}, {1, -3}, {0, 1}}",
    "{{1, 1}, {1, 2}, {1, 3}}",
    "{1, 2, 3}, MonomialOrder => {GRevLex => {1, 1, 1}}",
  ].map((degrees) => `QQ[x, y, z, Degrees => ${degrees}]`),
  "QQ[x, y, DegreeRank => 0]",
  "(GF 8)[x]",
  "ZZ[s][t]",
  "frac(QQ[x, y])",
  "(frac(ZZ[x]))[y]",
  "QQ[x, y]/(x^2)",
  "QQ[x, y]/(2*x^2 - y, 3*x*y - 1)",
  "ZZ/101[x, y, z]/(x + y + z, x*y + y*z + z*x, x*y*z - 1)",
  "(QQ[x, y]/(x^2))/(y^2 - x)",
  "(QQ[x]/(x^2 + 1))[y]",
  "ZZ[x]/(4)",
  "ZZ[x]/(2*x, x^2)",
  "ZZ[x, y]/(6*x + y, 4*x*y - 3, 10*y^2)",
  "ZZ[s][t]/(s*t - 1)",
])("the ring %s", async (code) => {
  // M2 would write a ring by the name of a variable that holds it.
  const [text, ring] = await session.evaluate<[string, Ring]>(
    `(A -> {toExternalString A, A})(${code})`,
  );
  expect(ring.equals(parse(text)), text).toBe(true);
  expect((parse(text) as Ring).order).toEqual(ring.order);
});

it("finds the polynomial that M2 takes for a Galois field", async () => {
  const sizes = [
    2, 3, 4, 7, 8, 16, 25, 27, 49, 64, 81, 101, 125, 256, 729, 1024, 4096, 15625, 32003, 59049,
    63001, 65521, 65536,
  ];
  for (const size of sizes) expectSame([parse(`GF ${size}`), await session.evaluate(`GF ${size}`)]);
});

describe("with named rings", () => {
  const scope: Record<string, Ring> = {};
  beforeAll(async () => {
    const rings = {
      R: "QQ[x, y, z]",
      T: "ZZ[s][t]",
      K: "(GF 9)[u]",
      F: "frac(QQ[v, w])",
      C: "CC_100[c]",
      D: "RR[d]",
      Q: "QQ[f, g]/(f^2 - g)",
      B: "QQ[m, n, Degrees => {{1, 0}, {0, 1}}, MonomialOrder => Lex]",
      P: "QQ[h_{0,1}, k_(0,1), l_-1]",
    };
    for (const [name, code] of Object.entries(rings))
      scope[name] = await session.evaluate(`${name} = ${code}`);
  });

  it.each([
    "x^2 - 1/2*x*y + 3",
    "-x",
    "(s + 1)*t^2 - s*t",
    "a*u + a^2",
    "v/(w + 1) - 1/2",
    "(1/3 + 2*ii)*c^2 - ii*c - 1",
    "pi*d^2 - 1e-20*d",
    "f^3",
    "h_{0,1}^2*k_(0,1) - l_-1",
    "ideal(x, y^2)",
    "ideal 0_R",
    "ideal map(R^1, R^0, 0)",
    "ideal(2, 3)",
    "ideal(f^3)",
    "vector {1, 2}",
    "vector {x, y}",
    "map(R, R, {y, x, 1})",
    "map(R, T, {x, y})",
    "map(R, ZZ)",
    "betti res ideal(x, y^2)",
    "betti res ideal(m, n^2)",
    "R^2",
    "R^0",
    "R^{1, 1, -2}",
    "ZZ^3",
  ])("%s", async (code) => expectSame(await bothWays(code, scope)));

  it.each([
    "monomialIdeal(x, y)",
    "matrix {{1, 2}, {3, 4}}",
    "matrix {{1/2, 2}}",
    "matrix {{1.5, 2}}",
    "matrix {{1.5*ii, 2}}",
    "matrix(ZZ/7, {{1, 5}})",
    "map(ZZ^0, ZZ^2, 0)",
    "map(ZZ^2, ZZ^0, 0)",
    "map(R^2, R^2, 0)",
    "matrix {{x, y^2}, {1, z}}",
    "map(R^1, R^1, {{x}}, Degree => 1)",
    "matrix {{m, n}}",
    "matrix {{s*t}}",
    "image matrix {{x, y}}",
    "cokernel matrix {{x, y}}",
    "subquotient(matrix {{x}}, matrix {{x^2}})",
    "id_(cokernel matrix {{x, y}})",
  ])("%s, with its grading", async (code) => {
    const [parsed, evaluated] = await bothWays(code, scope);
    expect(parsed).toStrictEqual(evaluated);
  });
});

it("reads a matrix over a ring with no name", async () => {
  const [parsed, evaluated] = await bothWays("QQ[j]; matrix {{j, 1}}");
  expectSame([parsed, evaluated]);
  expect((parsed as Matrix).grading?.source.degrees).toEqual([[1], [0]]);
});

it.each([
  "new Partition from {2, 1}",
  "factor(-12)",
  "hilbertSeries(QQ[e])",
  "interval(1, 2)",
  "QQ[e, SkewCommutative => true]",
  "monoid[e]",
  '"a" || "b"',
])("%s is a node", async (code) =>
  expect(parse((await session.m2(code)) as string)).toBeInstanceOf(M2Node),
);
