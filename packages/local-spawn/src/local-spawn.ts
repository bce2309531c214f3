import { existsSync, statSync } from "node:fs";
import type { Launcher } from "@m2js/launchers";
import { type Channel, M2_ARGUMENTS, M2Error, type Transport } from "@m2js/protocol";
import { findM2, INSTALL_ADVICE } from "./find-m2.js";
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
export function localSpawn({ m2Path, cwd, env, launcher }: LocalSpawnOptions = {}): Transport {
  if (launcher !== undefined && typeof launcher?.open !== "function") {
    throw new M2Error(
      "invalid-argument",
      "localSpawn(): launcher must be what bubblewrap(), container() or slurm() returns.",
    );
  }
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
      return run([found.path, ...M2_ARGUMENTS]);
    },
  };
}
