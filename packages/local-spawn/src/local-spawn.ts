import { existsSync, statSync } from "node:fs";
import type { Launcher, Size } from "@m2js/launchers";
import { type Channel, M2_ARGUMENTS, M2Error, type Transport } from "@m2js/protocol";
import { bytesIn, checkOptions, invalidArgument, type Rule, SIZE } from "@m2js/protocol/internal";
import { findM2, INSTALL_ADVICE } from "./find-m2.js";
import { explainingLimit, limitedCommand } from "./memory-limit.js";
import { ProcessChannel } from "./process-channel.js";

/** How to run M2 on this machine. */
export interface LocalSpawnOptions {
  /** The M2 program, or a folder that holds it. Searched for unless given. */
  readonly m2Path?: string;
  /** M2's working folder; this program's unless given. */
  readonly cwd?: string;
  /** M2's environment; this program's unless given. */
  readonly env?: NodeJS.ProcessEnv;
  /** Wraps M2 in a sandbox or a cluster job. `cwd` and `env` are then the launcher's. */
  readonly launcher?: Launcher;
  /** The most memory that M2 may take, such as `"8G"`, on Linux. Running out is a `limit` error. */
  readonly memory?: Size;
}

const PATH: Rule = { expected: "a path", test: (value) => typeof value === "string" };

const RULES = {
  m2Path: PATH,
  cwd: PATH,
  env: {
    expected: "an object",
    test: (value: unknown) => typeof value === "object",
    isSecret: true,
  },
  launcher: {
    expected: "what bubblewrap(), container() or slurm() returns",
    test: (value: unknown) => typeof (value as Launcher | null)?.open === "function",
  },
  memory: SIZE,
};

function checkMemory({ memory, launcher }: LocalSpawnOptions): void {
  if (memory === undefined) return;
  if (launcher)
    throw invalidArgument("Give memory to the launcher itself: bubblewrap({ memory }).");
  if (process.platform === "linux") return;
  throw invalidArgument(
    "Only Linux enforces the option memory. Leave it out, or use container({ memory }).",
  );
}

/** A path that this machine lacks may be right where the launcher runs M2, as on a compute node. */
function pathForLauncher(m2Path: string | undefined): string | undefined {
  try {
    return findM2(m2Path)?.path;
  } catch (error) {
    if (m2Path) return m2Path;
    throw error;
  }
}

function checkFolder(cwd: string): void {
  if (existsSync(cwd) && statSync(cwd).isDirectory()) return;
  throw new M2Error("not-found", `cwd is ${JSON.stringify(cwd)}: there is no such folder.`);
}

/**
 * The transport that runs M2 as a child process, which never outlives this program.
 * @example const session = await connect({ transport: localSpawn({ cwd: "data" }) });
 */
export function localSpawn(options: LocalSpawnOptions = {}): Transport {
  checkOptions("localSpawn", options, RULES);
  checkMemory(options);
  const { m2Path, cwd, env, launcher, memory } = options;
  const run = (command: readonly string[]): Promise<Channel> =>
    ProcessChannel.open(command, { cwd, env }, launcher !== undefined);
  return {
    name: "local-spawn",
    async open({ signal, onQueue } = {}) {
      signal?.throwIfAborted();
      if (cwd) checkFolder(cwd);
      if (launcher)
        return launcher.open({ m2Path: pathForLauncher(m2Path), run }, { signal, onQueue });
      const found = findM2(m2Path);
      if (!found) {
        throw new M2Error(
          "not-found",
          `Macaulay2 was not found. ${INSTALL_ADVICE} If it is installed, set M2JS_M2_PATH to it.`,
        );
      }
      const command = [found.path, ...M2_ARGUMENTS];
      if (memory === undefined) return run(command);
      const bytes = bytesIn(memory);
      return explainingLimit(await run(limitedCommand(command, bytes)), bytes);
    },
  };
}
