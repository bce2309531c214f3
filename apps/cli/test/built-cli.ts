import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";

/** The program under test: the build, or an installed copy. */
export const MAIN =
  process.env.M2JS_TEST_CLI ?? fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** Where the command runs. */
export const folder = mkdtempSync(join(tmpdir(), "m2js-cli-"));

beforeAll(() => {
  if (existsSync(MAIN)) return;
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  execFileSync("npx", ["turbo", "run", "build", "--filter=@m2js/cli..."], {
    cwd,
    timeout: 600_000,
  });
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));

/** The environment, with nothing of the developer's that would choose a server. */
export const ENV = {
  ...process.env,
  XDG_CONFIG_HOME: folder,
  M2JS_URL: "",
  M2JS_CLOUD_URL: "",
  M2JS_CONFIG: "",
  M2JS_TOKEN: "",
};

export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  readonly code: number | null;
}

/** Writes a file where the command runs, and gives its name. */
export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

export function start(args: readonly string[], env = {}): ChildProcessWithoutNullStreams {
  const options = { cwd: folder, env: { ...ENV, ...env }, timeout: 110_000 };
  return spawn(process.execPath, [MAIN, ...args], options);
}

/** Runs the command to its end. */
export async function m2js(
  args: readonly string[],
  { input = "", env }: { input?: string | Uint8Array; env?: object } = {},
): Promise<Outcome> {
  const child = start(args, env);
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { stdout, stderr, code };
}

/** The outcome of a command that prints these lines and nothing else. */
export function prints(...lines: string[]): Outcome {
  return { stdout: lines.map((line) => `${line}\n`).join(""), stderr: "", code: 0 };
}
