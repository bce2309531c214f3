import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { startServer } from "@m2js/server";
import { fromJSON } from "m2js";
import { describe, expect, test } from "vitest";
import { EXIT_CODES } from "../src/failure.js";
import { file, folder, m2js, prints, start } from "./built-cli.js";

describe.concurrent("a failure has its own exit code, and no stack trace", () => {
  file("cyclic5", "x");
  file("broken.txt", "# two lines\r\nx + 1\r\ny + * 2\r\n");

  test.each<[string[], number, string]>([
    [["eval", "u + 1"], 1, "argument 1, line 1, column 3: no method for binary operator +"],
    [["gbb"], 2, "Did you mean gb?"],
    [["gb", "x", "--jsn"], 2, "Did you mean --json?"],
    [["gb", "x", "-json"], 2, "For the option write --json"],
    [["gb", "-f", "broken.txt"], 2, "For the option write --file"],
    [["gb", "x^2", "-", "1"], 2, 'Put quotes around text with spaces, as in "x^2 - 1"'],
    [["solve", "x", "=", "1"], 2, "Put quotes around text"],
    [["--json", "gb", "x"], 2, "The command comes first"],
    [["gb", "absent.phc"], 2, "Cannot read absent.phc"],
    [["gb", "x", "--vars", "--json"], 2, "'--vars <names>' argument missing"],
    [["gb", "x", "--json", "--latex"], 2, "cannot be used with"],
    [["gb", "x", "--order", "best"], 2, "Give grevlex, lex"],
    [["gb", "x", "--timeout", "soon"], 2, "such as 30s"],
    [["gb", "--file", "absent"], 2, "Cannot read absent: there is no such file."],
    [["gb", "cyclic5"], 2, "To read it, write --file cyclic5"],
    [["eval", "{gb ideal 2}", "--latex"], 2, "has no JSON or LaTeX form"],
    [["exact-test", "3 1", "1 3", "--margins", "sex"], 2, '"sex" is not a factor'],
    [["gb"], 3, "standard input is empty"],
    [
      ["gb", "broken.txt"],
      3,
      "broken.txt, line 3, column 5: Expected a number, a variable or '(', but found '*'.\n  y + * 2\n      ^\n",
    ],
    [["gb", "x", "x + y", "--vars", "x"], 3, "argument 2, column 5: y is not a variable"],
    [["factor", "3/4"], 3, "not an integer"],
    [["gb", "x", "--m2-path", "absent"], 4, '--m2-path is "absent"'],
    [["gb", "(x + y + z)^100000"], 9, "argument 1, column"],
    [["eval", "exit 3"], 10, "exited with status 3"],
    [["solve", "x = y"], 11, "with --all"],
    [["eval", "while true do 1", "--timeout", "0.2s"], 124, "timed out after 200 ms"],
  ])("%j", async (args, code, message) => {
    const outcome = await m2js(args);
    expect(outcome).toEqual({ stdout: "", stderr: expect.stringContaining(message), code });
    expect(outcome.stderr).toMatch(/^m2js: /);
    expect(outcome.stderr).not.toMatch(/^\s+at /m);
  });

  test("the manual lists every code", () => {
    const manual = readFileSync(new URL("../../../docs/reference/cli.md", import.meta.url), "utf8");
    const listed = [...manual.matchAll(/^\| (\d+) \|/gm)].map(([, code]) => Number(code));
    expect(listed).toEqual([0, ...Object.values(EXIT_CODES)]);
  });
});

describe.concurrent("the process", () => {
  const ENDLESS = ["eval", "while true do print processID()"];

  test("is quiet when its reader goes", async () => {
    const child = start(ENDLESS);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
  });

  test("ends M2 on Ctrl-C", async () => {
    const child = start(ENDLESS);
    const pid = Number.parseInt(String(await once(child.stdout, "data")), 10);
    expect(process.kill(pid, 0)).toBe(true);
    child.kill("SIGINT");
    expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual([
      "m2js: Interrupted.\n",
      [130, null],
    ]);
    expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  });

  test.each("gb decompose dim factor snf solve exact-test eval run repl doctor".split(" "))(
    "%s -h has examples",
    async (name) => {
      const { stdout, code } = await m2js([name, "-h"]);
      expect(stdout).toMatch(new RegExp(`--url <url>.*Examples:\n  m2js ${name}`, "s"));
      expect(code).toBe(0);
    },
  );

  test("loads no server, statistics or zod for a basis", async () => {
    const hooks =
      "export const resolve = (name, context, next) => (console.error('<' + name + '>'), next(name, context))";
    const preload = `import { register } from "node:module"; register(${JSON.stringify(`data:text/javascript,${hooks}`)});`;
    const env = { NODE_OPTIONS: `--import ./${file("trace.mjs", preload)}` };
    const { stdout, stderr } = await m2js(["gb", "x"], { env });
    expect(stdout).toBe("x\n");
    expect(stderr).toContain("<commander>");
    expect(stderr).not.toMatch(/<(zod|ssh2|@m2js\/(server|stats|playground))/);
  });
});

