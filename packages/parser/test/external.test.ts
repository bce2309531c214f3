import {
  BigFloat,
  Complex,
  equals,
  HashTable,
  Ideal,
  listOf,
  M2Node,
  M2Option,
  M2Set,
  M2Symbol,
  Matrix,
  polynomialRing,
  Rational,
  type Ring,
  RingMap,
  Tally,
  toText,
} from "@m2js/algebra-types";
import { createParser, parse } from "@m2js/parser";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  EXACT_RINGS,
  elementsOf,
  INEXACT_RINGS,
  named,
  ORDERS,
} from "../../../test/support/samples.js";
import { failure } from "./failure.js";

const R = polynomialRing("x y z");
const sequence = (...items: unknown[]): unknown[] => listOf("Sequence", items);
const symbol = (name: string): M2Symbol => new M2Symbol(name);
const same = (a: unknown, b: unknown): void => {
  expect(equals(a, b), `${toText(a)} = ${toText(b)}`).toBe(true);
};

it.each<[string, unknown]>([
  [".12p53e1", 1.2],
  ["-.0p53", -0],
  ["1e3", 1000],
  [".1p100e1", BigFloat.from(1, 100)],
  ["3/1", new Rational(3)],
  ["-2^100", -(2n ** 100n)],
  ["new InfiniteNumber from {-1}", -Infinity],
  ["NotANumber", Number.NaN],
  ["toCC(.15p53e1,-.2p53e1)", new Complex(1.5, -2)],
  ["toCC(100,1,0)", new Complex(BigFloat.from(1, 100))],
  ['"a\n\\"\\\\\\t\\01\\303\\251\\xc8\\u00e9"', 'a\n"\\\t\u00001é\udcc8é'],
  ["1:(2)", sequence(2n)],
  ["1:((1,2))", sequence(sequence(1n, 2n))],
  ["{4:1}", [sequence(1n, 1n, 1n, 1n)]],
  ["-1..1", sequence(-1n, 0n, 1n)],
  ["a..c", sequence(...[..."abc"].map(symbol))],
  ["{1,,}", [1n, null, null]],
  ["[(),true] -- a comment", listOf("Array", [sequence(), true])],
  ["{symbol +,symbol (*),symbol x}", ["+", "(*)", "x"].map(symbol)],
  ["a => b => -1", new M2Option(symbol("a"), new M2Option(symbol("b"), -1n))],
  ["new Partition from {2,1}", new M2Node("Partition", [2n, 1n])],
  ["interval(1,2)", new M2Node("interval", [1n, 2n])],
  ["a - b + 1", new M2Node("+", [symbol("a"), new M2Node("-", [symbol("b")]), 1n])],
  ["toString constructor", new M2Node("toString", [symbol("constructor")])],
])("reads %s", (text, value) => {
  expect(parse(text)).toStrictEqual(value);
  same(parse(text), value);
});

describe("rings", () => {
  it("are read in the old form and the new", () => {
    const old =
      "QQ(monoid[x..z, Degrees => {3:1}, Heft => {1}, MonomialOrder => VerticalList{MonomialSize => 32, GRevLex => {3:1}, Position => Up}, DegreeRank => 1])";
    for (const text of [old, "QQ[x..z, Degrees => {3:1}, Heft => {1}]", "QQ[x,y,z]"])
      same(parse(text), R);
  });

  it.each([
    ["Lex", "lex"],
    ["GLex", "glex"],
    ["Eliminate 1", { eliminate: 1 }],
  ])("take the order %s", (text, order) => {
    expect((parse(`ZZ/7[x,y,z,MonomialOrder=>${text}]`) as Ring).order).toEqual(order);
  });

  it("come from the scope, with their variables", () => {
    same(parse("ideal map(R^1,R^{{-2}},{{x^2-(1/2)*y}})", { R }), new Ideal(R, ["x^2 - y/2"]));
    same(parse("x*y", { R, S: polynomialRing("x") }), R.polynomial("x y"));
    expect(String((parse("x/(y+1)", { R }) as { ring: Ring }).ring)).toBe("frac(QQ[x, y, z])");
  });

  it.each([
    "QQ[x..y, SkewCommutative => {0..1}]",
    "QQ[x..y, WeylAlgebra => {{x, y}}]",
    "QQ[x, MonomialOrder => VerticalList{GroupLex => 1}, Inverses => true]",
    "QQ[x, MonomialOrder => VerticalList{RevLex => 1}, Global => false]",
  ])("that no Ring stands for are nodes, and so are their entries: %s", (ring) => {
    expect(parse(ring)).toBeInstanceOf(M2Node);
    const map = parse(`map((${ring})^1,(${ring})^1,{{y*x}})`, { R }) as M2Node;
    same(map.arguments[2], [[new M2Node("*", [symbol("y"), symbol("x")])]]);
  });
});

