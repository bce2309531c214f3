import { M2Error } from "@m2js/protocol";
import type { Evidence } from "./evidence.js";

/** What is known of a job. */
interface Job {
  readonly jobId: string;
  readonly node?: string;
}

/** What Slurm prints when it ends a job, most telling first, and what that means. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/DUE TO TIME LIMIT/i, "it reached its time limit. Raise the time option"],
  [
    /oom.kill|out of memory|exceeded.*memory limit/i,
    "it passed its memory limit. Raise the memory option",
  ],
  [/DUE TO PREEMPTION/i, "it was preempted by another job. Start the session again"],
  [/node failure|io error with slurmstepd/i, "its node failed. Start the session again"],
  [/CANCELLED|revoked|force terminated|step aborted/i, "it was cancelled. Start the session again"],
];

/** Why Slurm ended a running job, if it did. */
export function explainJobDeath({ messages }: Evidence, job?: Job): string | undefined {
  const said = messages.join("\n");
  const reason = REASONS.find(([words]) => words.test(said))?.[1];
  return reason && `Slurm ended job ${job?.jobId} on ${job?.node}: ${reason}. Slurm said:\n${said}`;
}

/** Why a job never started M2. */
export function explainJobFailure({ missing, complaint }: Evidence, job?: Job): M2Error {
  if (missing === "srun") {
    return new M2Error(
      "not-found",
      "srun was not found. Run on a machine of the cluster, or reach its login node with sshRemote. If Slurm is a module there, load it first.",
    );
  }
  if (missing) {
    return new M2Error(
      "not-found",
      `Macaulay2 (${missing}) was not found on the compute node. Load its module before the job is submitted, or set m2Path to where the nodes have it.`,
    );
  }
  if (job && /revoked|cancelled/i.test(complaint)) {
    return new M2Error(
      "session-lost",
      `Slurm job ${job.jobId} was cancelled while it waited in the queue. Start the session again. Slurm said:\n${complaint}`,
    );
  }
  return new M2Error(
    "connection",
    `Slurm did not start the job:\n${complaint}\nCompare the partition, account, memory, time and cpus options with what \`sinfo --long\` shows.`,
  );
}
