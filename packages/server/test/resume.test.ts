import { execFile } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { promisify } from "node:util";
import { M2Error } from "@m2js/protocol";
import type { ServerOptions } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { expect, test } from "vitest";
import { controlledClock, HOUR, MINUTE } from "../../../test/support/clock.js";
import { startRelay } from "../../../test/support/relay.js";
import { cuttingRelay } from "./support/cutting-relay.js";
import { echoBackend } from "./support/echo-backend.js";
import { frame, lastWords, message } from "./support/raw-client.js";
import { eventually, expectEcho, failure, opened, serveEcho } from "./support/serve.js";

/** A resumable channel, and the means to take its link down until the test lets it up. */
async function resumable(options: ServerOptions = {}, resume = HOUR) {
  const served = await serveEcho(options);
  const relay = await cuttingRelay(served.server.url);
  const states: string[] = [];
  const onLink = (state: string) => void states.push(state);
  const channel = await opened(tcpCloud({ url: relay.url, token: "t", resume, onLink }));
  await expectEcho(channel);
  async function takeDown(): Promise<void> {
    relay.isDown = true;
    relay.cut();
    await eventually(() => expect(served.logs.at(-1)?.message).toBe("link lost"));
    await eventually(() => expect(states.at(-1)).toBe("down"));
  }
  return { ...served, relay, channel, states, takeDown };
}

/** Opens a session by hand, sends `more`, hangs up, and gives the terms for resuming it. */
async function abandoned(
  url: string,
  token?: string,
  more = message({ type: "ack", received: 0 }),
) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(message({ type: "hello", version: 1, token, resume: 2 * HOUR }));
  const [chunk] = await once(socket, "data");
  await once(socket.end(more).resume(), "close");
  return JSON.parse(chunk.toString("utf8", 5, 5 + chunk.readUInt32BE(1))).resume;
}

test("what is sent while the link is down arrives once and in order", async () => {
  const { channel, channels, relay, states, takeDown } = await resumable();
  await takeDown();
  channel.interrupt();
  await channel.write(Buffer.from("later"));
  relay.isDown = false;
  expect(String(Buffer.from((await channel.read()) ?? []))).toBe("later");
  expect(channels.map(({ events }) => events)).toEqual([["write", "interrupt", "write"]]);
  expect(states).toEqual(["down", "up"]);
});

test("a link that goes silent is made anew", async () => {
  const clock = controlledClock();
  const { server, logs } = await serveEcho({ limits: { heartbeat: MINUTE } });
  const relay = await startRelay(server.url);
  const channel = await opened(tcpCloud({ url: relay.url, resume: HOUR }));
  await expectEcho(channel);
  relay.freeze();
  await clock.advance(5 * MINUTE);
  await eventually(() => expect(logs.at(-1)?.message).toBe("session resumed"));
  expect(logs.at(-2)).toMatchObject({ message: "link lost", reason: "silent" });
  await expectEcho(channel);
  await channel.close();
  await relay.stop();
});

test("both sides give up after the time granted, and until then the place is taken", async () => {
  const clock = controlledClock();
  const limits = { resumeTimeout: 10 * MINUTE, sessionsPerToken: 1 };
  const { channel, channels, reasons, open, takeDown } = await resumable({ tokens: ["t"], limits });
  await takeDown();
  const read = channel.read().catch((error) => error);
  await clock.advance(9 * MINUTE);
  await expect(open("t")).rejects.toMatchObject(failure("busy", /one token/));
  expect(channels[0].closed).toBe(false);
  await clock.advance(MINUTE);
  expect(await read).toMatchObject(failure("session-lost", /not come back within 600000 ms/));
  await eventually(() => expect([reasons, channels[0].closed]).toEqual([["disconnected"], true]));
});

test("output that nobody can take holds M2 back", async () => {
  const { channel, channels, relay, takeDown } = await resumable();
  await takeDown();
  let taken = 0;
  channels[0].read = async () => {
    taken += 1;
    return taken <= 200 ? new Uint8Array(65_536) : null;
  };
  channels[0].output.push(Uint8Array.of(1));
  await eventually(() => expect(taken).toBeGreaterThan(10));
  expect(taken).toBeLessThan(18);
  relay.isDown = false;
  let size = 0;
  for (let bytes = await channel.read(); bytes; bytes = await channel.read()) size += bytes.length;
  expect(size).toBe(1 + 200 * 65_536);
});

test("an M2 that dies meanwhile frees its place, and its last words still arrive", async () => {
  const { channel, channels, relay, server, takeDown } = await resumable();
  await takeDown();
  channels[0].output.push(Buffer.from("last"));
  channels[0].output.end(new M2Error("limit", "Out of memory."));
  await eventually(() => expect(server.health().sessions).toBe(0));
  relay.isDown = false;
  expect(String(Buffer.from((await channel.read()) ?? []))).toBe("last");
  await expect(channel.read()).rejects.toMatchObject(failure("limit", /Out of memory/));
});

