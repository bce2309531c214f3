import { fractionsOf, Polynomial, polynomialRing, type Ring } from "@m2js/algebra-types";
import { conwayField, metered, polynomialGcd } from "@m2js/algebra-types/internal";
import "@m2js/parser";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const over = (coefficients: string | Ring | undefined, variables = "x y z") =>
  polynomialRing(variables, { coefficients });

/** Throws unless each divides the other. */
function expectAssociates(f: Polynomial, g: Polynomial): void {
  expect(f.divide(g).multiply(g.divide(f)).toString()).toBe("1");
}

/** The steps that the meter counts for `work`. */
function stepsOf(work: () => unknown): number {
  let total = 0;
  const spend = (steps: number) => {
    total += steps;
  };
  metered({ spend, foresee() {} }, work);
  return total;
}

function polynomials(ring: Ring, degree: number, count: number): fc.Arbitrary<Polynomial> {
  const length = ring.variables.length;
  const inner = ring.coefficientRing.allVariables.flatMap((name) => [name, `${name}^2 + 1`]);
  const term = fc.record({
    coefficient: fc.constantFrom("1", "-1", "2", "-6", "1000003", ...inner),
    exponents: fc.array(fc.nat(degree), { minLength: length, maxLength: length }),
  });
  return fc
    .array(term, { minLength: 2, maxLength: count })
    .map((terms) => Polynomial.fromTerms(ring, terms))
    .filter((f) => !f.isZero());
}

describe.each<[string, Ring, number]>([
  ["ZZ", over("ZZ"), 2],
  ["QQ, in one variable", over("QQ", "x"), 9],
  ["QQ, with high degrees", over("QQ"), 5],
  ["ZZ, in five variables", over("ZZ", "a..e"), 2],
  ["QQ, in ten variables", over("QQ", "a..j"), 1],
  ["ZZ/2", over("ZZ/2", "x y"), 3],
  ["ZZ/7", over("ZZ/7", "x y"), 3],
  ["ZZ/32003", over("ZZ/32003"), 3],
  ["GF(25)", over(conwayField(25), "x y"), 2],
  ["ZZ[s]", over(over("ZZ", "s"), "x y"), 2],
  ["frac(QQ[s])", over(fractionsOf(over("QQ", "s")), "x y"), 2],
])("the gcd over %s", (_, ring, degree) => {
  it("is the factor that was put in beside two coprime ones", () => {
    const some = polynomials(ring, degree, 4);
    const finds = (common: Polynomial, a: Polynomial, b: Polynomial) => {
      // A factor of both a and a·b + 1 would divide 1.
      const [f, g] = [a, a.multiply(b).add(1)].map((h) => h.multiply(common));
      expectAssociates(polynomialGcd(f, g), common);
      expectAssociates(
        polynomialGcd(g.multiply(common), f),
        common.multiply(polynomialGcd(a, common)),
      );
    };
    fc.assert(fc.property(some, some, some, finds), { seed: 4, numRuns: 15 });
  });
});

it("is not misled by values that always share a factor", () => {
  const R = over("ZZ", "x");
  const run = (from: number) =>
    R.polynomial(Array.from({ length: 40 }, (_, i) => `(x + ${from + i})`).join(""));
  expectAssociates(polynomialGcd(run(0), run(39)), R.polynomial("x + 39"));
});

it("is not misled by unlucky points", () => {
  const R = over("ZZ/101", "x y");
  const common = R.polynomial("x^2 + y^3 + 5");
  const [f, g] = ["x + y^2", "x + y^2 + (y - 1)(y - 2)(y - 4)"].map((h) => common.multiply(h));
  expectAssociates(polynomialGcd(f, g), common);
});

it.each(["QQ", "ZZ/32003"])("a fraction of degree 100 over %s takes few steps", (coefficients) => {
  const R = over(coefficients, "x");
  const [a, b, common] = [1, 2, 3].map((seed) => {
    const numbers = fc.sample(fc.integer({ min: 1, max: 9999 }), { seed, numRuns: 51 });
    return R.polynomial(numbers.map((n, power) => `${n} x^${power}`).join("+"));
  });
  const K = fractionsOf(R);
  const [top, bottom] = [a, b].map((f) => K.element(f.multiply(common)));
  const steps = stepsOf(() => {
    expect(K.arithmetic.divide(top, bottom)).toMatchObject({
      denominator: { terms: { length: 51 } },
    });
  });
  expect(steps).toBeLessThan(50_000);
});
