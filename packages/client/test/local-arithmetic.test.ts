import {
  type ElementLike,
  equals,
  Matrix,
  type Polynomial,
  polynomialRing,
  Residue,
  type Ring,
  type RingElement,
  toText,
} from "@m2js/algebra-types";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import {
  EXACT_RINGS,
  elementsOf,
  INEXACT_RINGS,
  named,
  ORDERS,
} from "../../../test/support/samples.js";

const session = new Session(localSpawn());
afterAll(() => session.close());

/** Compares each local result with what an M2 function gives for the same arguments. */
async function agrees<Args extends unknown[]>(
  inputs: fc.Arbitrary<Args>,
  m2Function: string,
  local: NoInfer<(...args: Args) => unknown>,
): Promise<void> {
  const samples = fc.sample(inputs, { seed: 11, numRuns: 25 });
  const code = await session.evaluate.ref(m2Function);
  const answers = await session.evaluate<
    unknown[]
  >`apply(${samples}, args -> ${code} unsequence toSequence args)`;
  expect(answers).toHaveLength(samples.length);
  for (const [index, args] of samples.entries()) {
    const [ours, theirs] = [local(...args), answers[index]];
    expect(
      equals(ours, theirs),
      `for ${toText(args)}: ${toText(ours)} here, ${toText(theirs)} in M2`,
    ).toBe(true);
  }
}

const polynomials = (ring: Ring): fc.Arbitrary<Polynomial> =>
  elementsOf(ring) as fc.Arbitrary<Polynomial>;
const nonzero = (ring: Ring): fc.Arbitrary<Polynomial> =>
  polynomials(ring).filter((f) => !f.isZero());
const several = <T>(items: fc.Arbitrary<T>, length: number): fc.Arbitrary<T[]> =>
  fc.array(items, { minLength: length, maxLength: length });

/** On its own, an element of `ZZ/p` travels as a Residue. */
const alone = (ring: Ring, element: RingElement): unknown =>
  ring.definition.kind === "prime-field" ? new Residue(ring, element as bigint) : element;

describe.each(named(EXACT_RINGS))("%s", (_, ring) => {
  const { add, multiply, negate, divide, isZero } = ring.arithmetic;
  const pairs = several(elementsOf(ring), 2).map((row): [Matrix] => [Matrix.from([row], ring)]);
  const row = (...entries: ElementLike[]): Matrix => Matrix.from([entries], ring);

  it("adds, subtracts and multiplies", () =>
    agrees(
      pairs,
      "m -> (f := m_(0,0); g := m_(0,1); matrix(ring m, {{f + g, f - g, -f, f * g}}))",
      ({ rows: [[f, g]] }) => row(add(f, g), add(f, negate(g)), negate(f), multiply(f, g)),
    ));

  if (ring.isField) {
    it("divides", () =>
      agrees(
        pairs.filter(([m]) => !isZero(m.rows[0][1])),
        "m -> matrix(ring m, {{m_(0,0) / m_(0,1)}})",
        ({ rows: [[f, g]] }) => row(divide(f, g) as RingElement),
      ));
  }

  it("multiplies matrices and takes determinants", () => {
    const size = String(ring).includes("frac") ? 2 : 3;
    const squares = several(several(elementsOf(ring, 2), size), size).map((rows): [Matrix] => [
      Matrix.from(rows, ring),
    ]);
    return agrees(
      squares,
      "m -> {m * matrix(ring m, transpose entries m), determinant(m, Strategy => Cofactor)}",
      (m) => [m.multiply(m.transpose()), alone(ring, m.determinant())],
    );
  });

  if (!ring.hasPolynomials) return;

  it("raises to powers", () =>
    agrees(fc.tuple(nonzero(ring), fc.nat(4)), "(f, n) -> f^n", (f, n) => f.power(n)));

  if (ring.definition.kind !== "polynomials") return;
  const { variables, coefficientRing } = ring;
  const byName = (values: readonly ElementLike[]): Record<string, ElementLike> =>
    Object.fromEntries(variables.map((name, index) => [name, values[index]]));

  it("substitutes", () => {
    const images = several(
      elementsOf(ring, variables.length > 3 || coefficientRing.polynomials ? 1 : 2),
      variables.length,
    );
    return agrees(
      fc.tuple(polynomials(ring), images),
      "(f, images) -> substitute(f, apply(gens ring f, images, (v, g) -> v => g))",
      (f, values) => f.substitute(byName(values)),
    );
  });

  it("evaluates", () => {
    const points = several(elementsOf(coefficientRing, 1), variables.length);
    const code =
      "(f, point) -> (R := ring f; lift(substitute(f, apply(gens R, point, (v, c) -> v => promote(c, R))), coefficientRing R))";
    return agrees(fc.tuple(polynomials(ring), points), code, (f, point) =>
      alone(coefficientRing, f.evaluate(point)),
    );
  });

  it("differentiates", () =>
    agrees(
      fc.tuple(polynomials(ring)),
      "f -> {apply(gens ring f, v -> diff(v, f)), diff((ring f)_0^2, f)}",
      (f) => [f.gradient(), f.derivative(variables[0], 2)],
    ));

  it("finds degrees and coefficients", () =>
    agrees(
      fc.tuple(nonzero(ring)),
      "f -> {first degree f, apply(gens ring f, v -> degree(v, f)), apply(listForm f, last)}",
      (f) => [
        BigInt(f.degree()),
        f.degrees().map(BigInt),
        f.coefficients().map((c) => alone(coefficientRing, c)),
      ],
    ));

  if (coefficientRing.polynomials) return;

  it("homogenizes", () =>
    agrees(fc.tuple(polynomials(ring)), "f -> homogenize(f, (ring f)_1)", (f) =>
      f.homogenize(variables[1]),
    ));
});

