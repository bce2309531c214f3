// Results from textbooks, or that follow by hand. The differential test has the random cases.
import { fractionsOf, Matrix, polynomialRing, Resolution, RingMap, ZZ } from "@m2js/algebra-types";
import { Ref } from "@m2js/client";
import { describe, expect, test } from "vitest";
import { failure, ownSession, sharedSession, texts } from "./live-session.js";

// No ring is ever declared on this session, so each call's text makes its own.
const s = sharedSession();
const rowsOf = (M) => M.rows.map(texts);
const TWISTED_CUBIC = ["x z - y^2", "y w - z^2", "x w - y z"];

async function expectIdeal(found, ...generators) {
  const I = await found;
  expect(await s.idealEquals(I, generators), String(I)).toBe(true);
}

const numberField = () => s.quotientRing("a^2 - 3");

describe("gcd and lcm", () => {
  test.each([
    [["2x^2 - 2", "4x^2 + 8x + 4"], {}, "x + 1", "x^3 + x^2 - x - 1"],
    [["-2x^2 + 2", "4x + 4"], { coefficients: "ZZ" }, "2*x + 2", "4*x^2 - 4"],
    [["x^2 y", "x y^2", "x^3"], {}, "x", "x^3*y^2"],
    [["x^2 - y^2", "3x - 3y"], { coefficients: "ZZ/2147483647" }, "x - y", "x^2 - y^2"],
    [["3x", "0"], {}, "x", "0"],
    [["0", "0"], { variables: "x" }, "0", "0"],
    [[12, "18"], {}, "6", "36"],
  ])("of %j with %j", async (fs, options, divisor, multiple) => {
    expect(texts([await s.gcd(...fs, options), await s.lcm(fs, options)])).toEqual([
      divisor,
      multiple,
    ]);
  });

  test("over a number field", async () => {
    const options = { coefficients: numberField() };
    expect(String(await s.gcd("x^2 - 3", "a x - 3", options))).toBe("x - a");
    expect(String(await s.lcm("a x + 3", "x - a", options))).toBe("x^2 - 3");
  });

  test("are refused where there is no unique factorization", async () => {
    await expect(s.gcd("x", "y", { ring: s.quotientRing("x^2 - y^3") })).rejects.toThrow(
      "cannot do gcd",
    );
    await expect(s.gcd("x", "a", { coefficients: s.quotientRing("a^2") })).rejects.toThrow(
      "zero divisors",
    );
  });
});

describe("resultants and discriminants", () => {
  test.each([
    ["a x^2 + b x + c", {}, "b^2 - 4*a*c"],
    ["x^3 + p x + q", {}, "-4*p^3 - 27*q^2"],
    ["a x + b", {}, "1"],
    ["a x^2 + b x + c", { coefficients: "ZZ/2" }, "b^2"],
    ["a x^3 + b x + c", { coefficients: "ZZ/3" }, "-a*b^3"],
  ])("the discriminant of %s with %j", async (f, options, expected) => {
    expect(String(await s.discriminant(f, "x", options))).toBe(expected);
  });

  test.each([
    ["x - a", "x - b", "a - b"],
    ["x - b", "x^3 - a", "b^3 - a"],
    ["x^3 - a", "x - b", "-b^3 + a"],
    ["x^2 + y^2 - 1", "x y - 1", "y^4 - y^2 + 1"],
    ["x^2 - 1", "x^3 - 1", "0"],
    ["x^3", "y", "y^3"],
    ["x", "0", "0"],
  ])("the resultant of %s and %s", async (f, g, expected) => {
    const r = await s.resultant(f, g, "x");
    expect(String(r)).toBe(String(r.ring.polynomial(expected)));
  });

  test("need a variable, and a discriminant a degree", async () => {
    await expect(s.resultant("x", "y", "x y")).rejects.toThrow("is not a variable of");
    await expect(s.resultant("x", "y")).rejects.toThrow("two polynomials and a variable");
    await expect(s.discriminant("y", "x")).rejects.toThrow("degree 1 or more in x");
  });
});

