import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { promisify } from "node:util";
import { conformanceTests } from "@m2js/client/conformance";
import { bubblewrap, type QueueStatus, type SlurmOptions, slurm } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import type { Transport } from "@m2js/protocol";
import { startServer } from "@m2js/server";
import { sshRemote } from "@m2js/ssh-remote";
import { tcpCloud } from "@m2js/tcp-cloud";
import { connect, createPool } from "m2js";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startBusyProgram } from "./support/busy-program.js";
import { processesWith, until } from "./support/processes.js";
import { startRelay } from "./support/relay.js";
import { type Cluster, startCluster } from "./support/slurm-cluster.js";
import { fingerprint } from "./support/ssh-probe.js";
import { type Sshd, startSshd } from "./support/sshd.js";
import { lost, sessionOn, shell } from "./support/walls.js";

let cluster: Cluster;
let sshd: Sshd;

beforeAll(async () => {
  cluster = await startCluster({ n1: 2, n2: 2 });
  sshd = await startSshd([`SetEnv SLURM_CONF=${cluster.env.SLURM_CONF}`]);
});
afterAll(() => Promise.all([sshd?.stop(), cluster?.stop()]));

const local = (options?: SlurmOptions): Transport =>
  localSpawn({ env: cluster.env, launcher: slurm(options) });

const overSsh = (options?: SlurmOptions): Transport =>
  sshRemote({ ...sshd.options, launcher: slurm(options) });

async function overServer(options?: SlurmOptions): Promise<Transport> {
  const server = await startServer({
    port: 0,
    warm: 0,
    backend: local({ ...options, sandbox: bubblewrap() }),
  });
  onTestFinished(() => server.close());
  return tcpCloud({ url: server.url });
}

const queueEmpties = (): Promise<void> =>
  until(async () => (await cluster.command("squeue", "--noheader")) === "");

/** Gathers what `onQueue` is told. */
function watchQueue(): { seen: QueueStatus[]; onQueue(status: QueueStatus): void } {
  const seen: QueueStatus[] = [];
  return { seen, onQueue: (status) => void seen.push(status) };
}

describe.each([
  ["locally", local],
  ["through SSH", overSsh],
  ["behind a server, in a sandbox", overServer],
])("%s", (_, transport) => {
  test("interrupts keep the variables, and closing a busy session cancels its job", async () => {
    const session = sessionOn(await transport());
    await session.evaluate("kept = 7");
    // srun itself takes a second SIGINT within a second as an order to cancel.
    for (let i = 0; i < 3; i++) {
      const spin = session.withOptions({ timeout: 200 }).evaluate("while true do 1");
      await expect(spin).rejects.toMatchObject({ code: "timeout" });
      expect(await session.evaluate("kept")).toBe(7n);
    }
    const jobId = await cluster.command("squeue", "--noheader", "--format=%i");
    const started = new Promise((onOutput) => {
      session.withOptions({ onOutput }).evaluate("<< 1 << flush; while true do 1").catch(onOutput);
    });
    expect(await started).toBe("1");
    await session.close();
    await queueEmpties();
    expect(await cluster.command("scontrol", "show", "job", jobId)).toContain("JobState=CANCELLED");
  });

  test("a wait in the queue is reported, and can be aborted", async () => {
    const { seen, onQueue } = watchQueue();
    const abort = new AbortController();
    const opening = (await transport({ partition: "closed", onQueue })).open({
      signal: abort.signal,
    });
    await until(() => seen.some(({ reason }) => reason === "PartitionDown"));
    abort.abort(new Error("enough"));
    await expect(opening).rejects.toThrow("enough");
    await queueEmpties();
  });

  test("the wait reaches the session's onProgress", async () => {
    const abort = new AbortController();
    const connecting = connect({
      transport: await transport({ partition: "closed" }),
      signal: abort.signal,
      onProgress: (progress) => progress.queue?.reason && abort.abort(progress),
    });
    await expect(connecting).rejects.toMatchObject({
      stage: "queue",
      queue: { state: "queued", reason: "PartitionDown", waited: expect.any(Number) },
    });
    await queueEmpties();
  });

  test("a cancelled job is a lost session, with the reason", async () => {
    const { seen, onQueue } = watchQueue();
    const session = sessionOn(await transport({ onQueue }));
    await session.start();
    const { jobId, node } = seen.at(-1) as QueueStatus;
    const reason = new RegExp(`Slurm ended job ${jobId} on ${node}: it was cancelled`);
    await Promise.all([
      expect(session.evaluate("while true do 1")).rejects.toMatchObject(lost(reason)),
      cluster.command("scancel", jobId),
    ]);
    await queueEmpties();
  });
});

test("asks Slurm for what the options say", async () => {
  const comment = `it's "$(text)"`;
  const options = { partition: "main", account: "algebra", memory: "1.5G", time: 90_000, cpus: 2 };
  await sessionOn(overSsh({ ...options, srunArguments: [`--comment=${comment}`] })).start();
  expect(
    await cluster.command("squeue", "--noheader", "--states=R", "--format=%u|%P|%a|%m|%l|%C|%k"),
  ).toMatch(`|main|algebra|1.50G|2:00|2|${comment}`);
});

