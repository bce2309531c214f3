import { BigFloat, Complex, Matrix, numberRing, Rational } from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const RUNS = { seed: 2, numRuns: 500 };

it("converts and compares exact numbers by size, but joins them as text", () => {
  const [third, half] = [new Rational(1, 3), BigFloat.from(0.5, 100)];
  expect([Number(third), Number(half)]).toEqual([1 / 3, 0.5]);
  expect([third < new Rational(1, 2), half < BigFloat.from(10, 100)]).toEqual([true, true]);
  expect(`${third} ${half}`).toBe("1/3 0.5p100");
});

describe("BigFloat", () => {
  const normal = fc.double({ min: 1e-100, max: 1e100, noNaN: true });
  const doubles = fc.oneof(
    normal,
    normal.map((x) => -x),
    fc.constantFrom(0, -0, 1, Infinity, -Infinity, Number.NaN),
  );

  it("at 53 bits is IEEE arithmetic, with its special values", () => {
    const agrees = (a: number, b: number): void => {
      const [x, y] = [BigFloat.from(a), BigFloat.from(b)];
      const results = [x.add(y), x.subtract(y), x.multiply(y), x.divide(y), x.negate()];
      expect(results.map((result) => result.toNumber())).toEqual([a + b, a - b, a * b, a / b, -a]);
    };
    fc.assert(fc.property(doubles, doubles, agrees), {
      ...RUNS,
      examples: [
        [-0, 0],
        [0, -0],
        [-0, -0],
      ],
    });
  });

  it("at 24 bits rounds as Math.fround does", () => {
    const rounds = (x: number): boolean => BigFloat.from(x, 24).toNumber() === Math.fround(x);
    fc.assert(fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), rounds), RUNS);
  });

  it("holds every double, subnormal ones too", () => {
    fc.assert(
      fc.property(fc.double(), (x) => Object.is(BigFloat.from(x).toNumber(), x)),
      RUNS,
    );
  });

  it("rounds a sum once, however far apart its parts are", () => {
    const floats = fc
      .tuple(
        fc.bigInt(-999n, 999n),
        fc.integer({ min: -40, max: 40 }),
        fc.integer({ min: 1, max: 12 }),
      )
      .map((parts) => new BigFloat(...parts));
    const isNearest = (a: BigFloat, b: BigFloat): boolean =>
      a
        .add(b)
        .equals(
          BigFloat.from(a.toRational().add(b.toRational()), Math.min(a.precision, b.precision)),
        );
    fc.assert(fc.property(floats, floats, isNearest), { ...RUNS, numRuns: 3000 });
  });

  it("breaks ties to even", () => {
    expect([9, 11, 13, 15, -9].map((n) => BigFloat.from(n, 3).toNumber())).toEqual([
      8, 12, 12, 16, -8,
    ]);
  });

  it("prints digits that read back", () => {
    expect(String(BigFloat.from("0.1", 200))).toBe("0.1p200");
    expect(String(BigFloat.from("-1.5e-30", 100))).toBe("-1.5p100e-30");
    expect(String(new BigFloat(3n, 2 ** 40, 60))).toBe("3p60*2p60^(1099511627776)");
    expect(new BigFloat(3n, 2 ** 40, 60).toLatex()).toBe("3 \\times 2^{1099511627776}");
    expect(BigFloat.from("2/3", 100).toDecimal(5)).toBe("0.66667");
    expect(BigFloat.from("9.99999", 100).toDecimal(3)).toBe("10");
  });

  it("takes any number as an operand", () => {
    expect(String(BigFloat.from(1, 100).add(2n).multiply(new Rational(1, 2)).subtract(0.5))).toBe(
      "1p100",
    );
  });

  it("carries RR past the range of a double", () => {
    const huge = new BigFloat(1n, 5000, 53);
    expect(numberRing("RR").arithmetic.divide(huge, new BigFloat(1n, 4999, 53))).toBe(2);
  });
});

describe("Rational", () => {
  it("is in lowest terms, and reads decimals exactly", () => {
    const values = [
      new Rational(6, -4),
      Rational.from("1.5e-3"),
      Rational.from(0.1),
      Rational.from(" -4/2 "),
    ];
    expect(values.map(String)).toEqual(["-3/2", "3/2000", "1/10", "-2"]);
  });

  it("gives the nearest double, even where its parts overflow", () => {
    const isNearest = (a: number, b: number): boolean => new Rational(a, b).toNumber() === a / b;
    fc.assert(fc.property(fc.maxSafeInteger(), fc.integer({ min: 1 }), isNearest), RUNS);
    expect(new Rational(10n ** 400n + 1n, 3n * 10n ** 400n).toNumber()).toBe(1 / 3);
  });

  it("compares", () => {
    expect([1, new Rational(1, 3), 0n].map((x) => new Rational(1, 3).compare(x))).toEqual([
      -1, 0, 1,
    ]);
  });
});

describe("Complex", () => {
  it("does arithmetic, with reals too", () => {
    const z = new Complex(3, 4);
    const results = [
      z.multiply(z),
      z.multiply(z).divide(z),
      z.subtract(3),
      z.divide(2n),
      z.conjugate(),
    ];
    expect(results.map(String)).toEqual([
      "-7 + 24*ii",
      "3 + 4*ii",
      "4*ii",
      "1.5 + 2*ii",
      "3 - 4*ii",
    ]);
    expect(z.abs()).toBe(5);
  });

  it("keeps full precision beside re and im", () => {
    const z = new Complex(BigFloat.from("1/3", 200));
    expect([z.re, z.im, z.precision, z.real.toDecimal(30)]).toEqual([
      1 / 3,
      0,
      200,
      `0.${"3".repeat(30)}`,
    ]);
  });
});

it("a real determinant picks its pivots by size", () => {
  const rows = [
    [1e-20, 1, 1],
    [1, 1, 2],
    [1, 2, 1],
  ];
  expect(Matrix.from(rows).determinant()).toBeCloseTo(2, 12);
});

it("adds matrices of one shape, in the larger ring", () => {
  const half = Matrix.from([[new Rational(1, 2), 0]]);
  expect(String(Matrix.from([[1, 2]]).add(half))).toBe("matrix {{3/2, 2}}");
  expect(() => half.add(half.transpose())).toThrow("Cannot add a 1×2 matrix and a 2×1 one");
});

it("refuses a modulus that passes for a prime to the first four witnesses", () => {
  expect(() => numberRing(`ZZ/${151 * 751 * 28351}`)).toThrow("must be a prime");
});
