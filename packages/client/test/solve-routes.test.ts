import { inspect } from "node:util";
import { fromJSON, polynomialRing, Rational, toJSON } from "@m2js/algebra-types";
import { defineOperation, Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { ownNumerator } from "../src/solving/exact/branch.js";
import { branchesByPrimes } from "../src/solving/exact/by-primes.js";
import { certified } from "../src/solving/exact/certified.js";
import { cleared } from "../src/solving/exact/equations.js";
import { Field } from "../src/solving/exact/modular/field.js";
import { randomPrimes } from "../src/solving/exact/modular/primes.js";
import { sessionWith, traced, WITH_MSOLVE, withFakeMsolve } from "./routes/traced.js";
import { cyclic, katsura, residual } from "./solve-fixtures.js";

const s = new Session(localSpawn({ env: { ...process.env, M2JS_NO_MSOLVE: "1" } }));
afterAll(() => s.close());

/** Runs `work` with the context of an operation. */
const inTurn = (work) => defineOperation({ name: "test", run: work }).on(s)();

function equationsOf(texts, variables = "x y") {
  const ring = polynomialRing(variables);
  const equations = texts.map((text) => cleared(ring.polynomial(text)).terms);
  return { unknowns: ring.variables.length, equations, nonzero: [] };
}

/** The solutions, and the stages that were reported on the way. */
async function watched(session, ...args) {
  const stages = new Set();
  const view = session.withOptions({ onProgress: ({ stage }) => stages.add(stage) });
  return { solutions: await view.solve(...args), stages: [...stages] };
}

async function expectAsProven(equations, options = {}) {
  const { solutions, stages } = await watched(s, equations, options);
  const proven = await watched(s, equations, { ...options, proof: true });
  expect(toJSON(solutions)).toEqual(toJSON(proven.solutions));
  expect(proven.stages).not.toContain("parametrization");
  if (solutions.length > 0) expect(stages).toContain("verifying");
  return solutions;
}

describe("modulo primes, as over QQ", () => {
  test.each([
    ["simple solutions", katsura(4), 16],
    ["many factors", cyclic([..."abcde"]), 70],
    ["one large factor", ["(x^9 - x - 3) (2x - 1) (x^2 + 3)", "7y^2 = x^3 + y"], 24],
    ["rational points", ["x (x^2 - 1) (x - 2)", "y (y^2 - 4) (3y - 1)"], 16],
    ["values on the axes", ["x^4 = 2", "y^2 = x^2 - 3", "z^2 = -y^2 - 1"], 16],
    ["multiple solutions only", ["(x^2 - 2)^2", "(y^2 - x)^2"], 4],
    ["simple and multiple ones", ["(x^2 - 2)^2 (x^3 - x - 1)", "(y - x)^3 (y^2 + 1)"], 15],
    ["a fat point", ["x^3 (x - 1)", "x^2 y (y - 1)", "y^3 (y - 1)"], 4],
    ["more equations than unknowns", ["x^4 - 3y", "y^4 - x - 1", "(x^4 - 3y) x + y^4 - x - 1"], 16],
    ["one solution", ["x^4 y - 16/3", "x^3 y^2 - 8/9", "x y^3 - 2/27 + (x - 2) y"], 1],
    ["denominators", ["x^4/(y - 1) = x", "(y - 1) (y^3 - x - 2)/x = 0"], 9],
    ["a high degree", ["x^9 + y = 3", "y^2 + x y = 1"], 18],
    ["close solutions", ["(x - 1)^2 = 2/10^80", "y^7 = x"], 14],
    ["far solutions", ["(x^2 - 2*10^120) (x^2 - 3/10^120) = 1", "y^4 = x + 1"], 16],
    [
      "a rational beside a quadratic",
      [
        "(a - 1) (x^2 + 3a + b - 1) (4 (a - b)^2 x - 3a x + 5b x + 3a - b + 2x + 1)",
        "b (2a x + 2a - 2b - 2x - y - 2)",
        "a = 101",
        "b = 1009",
      ],
      3,
    ],
    ["none", ["x^4 + y^4 = 1", "x^4 + y^4 = 2"], 0],
  ])("%s", async (_, equations, count) => {
    expect(await expectAsProven(equations)).toHaveLength(count);
  });

  test("random systems", async () => {
    const coefficient = fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.bigInt(-(10n ** 9n), 10n ** 9n),
    );
    const term = fc.tuple(coefficient, fc.nat(1), fc.nat(2));
    const tail = fc
      .array(term, { minLength: 1, maxLength: 4 })
      .map((terms) => terms.map(([c, i, j]) => `(${c}) x^${i} y^${j}`).join(" + "));
    const property = fc.asyncProperty(tail, tail, fc.boolean(), async (f, g, real) => {
      await expectAsProven([`x^4 = ${f}`, `y^4 = ${g}`], { real, digits: 25 });
    });
    await fc.assert(property, { seed: 13, numRuns: 12 });
  });

  test("rational points with small denominators", async () => {
    const root = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 60 }));
    const roots = fc.uniqueArray(root, {
      selector: ([a, b]) => a / b + 0,
      minLength: 4,
      maxLength: 4,
    });
    const property = fc.asyncProperty(roots, roots, async (xs, ys) => {
      const vanishingAt = (name, list) => list.map(([a, b]) => `(${b}${name} - (${a}))`).join(" ");
      const solutions = await s.solve([vanishingAt("x", xs), vanishingAt("y", ys)]);
      const expected = xs.flatMap((x) => ys.map((y) => [x, y].map(([a, b]) => new Rational(a, b))));
      const found = solutions.map(({ exact }) => [exact.x.rational, exact.y.rational]);
      expect(found.map(String).sort()).toEqual(expected.map(String).sort());
    });
    await fc.assert(property, { seed: 14, numRuns: 15 });
  });

  test("each stage is reported, and the session's seed is left alone", async () => {
    const draw = "random(10^20)";
    const expected = await s.evaluate(`setRandomSeed 5; ${draw}`);
    await s.evaluate("setRandomSeed 5;");
    const { solutions, stages } = await watched(s, katsura(6));
    expect(await s.evaluate(draw)).toBe(expected);
    expect(residual(katsura(6), solutions)).toBeLessThan(1e-14);
    expect(stages.join(" ")).toBe("basis parametrization lifting factoring verifying roots");
  });

  test("a minimal polynomial is there when it is read, printed or stored", async () => {
    const solutions = await s.solve(["x^4 = 2", "y^4 = x^2"]);
    const { exact } = solutions[0];
    expect(Object.getOwnPropertyDescriptor(exact.y, "minimalPolynomial")).toHaveProperty("get");
    expect(String(exact.y.minimalPolynomial)).toBe("y^8 - 2");
    expect(exact.y.minimalPolynomial).toBe(solutions[1].exact.y.minimalPolynomial);
    expect(inspect(exact)).toContain("x^4 - 2");
    expect(fromJSON(JSON.parse(JSON.stringify(toJSON(solutions))))).toEqual(solutions);
  });
});