test("a queued job starts when there is room, and says how long it waited", async () => {
  const onN1 = { cpus: 2, srunArguments: ["--nodelist=n1"] };
  const first = sessionOn(local(onN1));
  await first.start();
  const { seen, onQueue } = watchQueue();
  const node = shell(sessionOn(local({ ...onN1, onQueue })), "echo $SLURMD_NODENAME");
  await until(() => seen.some(({ reason }) => reason));
  await first.close();
  expect(await node).toBe("n1");
  const [queued, running] = [seen[0], seen.at(-1) as QueueStatus];
  expect(queued.state).toBe("queued");
  expect(running).toMatchObject({ state: "running", jobId: queued.jobId, node: "n1" });
  expect(running.waited).toBeGreaterThan(queued.waited);
});

test.each([
  ["connect", connect],
  ["createPool", (options: object) => createPool({ size: 2, ...options })],
])("the signal of %s takes its jobs out of the queue", async (_, start) => {
  const abort = new AbortController();
  const transport = local({ partition: "closed", onQueue: () => abort.abort(new Error("enough")) });
  await expect(start({ transport, signal: abort.signal })).rejects.toThrow("enough");
  await queueEmpties();
});

test("a job cancelled in the queue says so", async () => {
  const onQueue = ({ jobId }: QueueStatus): void =>
    void cluster.command("scancel", jobId).catch(String);
  await expect(local({ partition: "closed", onQueue }).open()).rejects.toMatchObject(
    lost(/cancelled while it waited/),
  );
});

test("a link that drops in the queue is not blamed on Slurm, and the job is cancelled", async () => {
  const relay = await startRelay(sshd.options.url);
  onTestFinished(relay.stop);
  const opening = sshRemote({
    ...sshd.options,
    url: relay.url,
    hostKey: fingerprint(sshd),
    launcher: slurm({ partition: "closed", onQueue: relay.cut }),
  }).open();
  await expect(opening).rejects.toMatchObject(lost(/^(?!Slurm).*127\.0\.0\.1/));
  await queueEmpties();
});

test("an onQueue that throws takes the job out of the queue", async () => {
  const onQueue = (): never => {
    throw new Error("no waiting");
  };
  await expect(local({ partition: "closed", onQueue }).open()).rejects.toThrow("no waiting");
  await queueEmpties();
});

test("a job over its memory limit says so", async () => {
  const hoard = 'L = apply(60, i -> concatenate(10^4 : concatenate(10^3 : "x"))); sleep 60';
  await expect(sessionOn(local({ memory: "400M" })).evaluate(hoard)).rejects.toMatchObject(
    lost(/passed its memory limit/),
  );
});

test("M2's own exit is not blamed on Slurm", async () => {
  await expect(sessionOn(local()).evaluate("exit 3")).rejects.toMatchObject(
    lost(/^Macaulay2 exited with status 3/),
  );
});

test("a job that cannot start gives the cause", async () => {
  await expect(local({ partition: "absent" }).open()).rejects.toThrow(/invalid partition.*sinfo/s);
  const launcher = slurm();
  const elsewhere = { m2Path: "/absent/M2", launcher };
  for (const transport of [
    localSpawn({ env: cluster.env, ...elsewhere }),
    sshRemote({ ...sshd.options, ...elsewhere }),
  ]) {
    await expect(transport.open()).rejects.toThrow(/not found on the compute node/);
  }
  await expect(localSpawn({ env: { PATH: "/absent" }, launcher }).open()).rejects.toThrow(
    /srun was not found/,
  );
});

test.each(["main", "closed"])(
  "a killed program leaves no job in partition %s",
  async (partition) => {
    await queueEmpties();
    const [tag, seconds] = [randomUUID(), `300.${process.pid}`];
    const program = startBusyProgram("slurm", { partition }, `run "sleep ${seconds} &"`, {
      ...cluster.env,
      TAG: tag,
    });
    onTestFinished(() => void program.kill("SIGKILL"));
    await until(() => cluster.command("squeue", "--noheader"));
    if (partition === "main") await until(() => processesWith(`sleep\0${seconds}`).length > 0);
    program.kill("SIGKILL");
    await queueEmpties();
    await until(() => processesWith(tag).length === 0);
  },
);

test("inside a job, sessions are steps of it, and closing one leaves the job", async () => {
  const { stderr } = await promisify(execFile)("salloc", ["--no-shell", "--ntasks=2"], {
    env: cluster.env,
  });
  const jobId = /allocation (\d+)/.exec(stderr)?.[1] as string;
  onTestFinished(async () => void (await cluster.command("scancel", jobId)));
  const transport = localSpawn({ env: { ...cluster.env, SLURM_JOB_ID: jobId }, launcher: slurm() });
  const [first, second] = [await transport.open(), sessionOn(transport)];
  expect(await shell(second, "echo $SLURM_JOB_ID.$SLURM_STEP_ID")).toBe(`${jobId}.1`);
  await first.close({ force: true });
  expect(await cluster.command("squeue", "--noheader", `--jobs=${jobId}`, "--format=%T")).toBe(
    "RUNNING",
  );
  expect(await second.evaluate("1 + 1")).toBe(2n);
});

describe("conformance", () => {
  for (const { name, run } of conformanceTests({ transport: () => local() })) test(name, run);
});
