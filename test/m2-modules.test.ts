// Needs: m2
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineOperation } from "@m2js/client";
import { describe, expect, test } from "vitest";
import {
  failure,
  ownSession,
  sharedSession,
  tapped,
} from "../packages/client/test/live-session.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const files = execFileSync(
  "find",
  [
    "packages",
    "apps",
    "-name",
    "node_modules",
    "-prune",
    "-o",
    "-name",
    "*.m2",
    "-path",
    "*/src/*",
    "-print",
  ],
  { cwd: root, encoding: "utf8" },
)
  .trim()
  .split("\n");

/** These are read by an M2 that has no driver yet. */
const isBare = (file) => /^packages\/(protocol\/src\/driver|server\/src\/m2r)\//.test(file);

const modules = await Promise.all(
  files.filter((file) => !isBare(file)).map(async (file) => (await import(root + file)).default),
);

const s = sharedSession();

const moduleOf = (name, source, exports = [], needs = []) => ({
  name,
  source,
  exports,
  needs,
  needsLater: [],
  answers: {},
});

const run = (session, code, needs, ...args) =>
  defineOperation({ name: "test", code, needs }).on(session)(...args);

const straysOf = (module) => run(s, "straysOf", [module], module.name);

/** M2 code without its strings. */
const codeOf = ({ source }) => source.replace(/"(\\.|[^"\\])*"|--.*/g, " ");
const namesIn = (module) => new Set(codeOf(module).match(/[A-Za-z][\w']*/g));
const definedIn = (module) =>
  [...codeOf(module).matchAll(/(?:\(([\w', ]+)\)|([\w']+)) :=/g)].flatMap((match) =>
    (match[1] ?? match[2]).split(", "),
  );

describe("each module", () => {
  test.each(modules)("$name compiles alone, with no leaked or unknown global", async (module) => {
    expect(await straysOf(module)).toEqual([]);
  });

  test.each(modules)("$name uses all that it needs, and hides none of it", (module) => {
    const [used, own] = [namesIn(module), definedIn(module)];
    for (const { name, exports } of [...module.needs, ...module.needsLater]) {
      expect(
        exports.some((each) => used.has(each)),
        `nothing of ${name} is used`,
      ).toBe(true);
      expect(own.filter((each) => exports.includes(each))).toEqual([]);
    }
  });

  test("exports something, by names that mean nothing else", async () => {
    expect(modules.length).toBeGreaterThan(80);
    expect(modules.filter(({ exports }) => exports.length === 0)).toEqual([]);
    const exported = modules.flatMap(({ exports }) => exports);
    expect(exported.filter((name, k) => exported.indexOf(name) !== k)).toEqual([]);
    // A module that forgot to need such a name would get M2's in silence.
    expect(await ownSession().evaluate`select(${exported}, isGlobalSymbol)`).toEqual([]);
  });

  test("has named fields, and reaches private names only through the driver's list", () => {
    const matching = (pattern) =>
      files.filter((file) => pattern.test(readFileSync(root + file, "utf8")));
    expect(matching(/#\w+#\d/)).toEqual([]);
    expect(matching(/(Core|MinimalPrimes)\)?#"private dictionary"/)).toEqual([
      "packages/protocol/src/driver/private.m2",
    ]);
  });
});

describe("the loader", () => {
  test("shows a leaked global, an unknown one, and one from a module that is not needed", async () => {
    const inner = moduleOf("test/inner", "twice := n -> 2 * n", ["twice"]);
    const middle = moduleOf("test/middle", "four := twice 2", ["four"], [inner]);
    const outer = moduleOf(
      "test/outer",
      "f := () -> (leaked = unknown + twice four)",
      ["f"],
      [middle],
    );
    expect((await straysOf(outer)).sort()).toEqual(["leaked", "twice", "unknown"]);
    expect((await failure(run(s, "() -> twice 1", [middle]))).message).toContain("exports twice");
  });

  test("keeps the user's names and a module's apart", async () => {
    const session = ownSession();
    await session.m2('idealOf = "mine"; kept = 5; needsPackage "Graphs"');
    expect(String(await session.gb("x^2 - 1", "x - 1"))).toBe("x - 1");
    expect(await session.evaluate('{idealOf, kept, isGlobalSymbol "basisOf"}')).toEqual([
      "mine",
      5n,
      false,
    ]);
  });

  test("leaves a user's operation the names that the driver offers to modules", async () => {
    const session = ownSession();
    await session.m2("ask = x -> x + 1; warn = 2");
    expect(await defineOperation({ name: "mine", code: "() -> ask warn" }).on(session)()).toBe(3n);
  });

  test("sends a module once, so that a further operation costs only its own code", async () => {
    const tap = tapped();
    const session = ownSession({}, tap);
    await session.primaryDecomposition("x y", "x^2 + x");
    for (const operation of ["radical", "minimalPrimes", "gb", "dimension"]) {
      const before = tap.bytes;
      await session[operation]("x y", "x^2 + x");
      expect(tap.bytes - before, operation).toBeLessThan(4000);
    }
  });

  test("sends the routes only when an ideal needs them", async () => {
    const tap = tapped();
    const session = ownSession({}, tap);
    await session.start();
    const before = tap.bytes;
    await session.gb("x y", "x^2 + x");
    expect(tap.bytes - before).toBeLessThan(15_000);
  });

  test("makes a syntax error in a module that is read late an error of the call", async () => {
    const broken = tapped((text) => text.replace("planFor := (", "planFor := (,)) ("));
    const session = ownSession({}, broken);
    expect(String(await session.gb("x - 1"))).toBe("x - 1");
    const error = await failure(session.gb("x^2 - y", "x y - 1", { strategy: "modular" }));
    expect(error).toMatchObject({
      code: "evaluation",
      message: expect.stringContaining("syntax error"),
    });
    expect(await session.evaluate("a = 2; a + 1")).toBe(3n);
    expect(await session.ls()).toContain("a");
  });
});