describe("unlucky primes", () => {
  const isPrime = (n) => Array.from({ length: 180 }, (_, k) => k + 2).every((d) => n % d !== 0);
  const small = Array.from({ length: 2 ** 14 }, (_, k) => 2 ** 14 + k).filter(isPrime);
  const [p, q] = small;

  // Each is a system and its true dimension and count of points, for a number N that primes may divide.
  const traps = [
    ["solutions go to infinity", (N) => [`(${N} x - 1) (x - 2)`, "y^2 - 3"], [0, 4]],
    ["solutions run together", (N) => [`(x - 1) (x - 1 - ${N})`, "y^2 - 3"], [0, 4]],
    ["all solutions vanish", (N) => ["x + y", `(${N} + 1) x + y - 1`], [0, 1]],
    ["solutions appear", (N) => ["x^2 - 2", "y - x", `y^2 - 2 - ${N}`], [-1, 0]],
    ["a curve appears", (N) => ["x + y", `(${N} + 1) x + y`], [0, 1]],
  ];

  async function shapeWith(texts, first) {
    const random = randomPrimes();
    const waiting = [...first];
    const primes = {
      ...random,
      small: () => (waiting.length > 0 ? new Field(waiting.shift()) : random.small()),
    };
    const { dimension, branches } = await inTurn((context) =>
      branchesByPrimes(context, equationsOf(texts), primes),
    );
    expect(branches.map(({ multiplicity }) => multiplicity)).toEqual(branches.map(() => 1));
    return [dimension, branches.reduce((sum, { polynomial }) => sum + polynomial.length - 1, 0)];
  }

  test.each(traps)("%s modulo the first prime, or the second", async (_, system, shape) => {
    expect(await shapeWith(system(p), [p])).toEqual(shape);
    expect(await shapeWith(system(q), [p, q])).toEqual(shape);
  });

  test.each([2, 3, 4].map((k) => traps[k]))(
    "%s modulo every small prime",
    async (_, system, shape) => {
      const all = small.reduce((product, prime) => product * BigInt(prime), 1n);
      expect(await shapeWith(system(all), [])).toEqual(shape);
    },
  );
});

