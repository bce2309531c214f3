import {
  BigFloat,
  Complex,
  equals,
  fromJSON,
  listKind,
  listOf,
  Polynomial,
  polynomialRing,
  Rational,
  toJSON,
} from "@m2js/algebra-types";
import { defineOperation, Ref } from "@m2js/client";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, ownSession, sharedSession, tapped, texts } from "./live-session.js";

const s = sharedSession();

/** Sends every value in full, as it would after a restart. */
const forgetful = sharedSession({ rememberValues: 0 });

describe("numbers are exact", () => {
  test.each([
    ["2^100 + 1", 2n ** 100n + 1n],
    ["-10^15", -(10n ** 15n)],
    ["1/3", new Rational(1, 3)],
    ["-4/2", new Rational(-2)],
    ["-1/0.", -Infinity],
    ["2.^53 - 5", 2 ** 53 - 5],
    [
      "numeric_200 pi",
      BigFloat.from(
        "3.14159265358979323846264338327950288419716939937510582097494459230781640628",
        200,
      ),
    ],
    ["2.^5000", new BigFloat(1n, 5000, 53)],
    ["0.1 - 2*ii", new Complex(0.1, -2)],
  ])("%s", async (code, expected) => {
    const value = await s.evaluate(code);
    expect(value).toEqual(expected);
    expect(await s.evaluate`${value} == value ${code}`).toBe(true);
  });

  test("inside matrices, polynomials and ideals", async () => {
    expect((await s.evaluate("matrix{{pi + 0.}}")).rows).toEqual([[Math.PI]]);
    expect((await s.evaluate("RR[r]; ideal(r * pi)")).generators[0].coefficients()).toEqual([
      Math.PI,
    ]);
    expect(await s.evaluate("{0./0., -0.}")).toEqual([Number.NaN, -0]);
  });

  test("any double goes in and comes out bit for bit", async () => {
    const doubles = fc
      .sample(fc.double(), { seed: 1, numRuns: 2000 })
      .filter((x) => !Number.isInteger(x));
    expect(await s.evaluate`${[...doubles, 5e-324, Number.NaN, Infinity]}`).toEqual([
      ...doubles,
      5e-324,
      Number.NaN,
      Infinity,
    ]);
  });

  test("a whole number goes in as an integer", async () => {
    expect(await s.evaluate`apply(${[2, 2.5, 1e21]}, x -> toString class x)`).toEqual([
      "ZZ",
      "RR",
      "ZZ",
    ]);
  });
});

describe("strings", () => {
  const awkward = [
    "a\nb",
    '"',
    "\\",
    "\\n",
    "\0",
    "\x001",
    "é",
    "😀",
    "\r\t",
    "\ufeffx",
    "///",
    "\x1e0123456789abcdefR1;n",
    "(Ref 1;s1:a)",
    "",
  ];

  test.each(awkward)("%j survives both ways, also when printed", async (text) => {
    const { output } = await s.run`<< ${text};`;
    expect(output).toBe(text);
    expect(await s.evaluate`(${text}, #${text})`).toEqual([text, BigInt(Buffer.byteLength(text))]);
  });

  test("bytes that are not UTF-8 go back as they came", async () => {
    const text = await s.evaluate("ascii {97, 255, 195, 169, 195}");
    expect(await s.evaluate`ascii ${text}`).toEqual([97n, 255n, 195n, 169n, 195n]);
    expect((await failure(s.evaluate`${"\ud83d"}`)).code).toBe("invalid-argument");
  });
});