describe("division and membership", () => {
  test("the order of the divisors matters", async () => {
    const divide = async (...divisors) => {
      const { quotients, remainder } = await s.divide("x^2 y + x y^2 + y^2", divisors, {
        order: "lex",
      });
      return texts([...quotients, remainder]);
    };
    expect(await divide("x y - 1", "y^2 - 1")).toEqual(["x + y", "1", "x + y + 1"]);
    expect(await divide("y^2 - 1", "0", "x y - 1")).toEqual(["x + 1", "0", "x", "2*x + 1"]);
  });

  test("a division prints its parts", async () => {
    expect(String(await s.divide("x^2 + y", "x"))).toBe("quotients = {x}, remainder = y");
  });

  test("over ZZ a coefficient must divide too", async () => {
    const { quotients, remainder } = await s.divide("4x^2 + 3x", "2x", { coefficients: "ZZ" });
    expect(texts([...quotients, remainder])).toEqual(["2*x", "3*x"]);
  });

  test("cofactors are null for what is not in the ideal, and keep a place for each generator", async () => {
    expect(await s.cofactors("1", ["x", "y"])).toBeNull();
    expect(texts(await s.cofactors("1", ["x", "0", "1 - x"]))).toEqual(["1", "0", "1"]);
    expect(texts(await s.cofactors("0", ["x", "y"]))).toEqual(["0", "0"]);
  });

  test("radicalContains", async () => {
    const I = ["x y^2 + 2y^2", "x^4 - 2x^2 + 1"];
    expect(await s.radicalContains(I, "y - x^2 + 1")).toBe(true);
    expect(await s.contains(I, "y - x^2 + 1")).toBe(false);
    expect(await s.radicalContains(I, ["y", "x - 1"])).toBe(false);
  });

  test("syzygies have a row for each polynomial", async () => {
    const S = await s.syzygies(TWISTED_CUBIC);
    expect([S.rowCount, S.columnCount]).toEqual([3, 2]);
    expect((await s.syzygies("x")).columnCount).toBe(0);
    expect(
      (
        await s.syzygies(
          s.matrix([
            ["x", "y", "z"],
            ["y", "z", "w"],
          ]),
        )
      ).columnCount,
    ).toBe(1);
  });

  test("associated primes include the embedded ones", async () => {
    const primes = await s.associatedPrimes("x^2", "x y");
    expect(primes.map((P) => texts(P.generators).sort().join()).sort()).toEqual(["x", "x,y"]);
    expect(await s.associatedPrimes("x", "x - 1")).toEqual([]);
  });
});

describe("matrices", () => {
  test("the Jacobian has a row for each polynomial", async () => {
    expect(rowsOf(await s.jacobian("x^3 y", "z"))).toEqual([
      ["3*x^2*y", "x^3", "0"],
      ["0", "0", "1"],
    ]);
  });

  test("minors of every size", async () => {
    const M = [
      ["a", "b", "c"],
      ["d", "e", "f"],
    ];
    await expectIdeal(s.minors(2, M), "a e - b d", "a f - c d", "b f - c e");
    await expectIdeal(s.minors(0, M), "1");
    expect((await s.minors(3, M)).generators).toEqual([]);
    expect(
      texts(
        (
          await s.minors(2, [
            [1, 2],
            [3, 4],
          ])
        ).generators,
      ),
    ).toEqual(["-2"]);
    await expect(s.minors(M, 2)).rejects.toThrow("their size first");
  });

  test("rank", async () => {
    expect(
      await s.rank([
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ]),
    ).toBe(2);
    expect(
      await s.rank([
        ["x", "y"],
        ["x^2", "x y"],
      ]),
    ).toBe(1);
    const M = [
      ["x", "y"],
      ["y", "z"],
    ];
    expect([await s.rank(M), await s.rank(M, { ring: s.quotientRing("x z - y^2") })]).toEqual([
      2, 1,
    ]);
    await expect(s.rank([["x"]], { ring: s.quotientRing("x y") })).rejects.toThrow("zero divisors");
  });

  test.each([
    [
      [
        [2, 3, 6, 2],
        [5, 6, 1, 6],
        [8, 3, 1, 1],
      ],
      "1,0,50,-11;0,3,28,-2;0,0,61,-13",
    ],
    [
      [
        [0, -2],
        [0, 4],
        [0, 0],
      ],
      "0,2;0,0;0,0",
    ],
    [
      [
        ["1/2", 1, 2],
        [1, 2, 5],
      ],
      "1,2,0;0,0,1",
    ],
    [
      [
        ["2x^2", "1"],
        ["x^3", "x^2"],
      ],
      "x^2,1/2;0,x^2 - 1/2*x",
    ],
  ])("the Hermite form of %j", async (rows, expected) => {
    const { H, U } = await s.hermiteNormalForm(rows);
    expect(rowsOf(H).join(";")).toBe(expected);
    expect(rowsOf(U.multiply(await s.matrix(rows)))).toEqual(rowsOf(H));
  });

  test("the Hermite form of a large matrix has the determinant on its diagonal", async () => {
    const entry = (i, j) => Number((48271n ** BigInt(31 * i + j + 1) % 2147483647n) % 199n) - 99;
    const rows = Array.from({ length: 25 }, (_, i) =>
      Array.from({ length: 25 }, (_, j) => entry(i, j)),
    );
    const { H } = await s.hermiteNormalForm(rows);
    const determinant = Matrix.from(rows, ZZ).determinant();
    expect(H.rows.reduce((product, row, i) => product * row[i], 1n) ** 2n).toBe(determinant ** 2n);
  });
});

