import { createPool, localSpawn, Session, slurm } from "m2js";
import { test } from "vitest";
import { startCluster } from "./support/slurm-cluster.js";

// Slurm looks at time limits and silent nodes only now and then, so these two wait side by side.

test.concurrent("a node is lost in the middle of a map, and no result is", async ({
  expect,
  onTestFinished,
}) => {
  const cluster = await startCluster({ n1: 2, n2: 1 }, ["SlurmdTimeout=10", "ReturnToService=2"]);
  onTestFinished(() => cluster.stop());
  // While one of n1's two CPUs is taken, the pool has to spread over both nodes.
  const inTheWay = await localSpawn({
    env: cluster.env,
    launcher: slurm({ srunArguments: ["--nodelist=n1"] }),
  }).open();
  const pool = await createPool({
    size: 2,
    transport: localSpawn({ env: cluster.env, launcher: slurm() }),
  });
  onTestFinished(() => pool.close());
  await inTheWay.close();

  const powers = Array.from({ length: 20 }, (_, i) => i + 1);
  const failures: unknown[] = [];
  let onN2 = 0;
  let crashed = (): void => {};
  const crash = new Promise<void>((resolve) => {
    crashed = resolve;
  });
  const results = await pool.map(powers, async (session, n) => {
    const node = await session.evaluate('getenv "SLURMD_NODENAME"');
    if (node === "n2" && ++onN2 === 3) {
      const doomed = session.evaluate("while true do 1");
      await cluster.crash("n2").then(crashed);
      await doomed.catch((error) => {
        failures.push(error);
        throw error;
      });
    }
    if (node === "n1") await crash;
    return session.evaluate`R = QQ[x, y]; degree ideal(x^${n}, y^2 - x)`;
  });

  expect(results).toEqual(powers.map((n) => BigInt(2 * n)));
  expect(failures).toMatchObject([
    { code: "session-lost", message: expect.stringMatching(/on n2: its node failed/) },
  ]);
}, 240_000);

test.concurrent("a job at its time limit is a lost session, with the reason", async ({
  expect,
  onTestFinished,
}) => {
  const cluster = await startCluster({ n1: 1, n2: 1 });
  onTestFinished(() => cluster.stop());
  const session = new Session(localSpawn({ env: cluster.env, launcher: slurm({ time: 60_000 }) }));
  onTestFinished(() => session.close());
  const jobId = await session.evaluate('getenv "SLURM_JOB_ID"');
  await cluster.command("scontrol", "update", `JobId=${jobId}`, "EndTime=now+3");
  await expect(session.evaluate("sleep 200")).rejects.toMatchObject({
    code: "session-lost",
    message: expect.stringMatching(/reached its time limit.*DUE TO TIME LIMIT/s),
  });
}, 240_000);
