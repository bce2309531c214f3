// Traces, warnings and the seed; and what happens when M2 lacks something, or our own code fails.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { configure, gb, stop } from "m2js";
import { afterAll, describe, expect, test, vi } from "vitest";
import { failure, ownSession, tapped, texts } from "../live-session.js";
import { katsura } from "./systems.js";
import {
  ALONE,
  MODES,
  ownFolder,
  ownSessionWith,
  sessionWith,
  traced,
  withFakeMsolve,
} from "./traced.js";

const s = sessionWith(ALONE);
afterAll(() => s.close());

const { equations: KATSURA } = katsura(4);
const expected = s.gb(KATSURA, { strategy: "buchberger" }).then(texts);
const modular = (session) =>
  traced(session, async (view) => texts(await view.gb(KATSURA, { strategy: "modular" })));

describe("onTrace", () => {
  test("gets each route with its time, its outcome and the seed", async () => {
    const { traces } = await traced(s, (view) =>
      view.gb(katsura(8).equations, { coefficients: "ZZ/32003" }),
    );
    const common = { milliseconds: expect.any(Number), seed: traces[0].seed };
    expect(Number.isInteger(common.seed)).toBe(true);
    expect(traces[0]).toEqual({
      ...common,
      route: "buchberger",
      outcome: "lost",
      reason: "the first try ran out of time",
    });
    expect(traces).toContainEqual({ ...common, route: "f4", outcome: "answered" });
  });

  test("says which routes a timeout has cut short", async () => {
    const work = (view) => failure(view.withOptions({ timeout: 2000 }).gb(katsura(14).equations));
    const { traces } = await traced(s, work);
    expect(traces).toContainEqual(
      expect.objectContaining({
        route: "modular",
        outcome: "lost",
        reason: "the call ended first",
      }),
    );
  });

  test("can be given to configure, and to one call", async () => {
    const heard = [];
    const listener =
      (name) =>
      ({ route }) =>
        heard.push(`${name} ${route}`);
    configure({ onTrace: listener("default") });
    await gb("x^2 - y", "y^2");
    await gb("x^2 - y", "y^2", { onTrace: listener("own") });
    await stop();
    await s.solve("x^2 = 2", { onTrace: listener("solve") });
    expect(heard).toEqual([
      "default buchberger",
      "own buchberger",
      "solve buchberger",
      "solve traces",
    ]);
    expect((await failure(s.gb("x", { onTrace: 1 }))).code).toBe("invalid-argument");
  });

  test("that throws stops its call, and keeps the session", async () => {
    const onTrace = () => {
      throw new Error("mine");
    };
    expect((await failure(s.gb(KATSURA, { strategy: "modular", onTrace }))).message).toBe("mine");
    expect((await modular(s)).result).toEqual(await expected);
  });
});

test("a warning goes to onWarning, or else to onOutput, or else once to the console", async () => {
  const rounded = (session, options) => session.gb("x - 0.1", { coefficients: "RR", ...options });
  const [onWarning, onOutput, printed] = [
    vi.fn(),
    vi.fn(),
    vi.spyOn(console, "warn").mockImplementation(() => {}),
  ];
  // M2 has a warning of its own, which it prints once.
  await rounded(s, { onWarning() {} });
  await rounded(s.withOptions({ onOutput }), { onWarning });
  expect([onWarning.mock.calls, onOutput.mock.calls]).toEqual([
    [[expect.stringContaining("can be wrong")]],
    [],
  ]);
  await rounded(s.withOptions({ onOutput }));
  expect(onOutput.mock.calls).toEqual([[expect.stringMatching(/^-- warning: /)]]);
  await rounded(s);
  await rounded(s);
  expect(printed).toHaveBeenCalledTimes(1);
  printed.mockRestore();
});

