import { setTimeout as sleep } from "node:timers/promises";
import { M2Error } from "@m2js/protocol";
import { tcpCloud } from "@m2js/tcp-cloud";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { controlledClock, HOUR, MINUTE } from "../../../test/support/clock.js";
import { startRelay } from "../../../test/support/relay.js";
import { EchoChannel, echoBackend } from "./support/echo-backend.js";
import { HELLO, lastWords } from "./support/raw-client.js";
import { eventually, expectEcho, failure, opened, serveEcho } from "./support/serve.js";

const MIB = 2 ** 20;

describe("limits", () => {
  test("sessions in all and for one token; a place is free once close resolves", async () => {
    const { open } = await serveEcho({
      tokens: ["a", "b", "c"],
      limits: { sessions: 2, sessionsPerToken: 1 },
    });
    const first = await open("a");
    await expect(open("a")).rejects.toMatchObject(failure("busy", /one token \(1\)\. Close one/));
    await open("b");
    await expect(open("c")).rejects.toMatchObject(failure("busy", /\(2\)\. Try again later/));
    await first.close();
    await expectEcho(await open("a"));
  });

  test("an idle session ends, and a silent call does not", async () => {
    const clock = controlledClock();
    const { open, reasons } = await serveEcho({ limits: { idleTimeout: MINUTE, heartbeat: HOUR } });
    const [working, idle] = [await open(), await open()];
    idle.setBusy?.(false);
    await clock.advance(MINUTE);
    await expect(idle.read()).rejects.toMatchObject(failure("limit", /idle for 60000 ms/));
    // The first echo comes after the server's ping, and the second after the answer to it.
    await expectEcho(working);
    await expectEcho(working);
    expect(reasons).toEqual(["idle"]);
  });

  test("a client that says it is busy for ever meets the lifetime", async () => {
    const clock = controlledClock();
    const limits = { idleTimeout: MINUTE, heartbeat: HOUR, lifetime: 10 * MINUTE };
    const { open, channels } = await serveEcho({ limits });
    const channel = await open();
    for (let minute = 0; minute < 10; minute++) {
      await expectEcho(channel);
      await clock.advance(MINUTE);
    }
    await expect(channel.read()).rejects.toMatchObject(
      failure("limit", /lifetime limit of 600000 ms/),
    );
    expect(channels[0].closed).toBe(true);
  });

  test("a client that answers no ping is dropped, and one that answers is not", async () => {
    const clock = controlledClock();
    const { server, reasons, channels } = await serveEcho({ limits: { heartbeat: MINUTE } });
    const relay = await startRelay(server.url);
    onTestFinished(relay.stop);
    const alive = await opened(tcpCloud({ url: relay.url }));
    let sent = relay.sent();
    const words = lastWords(server.url, HELLO);
    await eventually(() => expect(channels).toHaveLength(2));
    for (let beat = 0; beat < 5; beat++) {
      await clock.advance(MINUTE);
      // An echo would count as a sign of life, so wait for the answer to the ping itself.
      await eventually(() => expect(relay.sent()).toBeGreaterThan(sent));
      sent = relay.sent();
    }
    const types = (await words).map(({ type }) => type);
    expect(types.join(" ")).toMatch(/^welcome ready( ping){4} end$/);
    expect(reasons).toEqual(["silent"]);
    await expectEcho(alive);
  });
});