describe.concurrent("doctor", () => {
  const statuses = (stdout: string): string[] =>
    (fromJSON(JSON.parse(stdout)) as { name: string; status: string }[]).map(
      ({ name, status }) => `${name} ${status}`,
    );

  test("finds everything", async () => {
    const { stdout, code } = await m2js(["doctor", "--json"]);
    expect(statuses(stdout)).toEqual([
      "Transport ok",
      "Macaulay2 ok",
      "4ti2 ok",
      "PHCpack ok",
      "Sandbox ok",
      expect.stringMatching(/^msolve (ok|missing)$/),
    ]);
    expect(code).toBe(0);
  });

  test("gives a remedy for each program that is missing, and still succeeds", async () => {
    const PATH = join(folder, "bin");
    mkdirSync(PATH);
    for (const name of readdirSync("/usr/bin"))
      if (!/^(phc|4ti2.*|bwrap|msolve)$/.test(name))
        symlinkSync(join("/usr/bin", name), join(PATH, name));
    const { stdout, code } = await m2js(["doctor"], { env: { PATH, M2JS_M2_PATH: "" } });
    expect(stdout).toMatch(
      /^4ti2 +missing .*install 4ti2.*\nPHCpack +missing .*install phcpack.*\nSandbox +missing .*install bubblewrap/m,
    );
    expect(stdout).toMatch(/^msolve +missing .*install msolve/m);
    expect(code).toBe(0);
  });

  test("says why msolve is left out and what the routes lack, and on request each version", async () => {
    const bin = join(folder, "old-bin");
    mkdirSync(bin);
    writeFileSync(join(bin, "msolve"), "#!/bin/sh\necho 0.6.8\n", { mode: 0o755 });
    const env = { PATH: `${bin}:${process.env.PATH}`, M2JS_M2_PATH: "", M2JS_NO_FORKS: "1" };
    const { stdout, code } = await m2js(["doctor"], { env });
    expect(stdout).toMatch(
      /^msolve +missing .*version is 0\.6\.8.*0\.7\.0 or later.*\nForks +missing .*M2JS_NO_FORKS/m,
    );
    expect([stdout.includes("FLINT"), code]).toEqual([false, 0]);
    const listed = await m2js(["doctor", "--packages"], { env });
    expect(listed.stdout).toMatch(
      /^4ti2 +ok +installed, version 1\.\d.*\nPHCpack +ok +installed, version 2\./m,
    );
    expect(listed.stdout).toMatch(/^FLINT +ok/m);
  });

  test("knows the programs that packages run, and keeps them out of a script's way", async () => {
    const bin = join(folder, "package-bin");
    mkdirSync(bin);
    for (const name of readdirSync("/usr/bin"))
      if (!/topcom|points2triangs|^gfan$/.test(name))
        symlinkSync(join("/usr/bin", name), join(bin, name));
    symlinkSync("/usr/bin/true", join(bin, "gfan"));
    const env = { PATH: bin, M2JS_M2_PATH: "" };
    const listed = await m2js(["doctor", "--packages"], { env });
    expect(listed.stdout).toMatch(/^TOPCOM +missing .*Polyhedra.*install topcom.*\nGfan +ok/m);
    const { stdout, stderr, code } = await m2js(["doctor"], { env });
    expect([stdout.includes("TOPCOM"), stderr.includes("TOPCOM"), code]).toEqual([false, true, 0]);
  });

  test("says how to get Macaulay2", async () => {
    const { stdout, code } = await m2js(["doctor"], { env: { M2JS_NO_LOCAL: "1" } });
    expect(stdout).toMatch(
      /^Transport +failed +Macaulay2 was not found.*apt-get install macaulay2/,
    );
    expect(code).toBe(4);
  });
});

test("commands work over tcp:// and ws://, with no local M2", async () => {
  await using server = await startServer({ port: 0, tokens: ["secret"], websocket: { port: 0 } });
  const env = { M2JS_NO_LOCAL: "1", M2JS_TOKEN: "secret" };
  const remote = (...args: string[]) => m2js([...args, "--url", server.url], { env });
  expect(await remote("gb", "x^2 - y", "x")).toEqual(prints("y", "x"));
  expect(await remote("run", file("here.m2", "print 1\n2 + 2\n"))).toEqual(prints("1", "4"));
  expect(await remote("eval", "exit 0")).toEqual(prints());
  expect((await remote("doctor")).stdout).toMatch(
    /^Transport +ok +tcp-cloud.*\nMacaulay2 +ok +version 1\./,
  );
  expect(await remote("dim", "x", "--token", "wrong")).toMatchObject({ code: 6 });
  expect(await m2js(["factor", "12", "--url", `${server.websocketUrl}`], { env })).toEqual(
    prints("2^2 * 3"),
  );
  await server.close();
  expect(await remote("dim", "x")).toMatchObject({ code: 5 });
});
