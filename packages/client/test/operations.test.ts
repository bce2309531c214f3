import { existsSync } from "node:fs";
import { Matrix, polynomialRing, Rational, ZZ } from "@m2js/algebra-types";
import { Ref } from "@m2js/client";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, ownSession, sharedSession, texts } from "./live-session.js";

const s = sharedSession();
const generators = (ideal) => texts(ideal.generators);
const factors = (result) => [
  String(result.unit),
  ...result.factors.map((f) => `(${f.factor})^${f.power}`),
];

describe("rings", () => {
  test.each([
    ["ZZ", "2 x + 4", "2*x + 4"],
    ["QQ", "0.1 x + 1", "x + 10"],
    ["ZZ/7", "3 x + 1", "x - 2"],
    ["GF(9)", "a x + a", "x + 1"],
    ["RR", "2 x + 1", "x + 0.5"],
    ["CC", "2 x + ii", "x + 0.5*ii"],
  ])("over %s", async (coefficients, given, reduced) => {
    const ring = await s.ring(["x"], { coefficients });
    expect([ring.variables, ring.coefficients, ring.order]).toEqual([
      ["x"],
      coefficients,
      "grevlex",
    ]);
    expect(texts(await s.gb(given))).toEqual([reduced]);
  });

  test.each([
    ["grevlex", "y^3 + x*z^2 + x^2 + z"],
    ["lex", "x^2 + x*z^2 + y^3 + z"],
    ["glex", "x*z^2 + y^3 + x^2 + z"],
    [{ eliminate: 1 }, "x^2 + x*z^2 + y^3 + z"],
    [{ weights: [1, 0, 5] }, "x*z^2 + z + x^2 + y^3"],
    [
      {
        blocks: [
          { size: 2, order: "grevlex" },
          { size: 1, order: "lex" },
        ],
      },
      "y^3 + x^2 + x*z^2 + z",
    ],
  ])("with the order %j", async (order, expected) => {
    const ring = await s.ring("x..z", { order });
    expect(ring.order).toEqual(order);
    expect(String(await s.evaluate("z + x^2 + y^3 + x*z^2"))).toBe(expected);
    expect(String(ring.polynomial("z + x^2 + y^3 + x z^2"))).toBe(expected);
  });

  test("towers, quotients and fraction fields", async () => {
    await s.ring(["x"], { coefficients: s.ring(["s"], { coefficients: "ZZ" }) });
    expect(String(await s.normalForm("s x^2", "x - s"))).toBe("s^3");
    await s.ring(["x"], { coefficients: s.fractionField(s.ring(["u"])) });
    expect(texts(await s.gb("u x - 1"))).toEqual(["x - 1/u"]);
    expect(generators(await s.saturate("x^2 (x - u)", "x"))).toEqual(["x - u"]);
    await s.ring(["x", "y"]);
    const curve = await s.useRing(s.quotientRing("y^2 - x^3"));
    expect(String(curve.polynomial("x^4"))).toBe("x*y^2");
    expect([
      await s.dimension("0"),
      await s.codimension("x"),
      await s.contains("x", "y^2"),
    ]).toEqual([1, 1, true]);
  });

  test("ranges, and a GF(q) beside a variable a", async () => {
    expect(
      (await s.ring(["x_1..x_3", "a..c"], { coefficients: "GF(4)" })).allVariables.join(" "),
    ).toBe("x_1 x_2 x_3 a b c d");
    expect(String(await s.evaluate("x_2 * c"))).toBe("x_2*c");
  });

  test.each([
    [[["x", "x"]], /twice/],
    [[["2x"]], /not a variable name/],
    [["x", "y"], /in an array/],
    [[["x"], { coefficients: "ZZ/6" }], /prime/],
    [[["x"], { coefficients: "GF(6)" }], /power of a prime/],
    [[["x"], { order: "revlex" }], /not a monomial order/],
    [[["x"], { coefring: "QQ" }], /no option "coefring"/],
  ])("ring(%j) is refused", async (args, message) => {
    expect(await failure(s.ring(...args))).toMatchObject({
      code: "invalid-argument",
      message: expect.stringMatching(message),
    });
  });
});