const EVERY_KIND = [
  ["{1, (2, 3), [4], 1:5, (), null, true}", "Array"],
  ["symbol Lex", "M2Symbol"],
  ["(a => 1) => {2}", "M2Option"],
  ['hashTable {1 => 2, {1, "a"} => (3, 4)}', "HashTable"],
  ["set {1, {2}}", "M2Set"],
  ["tally {1, 1, 1/2}", "Tally"],
  ["QQ[x, y, MonomialOrder => {Weights => {1, 1}, Weights => {-1, 0}}]; x + y", "Polynomial"],
  ["ZZ", "Ring"],
  ["CC_100", "Ring"],
  ["3_(ZZ/7)", "Residue"],
  ["QQ[t]; matrix{{t, 1}}", "Matrix"],
  ["A = ZZ[s]; A[t]; (s + 2) * t^2 - s", "Polynomial"],
  ["ZZ/32003[x_1..x_60]; x_1^2 * x_27 - 5 * x_53^3 * x_60 + x_24", "Polynomial"],
  ["GF(9, Variable => g)[y]; (g + 1) * y - g^3", "Polynomial"],
  ["QQ[x, y]/(x^2 - y^3); x^3 + 1/2", "Polynomial"],
  ["CC[z]; ii * z + 0.1", "Polynomial"],
  ["RR_100[z]; z / 3", "Polynomial"],
  ["frac(QQ[u, v]); (u + 1/2) / (3 * v)", "Fraction"],
  ["(frac(ZZ[u]))[x]; 1/u * x", "Polynomial"],
  [
    "QQ[p_(0,0)..p_(1,1), q_{-1,2}, MonomialOrder => {Weights => {1,2}, Lex => 2, 3}]; ideal(p_(0,1) + q_{-1,2}^2, 0)",
    "Ideal",
  ],
  ["R = QQ[x, y, Degrees => {{1, 0}, {2, -1}}]; monomialIdeal(x^2, y)", "Ideal"],
  ["ideal(4, 6)", "Ideal"],
  ["R = QQ[x, y]; map(R^{1, -2}, R^{-3}, {{x}, {y}}, Degree => 5)", "Matrix"],
  ["map(QQ^0, QQ^3, 0)", "Matrix"],
  ["R = QQ[x, y]; map(R^{1}, R^0, 0)", "Matrix"],
  ["R = QQ[x, y]; id_(coker vars R)", "Matrix"],
  ["R = QQ[x, y]; subquotient(vars R, matrix{{x^2}}) ** R^{3}", "Module"],
  ["R = QQ[x, y]; vector {x, 1}", "Vector"],
  ["R = QQ[x, y]; (image vars R)_1", "Vector"],
  ["S = QQ[t]; R = QQ[x, y]; map(S, R, {t^2, t^3})", "RingMap"],
  ["R = QQ[x, y]; betti res coker vars R", "BettiTally"],
];

describe("every kind of value", () => {
  test.each(EVERY_KIND)("%s goes back as the very same", async (code, type) => {
    await forgetful.m2("clearAll");
    const original = await forgetful.evaluate.ref(code);
    const value = await original.value();
    expect(value.constructor.name.replace(/^_/, "")).toBe(type);
    expect(await forgetful.evaluate`${value} === ${original}`).toBe(true);
  });

  test.each(EVERY_KIND)("%s moves to another session through JSON", async (code) => {
    await forgetful.m2("clearAll");
    const json = JSON.stringify(toJSON(await forgetful.evaluate(code)));
    const moved = await s.evaluate`${fromJSON(json)}`;
    expect(equals(moved, fromJSON(json))).toBe(true);
    expect(moved.grading?.source.degrees).toEqual(fromJSON(json).grading?.source.degrees);
  });

  test("the three kinds of list stay apart, however long", async () => {
    expect((await s.evaluate("{{}, (), []}")).map(listKind)).toEqual(["List", "Sequence", "Array"]);
    const long = listOf(
      "Sequence",
      Array.from({ length: 40_000 }, (_, i) => [BigInt(i)]),
    );
    expect(equals(await s.evaluate`${long}`, long)).toBe(true);
  });

  test("a list that is too deep ends in a Ref, and one that holds itself is refused", async () => {
    let value = await s.evaluate("deep = {}; for i to 1000 do deep = {deep}; deep");
    expect(await s.evaluate`${value} === deep`).toBe(true);
    while (Array.isArray(value)) [value] = value;
    expect(value).toBeInstanceOf(Ref);
    const loop = [];
    loop.push(loop);
    expect((await failure(s.evaluate`${loop}`)).code).toBe("limit");
  });

  test.each([
    "QQ[x, dx, WeylAlgebra => {x => dx}]; dx * x",
    "QQ[e, f, SkewCommutative => true]; ideal(f * e)",
    "QQ[t, Inverses => true, MonomialOrder => Lex]; matrix{{t^-1}}",
    "(QQ[e, f, SkewCommutative => true])[z]; z * e",
    "QQ[x, MonomialOrder => RevLex, Global => false]",
    "(QQ[x])[x]",
    "A = QQ[x]; B = QQ[y]; map(B^1, A^1, map(B, A, {y^2}), {{y}})",
    "hashTable {QQ[x] => 1, QQ[x] => 2}",
    "tally apply(2, i -> 1_(GF 11))",
    "QQ[x]; set {matrix {{x}}, map((ring x)^1, (ring x)^1, {{x}})}",
    "new Partition from {2, 1}",
  ])("%s is a Ref, never a wrong value", async (code) => {
    expect(await s.evaluate(code)).toBeInstanceOf(Ref);
  });
});