describe("geometry", () => {
  test("a surface is in a ring of its coordinates alone", async () => {
    const I = await s.implicitize({ x: "s t", y: "s", z: "t^2" });
    await expectIdeal(I, "y^2 z - x^2");
    expect([String(I.ring), await s.dimension(I)]).toEqual([String(polynomialRing("x y z")), 2]);
  });

  test.each([
    [{ x: "(1 - t^2)/(1 + t^2)", y: "2t/(1 + t^2)" }, {}, ["x^2 + y^2 - 1"]],
    // Merely clearing the denominators would add the plane z = 0.
    [{ x: "u^2/v", y: "v^2/u", z: "u" }, {}, ["x^2 y - z^3"]],
    [{ x: "x", y: "x^2/2" }, { order: "lex" }, ["x^2 - 2y"]],
    [{ x: "t^2", y: "t^2 + 2t" }, { coefficients: "ZZ/2" }, ["x + y"]],
    [{ x: "1/t", y: "t" }, { coefficients: "GF(4)" }, ["x y - 1"]],
    [{ x: 1, y: "2" }, {}, ["x - 1", "y - 2"]],
    [{ x: "s", y: "t" }, {}, ["0"]],
  ])("implicitize %j with %j", (formulas, options, generators) =>
    expectIdeal(s.implicitize(formulas, options), ...generators),
  );

  test("implicitize takes values, and parameters with relations or symbolic constants", async () => {
    const T = polynomialRing("t");
    await expectIdeal(
      s.implicitize({ x: T.polynomial("t^2"), y: fractionsOf(T).element("1/t") }),
      "x y^2 - 1",
    );
    const circle = s.quotientRing("c^2 + s^2 - 1");
    await expectIdeal(s.implicitize({ x: "2c", y: "3s" }, { ring: circle }), "9x^2 + 4y^2 - 36");
    for (const coefficients of [polynomialRing("r"), fractionsOf(polynomialRing("r"))])
      await expectIdeal(s.implicitize({ x: "t", y: "r/t" }, { coefficients }), "x y - r");
  });

  test("implicitize uses a declared ring only if that has the parameters", async () => {
    const own = ownSession();
    await own.ring("t", { coefficients: "ZZ/5" });
    expect(String((await own.implicitize({ x: "t" })).ring.coefficientRing)).toBe("ZZ/5");
    expect(String((await own.implicitize({ x: "u" })).ring.coefficientRing)).toBe("QQ");
  });

  test.each([
    [{ x: "t", y: "x^2" }, "x is a coordinate"],
    [{}, "a formula for each coordinate"],
    [["t", "t^2"], "a formula for each coordinate"],
    [{ x: "t/0" }, "by zero"],
    [{ x: "t = 1/t" }, "'='"],
    [{ "x y": "t" }, "x y"],
  ])("implicitize refuses %j", (formulas, message) =>
    expect(s.implicitize(formulas)).rejects.toThrow(message),
  );

  test("the kernel of a ring map", async () => {
    const [S, T] = [polynomialRing("x y z w"), polynomialRing("s t")];
    await expectIdeal(
      s.kernel(new RingMap(T, S, ["s^3", "s^2 t", "s t^2", "t^3"])),
      ...TWISTED_CUBIC,
    );
    const plane = polynomialRing("x y");
    await expectIdeal(s.kernel(new RingMap(fractionsOf(T), plane, ["s/t", "t/s"])), "x y - 1");
    await expectIdeal(s.kernel(s.evaluate.ref`map(QQ, ${plane}, {1, 2})`), "x - 1", "y - 2");
    const overIntegers = polynomialRing("x", { coefficients: ZZ });
    await expect(s.kernel(new RingMap(T, overIntegers, ["s"]))).rejects.toThrow(
      "same coefficients",
    );
  });

  test.each([
    [["y^2 - x^3"], ["x", "y"]],
    [["x^2 + y^2 - 1"], ["1"]],
    [["x^2"], ["x"]],
    [
      ["x^2 + y^2 + z^2 - 4", "(x - 1)^2 + y^2 - 1"],
      ["x - 2", "y", "z"],
    ],
    // A plane, and apart from it a curve with a cusp.
    [
      ["z (z - 1)", "z (y^2 - x^3)"],
      ["x", "y", "z - 1"],
    ],
  ])("the singular points of %j", (I, points) =>
    expectIdeal(s.radical(s.singularLocus(I)), ...points),
  );

  test("homogenize gives the projective closure", async () => {
    const H = await s.homogenize(["y - x^2", "z - x^3"], "h");
    await expectIdeal(H, "x^2 - y h", "x y - z h", "y^2 - x z");
    expect(H.ring.variables).toEqual(["y", "x", "z", "h"]);
    const inLex = await s.homogenize(["y - x^2", "z - x^3"], "h", {
      variables: "h z y x",
      order: "lex",
    });
    await expectIdeal(inLex, "x^2 - y h", "x y - z h", "y^2 - x z");
    await expect(s.homogenize("x - h^2", "h")).rejects.toThrow("already has h");
    await expect(s.homogenize("x", "2x")).rejects.toThrow("is not a variable");
  });
});

