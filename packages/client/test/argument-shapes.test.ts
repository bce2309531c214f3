import { Rational } from "@m2js/algebra-types";
import { beforeEach, describe, expect, test } from "vitest";
import { failure, sharedSession, texts } from "./live-session.js";

const s = sharedSession();
const message = async (promise) => (await failure(promise)).message;
beforeEach(() => s.ring("x y z"));

test("an operation can be the callback of map", async () => {
  const each = (items, operation) => Promise.all(items.map(operation));
  const components = await s.primaryDecomposition("x z", "y z");
  expect(await each(components, s.dimension)).toEqual([2, 1]);
  expect(texts(await each([["x^2"], ["y^2", "z"]], s.radical))).toEqual([
    "ideal(x)",
    "ideal(y, z)",
  ]);
  expect(texts(await each([s.ideal.ref("x^2"), s.ideal.ref("y^2")], s.gb))).toEqual(["x^2", "y^2"]);
  expect(await each(["x^2 = 2", "x = 1"], s.solve)).toMatchObject([{ length: 2 }, { length: 1 }]);
  expect(texts(await each(["a", "b"], s.ring))).toEqual(["QQ[a]", "QQ[b]"]);
  expect(String(await s.ideal("x", 0, ["y"]))).toBe("ideal(x, 0, y)");
});

describe("a list of ideals", () => {
  test.each(["isPrime", "radical", "gb", "betti", "solve"])("is not summed by %s", async (name) => {
    const components = await s.primaryDecomposition.ref("x^2 - 1", "y", "z");
    expect(await message(s[name](components))).toMatch(/list of ideals/);
    expect(await message(s[name](components.value()))).toMatch(/list of ideals/);
  });

  test("is not summed as one of two arguments", async () => {
    expect(await message(s.saturate("x", s.minimalPrimes("x y")))).toMatch(/list of ideals/);
  });

  test("stands for its items in a product or an intersection", async () => {
    expect(String(await s.intersect(s.minimalPrimes("x y"), "z"))).toBe("ideal(x*y*z)");
    expect(String(await s.intersect([["x"], ["y"]] as never))).toBe("ideal(x*y)");
    expect(String(await s.idealProduct([s.ideal("x"), "y"] as never))).toBe("ideal(x*y)");
    expect(String(await s.intersect(["x", "y"], "z"))).toBe("ideal(y*z, x*z)");
    expect(await s.idealEquals(s.intersect([], "x"), "0")).toBe(true);
  });
});

test("Refs stand for variables, powers and names", async () => {
  const curve = ["x - z^2", "y - z^3"];
  for (const code of ["z", "{z}"]) {
    expect(String(await s.eliminate(curve, s.evaluate.ref(code)))).toBe("ideal(x^3 - y^2)");
  }
  const swapped = s.eliminate(s.evaluate.ref("z"), s.ideal.ref(curve));
  expect(String(await swapped)).toBe("ideal(x^3 - y^2)");
  expect(await message(s.eliminate(curve, s.evaluate.ref("z + 1")))).toMatch(/not a variable/);
  expect(String(await s.idealPower("x", s.evaluate.ref("3")))).toBe("ideal(x^3)");
  expect(String(await s.ring(s.evaluate.ref('{"p", "q"}')))).toBe("QQ[p, q]");
});

test("a ring among the polynomials, and a template, are refused with the remedy", async () => {
  expect(await message(s.gb(["x"], s.ring("x") as never))).toContain("{ ring: R }");
  expect(await message(s.ideal`x ${2} + y`)).toMatch(/not a template tag/);
});

test("a whole Rational can be factored", async () => {
  expect((await s.factorInteger(new Rational(8))).factors).toEqual([{ factor: 2n, power: 3 }]);
});

test("the entries of a matrix can have any of their ring's names", async () => {
  await s.ring("a b ab sin");
  expect(String(await s.matrix([["a", "b", "ab", "sin"]]))).toBe("matrix {{a, b, ab, sin}}");
});

describe("solve", () => {
  test("does not take a list of unknowns for equations", async () => {
    expect(await message(s.solve(["x + y = 2", "x = y"], ["x", "y"]))).toMatch(
      /no list of unknowns/,
    );
    expect(await message(s.solve("x^2 = 2", "x"))).toContain('"x = 0"');
    expect(await s.solve("x", "y")).toHaveLength(1);
    expect(await s.solve(["x^2 = 2", "y"])).toHaveLength(2);
  });

  test("takes a matrix, a basis that stays in M2, or ideals one by one", async () => {
    const equations = ["x^2 - 1", "y", "z"];
    expect(await s.solve(s.matrix([equations]))).toHaveLength(2);
    expect(await s.solve(s.evaluate`gb ${s.ideal(equations)}` as never)).toHaveLength(2);
    expect(await s.solve(s.ideal(equations), s.ideal("x - 1"))).toHaveLength(1);
  });
});
