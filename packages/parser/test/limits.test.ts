import {
  fractionsOf,
  type M2Node,
  type Polynomial,
  polynomialRing,
  type Ring,
  toText,
} from "@m2js/algebra-types";
import {
  LIMITS,
  ParseError,
  parse,
  parseEquation,
  parsePolynomial,
  variablesOf,
} from "@m2js/parser";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EXACT_RINGS, INEXACT_RINGS } from "../../../test/support/samples.js";
import { failure } from "./failure.js";

const R = polynomialRing("x y z");
const nested = (depth: number): string => `${"(".repeat(depth)}x${")".repeat(depth)}`;

describe.each<[string, (text: string, ring?: Ring) => unknown]>([
  ["parsePolynomial", (text, ring = R) => parsePolynomial(text, ring)],
  ["parse", (text, ring = R) => parse(text, { ring })],
])("%s", (_, read) => {
  it.each([
    "(x+y+z)^100000",
    "(x+1)^100000",
    "(x+y+z)^40*(x+y+z+1)^40",
    "x^2147483648",
    "x^2147483647*x",
    "(x^65536)^65536",
    "x^(10^400)",
    "2^2147483647",
    "(2*x)^2147483647",
    "((9^999)^999)^999",
    "(2/3)^2000000",
    "3^2500000/5^1700000",
    "1/3^2500000+1/5^1700000",
    nested(LIMITS.nesting + 1),
    nested(100_000),
  ])("refuses text %#", (text) => expect(failure(() => read(text)).code).toBe("limit"));

  it("refuses what is too much in other rings", () => {
    const cases: [string, Ring][] = [
      ["(x^1000000000+1)/(x+1)", fractionsOf(R)],
      ["x^2000000000", parse("QQ[x]/(x^2-2)") as Ring],
      ["(x+s+1)^100000", polynomialRing("x", { coefficients: polynomialRing("s") })],
      ["((s+1)*x)^100000", polynomialRing("x", { coefficients: polynomialRing("s") })],
      ["1p999999999*x", polynomialRing("x", { coefficients: "RR" })],
      ["1e99999999*x", polynomialRing("x", { coefficients: "RR" })],
    ];
    expect(cases.map(([text, ring]) => failure(() => read(text, ring)).code)).toEqual(
      cases.map(() => "limit"),
    );
  });

  it("goes up to the limits", () => {
    expect(String(read(nested(LIMITS.nesting)))).toBe("x");
    expect(String(read("(-x)^2147483647"))).toBe("-x^2147483647");
    expect(String(read("x^2000000001", parse("QQ[x]/(x^2+1)") as Ring))).toBe("x");
    expect((read("(x/3+1/2)^200") as Polynomial).terms).toHaveLength(201);
    expect((read("(x+y+z+1)^20") as Polynomial).terms).toHaveLength(1771);
  });

  it("reads fractions with long parts", () => {
    const f = read("(3^60000-1)/(3^40000-1)*x") as Polynomial;
    expect(f.leadingCoefficient()).toMatchObject({ denominator: 3n ** 20000n + 1n });
  });

  it("reads a sum of 200,000 terms", () => {
    const text = Array.from(
      { length: 200_000 },
      (_, i) => `${i + 1}*x^${i % 500}*y^${Math.floor(i / 500)}`,
    ).join("-");
    const f = read(text) as Polynomial;
    expect(f.terms).toHaveLength(200_000);
    expect(String(f.leadingTerm())).toBe("-200000*x^499*y^399");
  });
});

it.each([
  "1000000000:1",
  "1000:(1000:(1000:1))",
  "1..10^12",
  "ZZ^1000000000",
  "map(ZZ^9999,ZZ^9999,0)",
  "QQ[x_1..x_9999999]",
  `${"-".repeat(999).replaceAll("-", "- ")}1`,
  "a=>".repeat(999),
  "a_".repeat(999),
  "f ".repeat(999),
])("parse refuses value %#", (text) => expect(failure(() => parse(text)).code).toBe("limit"));

