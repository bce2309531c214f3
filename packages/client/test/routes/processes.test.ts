// Needs: system
// What becomes of a race when its host misbehaves, and what it leaves behind.

import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { commandOf, isRunning, processesWith, until } from "../../../../test/support/processes.js";
import { failure, ownSession, tapped, texts } from "../live-session.js";
import { cyclic } from "../solve-fixtures.js";
import { katsura } from "./systems.js";
import {
  ALONE,
  MODES,
  ownFolder,
  ownSessionWith,
  sessionWith,
  traced,
  WITH_MSOLVE,
} from "./traced.js";

const reference = sessionWith(ALONE);
afterAll(() => reference.close());

const coefficients = "ZZ/32003";
const { equations: MEDIUM } = katsura(7);
const { equations: ENDLESS } = katsura(14);

const expected = reference.gb(MEDIUM, { coefficients, strategy: "buchberger" }).then(texts);
const basisBy = (session, options) =>
  traced(session, async (view) => texts(await view.gb(MEDIUM, { coefficients, ...options })));

/** A session with a temporary folder of its own, by which its processes are known. */
async function watchedSession(variables, TMPDIR = ownFolder("m2js routes '")) {
  const s = ownSessionWith({ ...variables, TMPDIR });
  const pid = Number(await s.evaluate("processID()"));
  const before = new Set(processesWith(TMPDIR));
  const added = () => processesWith(TMPDIR).filter((each) => !before.has(each) && isRunning(each));
  const ours = () => readdirSync(TMPDIR).filter((name) => name.startsWith("m2js"));
  const forks = () => added().filter((each) => /^M2/.test(commandOf(each)));
  const hasMsolve = () => added().some((each) => /^(msolve|ld-linux)/.test(commandOf(each)));
  return { s, pid, added, ours, forks, hasMsolve };
}

describe.each(MODES)("$mode, nothing is left of msolve or its folder", ({ variables }) => {
  test.each([
    ["an abort", ({ stop }) => stop.abort("enough")],
    ["close()", ({ s }) => s.close()],
    ["SIGKILL to M2 alone", ({ pid }) => process.kill(pid, "SIGKILL")],
    ["SIGKILL to its process group", ({ group }) => process.kill(-group, "SIGKILL")],
  ])("after %s", async (how, end) => {
    const { s, pid, added, ours, hasMsolve } = await watchedSession({
      ...WITH_MSOLVE,
      ...variables,
    });
    const group = Number(await s.evaluate("keptValue = 7; groupID()"));
    const stop = new AbortController();
    const ended = failure(s.withOptions({ signal: stop.signal }).gb(ENDLESS));
    await until(() => hasMsolve() && ours().length > 0);
    await sleep(300);
    await end({ s, pid, group, stop });
    await ended;
    await until(() => added().length === 0 && ours().length === 0);
    if (how === "an abort") expect(await s.evaluate("keptValue")).toBe(7n);
  });
});

test("a race goes on after M2 has been paused", async () => {
  const { s, pid, forks } = await watchedSession(ALONE);
  const running = traced(s, (view) => view.gb(katsura(9).equations, { coefficients }));
  await until(() => forks().length > 0);
  process.kill(pid, "SIGSTOP");
  await sleep(6000);
  process.kill(pid, "SIGCONT");
  expect(await running).toMatchObject({ answered: ["f4"], warnings: [] });
});

test("a fork that is killed is warned of, and another route answers", async () => {
  const { s, forks } = await watchedSession({ ...ALONE, M2JS_ROUTE: "linear algebra" });
  const running = traced(s, (view) => view.degree(cyclic([..."abcdefg"]), { coefficients }));
  await until(() => forks().length > 0);
  process.kill(forks()[0], "SIGKILL");
  expect(await running).toMatchObject({
    result: 924,
    answered: ["f4"],
    warnings: [expect.stringMatching(/route linear algebra failed.*was ended/)],
  });
});

