import { fileURLToPath } from "node:url";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { commandOf, processesWith, until } from "../../../../test/support/processes.js";
import { failure, ownSession, texts } from "../live-session.js";
import { katsura, productOfPrimes, smallSystem, unluckyFor, VARIABLES } from "./systems.js";

const MARK = `msolve-test-${process.pid}`;

// The tree of the newer Macaulay2 has msolve, whatever this system has.
const m2Path = fileURLToPath(new URL("../../../../scripts/newer-m2", import.meta.url));
const s = new Session(localSpawn({ m2Path, env: { ...process.env, MARK } }));
afterAll(() => s.close());

const basis = async (system, strategy?) => texts(await s.gb(system, { strategy }));

test.each([
  ["QQ", "grevlex"],
  ["QQ", "lex"],
  ["ZZ/2", "grevlex"],
  ["ZZ/32003", "grevlex"],
  ["ZZ/2147483647", "grevlex"],
])(
  "msolve gives the basis of Buchberger's algorithm over %s in %s",
  async (coefficients, order) => {
    await s.ring(VARIABLES, { coefficients, order });
    const property = fc.asyncProperty(smallSystem, async (system) => {
      expect(await basis(system, "msolve")).toEqual(await basis(system, "buchberger"));
    });
    await fc.assert(property, {
      seed: 5,
      numRuns: Number(process.env.M2JS_RUNS ?? 4),
      endOnFailure: true,
    });
  },
);

test("it does so where the first primes above 2^30 are unlucky", async () => {
  await s.ring(VARIABLES);
  for (const system of unluckyFor(productOfPrimes(2 ** 30, 2 ** 30 + 200))) {
    expect(await basis(system, "msolve")).toEqual(await basis(system, "buchberger"));
  }
});

test("operations that choose msolve agree with proven routes", async () => {
  const { variables, equations } = katsura(5);
  await s.ring(variables);
  expect(await basis(equations)).toEqual(await basis(equations, "buchberger"));
  expect(await s.degree(equations)).toBe(32);
  const eliminant = (proof) =>
    s.eliminate(equations, variables.slice(0, 4), { proof }).then(String);
  expect(await eliminant(false)).toBe(await eliminant(true));
});

test("an abort ends msolve, and keeps the session", async () => {
  const { variables, equations } = katsura(13);
  await s.ring(variables);
  await s.m2("keptValue = 7");
  const isRunning = () => processesWith(MARK).some((pid) => commandOf(pid) === "msolve");
  const controller = new AbortController();
  const stopped = failure(s.withOptions({ signal: controller.signal }).gb(equations));
  await until(isRunning);
  controller.abort(new Error("enough"));
  expect((await stopped).message).toBe("enough");
  expect(await s.evaluate("keptValue")).toBe(7n);
  await until(() => !isRunning());
});

test("the strategy says so where msolve is missing or turned off, and where a proof is wanted", async () => {
  const without = ownSession({}, localSpawn({ env: { ...process.env, M2JS_NO_MSOLVE: "1" } }));
  expect(await failure(without.gb("x", { strategy: "msolve" }))).toMatchObject({
    code: "not-found",
  });
  const proven = without.gb("x", { strategy: "msolve", proof: true });
  expect((await failure(proven)).message).toContain("no proof");
});
