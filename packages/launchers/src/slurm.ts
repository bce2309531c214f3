import { M2Error } from "@m2js/protocol";
import type { Launcher } from "./launcher.js";
import type { Size } from "./limits.js";

/** Where a session's job stands. */
export interface QueueStatus {
  /** `"queued"` while it waits, then `"running"` once. */
  readonly state: "queued" | "running";
  /** Slurm's job id. */
  readonly jobId: string;
  /** Milliseconds since the job was submitted. */
  readonly waited: number;
  /** Why it waits, in Slurm's words, such as `"Resources"`. */
  readonly reason?: string;
  /** The node that it runs on. */
  readonly node?: string;
}

/** What to ask of Slurm for each session. What is left out takes the cluster's default. */
export interface SlurmOptions {
  /** The partition, or several with commas between. */
  readonly partition?: string;
  /** The account to charge. */
  readonly account?: string;
  /** Memory for the job. */
  readonly memory?: Size;
  /** The job's time limit in milliseconds, rounded up to minutes. */
  readonly time?: number;
  /** CPUs for the job. */
  readonly cpus?: number;
  /** More arguments for `srun`, such as `["--qos=long"]`. */
  readonly srunArguments?: readonly string[];
  /** A sandbox to put around M2 on the compute node. Slurm alone is not one. */
  readonly sandbox?: Launcher;
  /** Told while the job waits in the queue, and when it starts. */
  readonly onQueue?: (status: QueueStatus) => void;
}

/** Runs each M2 as an `srun` job step. */
export function slurm(_options: SlurmOptions = {}): Launcher {
  return {
    name: "slurm",
    open: () => Promise.reject(new M2Error("connection", "The Slurm launcher is not written yet.")),
  };
}
