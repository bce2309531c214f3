import type { Channel, OpenOptions, QueueStatus } from "@m2js/protocol";
import {
  bytesIn,
  CALLBACK,
  checkOptions,
  type Rule,
  SIZE,
  wholeNumber,
} from "@m2js/protocol/internal";
import { LaunchedChannel } from "./launched-channel.js";
import type { Launcher, LaunchHost } from "./launcher.js";
import type { Note } from "./notes.js";
import { ARGUMENTS, NAME, type Size, TIME_LIMIT } from "./options.js";
import reaper from "./scripts/reap-step.sh";
import script from "./scripts/slurm.sh";
import { m2Command, newMark, supervised, tetheredCommand } from "./scripts.js";
import { explainJobDeath, explainJobFailure } from "./slurm-reasons.js";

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
  /** A sandbox to put around M2 on the compute node: `bubblewrap()`. Slurm alone is not one. */
  readonly sandbox?: Launcher;
  /** Told while the job waits in the queue, and when it starts. */
  readonly onQueue?: (status: QueueStatus) => void;
}

/** A container belongs to its engine and not to the job, so Slurm could not end it. */
const SANDBOX: Rule = {
  expected: "a launcher such as bubblewrap() (a container would outlive its job)",
  test(value) {
    const launcher = value as Partial<Launcher> | null;
    return typeof launcher?.open === "function" && launcher.name !== "container";
  },
};

function srunArguments(options: SlurmOptions): string[] {
  const { partition, account, memory, time, cpus } = options;
  const requests = {
    partition,
    account,
    mem: memory && `${Math.ceil(bytesIn(memory) / 2 ** 20)}M`,
    time: time && Math.ceil(time / 60_000),
    "cpus-per-task": cpus,
  };
  return [
    ...Object.entries(requests).flatMap(([name, value]) => (value ? `--${name}=${value}` : [])),
    ...(options.srunArguments ?? []),
    // Last, so that they hold: one M2, whose replies are not kept back until a line ends.
    ...["--nodes=1", "--ntasks=1", "--unbuffered"],
  ];
}

function openStep(
  host: LaunchHost,
  command: readonly string[],
  options: SlurmOptions,
  { signal, onQueue }: OpenOptions,
): Promise<Channel> {
  const mark = newMark();
  const submitted = performance.now();
  let status: QueueStatus | undefined;
  const onNote = ({ kind, text }: Note): void => {
    if (kind !== "queued" && kind !== "started") return;
    const [jobId = "", ...words] = text.split(" ");
    const detail = words.join(" ") || undefined;
    const waited = Math.round(performance.now() - submitted);
    status =
      kind === "queued"
        ? { state: "queued", jobId, waited, reason: detail }
        : { state: "running", jobId, waited, node: detail };
    options.onQueue?.(status);
    onQueue?.(status);
  };
  return LaunchedChannel.open(
    host,
    {
      mark,
      command: tetheredCommand(script, reaper, mark, [
        `m2js-${newMark()}`,
        ...srunArguments(options),
        ...supervised(mark, "USR2", command),
      ]),
      relaysInterrupts: true,
      onNote,
      explainFailure: (evidence) => explainJobFailure(evidence, status),
      explainDeath: (evidence) => explainJobDeath(evidence, status),
    },
    signal,
  );
}

/**
 * Runs each M2 as an `srun` job step. Opening waits in the queue until the job starts or the
 * signal aborts, and closing cancels the job.
 * @example const transport = localSpawn({ launcher: slurm({ partition: "short", memory: "8G" }) });
 */
export function slurm(options: SlurmOptions = {}): Launcher {
  checkOptions("slurm", options, {
    partition: NAME,
    account: NAME,
    memory: SIZE,
    time: TIME_LIMIT,
    cpus: wholeNumber(1),
    srunArguments: ARGUMENTS,
    sandbox: SANDBOX,
    onQueue: CALLBACK,
  });
  return {
    name: "slurm",
    open(host, opening = {}) {
      const run = (command: readonly string[]): Promise<Channel> =>
        openStep(host, command, options, opening);
      const { m2Path } = host;
      return options.sandbox?.open({ m2Path, run }, opening) ?? run(m2Command(m2Path));
    },
  };
}
