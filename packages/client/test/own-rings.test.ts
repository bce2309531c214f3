import { describe, expect, test } from "vitest";
import { failure, sharedSession, texts } from "./live-session.js";

describe("with no ring declared", () => {
  const s = sharedSession();

  test("text makes its own ring, in order of first appearance", async () => {
    const basis = await s.gb(["y^2 + x^2 = 1", "x = y"]);
    expect(texts(basis)).toEqual(["y - x", "2*x^2 - 1"]);
    expect(String(basis[0].ring)).toBe("QQ[y, x]");
    expect(await s.dimension("a b = 1")).toBe(1);
    expect(await s.contains(["x = 1", "y = x"], "y = 1")).toBe(true);
  });

  test("a doubtful name is questioned, and mere numbers need variables", async () => {
    expect((await failure(s.gb("x y", "xy - 1"))).message).toContain("the product x y");
    expect((await failure(s.gb("2"))).message).toContain("no ring is in use");
  });
});

describe("proof", () => {
  const s = sharedSession();

  test("is taken by operations whose only route is a proven one", async () => {
    const proof = { proof: true };
    expect((await s.resolution("x", "y", proof)).ranks).toEqual([1, 2, 1]);
    expect(String(await s.syzygies("x", "y", proof))).toBe("matrix {{-y}, {x}}");
    expect(String(await s.kernel([["x", "y"]], proof))).toBe("matrix {{-y}, {x}}");
  });
});

describe("coefficients, order and variables", () => {
  const s = sharedSession();
  const equations = ["x^2 + y^2 = 5", "x y = 2"];

  test("make a ring for one call, and declare none", async () => {
    await s.ring("u v");
    expect(texts(await s.gb("x^2 + y^2", "x + y", { coefficients: "ZZ/2" }))).toEqual(["x + y"]);
    expect(String((await s.gb(equations, { order: "lex" }))[0])).toBe("y^4 - 5*y^2 + 4");
    expect(String((await s.gb(equations, { order: "lex", variables: "y x" }))[0])).toBe(
      "x^4 - 5*x^2 + 4",
    );
    expect(await s.dimension("x", { variables: ["x", "y", "z"] })).toBe(2);
    expect((await failure(s.gb("x"))).message).toContain("x is not a variable of QQ[u, v]");
  });

  test("work on values and Refs, whose ring gives what is left open", async () => {
    const I = await s.ideal(equations, { variables: "y x" });
    expect(String((await s.gb(I, { order: "lex" }))[0])).toBe("x^4 - 5*x^2 + 4");
    const [first] = await s.gb(s.ideal.ref(I), { coefficients: "ZZ/7" });
    expect(String(first.ring)).toBe("ZZ/7[y, x]");
  });

  test("work in the other operations that take text", async () => {
    const { factors } = await s.factorPolynomial("x^2 + x + 1", { coefficients: "GF(4)" });
    expect(factors.length).toBe(2);
    expect(String((await s.matrix([[8, "1/2"]], { coefficients: "ZZ/7" })).rows)).toBe("1,-3");
    const [{ point }] = await s.solve(["x = 1", "y = 2"], { variables: "y x" });
    expect(Object.keys(point)).toEqual(["y", "x"]);
    const fractions = await s.fractionField(s.ring("t"));
    expect(String(await s.gb("t x = 1", { coefficients: fractions }))).toBe("x - 1/t");
  });

  test("are refused beside a ring, and where relations would be lost", async () => {
    const ring = await s.ring("x y");
    expect((await failure(s.gb("x", { ring, order: "lex" }))).message).toContain(
      "both ring and order",
    );
    const I = await s.ideal("x", { ring: await s.quotientRing("x^2 - y") });
    expect((await failure(s.gb(I, { order: "lex" }))).message).toContain("would lose");
    expect((await failure(s.gb("x + z", { variables: "x y" }))).code).toBe("parse");
  });

  test("an equation is no polynomial", async () => {
    await s.ring("x y");
    expect((await failure(s.factorPolynomial("x = y"))).code).toBe("parse");
    expect((await failure(s.normalForm("x = y", "x"))).code).toBe("parse");
    expect((await failure(s.matrix([["x = y"]]))).code).toBe("parse");
    expect(String(await s.normalForm("x^2", "x = y"))).toBe("y^2");
  });

  test("what may be generators or the arguments of a callback is questioned", async () => {
    await s.ring("x y");
    expect((await failure(s.ideal("x", 0, ["x", "y"]))).message).toContain("what map passes");
    const [inside] = [0].map(() => s.ideal("x", 0, ["x", "y"]));
    expect((await failure(inside)).message).toContain("what map passes");
    expect(texts(await Promise.all(["x^2", "y^3"].map(s.radical)))).toEqual([
      "ideal(x)",
      "ideal(y)",
    ]);
    expect((await Promise.all(["x^2", "x y"].map(s.factorPolynomial))).length).toBe(2);
    expect(texts(await Promise.all([["x"], ["y"]].map(s.ideal)))).toEqual(["ideal(x)", "ideal(y)"]);
  });
});
