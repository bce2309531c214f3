import { describe, expect, test } from "vitest";
import { ownSession, sharedSession, texts } from "./live-session.js";

const s = sharedSession();

/** Each ideal's reduced basis, in an order that does not depend on the list's. */
const bases = async (ideals) =>
  (await Promise.all(ideals.map(async (I) => texts(await s.gb(I)).join(", ")))).sort();

function cyclic(names) {
  const run = (start, length) => [...names, ...names].slice(start, start + length).join(" ");
  const sums = names.slice(1).map((_, k) => names.map((__, i) => run(i, k + 1)).join(" + "));
  return [...sums, `${names.join(" ")} - 1`];
}

describe("conjugate components, which M2 1.21 loses at random", () => {
  test("three quadratics over ZZ/3", async () => {
    await s.ring("x y z", { coefficients: "ZZ/3" });
    const I = ["x^2 + 1", "y^2 + 1", "z^2 + 1"];
    const primes = ["+", "-"].flatMap((a) =>
      ["+", "-"].map((b) => [`x ${a} z`, `y ${b} z`, "z^2 + 1"]),
    );
    for (let run = 0; run < 12; run++) {
      expect(await bases(await s.minimalPrimes(I))).toEqual(await bases(primes));
      expect([await s.isRadical(I), await s.idealEquals(s.radical(I), I)]).toEqual([true, true]);
    }
  });

  test.each([
    ["points", "2"],
    ["curves", "2 t^2"],
  ])("four square roots over QQ give eight %s", async (_, square) => {
    await s.ring(square === "2" ? "x y z w" : "x y z w t");
    const I = [..."xyzw"].map((x) => `${x}^2 - ${square}`);
    expect(new Set(await bases(await s.minimalPrimes(I))).size).toBe(8);
  });

  test("five points of a circle on one line through its centre", async () => {
    await s.ring("x_1..x_5 y_1..y_5", { coefficients: "ZZ/32003" });
    const indices = [1, 2, 3, 4, 5];
    const I = indices.flatMap((i) => [
      `x_${i}^2 + y_${i}^2 - 1`,
      ...indices.slice(i).map((j) => `x_${i} y_${j} - x_${j} y_${i}`),
    ]);
    expect([(await s.minimalPrimes(I)).length, await s.isRadical(I)]).toEqual([16, true]);
  });
});

test("the radical of binomials is the intersection of their primes", async () => {
  const I = await s.ideal("a d^2-b c^2", "b e^2-c d^2", "c f^2-d e^2", "a^2-f^2", {
    variables: "a..f",
  });
  const J = await s.withOptions({ timeout: 60_000 }).radical(I);
  expect(await s.evaluate`${J} == intersect minimalPrimes ideal (${I})_*`).toBe(true);
});

test("the 70 points of cyclic-5 fall into 20 components", async () => {
  await s.ring("a..e");
  const I = await s.ideal(cyclic([..."abcde"]));
  const degrees = await s.degree(s.primaryDecomposition(I));
  expect(degrees.toSorted()).toEqual([...Array(5).fill(2), ...Array(15).fill(4)]);
  expect([await s.isRadical(I), await s.isPrime(I)]).toEqual([true, false]);
});

test("a radical of lines, some of them multiple, is that of their primes", async () => {
  await s.ring("a..e h");
  const I = await s.ideal([...cyclic([..."abcde"]).slice(0, -1), "a b c d e - h^5"]);
  const [radical, primes] = [await s.radical(I), await s.minimalPrimes(I)];
  expect([await s.degree(I), await s.degree(radical), primes.length]).toEqual([120, 75, 25]);
  for (const P of primes) expect(await s.contains(P, radical)).toBe(true);
});

test("points that the prime of the linear algebra runs together stay apart", async () => {
  await s.ring("x y");
  const I = ["x^6 - x - 1", `(y - x) (y - x - ${2 ** 31 - 1}) (y - 3)^2`];
  expect((await s.degree(s.primaryDecomposition(I))).toSorted((a, b) => a - b)).toEqual([6, 6, 12]);
  expect(await s.degree(s.radical(I))).toBe(18);
});

test("in characteristic 2, a variable with a constant derivative is not solved for", async () => {
  await s.ring("x y z", { coefficients: "ZZ/2" });
  expect(await bases(await s.minimalPrimes("x^2 + z^2 + x", "x y - z^2"))).toEqual(
    await bases([
      ["x", "z"],
      ["x + y + 1", "x y - z^2"],
    ]),
  );
});

