import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { until } from "./processes.js";
import { freePort } from "./sshd.js";

/** A real Slurm on loopback. The partition `main` has both nodes, and `closed` never starts a job. */
export interface Cluster {
  /** The environment in which Slurm's commands reach this cluster. */
  readonly env: NodeJS.ProcessEnv & { readonly SLURM_CONF: string };
  /** Runs one of Slurm's commands and gives its output. */
  command(program: string, ...args: string[]): Promise<string>;
  /** Kills every process of a node at once, as a crash would. */
  crash(node: string): Promise<void>;
  stop(): Promise<void>;
}

/** Starts munged, slurmctld and two slurmd, with a key, a socket and ports of their own. It needs root. `extra` are lines for slurm.conf. */
export async function startCluster(
  cpus: { n1: number; n2: number },
  extra: readonly string[] = [],
): Promise<Cluster> {
  const folder = mkdtempSync(join(tmpdir(), "m2js-slurm-"));
  chmodSync(folder, 0o755);
  const file = (name: string): string => join(folder, name);
  const env = { ...process.env, SLURM_CONF: file("slurm.conf") };
  const nodes = Object.entries(cpus);
  for (const name of ["state", "n1", "n2"]) mkdirSync(file(name));
  writeFileSync(file("munge.key"), randomBytes(128), { mode: 0o600 });
  const settings = [
    ...extra,
    "ClusterName=test",
    `SlurmctldHost=${hostname().split(".")[0]}(127.0.0.1)`,
    `SlurmctldPort=${await freePort()}`,
    "CommunicationParameters=NoCtldInAddrAny,NoInAddrAny",
    `AuthInfo=socket=${file("munge.socket")}`,
    `StateSaveLocation=${file("state")}`,
    `SlurmctldPidFile=${file("slurmctld.pid")}`,
    `SlurmdPidFile=${file("%n.pid")}`,
    `SlurmdSpoolDir=${file("%n")}`,
    "SlurmUser=root",
    "ProctrackType=proctrack/linuxproc",
    "TaskPlugin=task/none",
    "MpiDefault=none",
    "SelectType=select/cons_tres",
    "SelectTypeParameters=CR_CPU_Memory",
    "DefMemPerCPU=1024",
    "SlurmdParameters=config_overrides",
    // Without cgroups, Slurm enforces memory limits by looking.
    "JobAcctGatherType=jobacct_gather/linux",
    "JobAcctGatherFrequency=1",
    "JobAcctGatherParams=OverMemoryKill",
    "PartitionName=main Nodes=n1,n2 Default=YES State=UP",
    "PartitionName=closed Nodes=n1,n2 State=DOWN",
  ];
  for (const [name, count] of nodes) {
    const address = `NodeHostname=${name} NodeAddr=127.0.0.1 Port=${await freePort()}`;
    settings.push(`NodeName=${name} ${address} CPUs=${count} RealMemory=16384`);
  }
  writeFileSync(env.SLURM_CONF, `${settings.join("\n")}\n`);

  const daemons = new Map<string, ChildProcess>();
  let log = "";
  // Each is the first process of a PID namespace, so all that it starts ends with it, and it with us.
  const start = (name: string, ...words: string[]): void => {
    const isolated = ["unshare", "--pid", "--mount-proc", "--kill-child", ...words];
    const daemon = spawn("setpriv", ["--pdeathsig", "KILL", ...isolated], {
      env,
      stdio: ["ignore", "ignore", "pipe"],
    });
    daemon.stderr.on("data", (chunk) => {
      log += chunk;
    });
    daemons.set(name, daemon);
  };
  const crash = async (name: string): Promise<void> => {
    const daemon = daemons.get(name);
    daemons.delete(name);
    if (daemon?.kill("SIGKILL")) await once(daemon, "close");
  };
  const stop = async (): Promise<void> => {
    await Promise.all([...daemons.keys()].map(crash));
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const command = async (program: string, ...args: string[]): Promise<string> =>
    (await promisify(execFile)(program, args, { env })).stdout.trim();

  try {
    const files = ["key", "pid", "seed"].map((kind) => `--${kind}-file=${file(`munge.${kind}`)}`);
    start(
      "munge",
      "/usr/sbin/munged",
      "--foreground",
      "--force",
      `--socket=${file("munge.socket")}`,
      ...files,
    );
    await until(() => existsSync(file("munge.socket")));
    start("controller", "/usr/sbin/slurmctld", "-D");
    // A shell stays as the node's first process, to reap the job steps that slurmd disowns.
    for (const [name] of nodes) start(name, "sh", "-c", '/usr/sbin/slurmd -D -N "$0"; exit', name);
    const states = (): Promise<string> =>
      command("sinfo", "-h", "-p", "main", "-o", "%t %D").catch(String);
    await until(async () => (await states()) === "idle 2");
  } catch (cause) {
    await stop();
    throw new Error(`Slurm did not start:\n${log}`, { cause });
  }
  return { env, command, crash, stop };
}
