import * as types from "@m2js/algebra-types";
import {
  BigFloat,
  Ideal,
  M2Error,
  Matrix,
  Module,
  Polynomial,
  polynomialRing,
  Rational,
  Vector,
} from "@m2js/algebra-types";
import { Value } from "@m2js/algebra-types/internal";
import { expect, it } from "vitest";
import { EVERY_TYPE } from "./every-type.js";

const R = polynomialRing("x y");
const f = R.polynomial("x + y");
const wrong = (value: unknown): never => value as never;

it.each<[() => unknown, string]>([
  [() => polynomialRing("x x"), "x occurs twice"],
  [() => polynomialRing("2x"), "not a variable name"],
  [() => polynomialRing("z..a"), "not a rising range"],
  [() => polynomialRing("p00..p11"), "not a rising range"],
  [() => polynomialRing("x_1..x_1000000"), "at most 100000 variables"],
  [() => polynomialRing("x", { coefficients: "ZZ/6" }), "must be a prime"],
  [() => polynomialRing("x", wrong({ coefficient: "ZZ" })), 'has no option "coefficient"'],
  [() => polynomialRing("x", { order: wrong("revlex") }), "not a monomial order"],
  [() => polynomialRing("x y", { order: { blocks: [{ size: 1 }] } }), "add up to 2 variables"],
  [() => new Ideal(wrong(Promise.resolve(R)), []), "not a promise (await it first)"],
  [() => f.add(polynomialRing("t").polynomial("t")), "different rings, QQ[x, y] and QQ[t]"],
  [() => polynomialRing("x y", { order: { weights: [1, -1] } }), "puts y below 1"],
  [() => polynomialRing("x", { order: wrong({ weights: [1], tiebreak: "lex" }) }), '"tiebreak"'],
  [() => polynomialRing("x", { order: wrong({ eliminate: 1, tieBreak: "lex" }) }), '"tieBreak"'],
  [() => polynomialRing("x", { order: { blocks: [wrong({ size: 1, by: "lex" })] } }), '"by"'],
  [() => Reflect.construct(Matrix, [[[1, 2]]]), "Matrix.from(rows)"],
  [() => Reflect.construct(Polynomial, ["x"]), "ring.polynomial(text)"],
  [() => Reflect.construct(types.Fraction, [1, 2]), "fractionsOf(ring)"],
  [() => Reflect.construct(types.Ring, [["x"]]), "polynomialRing"],
  [() => f.power(-1), "natural number, not -1"],
  [() => f.power(2 ** 31), "An exponent is past 2147483647"],
  [() => f.divide("x"), "x does not divide x + y"],
  [() => (EVERY_TYPE.quotient[0] as types.Ring).polynomial("y").divide("x"), "needs Macaulay2"],
  [() => f.evaluate({ x: 1 }), "no value for y"],
  [() => f.substitute({ z: 1 }), '"z" is not a variable of QQ[x, y]'],
  [() => f.substitute(wrong(new Map([["x", 1]]))), "such as { x: 1 }"],
  [() => f.reorder(wrong("lex")), "The options of reorder must be an object"],
  [() => f.reorder(wrong({ ordre: "lex" })), 'has no option "ordre"'],
  [() => f.compile(["x"]), "y occurs, so it must be an argument"],
  [() => f.compile(["x", "y", "x"]), "occurs twice"],
  [() => f.compile()(1), "Expected 2 numbers"],
  [
    () => Polynomial.fromTerms(R, [{ coefficient: 1, exponents: [1] }]),
    "2 natural exponents, not [1]",
  ],
  [() => new Rational(1, 0), "Division by zero"],
  [() => BigFloat.from(1, 0), "a precision from 1"],
  [() => Matrix.from([[1, 2], [3]]), "Row 1 has 1 entries, but row 0 has 2"],
  [() => Matrix.from([[1, 2]]).determinant(), "not square"],
  [() => Matrix.from([[1, 2]]).multiply(Matrix.from([[1, 2]])), "a 1×2 matrix and a 1×2 one"],
  [() => new Vector(new Module(R, [[0]]), [1, 2]), "Expected 1 entries, not 2"],
])("%s", (call, message) => {
  expect(call).toThrow(M2Error);
  expect(call).toThrow(message);
});

const JUNK = [
  undefined,
  null,
  -1,
  1.5,
  Number.NaN,
  2n,
  "",
  "x",
  "?",
  [],
  [null],
  [[undefined]],
  {},
  Object.create(null),
  () => 1,
  Symbol("s"),
  R,
  f,
];

/** What escapes, other than an M2Error, when `call` is given junk. */
function escapes(name: string, call: (...args: never[]) => unknown): string[] {
  const found = new Set<string>();
  for (const args of JUNK.flatMap((a) => JUNK.map((b) => [a, b, b]))) {
    try {
      call(...(args as never[]));
    } catch (error) {
      if (!(error instanceof M2Error)) found.add(`${name}: ${error}`);
    }
  }
  return [...found];
}

it("no method of any value lets a TypeError out", () => {
  const found = Object.entries(EVERY_TYPE).flatMap(([type, [value]]) => {
    if (!(value instanceof Value)) return [];
    const methods: [string, unknown][] = [];
    for (
      let from = Object.getPrototypeOf(value);
      from !== Object.prototype;
      from = Object.getPrototypeOf(from)
    ) {
      for (const [name, { value: method }] of Object.entries(
        Object.getOwnPropertyDescriptors(from),
      ))
        methods.push([name, method]);
    }
    return methods.flatMap(([name, method]) =>
      typeof method === "function" && name !== "constructor"
        ? escapes(`${type}.${name}`, method.bind(value))
        : [],
    );
  });
  expect(found).toEqual([]);
});

it("nor does a public constructor or function", () => {
  const {
    BettiTally,
    Complex,
    HashTable,
    HilbertSeries,
    M2Node,
    M2Set,
    M2Symbol,
    Residue,
    RingMap,
    Tally,
  } = types;
  const classes = [
    BettiTally,
    BigFloat,
    Complex,
    HashTable,
    HilbertSeries,
    Ideal,
    M2Node,
    M2Set,
    M2Symbol,
    Module,
    Rational,
    Residue,
    types.Resolution,
    RingMap,
    Tally,
    Vector,
  ];
  const { equals, fractionsOf, fromJSON, listOf, numberRing, toJSON, toLatex, toText } = types;
  const functions = [
    BigFloat.from,
    Matrix.from,
    Polynomial.fromTerms,
    Rational.from,
    equals,
    fractionsOf,
    fromJSON,
    listOf,
    numberRing,
    polynomialRing,
    toJSON,
    toLatex,
    types.toPlain,
    toText,
  ];
  expect([
    ...classes.flatMap((type) => escapes(type.name, (...args) => Reflect.construct(type, args))),
    ...functions.flatMap((call) => escapes(call.name, call)),
  ]).toEqual([]);
});