describe("back-pressure", () => {
  test("a client that does not read holds M2 back, and loses nothing", async () => {
    let produced = 0;
    class Flood extends EchoChannel {
      override read = async () =>
        produced < 256 ? new Uint8Array(MIB / 16).fill(produced++) : null;
    }
    const { open, channels } = await serveEcho(
      {},
      echoBackend(() => new Flood()),
    );
    const channel = await open();
    channel.interrupt();
    await eventually(() =>
      expect([channels[0].events, produced > 16]).toEqual([["interrupt"], true]),
    );
    await sleep(100);
    expect(produced).toBe(17);
    const chunks = [];
    for (let chunk = await channel.read(); chunk; chunk = await channel.read()) chunks.push(chunk);
    const expected = Array.from({ length: 256 }, (_, i) => Buffer.alloc(MIB / 16, i));
    expect(Buffer.concat(chunks).equals(Buffer.concat(expected))).toBe(true);
  });

  test("an M2 that does not read holds the client back, and interrupts still pass", async () => {
    let received = 0;
    let release = () => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    class Deaf extends EchoChannel {
      override write(bytes: Uint8Array) {
        received += bytes.length;
        return released;
      }
    }
    const { open, channels } = await serveEcho(
      {},
      echoBackend(() => new Deaf()),
    );
    const channel = await open();
    const written = Promise.resolve(channel.write(new Uint8Array(8 * MIB)));
    channel.interrupt();
    await eventually(() => expect(channels[0].events).toEqual(["interrupt"]));
    expect(await Promise.race([written, sleep(100, "held")])).toBe("held");
    release();
    await written;
    await eventually(() => expect(received).toBe(8 * MIB));
  });

  test("input waits for a slow interrupt that came before it", async () => {
    const { open, channels } = await serveEcho();
    const channel = await open();
    await channel.interrupt();
    await expectEcho(channel);
    expect(channels[0].events).toEqual(["interrupt", "write"]);
  });
});

describe("the backend", () => {
  test("each connection gets a warm process of its own, with its early output", async () => {
    const { server, open, channels } = await serveEcho({ warm: 2 });
    channels[0].output.push(Buffer.from("banner"));
    const first = await open();
    expect(Buffer.from((await first.read()) ?? []).toString()).toBe("banner");
    await first.close();
    await expectEcho(await open());
    await eventually(() => expect(server.health().warm).toBe(2));
    expect(channels.map(({ closed, events }) => [closed, events.length])).toEqual([
      [true, 0],
      [false, 1],
      [false, 0],
      [false, 0],
    ]);
    await server.close();
    expect(channels.every(({ closed }) => closed)).toBe(true);
  });

  test("a warm process that dies is replaced, not handed out", async () => {
    const { server, open, channels, logs } = await serveEcho({ warm: 1 });
    channels[0].output.end(new Error("gone"));
    await eventually(() => expect(channels[0].closed).toBe(true));
    expect(logs).toContainEqual({ message: "could not keep an M2 warm", problem: "gone" });
    await expectEcho(await open());
    await eventually(() => expect(server.health()).toEqual({ status: "ok", sessions: 1, warm: 1 }));
  });

  test("a warm process that ends after a long wait does not fail the health check", async () => {
    const { server, channels } = await serveEcho({ warm: 1 });
    const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 60_000);
    onTestFinished(() => clock.mockRestore());
    channels[0].output.end(new Error("the job reached its time limit"));
    await new Promise(setImmediate);
    expect(server.health()).toEqual({ status: "ok", sessions: 0, warm: 0 });
    await eventually(() => expect(server.health().warm).toBe(1));
  });

  test("a backend that throws as it closes is logged, and the server still closes", async () => {
    class Stubborn extends EchoChannel {
      override close(): never {
        throw new Error("will not close");
      }
    }
    const { server, open, logs } = await serveEcho(
      { warm: 2 },
      echoBackend(() => new Stubborn()),
    );
    await open();
    await server.close();
    const messages = logs
      .filter(({ problem }) => problem === "will not close")
      .map((l) => l.message);
    expect(new Set(messages)).toEqual(new Set(["could not end M2", "the backend failed"]));
  });

  test("the reason for a lost M2 follows its last output to the client", async () => {
    const { open, channels } = await serveEcho();
    const channel = await open();
    channels[0].output.push(Buffer.from("last"));
    channels[0].output.end(new M2Error("session-lost", "It ran out of memory."));
    expect(await channel.read()).toHaveLength(4);
    await expect(channel.read()).rejects.toMatchObject(
      failure("session-lost", /ran out of memory/),
    );
  });

  test("a backend that cannot start M2 says why, and fails the health check", async () => {
    const backend = {
      name: "broken",
      open: () => Promise.reject(new M2Error("not-found", "No such partition.")),
    };
    const { server, open } = await serveEcho({ backend, warm: 1 });
    await expect(open()).rejects.toMatchObject(
      failure("connection", /could not start.*No such partition/),
    );
    expect(server.health()).toEqual({ status: "failing", sessions: 0, warm: 0 });
  });

  test("a client that gives up in a queue leaves it", async () => {
    const signals: AbortSignal[] = [];
    const queue = ({ signal = new AbortController().signal } = {}) =>
      new Promise<never>((_, reject) => {
        signals.push(signal);
        signal.addEventListener("abort", () => reject(signal.reason));
      });
    const { server, reasons } = await serveEcho({ backend: { name: "queue", open: queue } });
    const controller = new AbortController();
    const opening = tcpCloud({ url: server.url }).open({ signal: controller.signal });
    await eventually(() => expect(signals).toHaveLength(1));
    controller.abort("tired");
    await expect(opening).rejects.toBe("tired");
    await eventually(() => expect(reasons).toEqual(["disconnected"]));
  });
});

