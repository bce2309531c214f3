// msolve as it is, and as it is when it lies, hangs or is old.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toJSON } from "@m2js/algebra-types";
import { localSpawn } from "@m2js/local-spawn";
import { afterAll, describe, expect, test } from "vitest";
import { processesWith, until } from "../../../../test/support/processes.js";
import { failure, ownSession, texts } from "../live-session.js";
import { katsura, PAST_FIRST_TRY, productOfPrimes, unluckyFor, VARIABLES } from "./systems.js";
import {
  ALONE,
  MODES,
  ownFolder,
  ownSessionWith,
  sessionWith,
  traced,
  WITH_MSOLVE,
  withFakeMsolve,
} from "./traced.js";

const reference = sessionWith(ALONE);
afterAll(() => reference.close());

const expectedBasis = async (system, options) =>
  texts(await reference.gb(system, { ...options, strategy: "buchberger" }));
const tracedBasis = (session, system, options) =>
  traced(session, async (view) => texts(await view.gb(system, options)));
const ofMsolve = ({ traces }) => traces.find(({ route }) => route === "msolve");

const { equations: KATSURA } = katsura(4);

describe.each(MODES)("the real msolve, $mode", ({ variables }) => {
  const s = sessionWith({ ...WITH_MSOLVE, ...variables, M2JS_ROUTE: "msolve" });
  afterAll(() => s.close());

  test("answers where the first primes above 2^30 are unlucky", async () => {
    for (const system of unluckyFor(productOfPrimes(2 ** 30, 2 ** 30 + 200))) {
      const options = { variables: VARIABLES };
      const { result, answered } = await tracedBasis(s, system, options);
      expect([result, answered]).toEqual([await expectedBasis(system, options), ["msolve"]]);
    }
  });

  test("gives a dimension and a degree", async () => {
    const { result, answered } = await traced(s, (view) =>
      Promise.all([view.dimension(KATSURA), view.degree(KATSURA)]),
    );
    expect([result, answered]).toEqual([
      [0, 16],
      ["msolve", "msolve"],
    ]);
  });

  test("is not believed that there is no solution, and that is no fault of its", async () => {
    const I = await s.ideal("x^7+y z+2", "y^7+x z+3", "z^7+x y+5", "x y z+x+7");
    const run = await traced(s, async (view) => [
      await view.dimension(I),
      await view.degree(I),
      await view.radicalContains(["x^6+y z-2", "y^6+x z-2", "z^6+x y-2", "x y z+x+2y-4"], "x-1"),
    ]);
    expect(run).toMatchObject({
      result: [-1, 0, true],
      answered: ["modular", "modular"],
      warnings: [],
    });
    expect(ofMsolve(run).outcome).toBe("rejected");
  });

  test("has no part in a proof, even by its strategy", async () => {
    const options = { coefficients: "ZZ/32003", proof: true };
    const run = await tracedBasis(s, KATSURA, { ...options, strategy: "msolve" });
    expect(run).toMatchObject({ result: await expectedBasis(KATSURA, options), answered: ["f4"] });
    expect([ofMsolve(run), run.warnings]).toEqual([
      undefined,
      [expect.stringContaining("cannot rest on msolve")],
    ]);
  });

  test("leaves a basis that a proof computes again", async () => {
    const I = await s.ideal(KATSURA, { coefficients: "ZZ/32003" });
    const routesOf = async (options) =>
      (await traced(s, (view) => view.contains(I, "u0", options))).answered;
    expect([await routesOf({}), await routesOf({}), await routesOf({ proof: true })]).toEqual([
      ["msolve"],
      [],
      ["f4"],
    ]);
  });
});