describe("the ring of a string", () => {
  test("is the one given, else the other arguments', else the latest that has its variables", async () => {
    const own = ownSession();
    expect(String((await own.ideal("q")).ring)).toBe("QQ[q]");
    const [wide, narrow] = [await own.ring(["x", "y"]), await own.ring(["x"])];
    const ringOf = async (...args) => (await own.idealSum(...args)).ring;
    expect(await ringOf("x")).toBe(narrow);
    expect(await ringOf("x", "y")).toBe(wide);
    expect(await ringOf("x", { ring: wide })).toBe(wide);
    expect(await ringOf("x", wide.polynomial("x"))).toBe(wide);
    expect(await ringOf("x", own.ideal.ref("y"))).toBe(wide);
    expect(await ringOf(1)).toBe(narrow);
    expect((await failure(own.ideal("x + w"))).message).toMatch(/\bw\b/);
    expect((await failure(own.ideal("xy"))).message).toContain("x y");
  });

  test("arguments from different rings are refused, with both named", async () => {
    const [f, g] = [["x"], ["y"]].map((names) => polynomialRing(names).polynomial(names[0]));
    for (const call of [s.gb(f, g), s.gb(f, s.ideal.ref(g)), s.gb(f, { ring: g.ring })]) {
      expect(await failure(call)).toMatchObject({
        code: "invalid-argument",
        message: expect.stringMatching(/QQ\[.\].*QQ\[.\]/),
      });
    }
  });

  test("text is never run", async () => {
    await s.ring(["x"]);
    expect((await failure(s.gb('x); run "touch f"; (x'))).code).toBe("parse");
    expect(existsSync(`${await s.cwd()}/f`)).toBe(false);
  });

  test.each([
    ["pi", "dim"],
    ["e", "i"],
    ["I", "gb"],
    ["α", "x_1"],
    ["p_(0,1)", "x[1]"],
    ["u", "u_1"],
    ["if", "oo"],
    ["R", "xs"],
    ["pi_1", "path"],
  ])("the variables %s and %s work in every operation", async (a, b) => {
    const ring = await s.ring([a, b]);
    const [x, y] = ring.variables;
    const ideal = await s.ideal(`${a}^2`, `${a} ${b}`);
    const same = (found, ...expected) => s.idealEquals(found, expected);
    const components = await s.primaryDecomposition(ideal);
    expect(texts(await s.gb(ideal))).toEqual([`${x}*${y}`, `${x}^2`]);
    expect([
      await same(s.radical(ideal), a),
      await same(s.saturate(ideal, b), a),
      await same(s.quotient(ideal, a), a, b),
      await same(s.intersect(components), ...ideal.generators),
      await same(s.eliminate([`${a} - ${b}`, `${a}^2`], a), `${b}^2`),
      await same(s.idealSum(a, b), a, b),
      await same(s.idealProduct(a, [a, b]), ...ideal.generators),
      await same(s.idealPower(a, 2), `${a}^2`),
      await same((await s.minimalPrimes(ideal))[0], a),
      await same(s.kernel([[a, b]]), a, b),
      await s.contains(ideal, `${a}^3`),
      !(await s.isRadical(ideal)),
      !(await s.isPrime(ideal)),
    ]).not.toContain(false);
    expect([await s.dimension(ideal), await s.codimension(ideal), await s.degree(ideal)]).toEqual([
      1, 1, 1,
    ]);
    expect(String(await s.normalForm(`${a}^2 + ${b}`, ideal))).toBe(y);
    expect(factors(await s.factorPolynomial(`${a} ${b}^2`)).sort()).toEqual(
      ["1", `(${x})^1`, `(${y})^2`].sort(),
    );
    expect([String(await s.hilbertPolynomial(ideal)), (await s.betti(ideal)).totals]).toEqual([
      "1",
      [1, 2, 1],
    ]);
    expect((await s.hilbertSeries(ideal)).coefficients(3)).toEqual([1n, 2n, 1n]);
    expect((await s.evaluate`ring ${ideal}`).variables).toEqual([x, y]);
    expect(await s.evaluate("numeric pi + dim QQ")).toBe(Math.PI);
  });
});