describe("operation", () => {
  test("hooks that fail are logged and harm nobody", async () => {
    const fail = () => Promise.reject(new Error("no database"));
    const { open, logs } = await serveEcho({ onSessionStart: fail, onSessionEnd: fail });
    const channel = await open();
    await expectEcho(channel);
    await channel.close();
    await eventually(() =>
      expect(logs.filter(({ problem }) => problem === "no database")).toHaveLength(2),
    );
  });

  test("a logger that fails costs no session and no place", async () => {
    const fail = (): never => {
      throw new Error("the disk is full");
    };
    const log = { info: fail, warn: async () => fail(), error: fail };
    const { server, open, reasons } = await serveEcho({ log, tokens: ["t"] });
    await expect(open("wrong")).rejects.toMatchObject(failure("auth", /refused/));
    const channel = await open("t");
    await expectEcho(channel);
    await channel.close();
    expect([reasons, server.health().sessions]).toEqual([["closed"], 0]);
  });

  test("health and metrics", async () => {
    const { server, open } = await serveEcho({ tokens: ["t"], monitoring: { port: 0 } });
    await expectEcho(await open("t"), "12345");
    await expect(open("wrong")).rejects.toThrow();
    const get = (path: string) => fetch(server.monitoringUrl + path);
    expect(await (await get("/health")).json()).toEqual({ status: "ok", sessions: 1, warm: 0 });
    expect((await (await get("/metrics")).text()).split("\n")).toEqual(
      expect.arrayContaining([
        "m2js_sessions 1",
        'm2js_sessions_started_total{protocol="tcp"} 1',
        'm2js_refusals_total{code="auth"} 1',
        'm2js_bytes_total{direction="out"} 5',
        "m2js_session_wait_seconds_count 1",
      ]),
    );
    expect((await get("/")).status).toBe(404);
  });

  test("draining fails the health check, takes nobody new, and lets sessions finish", async () => {
    const { server, open, reasons } = await serveEcho({ monitoring: { port: 0 } });
    const channel = await open();
    const drained = server.drain();
    expect((await fetch(`${server.monitoringUrl}/health`)).status).toBe(503);
    await expect(open()).rejects.toMatchObject(failure("connection", /ECONNREFUSED.*m2js serve/));
    await expectEcho(channel);
    await channel.close();
    await drained;
    expect(reasons).toEqual(["closed"]);
  });

  test("clients are accepted during the drain's delay, and ended after its timeout", async () => {
    const { server, open } = await serveEcho();
    const delayed = server.drain({ delay: 3_600_000 });
    const channel = await open();
    await Promise.all([server.drain({ timeout: 50 }), delayed]);
    await expect(channel.read()).rejects.toMatchObject(failure("session-lost", /server shut down/));
  });
});