test("cyclic-4 has two curves and six embedded components", async () => {
  await s.ring("a..d");
  const I = cyclic([..."abcd"]);
  const components = await s.primaryDecomposition(I, { proof: true });
  expect(await s.dimension(components)).toEqual([1, 1, 0, 0, 0, 0, 0, 0]);
  expect(await s.idealEquals(s.intersect(components), I)).toBe(true);
});

test("points of the projective plane with multiplicities", async () => {
  await s.ring("x y z");
  const I = ["x^2 (x - z)(x^2 - 2 z^2)", "y^2 (y - z)"];
  const components = await s.primaryDecomposition(I);
  expect((await s.degree(components)).toSorted()).toEqual([1, 2, 2, 2, 4, 4]);
  expect(await s.idealEquals(s.intersect(components), I)).toBe(true);
});

test("points that no linear form over ZZ/2 tells apart", async () => {
  await s.ring("x y", { coefficients: "ZZ/2" });
  expect(await s.degree(s.minimalPrimes("x^4 + x", "y^4 + y"))).toHaveLength(10);
  expect(await s.isPrime("x^2 + x + 1", "y^3 + y + 1")).toBe(true);
});

test("inseparable components", async () => {
  await s.ring("x y u v", { coefficients: "ZZ/2" });
  expect(await bases([await s.radical("x^2 + u", "y^2 + u")])).toEqual(["x + y, y^2 + u"]);
  expect(await s.isPrime("x^2 + u^3", "y^2 + u v^2 + u")).toBe(false);
  expect(await s.isPrime("x^2 + u^3 + u", "y^2 + v^3 + v")).toBe(true);
});

test("a ring with other degrees than 1", async () => {
  await s.ring("x y z", { degrees: [17, 41, 30] });
  const curve = ["x^4 y^2 - z^5", "x^9 - y^3 z", "y^5 - x^5 z^4"];
  const square = await s.idealPower(curve, 2);
  expect(await s.idealEquals(s.radical(square), curve)).toBe(true);
  expect(await s.dimension(s.primaryDecomposition(square))).toEqual([1, 0]);
});

test("a hypersurface whose polynomial M2 cannot factor", async () => {
  await s.ring("x y z", { coefficients: "ZZ/2" });
  expect(await s.minimalPrimes("(x^16 + x)(y^2 + y) + (y^16 + y)(x^2 + x)", "z")).toHaveLength(7);
});

test.each(["QQ", "ZZ", "ZZ/5"])("over the fractions of %s[u]", async (coefficients) => {
  await s.ring("x y", { coefficients: s.fractionField(s.ring("u", { coefficients })) });
  const I = ["u (x^2 - u^2)", "(y - 1/u)^2"];
  const primes = [
    ["x - u", "u y - 1"],
    ["x + u", "u y - 1"],
  ];
  expect(await bases(await s.minimalPrimes(I))).toEqual(await bases(primes));
  expect(await s.degree(s.primaryDecomposition(I))).toEqual([2, 2]);
  expect(await s.idealEquals(s.radical(I), ["x^2 - u^2", "u y - 1"])).toBe(true);
  expect([await s.isPrime("u^2 (x^2 - u)"), await s.isRadical("u^2 x")]).toEqual([true, true]);
  expect([await s.minimalPrimes("u"), await s.isRadical("u"), await s.isPrime("u")]).toEqual([
    [],
    true,
    false,
  ]);
});

test("a decomposition leaves the user's random numbers alone", async () => {
  await s.ring("x y z", { coefficients: "ZZ/3" });
  const drawAfter = async (work) => {
    await s.m2("setRandomSeed 5");
    await work();
    return s.evaluate("random(10^9)");
  };
  const decompose = () => s.primaryDecomposition("x^2 + z^4", "(y^2 + z^4)^2");
  expect(await drawAfter(decompose)).toBe(await drawAfter(() => {}));
});

test("an interrupted operation leaves nothing behind on its ideal", async () => {
  const own = ownSession();
  await own.ring("x y z");
  const generators = ["(x^2 + y^2 - 1)^2 (z - 1)", "(x - y)^2 z", "x y z^2"];
  const monomials = ["x^9 y^2", "y^7 z^3", "z^8 x^4", "x^3 y^3 z^3"];
  for (const [operation, given] of [
    ["primaryDecomposition", generators],
    ["primaryDecomposition", monomials],
    ["radical", generators],
    ["betti", monomials],
  ]) {
    const expected = String(await own[operation](given));
    for (const timeout of [3, 10, 30]) {
      const I = await own.ideal.ref(given);
      const hurried = own.withOptions({ timeout });
      await hurried[operation](I).catch((error) => expect(error.code).toBe("timeout"));
      expect(String(await own[operation](I))).toBe(expected);
    }
  }
  expect(await own.primaryDecomposition(generators)).toHaveLength(3);
});
