import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { afterAll, describe, expect, test } from "vitest";
import { commandOf, isRunning, processesWith, until } from "../../../../test/support/processes.js";
import { failure, texts } from "../live-session.js";
import { katsura } from "./systems.js";

const TMPDIR = mkdtempSync(join(tmpdir(), "m2js routes '"));
const s = new Session(localSpawn({ env: { ...process.env, TMPDIR, M2JS_NO_MSOLVE: "1" } }));
afterAll(async () => {
  await s.close();
  rmSync(TMPDIR, { recursive: true });
});

async function katsuraIdeal(n, options = {}) {
  const { variables, equations } = katsura(n);
  await s.ring(variables, options);
  return s.ideal(equations);
}

const isAttached = (I) => s.evaluate`match("done", status gb(${I}, StopBeforeComputation => true))`;

/** How many primes an operation reports. */
async function primesOf(work) {
  let most = 0;
  await work(s.withOptions({ onProgress: ({ primes = 0 }) => (most = Math.max(most, primes)) }));
  return most;
}

describe("a basis from primes", () => {
  test("stays attached, leaves the random seed alone, and does not serve as a proof", async () => {
    const I = await katsuraIdeal(4);
    const expected = await s.evaluate("setRandomSeed 5; random 10^30");
    await s.m2("setRandomSeed 5");
    expect(await primesOf((view) => view.gb(I, { strategy: "modular" }))).toBeGreaterThan(1);
    expect(await s.evaluate("random 10^30")).toBe(expected);
    expect(await isAttached(I)).toBe(true);
    const attached = await s.evaluate.ref`{gb ${I}}`;
    const isKept = () => s.evaluate`gb ${I} === first ${attached}`;
    expect([await s.degree(I), await s.contains(I, "u0"), await isKept()]).toEqual([
      16,
      false,
      true,
    ]);
    expect([await s.degree(I, { proof: true }), await isKept()]).toEqual([16, false]);
  });

  test("leaves M2 the minimal generators of a homogeneous ideal", async () => {
    await s.ring("x y z");
    const I = await s.ideal("x^2 - y z", "x y - z^2 + x z", "x^3 - x y z");
    expect((await s.gb(I, { strategy: "modular" })).length).toBeGreaterThan(2);
    expect(await s.evaluate`{numcols mingens ${I}, numgens trim ${I}}`).toEqual([2n, 2n]);
  });
});

test("an abort during F4 ends every fork, and keeps the session and the ideal", async () => {
  const I = await katsuraIdeal(13, { coefficients: "ZZ/32003" });
  await s.m2("keptValue = 7");
  const engines = () =>
    processesWith(TMPDIR).filter((pid) => isRunning(pid) && /^M2/.test(commandOf(pid)));
  const controller = new AbortController();
  let output = "";
  const reports = [];
  const view = s.withOptions({
    signal: controller.signal,
    onOutput: (text) => (output += text),
    onProgress: (report) => reports.push(report),
  });
  const stopped = failure(view.gb(I));
  await until(() => engines().length === 3 && reports.some(({ pairsLeft }) => pairsLeft > 0));
  controller.abort(new Error("enough"));
  expect((await stopped).message).toBe("enough");
  expect([await s.evaluate("keptValue"), await isAttached(I), output]).toEqual([7n, false, ""]);
  await until(() => engines().length === 1);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test("a timeout at any moment leaves the next call right", async () => {
  const I = await katsuraIdeal(6, { coefficients: "ZZ/32003", order: "lex" });
  for (let timeout = 10; timeout < 100; timeout += 3)
    await s
      .withOptions({ timeout })
      .gb(I)
      .catch(() => {});
  const basis = await s.gb(I);
  expect([basis.length, String(basis[0]).split(" ")[0]]).toEqual([7, "u6^64"]);
});

describe("large numbers", () => {
  test("a degree is exact or an error", async () => {
    await s.ring("x y z");
    expect(await s.degree("x^2000", "y^2000", "z^2000")).toBe(8e9);
    const cubes = (await s.ring("x_1..x_34")).variables.map((x) => `${x}^3`);
    expect(await failure(s.degree(cubes))).toMatchObject({ code: "limit" });
    expect(await s.evaluate`${s.degree.ref(cubes)}`).toBe(3n ** 34n);
  });

  test("a polynomial whose degree M2 cannot hold is an error", async () => {
    await s.ring("x y", { order: "lex" });
    for (const operation of [s.gb, s.ideal, s.dimension]) {
      expect(await failure(operation("x^2147483647 y - 1"))).toMatchObject({ code: "limit" });
    }
    expect(texts(await s.gb("x^2147483646 y - 1"))).toEqual(["x^2147483646*y - 1"]);
  });

  test("elimination takes high powers", async () => {
    await s.ring("x y");
    expect(texts((await s.eliminate(["x^40000 - 1", "y - x"], "x")).generators)).toEqual([
      "y^40000 - 1",
    ]);
  });
});

test("a basis over RR comes with a warning", async () => {
  let output = "";
  await s
    .withOptions({ onOutput: (text) => (output += text) })
    .gb("x - 0.1", "x^2 - 0.01", { coefficients: "RR" });
  expect(output).toContain("can be wrong");
});