describe("a guess is checked", () => {
  // x is a root t of t^3 - t - 1, and y = t^2, whose numerator over 3t^2 - 1 is 2t^2 + 3t.
  const polynomial = [-1n, -1n, 0n, 1n];
  const guess = (y, form = [1, 0]) => {
    const coordinates = [ownNumerator(polynomial), y].map((numerator) => ({
      numerator,
      scale: 1n,
    }));
    return {
      form,
      parts: [{ polynomial, denominator: [-1n, 0n, 3n], coordinates, multiplicity: 1 }],
    };
  };
  const accepts = async (system, given) =>
    (await inTurn((context) => certified(context, system, given))) !== undefined;

  test.each([["y - x^2"], ["x^8 (y - x^2) + x^3 - x - 1"]])("against %s", async (equation) => {
    const system = equationsOf(["x^3 - x - 1", equation]);
    expect(await accepts(system, guess([0n, 3n, 2n]))).toBe(true);
    expect(await accepts(system, guess([1n, 3n, 2n]))).toBe(false);
    expect(await accepts(system, guess([0n, 3n, 2n + 2n ** 200n]))).toBe(false);
  });

  test("for its parameter, its repeats and what must not vanish", async () => {
    const system = equationsOf(["x^3 - x - 1", "y - x^2"]);
    const right = guess([0n, 3n, 2n]);
    expect(await accepts(system, guess([0n, 3n, 2n], [0, 1]))).toBe(false);
    expect(await accepts(system, { ...right, parts: [...right.parts, ...right.parts] })).toBe(
      false,
    );
    const { equations: nonzero } = equationsOf(["x y - x - 1"]);
    expect(await accepts({ ...system, nonzero }, right)).toBe(false);
  });
});

describe("with msolve", () => {
  /** A script that edits the input of each run before msolve sees it. */
  const withInput = (edit) => `sed -i '${edit}' "$2"; real "$@"`;

  test("its parametrization gives the same solutions", async () => {
    await using helped = sessionWith(WITH_MSOLVE);
    const systems = [
      katsura(4),
      cyclic([..."abcde"]),
      ["x^4 = 2", "y^4 = x^2"],
      ["x^4 = 2", "y^4 = x/3"],
      ["x^4 y = 2", "y^3 + x y^2 = 1"],
      ["(x^9 - x - 3) (2x - 1) (x^2 + 3)", "7y^2 = x^3 + y"],
    ];
    for (const equations of systems) {
      const { result, answered } = await traced(helped, (view) => watched(view, equations));
      const { solutions, stages } = result;
      expect(stages).toContain("msolve");
      expect(answered.at(-1)).toBe("msolve");
      expect(toJSON(solutions)).toEqual(toJSON(await s.solve(equations, { proof: true })));
    }
  });

  test("multiple solutions, none and infinitely many are as without it", async () => {
    await using helped = sessionWith(WITH_MSOLVE);
    for (const equations of [
      ["(x^2 - 2)^2 (x^3 - x - 1)", "(y - x)^3 (y^2 + 1)"],
      ["x^4 + y^4 = 1", "x^4 + y^4 = 2"],
    ]) {
      expect(toJSON(await helped.solve(equations))).toEqual(toJSON(await s.solve(equations)));
    }
    await expect(helped.solve(["x^4 y = x", "x^3 y^2 = y"])).rejects.toMatchObject({
      dimension: 1,
    });
  });

  test("an answer of it that lacks some solutions is not taken", async () => {
    await using misled = sessionWith(withFakeMsolve(withInput("$s/$/,\\nx0^2-2/")));
    const run = await traced(misled, (view) => view.solve(["(x^2 - 2) (x^2 - 3)", "y^4 = x + 5"]));
    expect([run.result.length, run.answered.at(-1)]).toEqual([16, "lifting"]);
    expect(run.warnings[0]).toContain("another number of solutions");
  });

  test.each([
    withInput("s/5/7/"),
    'echo "[0, [0, 2"',
    'echo "[0, [0, 2, 1, [x0], [], [1, [[1, [a, b]]]]]]:"',
    "echo ']]['",
    "exit 3",
  ])("a wrong answer of it, or none, changes nothing but is warned of: %s", async (script) => {
    await using misled = sessionWith(withFakeMsolve(script));
    const equations = ["x^4 = 2", "y^4 = x + 5"];
    const { result, answered, warnings } = await traced(misled, (view) => view.solve(equations));
    expect(toJSON(result)).toEqual(toJSON(await s.solve(equations, { proof: true })));
    expect([answered.at(-1), warnings[0]]).toEqual([
      "lifting",
      expect.stringContaining("route msolve"),
    ]);
  });
});

describe("long work", () => {
  test("a timeout in factoring keeps the session", async () => {
    await s.evaluate("kept = 7");
    const call = s.withOptions({ timeout: 1000 }).solve("x^3000 - x - 1");
    await expect(call).rejects.toMatchObject({ code: "timeout" });
    expect(await s.evaluate("kept")).toBe(7n);
  });

  test.each(["basis", "parametrization", "factoring", "verifying", "roots"])(
    "an abort at the stage %s keeps the session",
    async (wanted) => {
      await s.evaluate("kept = 8");
      const controller = new AbortController();
      const onProgress = ({ stage }) => stage === wanted && controller.abort("enough");
      const call = s.withOptions({ signal: controller.signal, onProgress }).solve(katsura(4));
      await expect(call).rejects.toBe("enough");
      expect(await s.evaluate("kept")).toBe(8n);
    },
  );

  test("a rational of 200,000 bits", async () => {
    const [{ exact }] = await s.solve("x = (3^100000 + 1)/(5^100000 + 2)");
    const { numerator, denominator } = exact.x.rational;
    expect(numerator * (5n ** 100000n + 2n) === denominator * (3n ** 100000n + 1n)).toBe(true);
  });
});