describe("what is printed is read back", () => {
  const orders = ORDERS.map((order) =>
    polynomialRing("x y z", {
      order,
      degrees: [
        [1, 0],
        [1, 1],
        [2, 0],
      ],
    }),
  );

  it.each(named([...EXACT_RINGS, ...INEXACT_RINGS, ...orders]))("%s", (text, ring) => {
    same(parse(text), ring);
    const elements = fc.array(elementsOf(ring), { minLength: 2, maxLength: 2 });
    const readsBack = (entries: Parameters<Ring["element"]>[0][]): void => {
      same(parse(`map(R^1, R^2, ${toText([entries])})`, { R: ring }), Matrix.from([entries], ring));
      const map = new RingMap(ring, polynomialRing("v w", { coefficients: "ZZ" }), entries);
      same(parse(String(map)), map);
    };
    fc.assert(fc.property(elements, readsBack), { seed: 8, numRuns: 15 });
  });

  it("nested values", () => {
    const names = fc.constantFrom("a", "Foo", "α");
    const { value } = fc.letrec<{ value: unknown; items: unknown[]; pairs: [unknown, unknown][] }>(
      (tie) => ({
        items: fc.array(tie("value"), { maxLength: 3 }),
        pairs: fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 2 }),
        value: fc.oneof(
          { maxDepth: 3 },
          fc.oneof(
            fc.bigInt(),
            fc.double().filter((x) => !Number.isInteger(x)),
            fc.string({ unit: "binary" }),
            fc.string({ unit: "binary-ascii" }),
            fc.constantFrom(
              true,
              null,
              new Rational(-1, 2),
              new Complex(0.1, -3),
              symbol("+"),
              R,
              R.polynomial("x - 1/2"),
            ),
            names.map(symbol),
          ),
          fc
            .tuple(fc.constantFrom("List", "Sequence", "Array"), tie("items"))
            .map(([kind, items]) => listOf(kind, items)),
          fc.tuple(tie("value"), tie("value")).map((pair) => new M2Option(...pair)),
          fc.tuple(names, tie("items")).map((parts) => new M2Node(...parts)),
          fc
            .tuple(fc.constantFrom("++", "|", "=="), names, tie("value"))
            .map(([head, name, other]) => new M2Node(head, [other, symbol(name)])),
          tie("pairs").map((pairs) => new HashTable(pairs)),
          tie("items").map((items) => new M2Set(items)),
          tie("items").map((items) => new Tally(items.map((item) => [item, 2n]))),
        ),
      }),
    );
    fc.assert(
      fc.property(value, (tree) => same(parse(toText(tree), { R }), tree)),
      { seed: 9, numRuns: 1000 },
    );
  });
});

describe("createParser", () => {
  const taught = createParser({
    Partition: (parts) => (parts.length > 0 ? parts.map(Number) : undefined),
    ideal: () => "mine",
    over: ([, element]) => element,
  });

  it("teaches a head, at any depth", () => {
    expect(taught("{new Partition from {2,1}, Partition(3)}")).toEqual([[2, 1], [3]]);
    expect(taught("ideal(1)")).toBe("mine");
    same(taught("over(QQ[x..z], x*y)"), R.polynomial("x y"));
  });

  it("leaves the rest, and parse itself, as they were", () => {
    same(taught("new Partition from {}"), new M2Node("Partition", []));
    expect(parse("Partition(3)")).toBeInstanceOf(M2Node);
  });

  it("checks its arguments", () => {
    for (const call of [
      () => createParser({ a: 1 as never }),
      () => parse(1 as never),
      () => parse("x", R as never),
    ]) {
      expect(call).toThrow(expect.objectContaining({ code: "invalid-argument" }));
    }
  });
});

it.each([
  ["", 1, "Expected a value"],
  ["-- only a comment", 18, "Expected a value"],
  ["1 + (", 5, "never closed"],
  ['{"abc', 2, "never closed"],
  ['"a\\q"', 3, "\\q is not an escape"],
  ["{1,2)", 5, "Expected '}'"],
  ["1}", 2, "the end of the text"],
  ['1; run "x"', 2, "use evaluate"],
  ["{1/0}", 4, "Division by zero"],
  ["{QQ[x,x]}", 2, "occurs twice"],
  ["map(ZZ^2,ZZ^1,{{1}})", 1, "2×1 entries"],
])("refuses %j", (text, column, reason) => {
  expect(failure(() => parse(text))).toMatchObject({
    code: "parse",
    column,
    reason: expect.stringContaining(reason),
  });
});

it("reads the reals that M2 1.26 writes with numeric", () => {
  const texts = ["53, infinity", "53, -infinity", "53, indeterminate", "53, NotANumber", "53, 1/4"];
  expect(texts.map((text) => parse(`numeric(${text})`))).toEqual([
    Infinity,
    -Infinity,
    Number.NaN,
    Number.NaN,
    0.25,
  ]);
  expect(parse("numeric(100, infinity)")).toMatchObject({ precision: 100, special: Infinity });
  expect(parse("toCC(numeric(53, infinity), .1p53e1)")).toMatchObject({ re: Infinity, im: 1 });
});