describe("counting monomials", () => {
  test("standard monomials follow the order", async () => {
    const I = ["x^2 - y", "y^2"];
    expect(texts(await s.standardMonomials(I))).toEqual(["1", "y", "x", "x*y"]);
    const yFirst = { variables: "y x", order: "lex" };
    expect(texts(await s.standardMonomials(I, yFirst))).toEqual(["1", "x", "x^2", "x^3"]);
    expect(await s.standardMonomials("x", "x - 1")).toEqual([]);
    expect((await failure(s.standardMonomials("x y"))).code).toBe("positive-dimensional");
    expect((await failure(s.standardMonomials("x^2000", "y^2000", "z^2000"))).code).toBe("limit");
  });

  test("the Hilbert function", async () => {
    const at = (d) => s.hilbertFunction(TWISTED_CUBIC, d);
    expect([await at(-1), await at(0), await at(2), await at(10n ** 20n)]).toEqual([
      0n,
      1n,
      7n,
      3n * 10n ** 20n + 1n,
    ]);
    const ring = polynomialRing("x y u", {
      degrees: [
        [1, 0],
        [1, 0],
        [0, 1],
      ],
    });
    expect(await s.hilbertFunction("x u", [2, 1], { ring })).toBe(1n);
    await expect(s.hilbertFunction("x^2 - y", 2)).rejects.toThrow("homogeneous");
    await expect(s.hilbertFunction("x", "y")).rejects.toThrow("and then a degree");
  });
});

