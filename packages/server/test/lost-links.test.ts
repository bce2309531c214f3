import { execFile } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { promisify } from "node:util";
import { tcpCloud } from "@m2js/tcp-cloud";
import { websocket } from "@m2js/websocket";
import { describe, expect, onTestFinished, test } from "vitest";
import { controlledClock, MINUTE } from "../../../test/support/clock.js";
import { startRelay } from "../../../test/support/relay.js";
import { eventually, expectEcho, failure, opened, serveEcho } from "./support/serve.js";

describe.each([
  { scheme: "tcp", create: tcpCloud, module: "tcp-cloud", options: {} },
  {
    scheme: "ws",
    create: websocket,
    module: "websocket",
    options: { port: false, websocket: { port: 0 } } as const,
  },
])("$module", ({ scheme, create, module, options }) => {
  async function overRelay(heartbeat?: number) {
    const served = await serveEcho({ ...options, limits: { heartbeat } });
    const relay = await startRelay(served.server.url);
    onTestFinished(relay.stop);
    const channel = await opened(create({ url: relay.url }));
    await expectEcho(channel);
    return { ...served, relay, channel };
  }

  async function otherService(accept: (socket: Socket) => void): Promise<string> {
    const server = createServer((socket) => accept(socket.on("error", () => {}).resume()));
    onTestFinished(() => void server.close());
    await once(server.listen(0, "127.0.0.1"), "listening");
    return `${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  test("both sides notice a link that has gone silent", async () => {
    const clock = controlledClock();
    const { relay, channel, reasons, channels } = await overRelay(MINUTE);
    relay.freeze();
    await clock.advance(4 * MINUTE);
    expect(reasons).toEqual([]);
    await clock.advance(MINUTE);
    await expect(channel.read()).rejects.toMatchObject(
      failure("session-lost", /silent for 240000 ms/),
    );
    await eventually(() => expect([reasons, channels[0].closed]).toEqual([["silent"], true]));
  });

  test("a cut link ends the M2, and frees a blocked writer", async () => {
    const { relay, channel, reasons, channels } = await overRelay();
    relay.freeze();
    const written = channel.write(new Uint8Array(2 ** 22));
    relay.cut();
    await written;
    await expect(channel.read()).rejects.toMatchObject(failure("session-lost", /was lost/));
    await eventually(() => expect([reasons, channels[0].closed]).toEqual([["disconnected"], true]));
  });

  test("a port that is closed, silent or another service's is a connection error", async () => {
    const { server } = await serveEcho(options);
    await server.close();
    const silent = await otherService(() => {});
    const other = await otherService((socket) => socket.end("SSH-2.0-test\r\n"));
    await expect(create({ url: server.url }).open()).rejects.toMatchObject(
      failure("connection", /ECONNREFUSED.*Check/),
    );
    await expect(create({ url: silent, connectTimeout: 50 }).open()).rejects.toMatchObject(
      failure("connection", /no answer within 50 ms/),
    );
    await expect(create({ url: other }).open()).rejects.toMatchObject(
      failure("connection", /Check the URL/),
    );
  });

  test("a busy channel keeps its program alive, and an idle one does not", async () => {
    const { server, channels, reasons } = await serveEcho(options);
    const program = `
      const [module, name, url] = process.argv.slice(1);
      const channel = await (await import(module))[name]({ url }).open();
      channel.setBusy(false);
      channel.setBusy(true);
      await channel.write(Uint8Array.of(42));
      console.log(...await channel.read());
      channel.setBusy(false);`;
    const args = ["--input-type=module", "-e", program, `@m2js/${module}`, create.name, server.url];
    const { stdout } = await promisify(execFile)(process.execPath, args, {
      cwd: import.meta.dirname,
      env: {},
    });
    expect(stdout).toBe("42\n");
    await eventually(() => expect([reasons, channels[0].closed]).toEqual([["disconnected"], true]));
  });
});