test("no more ended sessions are kept than the server has places", async () => {
  const { server, channels } = await serveEcho({ limits: { sessions: 1 } });
  const terms = [];
  for (const index of [0, 1]) {
    terms.push(await abandoned(server.url));
    channels[index].output.end();
    await eventually(() => expect(server.health().sessions).toBe(0));
  }
  const ask = (given: object) =>
    lastWords(server.url, message({ ...given, type: "resume", received: 0 }));
  expect(await ask(terms[0])).toMatchObject([{ error: { code: "session-lost" } }]);
  expect((await ask(terms[1])).map(({ type }) => type)).toEqual(["resumed", "ready", "end"]);
});

test("resuming needs the secret and the same user, and a failed try does no harm", async () => {
  const { server, logs, reasons } = await serveEcho({ tokens: ["t", "other"] });
  const terms = await abandoned(server.url, "t");
  expect(terms).toMatchObject({ secret: expect.stringMatching(/^[\w-]{43}$/), timeout: HOUR });
  const ask = (change: object) =>
    lastWords(
      server.url,
      message({ ...terms, type: "resume", token: "t", received: 0, ...change }),
      message({ type: "close", force: true }),
    );
  const refusal = (code: string) => [{ type: "end", error: { code } }];
  expect(await ask({ secret: "A".repeat(43) })).toMatchObject(refusal("session-lost"));
  expect(await ask({ token: "other" })).toMatchObject(refusal("auth"));
  expect(await ask({ token: undefined })).toMatchObject(refusal("auth"));
  expect(await ask({ received: 1000 })).toMatchObject(refusal("session-lost"));
  expect(reasons).toEqual([]);
  expect((await ask({})).map(({ type }) => type)).toEqual(["resumed", "ready", "end"]);
  expect(await ask({})).toMatchObject(refusal("session-lost"));
  expect(JSON.stringify(logs)).not.toContain(terms.secret);
});

test("a client that may never have had the secret is waited for only briefly", async () => {
  const clock = controlledClock();
  const { server, logs, reasons } = await serveEcho({ limits: { handshakeTimeout: MINUTE } });
  await abandoned(server.url, undefined, Buffer.alloc(0));
  await eventually(() => expect(logs.at(-1)).toMatchObject({ timeout: MINUTE }));
  await clock.advance(MINUTE);
  expect(reasons).toEqual(["disconnected"]);
});

test("an acknowledgement of bytes that were never sent is a violation", async () => {
  const { server } = await serveEcho();
  const hello = message({ type: "hello", version: 1, resume: HOUR });
  const words = await lastWords(server.url, hello, frame(1, '{"type":"ack","received":999}'));
  expect(words.at(-1)).toMatchObject({ error: failure("connection", /unsent bytes/) });
});

test("a restarted server is told from a lost link", async () => {
  const { channel, relay } = await resumable();
  relay.target = (await serveEcho()).server.url;
  relay.cut();
  await expect(channel.read()).rejects.toMatchObject(failure("session-lost", /has restarted/));
});

test("a server that has resuming off serves, and the loss says why it is final", async () => {
  const { channel, relay, reasons } = await resumable({ limits: { resumeTimeout: 0 } });
  relay.cut();
  await expect(channel.read()).rejects.toMatchObject(failure("session-lost", /turned off/));
  await eventually(() => expect(reasons).toEqual(["disconnected"]));
});

test("a draining server lets its sessions back in, and nobody else", async () => {
  const { channel, relay, server, open } = await resumable();
  const drained = server.drain({ timeout: HOUR });
  relay.cut();
  await expectEcho(channel);
  await expect(open()).rejects.toMatchObject(failure("busy", /shutting down/));
  await channel.close();
  await drained;
});

test("closing while the link is down reaches the server once it is up", async () => {
  const { channel, relay, reasons, takeDown } = await resumable();
  await takeDown();
  const closed = channel.close();
  relay.isDown = false;
  await closed;
  expect(reasons).toEqual(["closed"]);
});

test("the wait in a queue is reported, and an abort in it leaves nothing waiting", async () => {
  const status = { state: "queued", jobId: "7", waited: 5, reason: "Priority" } as const;
  const backend = echoBackend();
  backend.open = ({ signal, onQueue } = {}) => {
    onQueue?.(status);
    return new Promise((_, reject) => signal?.addEventListener("abort", reject));
  };
  const { server, reasons } = await serveEcho({}, backend);
  const abort = new AbortController();
  const opening = tcpCloud({ url: server.url, resume: HOUR }).open({
    signal: abort.signal,
    onQueue: (seen) => abort.abort(seen),
  });
  await expect(opening).rejects.toEqual(status);
  await eventually(() => expect(reasons).toEqual(["closed"]));
});

test.each(["tcp", "ws"])("a program that ends takes its %s session with it", async (scheme) => {
  const { server, reasons } = await serveEcho({ websocket: { port: 0 } });
  const [module, name, url] =
    scheme === "tcp"
      ? ["@m2js/tcp-cloud", "tcpCloud", server.url]
      : ["@m2js/websocket", "websocket", server.websocketUrl];
  const program = `import { ${name} } from "${module}";
    (await ${name}({ url: "${url}", resume: ${HOUR} }).open()).setBusy(false);`;
  const args = ["--input-type=module", "-e", program];
  await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, env: {} });
  await eventually(() => expect(reasons).toEqual(["closed"]));
});