describe("ideals", () => {
  test("the zero ideal", async () => {
    const ring = await s.ring(["x", "y"]);
    for (const zero of [await s.ideal([], { ring }), await s.ideal("0")]) {
      expect(await s.gb(zero)).toEqual([]);
      expect([await s.dimension(zero), await s.codimension(zero), await s.degree(zero)]).toEqual([
        2, 0, 1,
      ]);
      expect([await s.isPrime(zero), await s.isRadical(zero), await s.contains(zero, 0)]).toEqual([
        true,
        true,
        true,
      ]);
      expect(await s.dimension(s.primaryDecomposition(zero))).toEqual([2]);
      expect(texts(await s.gb(s.saturate("x", zero)))).toEqual(["1"]);
      expect(await s.gb(s.eliminate(zero, "x"))).toEqual([]);
      expect(await s.gb(s.intersect(zero, "x"))).toEqual([]);
      expect(String(await s.normalForm("x", zero))).toBe("x");
      expect(String(await s.hilbertSeries(zero))).toBe("1/(1 - T)^2");
      expect((await s.betti(zero)).totals).toEqual([1]);
    }
  });

  test("the unit ideal", async () => {
    await s.ring(["x", "y"]);
    const unit = await s.ideal("1");
    expect(texts(await s.gb("x", "x + 1"))).toEqual(["1"]);
    expect([await s.dimension(unit), await s.codimension(unit), await s.degree(unit)]).toEqual([
      -1,
      Infinity,
      0,
    ]);
    expect([
      await s.primaryDecomposition(unit),
      await s.minimalPrimes(unit),
      await s.isPrime(unit),
    ]).toEqual([[], [], false]);
    expect(await s.dimension(s.primaryDecomposition(unit))).toEqual([]);
    expect(await s.dimension(s.primaryDecomposition.ref(unit))).toEqual([]);
    expect(generators(await s.radical(unit))).toEqual(["1"]);
    expect(generators(await s.idealPower("x", 0))).toEqual(["1"]);
    expect((await s.hilbertSeries(unit)).coefficients(2)).toEqual([0n, 0n]);
    expect((await s.betti(unit)).totals).toEqual([]);
  });

  test("elimination takes its arguments in either order, and only variables", async () => {
    await s.ring(["t", "x", "y"]);
    const cusp = await s.ideal("x - t^2", "y - t^3");
    expect(generators(await s.eliminate(cusp, ["t"]))).toEqual(["x^3 - y^2"]);
    expect(generators(await s.eliminate("t", cusp))).toEqual(["x^3 - y^2"]);
    expect((await failure(s.eliminate(cusp, "2 t"))).message).toContain("not a variable");
  });

  test("the twisted cubic's invariants", async () => {
    await s.ring("a..d");
    const cubic = await s.ideal("a c - b^2", "b d - c^2", "a d - b c");
    expect(String(await s.hilbertSeries(cubic))).toBe("(1 - 3*T^2 + 2*T^3)/(1 - T)^4");
    expect(String(await s.hilbertSeries(cubic, { reduce: true }))).toBe("(1 + 2*T)/(1 - T)^2");
    expect(String(await s.hilbertPolynomial(cubic))).toBe("3*i + 1");
    expect(String(await s.betti(cubic))).toBe(
      "       0 1 2\ntotal: 1 3 2\n    0: 1 . .\n    1: . 3 2",
    );
    expect(await s.degree(s.evaluate`comodule ${cubic}`)).toBe(3);
    expect((await failure(s.hilbertSeries("a - 1"))).message).toContain("homogeneous");
  });

  test("the degree does not depend on the order", async () => {
    await s.ring(["x", "y"], { order: "lex" });
    expect(await s.degree("x - y^2")).toBe(2);
  });

  test("gb stops at a degree, even once the whole basis is known", async () => {
    await s.ring(["x", "y", "z"]);
    const ideal = await s.ideal("x^2 - y z", "x y - z^2");
    expect(await s.gb(ideal)).toHaveLength(3);
    expect(await s.gb(ideal, { degreeLimit: 2 })).toHaveLength(2);
  });

  test.each([
    ["f4", "ZZ/32003", "grevlex"],
    ["mgb", "ZZ/101", "grevlex"],
    ["f4", "ZZ/32003", "lex"],
    ["fglm", "QQ", "lex"],
  ])(
    "the strategy %s over %s in %s gives the same basis",
    async (strategy, coefficients, order) => {
      await s.ring(["x", "y", "z"], { coefficients, order });
      const system = ["x^2 + y + 2 z - 1", "x + 3 y^2 + z - 1", "x + y + z^2 - 5"];
      expect(texts(await s.gb(system, { strategy }))).toEqual(texts(await s.gb(system)));
    },
  );

  test.each([
    ["radical", "ZZ", "QQ, GF(q)"],
    ["primaryDecomposition", "CC", "QQ, GF(q)"],
    ["minimalPrimes", "ZZ/2147483647", "below 2^29"],
    ["factorPolynomial", "RR", "over ZZ, QQ"],
    ["dimension", "ZZ", "over a field"],
    ["betti", "RR", "exact"],
  ])("%s over %s says which coefficients would do", async (name, coefficients, advice) => {
    await s.ring(["x", "y"], { coefficients });
    for (const argument of ["x^2 - y^2", s.evaluate.ref("x^2 - y^2")]) {
      expect(await failure(s[name](argument))).toMatchObject({
        code: "invalid-argument",
        message: expect.stringContaining(advice),
      });
    }
  });

  test("operations work in a ring that stays in M2", async () => {
    const basis = await s.gb(s.evaluate("QQ[w, dw, WeylAlgebra => {w => dw}]; ideal(w, dw)"));
    expect(basis[0]).toBeInstanceOf(Ref);
    expect(await s.m2`toString ${basis}`).toBe('"{1}"');
  });

  test.each([
    [() => s.gb(), /takes an ideal/],
    [() => s.gb(null), /Expected a polynomial/],
    [() => s.saturate("x"), /two ideals/],
    [() => s.idealPower("x", -1), /0 or more/],
    [() => s.gb("x", { degreelimit: 1 }), /no option/],
    [() => s.gb("x", { strategy: "f4" }), /ZZ\/p/],
    [() => s.gb("x", { strategy: "fglm" }), /finitely many/],
    [() => s.gb("x", { ring: "QQ" }), /must be a Ring/],
    [() => s.gb(s.evaluate.ref('"text"')), /holds a value of type String/],
  ])("bad arguments say what is wrong (%#)", async (call, message) => {
    await s.ring(["x", "y"]);
    expect((await failure(call())).message).toMatch(message);
  });
});