describe.each(MODES)("exponents past msolve's 16 bits, $mode", ({ variables }) => {
  const s = sessionWith({ ...WITH_MSOLVE, ...variables });
  afterAll(() => s.close());
  const coefficients = "ZZ/32003";

  test.each([false, true])("in an elimination, with proof %s", async (proof) => {
    const system = ["a-b^64", "b-c^64", "c-d^64", ...PAST_FIRST_TRY];
    const run = await traced(s, (view) =>
      view.eliminate(system, ["b", "c", "x"], { coefficients, proof }),
    );
    expect(texts(run.result.generators)).toContain("d^262144 - a");
    expect(ofMsolve(run)).toBeUndefined();
  });

  // With the exponent wrapped, the answer would still hold every generator.
  test("in a ring of sixteen quadrics", async () => {
    const names = Array.from({ length: 16 }, (_, k) => `v${k}`);
    const ring = [...names.map((name, k) => `${name} - ${names[(k + 1) % 16]}^2`), "w^2 + w + 1"];
    const run = await traced(s, (view) => view.eliminate(ring, names.slice(1), { coefficients }));
    expect([String(run.result), ofMsolve(run)]).toEqual([
      "ideal(w^2 + w + 1, v0^65536 - v0)",
      undefined,
    ]);
  });

  test("in grevlex, where msolve's own list of degrees shows them", async () => {
    const system = ["a^32", "a h^31 - b^32", "b h^31 - c^32", "x^2 + x + 1"];
    const options = { coefficients, variables: "h a b c x" };
    const run = await tracedBasis(s, system, { ...options, strategy: "msolve" });
    expect(run.result).toEqual(await expectedBasis(system, options));
    expect(ofMsolve(run)).toMatchObject({
      outcome: "rejected",
      reason: expect.stringContaining("overflowed"),
    });
  });
});

describe.each(MODES)("a faulty msolve, $mode", ({ variables }) => {
  const LIES = [
    ["writes words", String.raw`printf '[foo bar,\n baz]:\n'`, "rejected"],
    [
      "leaves out its last polynomial",
      `real "$@" | grep -v '^#' | tr -d '\\n ' | sed 's/,[^,]*]:/]:/'`,
      "rejected",
    ],
    ["leaves out a term", `real "$@" | sed '12s/[-+][0-9]*\\*x[0-9]^[0-9]//'`, "rejected"],
    ["changes a digit", `real "$@" | sed '12s/[-+]/&1/'`, "rejected"],
    ["solves another system", `sed -i '$s/$/+1/' "$2"; real "$@"`, "rejected"],
    ["writes an empty list", "echo '[]:'", "rejected"],
    ["stops halfway", `real "$@" | head -c 900`, "failed"],
    ["crashes", `real "$@"; kill -s SEGV $$`, "failed"],
  ];

  test.each(LIES)("that %s is found out", async (_, script, outcome) => {
    const s = ownSessionWith({ ...withFakeMsolve(script), ...variables });
    for (const [coefficients, route] of [
      ["QQ", "modular"],
      ["ZZ/32003", "f4"],
    ]) {
      const run = await tracedBasis(s, KATSURA, { coefficients, strategy: "msolve" });
      expect(run).toMatchObject({
        result: await expectedBasis(KATSURA, { coefficients }),
        answered: [route],
        warnings: [expect.stringContaining("The route msolve")],
      });
      expect(ofMsolve(run).outcome).toBe(outcome);
    }
    const solutions = await traced(s, (view) => view.solve(KATSURA));
    expect(toJSON(solutions.result)).toEqual(toJSON(await reference.solve(KATSURA)));
  });

  test("that is wrong only over QQ is found out", async () => {
    // Its coefficients are too long for the client to lift them.
    const system = unluckyFor(3n ** 300n)[3].map((f) => `${f} + x y z`);
    const script = `if [ "$(sed -n 2p "$2")" = 0 ]; then real "$@" | sed '9s/[-+]/&1/'; else real "$@"; fi`;
    const s = ownSessionWith({ ...withFakeMsolve(script), ...variables });
    const run = await tracedBasis(s, system, { strategy: "msolve" });
    expect([run.result, ofMsolve(run).reason]).toEqual([
      await expectedBasis(system),
      expect.stringContaining("over QQ differs"),
    ]);
  });

  test("that never ends over QQ is not needed for short coefficients", async () => {
    const script = `[ "$(sed -n 2p "$2")" != 0 ] || sleep 1000; real "$@"`;
    const s = ownSessionWith({ ...withFakeMsolve(script), ...variables });
    for (const system of [
      ["x^2 - y/3", "x y - 5 z"],
      ["x^2 - y/3", "x y - 5", "z^2 - x"],
    ]) {
      const run = await tracedBasis(s, system, { strategy: "msolve" });
      expect([run.result, run.answered]).toEqual([await expectedBasis(system), ["msolve"]]);
    }
  });

  test("that calls every ideal the unit ideal is not believed", async () => {
    const s = ownSessionWith({
      ...withFakeMsolve("echo '[1]:'"),
      ...variables,
      M2JS_ROUTE: "msolve",
    });
    expect(await traced(s, (view) => view.degree(KATSURA))).toMatchObject({
      result: 16,
      answered: ["modular"],
    });
  });

  test("that hangs loses to its rivals, and is ended", async () => {
    const MARK = `hanging-${process.pid}-${Math.random()}`;
    const s = ownSessionWith({
      ...withFakeMsolve(`${MARK.replace(/^/, "HANGING=")} sleep 1000`),
      ...variables,
    });
    const { equations } = katsura(6);
    const run = await tracedBasis(s, equations);
    expect([run.result, ofMsolve(run).outcome]).toEqual([await expectedBasis(equations), "lost"]);
    const solved = await traced(s, (view) => view.solve(KATSURA));
    expect([solved.result.length, solved.answered.at(-1), ofMsolve(solved).outcome]).toEqual([
      16,
      "lifting",
      "lost",
    ]);
    await until(() => processesWith(MARK).length === 0);
  });
});