test("a fork that crashes is warned of with the cause", async () => {
  vi.stubEnv("M2JS_NO_MSOLVE", "1");
  const crashing = tapped((text) =>
    text.replace("byManyPrimes := task -> (", '$&callC(\\"strlen\\", {0});'),
  );
  const run = await traced(ownSession({}, crashing), (view) =>
    view.gb("x^2 - y", "x y - 1", { strategy: "modular" }),
  );
  vi.unstubAllEnvs();
  expect(run).toMatchObject({
    answered: ["buchberger"],
    warnings: [expect.stringMatching(/route modular failed.*SIGSEGV/)],
  });
});

test("routes leave no file open", async () => {
  const { s, pid } = await watchedSession(WITH_MSOLVE);
  const openFiles = () => readdirSync(`/proc/${pid}/fd`).length;
  const before = openFiles();
  for (const strategy of ["msolve", "modular", "fglm"])
    await s.gb(katsura(3).equations, { strategy, order: "lex" });
  expect(openFiles()).toBe(before);
});

test("interrupts at any moment leave no process, and keep the session", async () => {
  const { s, added } = await watchedSession(WITH_MSOLVE);
  await s.m2("keptValue = 7");
  for (let timeout = 5; timeout < 200; timeout += 5) {
    const order = timeout % 2 === 0 ? "lex" : "grevlex";
    expect(await failure(s.withOptions({ timeout }).gb(ENDLESS, { order }))).toMatchObject({
      code: "timeout",
    });
    expect(await s.evaluate("keptValue")).toBe(7n);
    await until(() => added().length === 0);
  }
  expect(await s.ls()).toEqual(["keptValue"]);
  expect(await basisBy(s)).toMatchObject({ result: await expected, warnings: [] });
});

describe.each(MODES)("$mode, on a disk that is full", ({ variables }) => {
  function smallDisk() {
    const folder = ownFolder();
    execFileSync("mount", ["-t", "tmpfs", "-o", "size=64k", "tmpfs", folder]);
    onTestFinished(() => execFileSync("umount", ["--lazy", folder]));
    const fill = () =>
      expect(() => writeFileSync(join(folder, "filler"), Buffer.alloc(2 ** 17))).toThrow("ENOSPC");
    return { folder, fill, free: () => writeFileSync(join(folder, "filler"), "") };
  }

  test("M2's own routes need no room", async () => {
    const { folder, fill } = smallDisk();
    fill();
    const s = ownSessionWith({ ...ALONE, ...variables, TMPDIR: folder, M2JS_ROUTE: "f4" });
    expect(await basisBy(s, { proof: true })).toMatchObject({
      result: await expected,
      answered: ["f4"],
      warnings: [],
    });
  });

  test("msolve needs room only for its input, and its lack is a warning", async () => {
    const { folder, fill, free } = smallDisk();
    const s = ownSessionWith({
      ...WITH_MSOLVE,
      ...variables,
      TMPDIR: folder,
      M2JS_ROUTE: "msolve",
    });
    // This basis is larger than the disk.
    expect(await basisBy(s)).toMatchObject({
      result: await expected,
      answered: ["msolve"],
      warnings: [],
    });
    fill();
    const warnings = [expect.stringContaining("No space left")];
    expect(await basisBy(s)).toMatchObject({ result: await expected, answered: ["f4"], warnings });
    free();
    expect((await basisBy(s)).answered).toEqual(["msolve"]);
  });
});

test("a TMPDIR that does not exist is named in a warning, and the other routes go on", async () => {
  const TMPDIR = join(ownFolder(), "missing");
  const s = ownSessionWith({ ...WITH_MSOLVE, TMPDIR, M2JS_ROUTE: "msolve" });
  const warnings = [expect.stringMatching(/TMPDIR.*missing/)];
  expect(await basisBy(s)).toMatchObject({ result: await expected, answered: ["f4"], warnings });
  expect((await failure(s.solveNumerically("x^2 = 2"))).message).toMatch(/TMPDIR.*missing/);
});
