import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** Waits until `condition` holds, for a minute at most. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = performance.now() + 60_000;
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await sleep(50);
  }
}

function read(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** The ids of the live processes with `text` in their command line or their environment. */
export function processesWith(text: string): number[] {
  return readdirSync("/proc")
    .filter((pid) => /^\d+$/.test(pid))
    .filter((pid) => (read(pid, "cmdline") + read(pid, "environ")).includes(text))
    .map(Number);
}

/** The name of a process's program; empty once it has ended. */
export const commandOf = (pid: number): string => read(String(pid), "comm").trim();

/** Whether a process exists, and is more than an exit status that nobody has collected. */
export const isRunning = (pid: number): boolean => /\) [^Z]/.test(read(String(pid), "stat"));

function namespaceOf(pid: number): string | undefined {
  try {
    return readlinkSync(`/proc/${pid}/ns/pid`);
  } catch {
    return undefined;
  }
}

/** The live processes in the same PID namespace as `pid`. */
export function processesBeside(pid: number): number[] {
  const namespace = namespaceOf(pid);
  return processesWith("").filter((other) => namespaceOf(other) === namespace && isRunning(other));
}
