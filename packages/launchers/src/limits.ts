import { bytesIn, OUT_OF_MEMORY, SIZE, showSize, wholeNumber } from "@m2js/protocol/internal";
import type { Evidence } from "./evidence.js";
import { type Size, TIME_LIMIT } from "./options.js";

/** What one sandboxed session may use. */
export interface SandboxLimits {
  /** Memory. The default is `"2G"`. */
  readonly memory?: Size;
  /** CPU time in milliseconds, rounded up to seconds. The default is one hour. */
  readonly cpuTime?: number;
  /** Processes and threads at one time. The default is 64. */
  readonly processes?: number;
  /** Room for files in `/tmp`, the only writable folder. The default is `"256M"`. */
  readonly disk?: Size;
}

/** Limits with their defaults, in the units that the system takes. */
export interface Limits {
  readonly memory: number;
  readonly cpuSeconds: number;
  readonly processes: number;
  readonly disk: number;
}

/** The rules for {@link SandboxLimits}. */
export const LIMIT_RULES = {
  memory: SIZE,
  cpuTime: TIME_LIMIT,
  processes: wholeNumber(1),
  disk: SIZE,
};

/** The user and group `nobody`. */
export const NOBODY = "65534";

/** The whole environment in a sandbox. */
export const SANDBOX_ENVIRONMENT: readonly string[] = [
  "PATH=/usr/local/bin:/usr/bin:/bin",
  "HOME=/tmp",
  "LANG=C.UTF-8",
  // Each of these would start a thread for every core of the host, and pass the limit on processes.
  "GC_MARKERS=2",
  "OMP_NUM_THREADS=1",
  "OPENBLAS_NUM_THREADS=1",
];

/** Fills in the defaults. */
export function resolveLimits(limits: SandboxLimits): Limits {
  const { memory = "2G", cpuTime = 3_600_000, processes = 64, disk = "256M" } = limits;
  const cpuSeconds = Math.ceil(cpuTime / 1000);
  return { memory: bytesIn(memory), cpuSeconds, processes, disk: bytesIn(disk) };
}

const OUT_OF_PROCESSES = /pthread_create|thread creation failed|cannot fork|can't fork/i;
const KILLED = 128 + 9;

/** Names the limit that ended a session, if one did. */
export function explainLimit(evidence: Evidence, limits: Limits): string | undefined {
  const { exit, limit, output } = evidence;
  const killed = exit?.status === KILLED;
  const failed = exit !== undefined && exit.status !== 0;
  const memory = `the sandbox's memory limit of ${showSize(limits.memory)}. Make the computation smaller, or raise the sandbox's memory option.`;
  // The kernel enforces the limit by sampling, which on a busy machine runs ahead of the exact time.
  if (limit === "cpu" || (killed && exit.cpuTime >= 900 * limits.cpuSeconds - 1500)) {
    return `Macaulay2 was stopped at the sandbox's CPU time limit of ${limits.cpuSeconds} s. Split the work over several sessions, or raise the sandbox's cpuTime option.`;
  }
  if (limit === "memory" || (failed && OUT_OF_MEMORY.test(output))) {
    return `Macaulay2 ran out of memory at ${memory}`;
  }
  if (failed && OUT_OF_PROCESSES.test(output)) {
    return `Macaulay2 could not start a thread within the sandbox's limit of ${limits.processes} processes. Raise the sandbox's processes option.`;
  }
  return killed ? `Macaulay2 was killed by SIGKILL, most likely for passing ${memory}` : undefined;
}
