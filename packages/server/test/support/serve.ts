import type { Channel, Transport } from "@m2js/protocol";
import { type M2Server, type ServerOptions, startServer } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { expect, onTestFinished, vi } from "vitest";
import { echoBackend } from "./echo-backend.js";

/** A server that closes with the test. */
export async function serve(options: ServerOptions): Promise<M2Server> {
  const server = await startServer({ port: 0, warm: 0, ...options });
  onTestFinished(() => server.close());
  return server;
}

/** A server on an echo backend, with all that it logs and tells its hooks. */
export async function serveEcho(options: ServerOptions = {}, backend = echoBackend()) {
  const logs: Record<string, unknown>[] = [];
  const reasons: string[] = [];
  const write = (fields: object, message: string) => logs.push({ ...fields, message });
  const log = { info: write, warn: write, error: write };
  const server = await serve({
    backend,
    log,
    onSessionEnd: ({ reason }) => reasons.push(reason),
    ...options,
  });
  const open = (token?: string) => opened(tcpCloud({ url: server.url, token }));
  return { server, channels: backend.channels, logs, reasons, open };
}

/** A channel that closes with the test. */
export async function opened(transport: Transport): Promise<Channel> {
  const channel = await transport.open();
  onTestFinished(() => channel.close({ force: true }));
  return channel;
}

/** Shows that a channel to an echo backend works. */
export async function expectEcho(channel: Channel, text = "hello"): Promise<void> {
  await channel.write(Buffer.from(text));
  expect(Buffer.from((await channel.read()) ?? []).toString()).toBe(text);
}

/** Matches an M2Error. */
export const failure = (code: string, message: RegExp) => ({
  code,
  message: expect.stringMatching(message),
});

/** Waits until `check` no longer throws, however loaded the machine is. */
export const eventually = <T>(check: () => T | Promise<T>): Promise<T> =>
  vi.waitFor(check, { timeout: 60_000, interval: 20 });