describe("resolutions", () => {
  test("of the twisted cubic", async () => {
    const F = await s.resolution(TWISTED_CUBIC);
    expect(F).toBeInstanceOf(Resolution);
    expect(F.ranks).toEqual([1, 3, 2]);
    expect(rowsOf(F.maps[0].multiply(F.maps[1]))).toEqual([["0", "0"]]);
    expect(F.betti.equals(await s.betti(TWISTED_CUBIC))).toBe(true);
  });

  test("betti takes one, as a value or as M2's complex of either class", async () => {
    const held = await s.resolution.ref(TWISTED_CUBIC);
    const F = await held.value();
    const complex = await s.evaluate
      .ref`needsPackage "Complexes"; (value "complex") {${F.maps[0]}, ${F.maps[1]}}`;
    expect([held.type, complex.type]).toEqual([expect.stringMatching(/Complex$/), "Complex"]);
    for (const given of [F, held, complex])
      expect((await s.betti(given)).equals(F.betti)).toBe(true);
    expect((await (await s.betti.ref(F)).value()).equals(F.betti)).toBe(true);
  });

  test("goes to M2 as a complex", async () => {
    const F = await s.resolution(TWISTED_CUBIC);
    expect(await s.evaluate`C := ${F}; {length C, HH_1 C == 0, betti C}`).toEqual([
      2n,
      true,
      F.betti,
    ]);
  });

  test.each([
    [["x", "y", "z"], { lengthLimit: 2 }, [1, 3, 3]],
    [["x", "y", "z"], { lengthLimit: 0 }, [1]],
    [["0"], { variables: "x" }, [1]],
    [["1"], { variables: "x" }, [0]],
    [["2", "x"], { coefficients: "ZZ" }, [1, 2, 1]],
  ])("of %j with %j", async (I, options, ranks) => {
    expect((await s.resolution(I, options)).ranks).toEqual(ranks);
  });

  test("of what is not graded has no Betti table", async () => {
    const F = await s.resolution("x^2 - y", "y^2 - 1");
    expect([F.ranks, F.isGraded]).toEqual([[1, 2, 1], false]);
    await expect(s.betti(F)).rejects.toThrow("not graded");
    await expect(s.betti(s.resolution.ref("x^2 - y"))).rejects.toThrow("graded");
  });

  test("over a quotient ring goes as far as it is told, and warns if it is not told", async () => {
    const ring = await s.quotientRing("x y");
    let output = "";
    const heard = s.withOptions({ onOutput: (text) => (output += text) });
    expect((await heard.resolution("x", { ring, lengthLimit: 5 })).ranks).toEqual([
      1, 1, 1, 1, 1, 1,
    ]);
    expect(output).toBe("");
    expect((await heard.resolution("x", { ring })).length).toBe(3);
    expect(output).toContain("lengthLimit");
  });

  test("reports its progress", async () => {
    const reports = [];
    await s
      .withOptions({ onProgress: (report) => reports.push(report) })
      .resolution("a^2", "b^3", "c^4 + a b^2 d");
    const degrees = reports
      .filter(({ stage }) => stage === "resolution")
      .flatMap(({ degree }) => degree ?? []);
    expect(new Set(degrees).size).toBeGreaterThan(2);
  });
});

test.each([
  ["gcd", "x^2", "x y"],
  ["lcm", "x^2", "x y"],
  ["resultant", "x - y", "x^2", "x"],
  ["discriminant", "x^2 - y", "x"],
  ["divide", "x^2 + y", ["x"]],
  ["cofactors", "x^2", ["x"]],
  ["cofactors", "1", ["x"]],
  ["radicalContains", "x^2", "x"],
  ["jacobian", "x y"],
  ["minors", 1, [["x"]]],
  ["rank", [[1]]],
  ["hermiteNormalForm", [[2], [3]]],
  ["singularLocus", "x y"],
  ["homogenize", "x - 1", "h"],
  ["implicitize", { x: "t", y: "t^2" }],
  ["associatedPrimes", "x^2"],
  ["standardMonomials", "x^2"],
  ["hilbertFunction", "x y", 2],
  ["syzygies", "x", "y"],
  ["resolution", "x", "y"],
])("%s.ref holds the same result", async (name, ...args) => {
  const held = await s[name].ref(...args);
  expect(held).toBeInstanceOf(Ref);
  expect(await held.value()).toEqual(await s[name](...args));
});

test("a ring that is not commutative is refused, where the definitions need one", async () => {
  const x = await s.evaluate.ref("(QQ[x, D, WeylAlgebra => {x => D}])_0");
  for (const call of [() => s.jacobian(x), () => s.gcd(x, x), () => s.divide(x, x)])
    await expect(call()).rejects.toThrow("commutative polynomial ring");
});
