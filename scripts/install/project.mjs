import { execFile } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "./workspace.mjs";

/** The environment, less what a package manager that runs this script has put in about its own run. */
export const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|npm_(package|lifecycle|command|execpath|config_user_agent))/.test(name),
  ),
);

/** Runs a program in a folder, and gives its output. If it fails, the error has all that it printed. */
export async function run(cwd, [program, ...args], env = ENV) {
  const running = promisify(execFile)(program, args, { cwd, env, timeout: 900_000 });
  running.child.stdin.end();
  const { stdout } = await running.catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

/** Makes a project that has the consumer's programs, and nothing installed. */
export function emptyProject(folder, fields = {}) {
  cpSync(join(ROOT, "scripts/install/consumer"), folder, { recursive: true });
  const manifest = { name: "consumer", private: true, type: "module", ...fields };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
}