test("a rival that starts while the check is open does not cost msolve its answer", async () => {
  // The answer is held back until the third route has started.
  const inner = localSpawn({ env: { ...process.env, ...WITH_MSOLVE } });
  const transport = {
    name: "late",
    async open(options) {
      const channel = await inner.open(options);
      let [isChecking, release] = [false, () => {}];
      const rivalStarted = new Promise<void>((resolve) => {
        release = resolve;
      });
      return {
        interrupt: () => channel.interrupt(),
        close: (how) => channel.close(how),
        async write(bytes) {
          if (isChecking) await rivalStarted;
          return channel.write(bytes);
        },
        async read() {
          const bytes = await channel.read();
          const text = Buffer.from(bytes ?? []).toString();
          isChecking ||= text.includes("questionverdictOnBasis");
          if (text.includes("startmodular")) release();
          return bytes;
        },
      };
    },
  };
  const run = await traced(ownSession({}, transport), (view) => view.degree(katsura(9).equations));
  expect([run.result, run.answered]).toEqual([512, ["msolve"]]);
  expect(run.traces).toContainEqual(expect.objectContaining({ route: "modular", outcome: "lost" }));
});

describe("an msolve that cannot be used", () => {
  test.each([
    ["is old", "0.6.7", 'real "$@"', "its version is 0.6.7"],
    [
      "is too old to know -V",
      null,
      "echo 'invalid option' >&2; exit 1",
      "does not say its version",
    ],
    ["hangs when it is asked for its version", null, "sleep 1000", "does not say its version"],
  ])("because it %s is left out, with one warning", async (_, version, script, cause) => {
    const s = ownSessionWith({ ...withFakeMsolve(script, version), M2JS_ROUTE: "msolve" });
    const [first, second] = [await tracedBasis(s, KATSURA), await tracedBasis(s, KATSURA)];
    expect(first).toMatchObject({
      result: await expectedBasis(KATSURA),
      warnings: [expect.stringContaining(cause)],
    });
    expect([ofMsolve(first), second.warnings]).toEqual([undefined, []]);
    const forced = s.gb(["5-9a c", "a c+2"], { coefficients: "ZZ/65537", strategy: "msolve" });
    expect(await failure(forced)).toMatchObject({
      code: "not-found",
      message: expect.stringContaining(cause),
    });
  });

  test("a newer one is used, and asked for its version once", async () => {
    const log = join(ownFolder(), "log");
    const script = `[ "$1" != -V ] || { echo asked >>'${log}'; echo 0.10.1; exit; }; real "$@"`;
    const s = ownSessionWith(withFakeMsolve(script, null));
    for (const coefficients of ["QQ", "ZZ/7"]) {
      expect(
        (await tracedBasis(s, KATSURA, { coefficients, strategy: "msolve" })).answered,
      ).toEqual(["msolve"]);
    }
    expect(readFileSync(log, "utf8")).toBe("asked\n");
  });

  test("the strategy says so where msolve is turned off, and where a proof is wanted over QQ", async () => {
    expect(await failure(reference.gb("x", { strategy: "msolve" }))).toMatchObject({
      code: "not-found",
    });
    const proven = reference.gb("x", { strategy: "msolve", proof: true });
    expect((await failure(proven)).message).toContain("no proof");
  });
});
