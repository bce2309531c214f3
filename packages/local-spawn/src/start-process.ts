import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import { constants } from "node:os";
import { isMainThread } from "node:worker_threads";
import { M2Error } from "@m2js/protocol";

/** Where a program runs. */
export interface Surroundings {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** A program that runs in a process group of its own. */
export interface Started {
  /** The id of the group. */
  readonly group: number;
  readonly input: Socket;
  /** Its output and its errors. */
  readonly output: Socket;
  /** Resolves to how it ended, such as "exited with status 1". */
  readonly ended: Promise<string>;
  /** What keeps this program alive while that one runs. */
  readonly handles: readonly (ChildProcess | Socket)[];
}

// In both scripts the command stays in the arguments. M2 does not start without a HOME.
const NEEDS_HOME = '[ -n "$HOME" ] || export HOME=/';

/** Node cannot give two descriptors one pipe. */
const AS_CHILD = `${NEEDS_HOME}; exec "$@" 2>&1`;

/**
 * Ends the shell that started it, so that the system adopts it, and then reports the command's
 * status. Starting it with `&` instead would make the command ignore interrupts.
 */
const AS_ORPHAN = `${NEEDS_HOME}; trap : INT TERM; kill -s KILL "$PPID"; "$@" <&3 >&4 2>&4 3<&- 4>&- 5>&-; echo "$?" >&5`;

async function shell(args: readonly string[], options: SpawnOptions): Promise<ChildProcess> {
  // Detached, so that Ctrl-C in a terminal reaches only this program.
  const child = spawn("/bin/sh", ["-c", ...args], { ...options, detached: true });
  if (child.pid !== undefined) return child;
  const [cause] = await once(child, "error");
  throw new M2Error("connection", `Could not start Macaulay2: ${cause.message}.`, { cause });
}

async function startChild(command: readonly string[], where: Surroundings): Promise<Started> {
  const child = await shell([AS_CHILD, "m2js", ...command], {
    ...where,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const [input, output] = [child.stdin, child.stdout] as Socket[];
  const ended = new Promise<string>((resolve) =>
    child.once("exit", (code, signal) =>
      resolve(signal ? `was killed by ${signal}` : `exited with status ${code}`),
    ),
  );
  return { group: child.pid as number, input, output, ended, handles: [child, input, output] };
}

/** How a command ended, from its status as a shell gives it. With none, the whole group was killed. */
function endingOf(status: string): string {
  const signals = Object.entries(constants.signals);
  const signal =
    status === "" ? "SIGKILL" : signals.find(([, number]) => number === Number(status) - 128)?.[0];
  return signal ? `was killed by ${signal}` : `exited with status ${Number(status)}`;
}

async function startOrphan(command: readonly string[], where: Surroundings): Promise<Started> {
  // The `exit` keeps the first shell from replacing itself with the second.
  const child = await shell(['/bin/sh -c "$@"; exit', "m2js", AS_ORPHAN, "m2js", ...command], {
    ...where,
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe", "pipe"],
  });
  const [input, output, report] = child.stdio.slice(3) as Socket[];
  let status = "";
  report.on("data", (chunk) => {
    status += chunk;
  });
  report.on("error", () => {});
  const ended = new Promise<string>((resolve) =>
    report.once("close", () => resolve(endingOf(status))),
  );
  void ended.then(() => input.destroy());
  return { group: child.pid as number, input, output, ended, handles: [input, output, report] };
}

/**
 * Starts a command. When a worker thread is terminated, nothing waits for its children any more, and
 * they would stay as zombies. So a worker's programs are not its children.
 */
export function startProcess(
  command: readonly string[],
  where: Surroundings = {},
): Promise<Started> {
  return isMainThread ? startChild(command, where) : startOrphan(command, where);
}
