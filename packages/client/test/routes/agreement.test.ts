import { defineOperation } from "@m2js/client";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import engines from "../../src/routes/heavy/engines.m2";
import lifting from "../../src/routes/heavy/lifting.m2";
import modular from "../../src/routes/heavy/modular.m2";
import rings from "../../src/routes/heavy/rings.m2";
import text from "../../src/routes/heavy/text.m2";
import orders from "../../src/routes/orders.m2";
import quick from "../../src/routes/quick.m2";
import { texts } from "../live-session.js";
import { cyclic } from "../solve-fixtures.js";
import { katsura, productOfPrimes, smallSystem, unluckyFor, VARIABLES } from "./systems.js";
import { ALONE, MODES, sessionWith, traced } from "./traced.js";

const PROVEN_ROUTES = ["buchberger", "guided", "f4", "linear algebra", "fglm", "hilbert"];

describe.each(MODES)("$mode", ({ variables: host }) => {
  const s = sessionWith({ ...ALONE, ...host });
  afterAll(() => s.close());

  const basis = async (system, options?) => texts(await s.gb(system, options));

  async function expectAgreement(system, strategy) {
    const { result, answered } = await traced(s, (view) => view.gb(system, { strategy }));
    expect(texts(result)).toEqual(await basis(system, { strategy: "buchberger" }));
    // The zero ideal needs no route.
    if (result.length > 0)
      expect(
        answered.some((route) => route.startsWith(strategy)),
        `${answered}`,
      ).toBe(true);
  }

  describe("each strategy gives the basis of Buchberger's algorithm", () => {
    test.each([
      ["modular", "QQ", "grevlex"],
      ["modular", "QQ", "lex"],
      ["modular", "QQ", { weights: [3, 1, 2] }],
      ["modular", "QQ", { eliminate: 1 }],
      ["f4", "ZZ/2", "grevlex"],
      ["f4", "ZZ/32749", "grevlex"],
      ["fglm", "ZZ/3", "lex"],
      ["fglm", "ZZ/2147483647", "lex"],
      ["fglm", "QQ", "lex"],
    ])("%s over %s in %j", async (strategy, coefficients, order) => {
      await s.ring(VARIABLES, { coefficients, order });
      const property = fc.asyncProperty(smallSystem, async (system) => {
        fc.pre(strategy !== "fglm" || (await s.dimension(system)) <= 0);
        await expectAgreement(system, strategy);
      });
      await fc.assert(property, {
        seed: 13,
        numRuns: Number(process.env.M2JS_RUNS ?? 4),
        endOnFailure: true,
      });
    });

    test("where the first primes of a change of order are unlucky", async () => {
      await s.ring(VARIABLES, { order: "lex" });
      const n = productOfPrimes(2 ** 30, 2 ** 30 + 100);
      for (const system of [...unluckyFor(n), ["x^2 - 1", "y^2 - 2", `z - ${n} x - y`]]) {
        await expectAgreement(system, "fglm");
      }
    });

    test("where no small prime shows the dimension", async () => {
      const { variables, equations } = katsura(6);
      await s.ring([...variables, "v", "w"]);
      const hidden = ["v + w", `v + (1 + ${productOfPrimes(2, 2 ** 16)}) w - 1`];
      expect(await s.degree(equations, hidden)).toBe(64);
    });
  });

  describe("each engine gives that basis", () => {
    const byEngine = defineOperation({
      name: "byEngine",
      code: `(I, engine) -> (
      row := namedRow(I, stepsOf ring I);
      images := if engine === "mathicgb" then smallImages row else largeImages(homogenized row, byLinearAlgebra);
      first entries reducedBasis asRow(ring I, liftedBasis(numgens ring I, images, null)))`,
      needs: [engines, lifting, modular, orders, quick, rings, text],
    }).on(s);
    async function expectBasis(system, engine) {
      expect(texts(await byEngine(await s.ideal(system), engine))).toEqual(
        await basis(system, { strategy: "buchberger" }),
      );
    }

    test.each([
      ["mathicgb", "QQ"],
      ["linear algebra", "QQ"],
    ])("%s over %s", async (engine, coefficients) => {
      await s.ring(VARIABLES, { coefficients });
      const property = fc.asyncProperty(smallSystem, (system) => expectBasis(system, engine));
      await fc.assert(property, {
        seed: 31,
        numRuns: Number(process.env.M2JS_RUNS ?? 6),
        endOnFailure: true,
      });
    });

    test("where one in thirty of the primes is unlucky", async () => {
      await s.ring(VARIABLES);
      for (const system of unluckyFor(productOfPrimes(2 ** 15, 33_800))) {
        await expectBasis(system, "mathicgb");
      }
    });

    test("where a coefficient needs many primes of a word's length", async () => {
      await s.ring(VARIABLES);
      for (const system of unluckyFor(3n ** 700n)) await expectBasis(system, "linear algebra");
    });
  });

  describe("the route that is chosen gives the same basis", () => {
    test.each([
      ["QQ", "grevlex", 5],
      ["ZZ/65521", "grevlex", 6],
      ["ZZ/2147483647", "grevlex", 7],
      ["ZZ/32003", "lex", 4],
      ["QQ", "lex", 4],
    ])("over %s in %s", async (coefficients, order, n) => {
      const { variables, equations } = katsura(n);
      await s.ring(variables, { coefficients, order });
      const expected = await basis(equations, { strategy: "buchberger" });
      for (const proof of [false, true]) {
        const { result, answered, warnings } = await traced(s, (view) =>
          view.gb(equations, { proof }),
        );
        expect([texts(result), warnings]).toEqual([expected, []]);
        expect(proof ? PROVEN_ROUTES : [...PROVEN_ROUTES, "modular"]).toContain(answered.at(-1));
      }
      expect(texts(await (await s.gb.ref(equations)).value())).toEqual(expected);
      expect(await s.degree(equations)).toBe(2 ** n);
    });

    // The degrees of these do not give their Hilbert series, and M2 aborts if it is told a wrong one.
    test.each([
      ["solutions at infinity", "u0*u1 + u2*u3"],
      ["a form that the first prime divides", "32749*u0^2"],
    ])("with %s", async (_, form) => {
      const { variables, equations } = katsura(5);
      await using guided = sessionWith({ ...ALONE, ...host, M2JS_ROUTE: "guided" });
      const system = [`${form} + u4 - 3`, `${form} + u5 + 2*u0 - 7`, ...equations.slice(1, -1)];
      const { result, traces } = await traced(guided, (view) => view.gb(system, { variables }));
      expect(texts(result)).toEqual(await basis(system, { variables, strategy: "buchberger" }));
      expect(traces[0]).toMatchObject({ route: "guided", outcome: "failed" });
    });

    test("for points with a symmetry, in lex", async () => {
      await s.ring("a..e", { order: "lex" });
      await expectAgreement(cyclic([..."abcde"]), "fglm");
    });

    test("for a curve in lex", async () => {
      await s.ring("w x y z", { coefficients: "ZZ/32003", order: "lex" });
      const curve = ["w^2 + x y - 3 z + w - 1", "x^2 - w z + 2 y^2 + x", "y^3 + w x z - z^2 + 5"];
      await using forced = sessionWith({ ...ALONE, ...host, M2JS_ROUTE: "hilbert" });
      const options = { variables: "w x y z", coefficients: "ZZ/32003", order: "lex" };
      const { result, answered } = await traced(forced, (view) => view.gb(curve, options));
      expect([texts(result), answered.at(-1)]).toEqual([
        await basis(curve, { strategy: "buchberger" }),
        "hilbert",
      ]);
    });

    test.each([
      ["QQ", ["x - s^3 - 2 s t + 1", "y - t^3 + 3 s^2 - s", "z - s^2 t - t^2 + 5 s"]],
      ["ZZ/32003", ["x - s^3 - 2 s t + 1", "y - t^3 + 3 s^2 - s", "z - s^2 t - t^2 + 5 s"]],
      ["QQ", ["s^3 - x t + 2", "t^3 - y s + z", "x^2 - s t - 3", "y^2 - z s - 1", "z^2 - t + 5 x"]],
      ["QQ", ["x - s^5 - 2 s^2", "y - s^6 + 3 s - 1", "z - s^7 - s^3 + t", "t^2 - s - 1"]],
    ])("and the same elimination ideal over %s (%#)", async (coefficients, system) => {
      await s.ring("s t x y z", { coefficients });
      const I = await s.ideal(system);
      const expected = await s.evaluate.ref`eliminate(take(gens ring ${I}, 2), ideal (${I})_*)`;
      const found = await s.eliminate(system, ["s", "t"]);
      expect(await s.evaluate`${found} == ${expected}`).toBe(true);
      expect(String(await s.eliminate(system, ["s", "t"], { proof: true }))).toBe(String(found));
    });
  });

  describe("an elimination that the client reads as text", () => {
    const discriminant = [
      "t^6 + a t^4 + b t^3 + c t^2 + d t + e",
      "6 t^5 + 4 a t^3 + 3 b t^2 + 2 c t + d",
    ];
    const curve = ["a - t^7 - 2 t^3 + t", "b - t^8 + 3 t^2 - 1", "c - 2 t^9 - t^4 + 5"];

    test.each([
      ["QQ", "lex", discriminant],
      ["ZZ/32003", "grevlex", discriminant],
      ["QQ", "grevlex", curve],
    ])("equals the one that M2 reads, over %s in %s", async (coefficients, order, system) => {
      await s.ring("a b t c d e", { coefficients, order });
      const [found, held] = [await s.eliminate(system, "t"), await s.eliminate.ref(system, "t")];
      expect(found.equals(await held.value())).toBe(true);
      expect(await s.contains(system, found.generators[0])).toBe(true);
    });
  });

  describe("a forced elimination agrees with Macaulay2's", () => {
    test.each([
      ["a squarefree resultant", "resultant", 1, ["2 t^3 + a t + b", "3 a t^2 - b t + c"]],
      ["a resultant with a common factor", "resultant", 1, ["3 - 5 t", "8 t a - t - 9 a"]],
      ["a square resultant", "hilbert", 1, ["2 t^4 - a t^2 + b - 1", "c t^2 + a b + 1"]],
      ["the resultant zero", "hilbert", 1, ["(t - a) (t^2 + b)", "(t - a) (c t - 2)"]],
      ["a graph", "hilbert", 1, ["3 a - t^3 + 5", "b - 7 t^2 - t", "c - t^4 + 11 t"]],
      ["multiple points", "fglm", 2, ["t^2 - a", "(a - 2 b)^2", "b^2 - 3 c", "c^2 - t - 1"]],
      ["no polynomial left", "hilbert", 2, ["t^2 - a b", "a^2 - c t + 1"]],
    ])("with %s, by %s", async (_, route, k, system) => {
      // The resultant goes first where it may apply, and the others follow in turn.
      await using forced = sessionWith({ ...ALONE, ...host, M2JS_ROUTE: "resultant" });
      await forced.ring("t a b c");
      const I = await forced.ideal(system);
      const expected = await forced.evaluate
        .ref`eliminate(take(gens ring ${I}, ${k}), ideal (${I})_*)`;
      for (const proof of [false, true]) {
        const { result, answered } = await traced(forced, (view) =>
          view.eliminate(system, ["t", "a"].slice(0, k), { proof }),
        );
        expect(await forced.evaluate`${result} == ${expected}`).toBe(true);
        expect(answered.at(-1)).toBe(
          route === "resultant" && host.M2JS_NO_FORKS ? "hilbert" : route,
        );
      }
    });
  });
});
