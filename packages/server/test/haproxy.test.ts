import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Session } from "@m2js/client";
import type { M2Server } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../test/support/sshd.js";
import { cuttingRelay } from "./support/cutting-relay.js";
import { eventually, expectEcho, opened, serve, serveEcho } from "./support/serve.js";

const CONFIG = fileURLToPath(new URL("../../../deploy/haproxy.cfg", import.meta.url));

async function startHaproxy(a: M2Server, b: M2Server) {
  const address = `127.0.0.1:${await freePort()}`;
  const env = {
    PATH: `${process.env.PATH}:/usr/sbin`,
    M2JS_PROXY_ADDRESS: address,
    M2JS_A: new URL(a.url).host,
    M2JS_A_HEALTH_PORT: new URL(a.monitoringUrl as string).port,
    M2JS_B: new URL(b.url).host,
    M2JS_B_HEALTH_PORT: new URL(b.monitoringUrl as string).port,
  };
  const child = spawn("haproxy", ["-db", "-f", CONFIG], {
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
  onTestFinished(() => void child.kill());
  await once(child, "spawn");
  const proxy = { url: `tcp://${address}`, log: "" };
  child.stderr.on("data", (text) => {
    proxy.log += text;
  });
  return proxy;
}

test("behind HAProxy, one of two servers is drained under load and no call fails", async () => {
  const served = [0, 0];
  const reasons = new Set<string>();
  const [a, b] = await Promise.all(
    served.map((_, i) =>
      serve({
        tokens: ["t"],
        warm: 1,
        monitoring: { port: 0 },
        onSessionStart: () => served[i]++,
        onSessionEnd: ({ reason }) => reasons.add(reason),
      }),
    ),
  );
  const proxy = await startHaproxy(a, b);
  async function connect(): Promise<Session> {
    const session = new Session(tcpCloud({ url: proxy.url, token: "t" }));
    await session.start();
    return session;
  }

  // One long session on each server, which must outlast the drain with its variables.
  const residents = [await eventually(connect), await connect()];
  expect(served).toEqual([1, 1]);
  for (const [i, session] of residents.entries()) await session.m2(`kept = ${i}`);

  let loading = true;
  const rounds = [0, 0, 0];
  const load = Promise.all(
    rounds.map(async (_, worker) => {
      for (; loading; rounds[worker]++) {
        const session = await connect();
        for (let n = 0n; n < 20n; n++) expect(await session.evaluate`3^${n}`).toBe(3n ** n);
        await session.close();
      }
    }),
  );
  const underLoad = (check: () => unknown) => Promise.race([load, eventually(check)]);
  async function anotherRound(): Promise<void> {
    const before = [...rounds];
    await underLoad(() => expect(rounds.every((count, i) => count > before[i])).toBe(true));
  }
  await underLoad(() => expect(Math.min(...served)).toBeGreaterThan(1));

  // The delay is cut short below: what it waits for is seen here, where an operator has to guess.
  const delayed = a.drain({ delay: 3_600_000 });
  await underLoad(() => expect(proxy.log).toMatch(/m2js\/a is DOWN.*503/));
  await anotherRound();
  const servedByA = served[0];
  const drained = a.drain({ timeout: 3_600_000 });
  await anotherRound();
  expect(a.health()).toMatchObject({ status: "draining", sessions: 1 });
  for (const [i, session] of residents.entries()) {
    expect(await session.m2("kept")).toBe(String(i));
    await session.close();
  }
  await Promise.all([delayed, drained]);
  await anotherRound();
  loading = false;
  await load;
  expect(served[0]).toBe(servedByA);
  expect([...reasons]).toEqual(["closed"]);
});

test("behind HAProxy, sessions that resume find their own servers, however unequal", async () => {
  const served = [
    await serveEcho({ monitoring: { port: 0 } }),
    await serveEcho({ monitoring: { port: 0 } }),
  ];
  const proxy = await startHaproxy(served[0].server, served[1].server);
  const relay = await cuttingRelay(proxy.url);
  const open = () => opened(tcpCloud({ url: relay.url, resume: 600_000 }));
  const channels = [await eventually(open)];
  while (channels.length < 8) channels.push(await open());
  expect(served.map(({ server }) => server.health().sessions)).toEqual([4, 4]);
  // Connections that stay make one server the busier.
  for (let i = 0; i < 6; i++) {
    await opened(tcpCloud({ url: proxy.url }));
    await (await tcpCloud({ url: proxy.url }).open()).close();
  }
  for (let round = 0; round < 5; round++) {
    relay.cut();
    await Promise.all(channels.map((channel, i) => expectEcho(channel, `${round} ${i}`)));
  }
});