describe("factoring", () => {
  test.each([
    [0, ["0"]],
    [1, ["1"]],
    [-1, ["-1"]],
    [-12, ["-1", "(2)^2", "(3)^1"]],
    [2n ** 64n + 1n, ["1", "(274177)^1", "(67280421310721)^1"]],
  ])("the integer %s", async (n, expected) => {
    expect(factors(await s.factorInteger(n))).toEqual(expected);
  });

  test("a number that may have been rounded is refused", async () => {
    expect((await failure(s.factorInteger(2 ** 64))).message).toContain("bigint");
    expect((await failure(s.factorInteger(1.5))).code).toBe("invalid-argument");
  });

  test.each([
    ["QQ", "0", ["0"]],
    ["QQ", "1", ["1"]],
    ["QQ", "-1", ["-1"]],
    ["QQ", "3/2", ["3/2"]],
    ["QQ", "2 - 2 x^2", ["-2", "(x - 1)^1", "(x + 1)^1"]],
    ["QQ", "x/2 + 1/3", ["1/6", "(3*x + 2)^1"]],
    ["ZZ", "-6 x^2", ["-6", "(x)^2"]],
    ["ZZ/2", "x^2 + 1", ["1", "(x + 1)^2"]],
  ])("over %s, the polynomial %s", async (coefficients, text, expected) => {
    const ring = await s.ring(["x"], { coefficients });
    const result = await s.factorPolynomial(text);
    expect(factors(result)).toEqual(expected);
    expect(result.unit.ring).toBe(ring);
  });
});