describe("in a program", () => {
  /** What a program prints, and the primes that it gives msolve. */
  function runWith(variables) {
    const log = join(ownFolder(), "primes");
    const env = {
      ...process.env,
      ...withFakeMsolve(`sed -n 2p "$2" >>'${log}'; real "$@"`),
      ...variables,
    };
    const program = `import { gb, stop } from "m2js"; await gb("x^2 - y", "x y - 3 z", { strategy: "msolve" }); await stop();`;
    const printed = execFileSync("sh", ["-c", 'node --input-type=module -e "$0" 2>&1', program], {
      env,
      encoding: "utf8",
    });
    return { printed, primes: readFileSync(log, "utf8").split("\n").sort() };
  }

  test("M2JS_TRACE prints the routes, and M2JS_SEED repeats the primes of the run that it printed", () => {
    const first = runWith({ M2JS_TRACE: "1" });
    const [, seed] = /^m2js: msolve answered after \d+ ms \(seed (\d+)\)\n$/.exec(first.printed);
    expect(runWith({ M2JS_SEED: seed })).toEqual({ printed: "", primes: first.primes });
    expect(runWith({}).primes).not.toEqual(first.primes);
  });

  test("a seed that is no whole number is an error", async () => {
    vi.stubEnv("M2JS_SEED", "1); exit(");
    const error = await failure(ownSession().evaluate("1")).finally(() => vi.unstubAllEnvs());
    expect(error).toMatchObject({
      code: "invalid-argument",
      message: expect.stringContaining("M2JS_SEED"),
    });
  });
});

describe("a missing capability is warned of once, when it first costs time", () => {
  const without = (name) => tapped((text) => text.replaceAll(name, `${name}Gone`));

  test.each([
    [
      "a private function that all routes need",
      without("rawSplitContent"),
      "rawSplitContentGone",
      "buchberger",
    ],
    ["F4", without("rawMGB"), "rawMGBGone", "guided"],
    ["foreign calls", without("ffiCall"), "cannot call C", "modular"],
    [
      "forks, as on macOS",
      tapped((text) => text.replace("^Linux", "^Other")),
      "cannot fork",
      "modular",
    ],
  ])("%s", async (_, transport, cause, route) => {
    vi.stubEnv("M2JS_NO_MSOLVE", "1");
    const lacking = ownSession({}, transport);
    const small = await traced(lacking, (view) => view.gb("x^2 - 1", "x - 1")).finally(() =>
      vi.unstubAllEnvs(),
    );
    const [first, second] = [await modular(lacking), await modular(lacking)];
    expect(first).toMatchObject({
      result: await expected,
      answered: [route],
      warnings: [expect.stringContaining(cause)],
    });
    expect([small.warnings, second.warnings]).toEqual([[], []]);
  });

  test("msolve, unless it is turned off", async () => {
    const hidden = ownSession(
      {},
      tapped((text) => text.replace('{\\"msolve\\"}', '{\\"msolve-gone\\"}')),
    );
    const work = (view) => view.degree(katsura(7).equations);
    expect((await traced(hidden, work)).warnings).toEqual([
      expect.stringMatching(/msolve is not installed.*Gröbner/),
    ]);
    expect([(await traced(hidden, work)).warnings, (await traced(s, work)).warnings]).toEqual([
      [],
      [],
    ]);
  });
});

test.each(MODES)("an error in a route is an error of the call, $mode", async ({ variables }) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const faulty = ownSession(
    {},
    tapped((text) => text.replace("byManyPrimes := task -> (", "$&1 / 0;")),
  );
  const error = await failure(modular(faulty)).finally(() => vi.unstubAllEnvs());
  expect(error).toMatchObject({
    code: "evaluation",
    message: expect.stringContaining("division by zero"),
  });
  expect(texts(await faulty.gb(KATSURA, { strategy: "buchberger" }))).toEqual(await expected);
});

test("without forks, the routes are tried in turn", async () => {
  const session = ownSessionWith({ ...ALONE, M2JS_NO_FORKS: "1", M2JS_ROUTE: "guided" });
  const system = ["x^2 + y z - 1", "x^2 + y z + x - 3", "y^3 - z"];
  const { result, traces } = await traced(session, (view) => view.gb(system));
  expect(texts(result)).toEqual(texts(await s.gb(system)));
  expect(traces.map(({ route, outcome }) => `${route} ${outcome}`)).toEqual([
    "guided failed",
    "modular answered",
  ]);
});