describe("ring identity", () => {
  test("two rings that look alike stay two", async () => {
    const [f, g] = await s.evaluate("R = QQ[x]; f = x; S = QQ[x]; {f, x}");
    expect(await s.evaluate`{ring ${f} === R, ring ${g} === S, ring ${f.add(1)} === R}`).toEqual([
      true,
      true,
      true,
    ]);
    expect(texts(await s.gb(f, g.power(2)))).toEqual(["x"]);
    expect(texts(await s.gb(s.evaluate.ref("f^3"), s.evaluate.ref("x^2")))).toEqual(["x^2"]);
  });

  test("a polynomial from before a second ring() combines with new ones", async () => {
    const old = (await s.ring(["t"])).polynomial("t + 1");
    await s.ring(["t", "other"]);
    const fresh = (await s.ring(["t"])).polynomial("t");
    expect(String(old.multiply(fresh))).toBe("t^2 + t");
    expect(String(await s.evaluate`${old} * ${fresh} + t`)).toBe("t^2 + 2*t");
  });

  test("sending a ring does not touch the user's variables", async () => {
    await s.m2("mine = 5");
    await s.gb(polynomialRing(["mine"]).polynomial("mine^2"));
    expect(await s.evaluate("mine")).toBe(5n);
  });
});

describe("size", () => {
  test("a value that goes back is not sent again, and keeps its Gröbner basis", async () => {
    const tap = tapped();
    const own = ownSession({}, tap);
    const ideal = await own.evaluate("QQ[a, b, c]; I = ideal((a + b + c + 1)^15); gb I; I");
    const before = tap.bytes;
    expect(await own.evaluate`${ideal} === I and #(keys (gens ${ideal}).cache) > 0`).toBe(true);
    expect(tap.bytes - before).toBeLessThan(300);
  });

  test.each([
    ["ZZ", "2^70"],
    ["QQ", "1/3"],
    ["RR_53", "numeric pi"],
    ["CC_100", "numeric_100 pi * ii"],
    ["ZZ/101", "3"],
    ["GF 9", "K_0"],
    ["QQ[x, y]/(x^2 - y)", "x + 1"],
    ["frac(QQ[x])", "1/x"],
  ])("a tall matrix and a long vector over %s keep every entry", async (ring, entry) => {
    const [matrix, vector] = await forgetful.evaluate(
      `K = ${ring}; m = matrix(K, table(70, 2, (i, j) -> (i - j) * promote(${entry}, K))); {m, m_0}`,
    );
    expect(await forgetful.evaluate`${matrix} === m and ${vector} === m_0`).toBe(true);
  });

  test("a polynomial of 200,000 terms goes in and comes out", async () => {
    const ring = polynomialRing(["x", "y"]);
    const terms = Array.from({ length: 200_000 }, (_, i) => ({
      coefficient: new Rational(i + 1, 7),
      exponents: [i % 500, Math.floor(i / 500)],
    }));
    const f = Polynomial.fromTerms(ring, terms);
    expect((await s.evaluate`-${f}`).equals(f.negate())).toBe(true);
  });
});

describe("extension", () => {
  class Partition {
    constructor(parts) {
      this.parts = parts;
    }
  }

  test("a session learns a type in both directions, and still knows it after a restart", async () => {
    const own = ownSession();
    await own.defineType({
      name: "Partition",
      toParts: "p -> toList p",
      decode: (parts) => new Partition(parts.map(Number)),
      encode: (value) => (value instanceof Partition ? value.parts : undefined),
    });
    await own.restart();
    expect(await own.evaluate`{conjugate ${new Partition([3, 1])}}`).toEqual([
      new Partition([2, 1, 1]),
    ]);
    const bad = { name: "NoSuchType", toParts: "identity", decode: String };
    expect((await failure(own.defineType(bad))).message).toContain("NoSuchType is not a type");
    expect(await own.evaluate("1")).toBe(1n);
  });

  test("an operation uses a package that the user's code does not see", async () => {
    const code = "n -> chromaticNumber cycleGraph n";
    const colours = defineOperation({
      name: "colours",
      packages: ["Graphs"],
      code,
      result: Number,
    }).on(s);
    expect(await colours(5)).toBe(3);
    expect(await (await colours.ref(4)).value()).toBe(2);
    expect(await s.exists("cycleGraph")).toBe(false);
    expect(
      (await failure(defineOperation({ name: "bad", code: "x -> (" }).on(s)())).message,
    ).toMatch(/syntax error/);
    expect((await failure(defineOperation({ name: "bad", code: "5" }).on(s)())).message).toMatch(
      /end with a function/,
    );
  });
});