it("parse keeps long lists, strings and unknown sums flat", () => {
  expect(parse(`{${"1,".repeat(200_000)}1}`)).toHaveLength(200_001);
  expect(parse(`"${"\\n".repeat(1_000_000)}"`)).toHaveLength(1_000_000);
  expect((parse(`${"a-".repeat(100_000)}1`) as M2Node).arguments).toHaveLength(100_001);
});

describe("only parse and limit errors escape", () => {
  const RINGS = [...EXACT_RINGS, ...INEXACT_RINGS];
  const words = (list: string): fc.Arbitrary<string> => fc.constantFrom(...list.split(" "));

  /** Well-formed text, some of it then damaged: random characters seldom get past the grammar. */
  function texts(atoms: string, operators: string, wrappers: string): fc.Arbitrary<string> {
    const { text } = fc.letrec<{ text: string }>((tie) => ({
      text: fc.oneof(
        { maxDepth: 4 },
        words(atoms),
        fc.tuple(tie("text"), words(operators), tie("text")).map((parts) => parts.join(" ")),
        fc
          .tuple(words(wrappers), tie("text"), tie("text"))
          .map(([form, a, b]) => form.replaceAll("~", " ").replace("@", a).replace("#", b)),
      ),
    }));
    const damage = fc.tuple(
      text,
      fc.nat(40),
      fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), words('\\ _ . " ( } , e p ^')),
    );
    return fc.oneof(
      text,
      text,
      damage.map(([whole, at, junk]) => whole.slice(0, at) + junk + whole.slice(at + 1)),
    );
  }

  function fuzz(inputs: fc.Arbitrary<string>, read: (text: string, ring: Ring) => unknown): void {
    const outcomes = new Set<string>();
    const survives = (text: string, ring: Ring): void => {
      try {
        toText(read(text, ring));
        outcomes.add("value");
      } catch (error) {
        if (!(error instanceof ParseError && error.offset <= text.length)) throw error;
        outcomes.add(error.code);
      }
    };
    fc.assert(fc.property(inputs, fc.constantFrom(...RINGS), survives), {
      seed: 10,
      numRuns: 4000,
    });
    expect([...outcomes].sort()).toEqual(["limit", "parse", "value"]);
  }

  const typed = texts(
    "x y x y a s t ii 0 1 2 3 0.5 2e-1 1p53 1p0e1 99999999999 x_1 infinity",
    "+ - * / ^ ** · = ",
    "(@) (@)(#) -@ \\frac{@}{#} (@)² (@)^-1",
  );

  it("from parsePolynomial", () => fuzz(typed, parsePolynomial));

  it("from parseEquation and variablesOf", () =>
    fuzz(typed, (text, ring) => [
      variablesOf([text]),
      parseEquation(text, ring.hasPolynomials ? ring : R),
    ]));

  it("from parse", () =>
    fuzz(
      texts(
        'x y a R R R^1 R^2 ZZ QQ RR 0 1 2 7 9 -1 .5p53 99999999999 ii "s" null {} () {{x}} {{1,2}} {x,y} Lex infinity',
        "+ - * / ^ _ : .. => , ",
        "(@) {@,#} [@] (@)[#] QQ[x,y,@=>#] QQ[x,y,MonomialOrder=>{@}] QQ[x,Degrees=>{@},Heft=>#] QQ[x,DegreeRank=>@] R/(@,#) map(@,#,0) map(R^1,@,#) map(R,@,#) matrix{{@,#}} matrix(@,#) ideal(@) image(@) subquotient(@,#) vector(@,#) toCC(@,#) toCC(@,#,1) frac(@) GF(@) set(@) new~Tally~from{@=>#} new~BettiTally~from{(@,#,1)=>1} new~@~from~#",
      ),
      (text, ring) => parse(text, { R: ring }),
    ));
});
