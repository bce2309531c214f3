// Polynomials cross through the engine's private functions or, in an M2 where those have changed,
// through public ones. The driver picks in silence, so each route is made to show itself.
import { toJSON } from "@m2js/algebra-types";
import { expect, test } from "vitest";
import { ownSession, tapped } from "./live-session.js";

const changedEngine = () => tapped((text) => text.replace('\\"rawPairs\\"', '\\"rawGone\\"'));

test("this M2 takes the fast route, and one whose engine has changed takes the other", async () => {
  const [fast, portable] = [tapped(), changedEngine()];
  for (const tap of [fast, portable]) await ownSession({}, tap).evaluate("QQ[x, y]; x^2 - y/2");
  expect(fast.lastChunks).toContain("P2;17:((1,-1/2),(a2,b))");
  expect(portable.lastChunks).toContain("(Terms {q1;{2;0;}}{q-1/2;{0;1;}})");
});

const RINGS = [
  ...["QQ", "ZZ", "ZZ/2", "ZZ/32003", "ZZ/(2^31 - 1)", "ZZ/(2^61 - 1)"].map((K) => `${K}[x, y, z]`),
  "QQ[x_1..x_24]",
  "QQ[x_1..x_130]",
  "QQ[x, y, z, MonomialOrder => Lex, MonomialSize => 16]",
  "QQ[x, y, z, MonomialOrder => Eliminate 1, Degrees => {1, 2, 3}]",
  "QQ[x, y]/(x^2 - 2)",
  "QQ[s][x, y]",
];

test.each(RINGS)("both routes agree in %s, there and back", async (ring) => {
  const code = `R = ${ring}; v = gens R;
    fs = join({0_R, 1_R, -7_R, 3^200 * first v, (last v)^12345, product v, (2 - sum take(v, -3))^6},
      v, apply(#v, i -> v#i^(i + 1) * v#(-i) - i))`;
  const documents = [];
  for (const tap of [tapped(), changedEngine()]) {
    const session = ownSession({ rememberValues: 0 }, tap);
    const values = await session.evaluate(code);
    expect(await session.evaluate`${values} === fs`).toBe(true);
    documents.push(toJSON(values));
  }
  expect(documents[0]).toEqual(documents[1]);
});

test("a ring with no variables has polynomials too", async () => {
  const session = ownSession();
  const values = await session.evaluate("R = QQ[]; fs = {0_R, 1_R / 3}");
  expect(values.map(String)).toEqual(["0", "1/3"]);
  expect(await session.evaluate`${values} === fs`).toBe(true);
});

test("an exponent that a ring cannot hold is an error, and the largest that it can is exact", async () => {
  const session = ownSession();
  const x = await session.evaluate("QQ[x, y, MonomialOrder => Lex, MonomialSize => 8]; x");
  await expect(session.evaluate`${x.power(300)}`).rejects.toThrow(/overflow/);
  const y = await session.evaluate("QQ[y]; y");
  expect(String(await session.evaluate`{${y.power(2 ** 31 - 1)}}`)).toBe("y^2147483647");
});