describe("matrices", () => {
  test("take the smallest ring that has their entries", async () => {
    await s.ring(["x"]);
    const over = async (rows) => String((await s.matrix(rows)).ring);
    expect(
      await Promise.all(
        [[[1]], [["1/2", 1]], [[new Rational(1, 2)]], [[0.5, 1]], [["x", 0.5]], []].map(over),
      ),
    ).toEqual(["ZZ", "QQ", "QQ", "RR", "QQ[x]", "ZZ"]);
    expect((await s.matrix([[s.evaluate.ref("2"), 1]])).rows).toEqual([[2n, 1n]]);
    expect((await failure(s.matrix([[1, 2], [3]]))).message).toContain("Row 1");
  });

  test("kernel and lll, also of empty and dependent columns", async () => {
    const M = Matrix.from([
      [1, 2, 3],
      [4, 5, 6],
    ]);
    const K = await s.kernel(M);
    expect([K.columnCount, M.multiply(K).rows]).toEqual([1, [[0n], [0n]]]);
    expect(
      await s.kernel([
        [1, 0],
        [0, 1],
      ]),
    ).toMatchObject({ rowCount: 2, columnCount: 0 });
    expect(
      (
        await s.lll([
          [1, 1000],
          [0, 1],
        ])
      ).rows,
    ).toEqual([
      [1n, 0n],
      [0n, 1n],
    ]);
    expect(
      (
        await s.lll([
          [1, 2],
          [2, 4],
        ])
      ).rows,
    ).toEqual([[1n], [2n]]);
    expect(await s.lll([[], []])).toMatchObject({ rowCount: 2, columnCount: 0 });
    expect((await failure(s.lll([["1/2"]]))).message).toContain("over ZZ");
  });

  async function checkSmithForm(M, divides) {
    const { D, P, Q } = await s.smithNormalForm(M);
    expect(P.multiply(M).multiply(Q).equals(D)).toBe(true);
    expect([P, Q].every((m) => divides(m.determinant(), M.ring.element(1)))).toBe(true);
    const diagonal = D.rows.flatMap((row, i) =>
      row.filter((entry, j) => i === j && String(entry) !== "0"),
    );
    expect(D.rows.flat().filter((entry) => String(entry) !== "0")).toEqual(diagonal);
    expect(
      diagonal.every(
        (entry, i) => entry === D.rows[i][i] && (i === 0 || divides(entry, diagonal[i - 1])),
      ),
    ).toBe(true);
    return diagonal;
  }

  test("every Smith form has entries that divide each other, which M2's own lacks", async () => {
    const divides = (a, b) => b % a === 0n;
    expect(
      await checkSmithForm(
        Matrix.from([
          [2, 0],
          [0, 3],
        ]),
        divides,
      ),
    ).toEqual([6n, 1n]);
    expect(await checkSmithForm(Matrix.from([], ZZ), divides)).toEqual([]);
    const entry = fc.constantFrom(0, 0, 0, 1, -2, 3, 4, -6, 9, 10);
    const matrices = fc
      .nat(4)
      .chain((n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { maxLength: 4 }));
    await fc.assert(
      fc.asyncProperty(matrices, async (rows) =>
        (await checkSmithForm(Matrix.from(rows), divides)).every((d) => d > 0n),
      ),
      { seed: 3, numRuns: 150 },
    );
  });

  test("the Smith form over a field and over polynomials in one variable, but not two", async () => {
    const divides = (a, b) => a.ring.arithmetic.divide(b, a) !== undefined;
    const ring = await s.ring(["x"]);
    expect(
      texts(
        await checkSmithForm(
          Matrix.from(
            [
              ["2 x", 0],
              [0, "x + 1"],
            ],
            ring,
          ),
          divides,
        ),
      ),
    ).toEqual(["x^2 + x", "1"]);
    expect(
      texts(
        await checkSmithForm(
          Matrix.from([
            [new Rational(1, 2), 1],
            [1, 2],
          ]),
          (a) => a.numerator !== 0n,
        ),
      ),
    ).toEqual(["1"]);
    await s.ring(["x", "y"]);
    expect((await failure(s.smithNormalForm([["x", "y"]]))).message).toContain("one variable");
  });
});

test("every operation's Ref has the operation's value", async () => {
  await s.ring(["x", "y"]);
  const I = ["x^2", "x y"];
  const calls = {
    ring: [["x", "y"]],
    useRing: [s.ring(["x", "y"])],
    quotientRing: [I],
    fractionField: [s.ring(["x", "y"])],
    ideal: [I],
    gb: [I],
    radical: [I],
    isRadical: [I],
    isPrime: [I],
    minimalPrimes: [I],
    primaryDecomposition: [I],
    saturate: [I, "y"],
    quotient: [I, "y"],
    intersect: [I, "y"],
    idealSum: [I, "y"],
    idealProduct: [I, "y"],
    idealPower: [I, 2],
    eliminate: [I, "y"],
    idealEquals: [I, "y"],
    contains: [I, "y"],
    normalForm: ["y", I],
    dimension: [I],
    codimension: [I],
    degree: [I],
    hilbertSeries: [I],
    hilbertPolynomial: [I],
    betti: [I],
    factorInteger: [-12],
    factorPolynomial: ["2 x y"],
    matrix: [[I]],
    kernel: [[I]],
    lll: [
      [
        [1, 5],
        [0, 1],
      ],
    ],
    smithNormalForm: [[[2, 4]]],
  };
  for (const [name, args] of Object.entries(calls)) {
    const ref = await s[name].ref(...args);
    expect(ref, name).toBeInstanceOf(Ref);
    expect(await ref.value(), name).toEqual(await s[name](...args));
  }
});
