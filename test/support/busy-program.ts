import { type ChildProcess, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

const PROGRAM = `
import * as launchers from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
const [name, options, code] = JSON.parse(process.env.JOB);
delete process.env.JOB;
const channel = await localSpawn({ launcher: launchers[name](options) }).open();
await channel.write(Buffer.from(code + "; while true do 1\\n"));
while (await channel.read());
`;

/** Starts a Node program, on the built packages, whose M2 runs `code` and then computes for ever. */
export function startBusyProgram(
  launcher: string,
  options: object,
  code: string,
  env: NodeJS.ProcessEnv,
): ChildProcess {
  return spawn(process.execPath, ["--input-type=module", "--eval", PROGRAM], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { ...env, JOB: JSON.stringify([launcher, options, code]) },
    stdio: ["ignore", "ignore", "inherit"],
  });
}
