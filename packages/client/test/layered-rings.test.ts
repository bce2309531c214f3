import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, sharedSession, texts } from "./live-session.js";

const s = sharedSession();
const quotient = (relation, variables, options?) =>
  s.quotientRing(relation, { ring: s.ring(variables, options) });
const gaussian = () => s.ring("x y", { coefficients: quotient("z^2 + 1", "z") });

/** Other forms of QQ[x, y, z], each with the relations that it adds. */
const RINGS = [
  ["weights", () => s.ring("x y z", { order: { weights: [5, 0, 1] } }), []],
  ["an elimination order", () => s.ring("x y z", { order: { eliminate: 1 } }), []],
  ["degrees", () => s.ring("x y z", { degrees: [2, 3, 1] }), []],
  ["a tower", () => s.ring("x", { coefficients: s.ring("y z") }), []],
  ["a tower on a number field", gaussian, ["z^2 + 1"]],
  ["a quotient in lex order", () => quotient("z - 1", "x y z", { order: "lex" }), ["z - 1"]],
  ["a quotient of a tower", () => quotient("z^2", "x y", { coefficients: s.ring("z") }), ["z^2"]],
] as const;

const exponent = fc.nat(2);
const term = fc
  .tuple(fc.constantFrom(1, -1, 2), exponent, exponent, exponent)
  .map(([c, a, b, d]) => `${c} x^${a} y^${b} z^${d}`);
const few = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
const generators = few(few(term).map((terms) => terms.join(" + ")));

describe.each(RINGS)("with %s", (_, make, relations) => {
  test("ideals behave as their preimages in QQ[x, y, z]", async () => {
    const [here, plain] = [{ ring: await make() }, { ring: await s.ring("x y z") }];
    const lifted = (list) => [...texts(list), ...relations];
    const property = fc.asyncProperty(generators, generators, async (I, J) => {
      for (const name of ["saturate", "quotient", "intersect", "radical"]) {
        const given = name === "radical" ? [I] : [I, J];
        const found = await s[name](...given, here);
        const expected = await s[name](...given.map(lifted), plain);
        expect(await s.idealEquals(lifted(found.generators), expected), name).toBe(true);
      }
      for (const name of ["dimension", "degree", "isPrime", "isRadical"]) {
        expect(await s[name](I, here), name).toBe(await s[name](lifted(I), plain));
      }
      const parts = await s.primaryDecomposition(I, here);
      expect(await s.idealEquals(s.intersect(parts, here), I)).toBe(true);
    });
    const examples = [
      [
        ["x^2 y", "x y^2"],
        ["x", "y"],
      ],
      [["x - y^3"], ["x"]],
    ];
    await fc.assert(property, { seed: 1, numRuns: 6, examples: examples as never });
  });
});

test("a constant of a number field is in no proper radical", async () => {
  await gaussian();
  expect(String(await s.radical("x^2 y", "x y^2"))).toBe("ideal(x*y)");
  expect(String(await s.saturate(["x^2 y", "x y^2"], ["x", "y"]))).toBe("ideal(x*y)");
});

test("the degree counts points, whatever the grading", async () => {
  await s.ring("x y", { degrees: [2, 3] });
  expect([await s.degree("x^2", "y^2"), await s.degree("x - y^3", "y^2 - 1")]).toEqual([4, 2]);
});

test("saturation works over ZZ, in ZZ, and in a field", async () => {
  const { coefficientRing: integers } = await s.ring("x y z", { coefficients: "ZZ" });
  expect(String(await s.saturate("x^2 y^2", "2 x"))).toBe("ideal(y^2)");
  expect(String(await s.saturate(12, 2, { ring: integers }))).toBe("ideal(3)");
  const field = await s.fractionField(s.ring("x"));
  expect(await s.idealEquals(s.saturate("0", "x", { ring: field }), "0")).toBe(true);
});

test("factoring is refused where M2 would overlook relations, or there are no polynomials", async () => {
  const field = await s.fractionField(s.ring("x"));
  for (const ring of [await quotient("x^3", "x y"), field]) {
    const error = await failure(s.factorPolynomial("x^2 + 1", { ring }));
    expect(error.message).toMatch(/cannot do factorPolynomial/);
  }
});

test("only a domain has a field of fractions", async () => {
  expect((await failure(s.fractionField(quotient("x y", "x y")))).message).toMatch(/not a domain/);
  const field = await s.fractionField(quotient("x^2 - y^3", "x y"));
  expect(String(await s.evaluate`${field.element("x^2/y")}`)).toBe("y^2");
});

test("factoring works over a Galois field and over a fraction field", async () => {
  const factors = async (text) =>
    texts((await s.factorPolynomial(text)).factors.map((f) => f.factor));
  await s.ring("x", { coefficients: "GF(4)" });
  expect((await factors("x^2 + x + 1")).sort()).toEqual(["x + a", "x + a + 1"]);
  await s.ring("x", { coefficients: s.fractionField.ref(s.ring("t")) });
  expect(await factors("(x + t)^2 / t")).toEqual(["x + t"]);
});

test.each([
  ["QQ[p]", "p^2", "QQ[p][t]", "p^2"],
  ["QQ[p][q]", "p*q^2", "QQ[p][q][t]", "p*q^2"],
  ["QQ[p]", "p^3", "(QQ[p]/(p^2 + 1))[t]", "-p"],
  ["frac(QQ[p])", "1/p", "(frac(QQ[p]))[t]", "1/p"],
  ["(GF 4)[p]", "a*p", "(GF 4)[p][t]", "a*p"],
])("a Ref in a copy of %s keeps its variables", async (small, element, large, expected) => {
  const held = await s.evaluate.ref(`Small = ${small}; ${element}`);
  const ring = await s.evaluate.ref(`Large = ${large}`);
  expect(texts((await s.ideal(held, { ring })).generators)).toEqual([expected]);
});

test("a polynomial is not renamed to fit a ring that stays in M2", async () => {
  const skew = await s.evaluate.ref("QQ[e, f, SkewCommutative => true]; ideal e");
  const other = (await s.ring("x y")).polynomial("x");
  expect((await failure(s.contains(skew, other))).message).toMatch(/another ring/);
});

test("a list of ideals is measured in the ring that is given, also behind a Ref", async () => {
  const base = await s.ring("x y");
  const ring = await s.ring("t", { coefficients: base });
  expect(await s.dimension(s.minimalPrimes.ref("x y", { ring: base }), { ring })).toEqual([2, 2]);
});