describe.each(ORDERS)("the order %j", (order) => {
  const plain = polynomialRing("x y z");
  const ring = polynomialRing("z x y", { order });
  const long = (home: Ring): fc.Arbitrary<[Polynomial]> =>
    fc
      .tuple(nonzero(home), nonzero(home), nonzero(home))
      .map(([f, g, h]) => [f.multiply(g).multiply(h)]);

  it("leads with the same term", () =>
    agrees(long(ring), "f -> {leadTerm f, leadMonomial f, leadCoefficient f}", (f) => [
      f.leadingTerm(),
      f.leadingMonomial(),
      f.leadingCoefficient(),
    ]));

  it("reorders", () =>
    agrees(
      long(plain).map(([f]): [Polynomial, Ring] => [f, ring]),
      "(f, S) -> (map(S, ring f, {S_1, S_2, S_0})) f",
      (f) => f.reorder({ variables: ring.variables, order }),
    ));

  it.each([
    undefined,
    [1, 2, 3],
    [
      [1, 1],
      [1, 2],
      [1, 3],
    ],
  ])("prints as the ring that it is, with the degrees %j", async (degrees) => {
    const graded = polynomialRing("u v w", { order, degrees });
    expect(graded.equals(await session.evaluate(String(graded)))).toBe(true);
  });
});

describe.each(named(INEXACT_RINGS.filter((ring) => ring.hasPolynomials)))(
  "%s, bit for bit",
  (_, ring) => {
    it("adds", () =>
      agrees(fc.tuple(polynomials(ring), polynomials(ring)), "(f, g) -> {f + g, f - g}", (f, g) => [
        f.add(g),
        f.subtract(g),
      ]));

    // With more terms, or complex ones, the result depends on the order of the roundings.
    if (ring.coefficientRing.definition.kind === "complexes") return;
    it("multiplies by a term", () =>
      agrees(fc.tuple(polynomials(ring), nonzero(ring)), "(f, g) -> f * leadTerm g", (f, g) =>
        f.multiply(g.leadingTerm()),
      ));
  },
);

// M2 reserves pi, and cannot have both u and u_1 as globals.
const nameable = [...EXACT_RINGS, ...INEXACT_RINGS].filter(
  (ring) => ring.polynomials && !ring.variables.includes("pi"),
);

it.each(named([...nameable, polynomialRing("α b_1 c_(0,1) d_{0,1} f_(-1)")]))(
  "M2 reads what %s prints",
  (_, ring) => {
    const inputs = elementsOf(ring).map((f): [RingElement, string] => [f, String(f)]);
    const code =
      "(f, text) -> (R := ring f; scan(append(R.baseRings, R), A -> if A.?baseRings and not instance(A, InexactField) then use A); 0_R + value text)";
    return agrees(inputs, code, (f) => f);
  },
);
