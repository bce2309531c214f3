import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tcpCloud } from "@m2js/tcp-cloud";
import { expect, onTestFinished, test } from "vitest";
import { EchoChannel, echoBackend } from "./support/echo-backend.js";
import { frame, HELLO, lastWords, message } from "./support/raw-client.js";
import { failure, serveEcho } from "./support/serve.js";

// The first release ends a connection at any message that it does not know. These stand in for it.

const MUCH = 200_000;

test("a client that asks for nothing new is sent nothing new", async () => {
  const backend = echoBackend();
  backend.open = async ({ onQueue } = {}) => {
    onQueue?.({ state: "running", jobId: "7", waited: 0 });
    const channel = new EchoChannel();
    channel.write = () => channel.output.end();
    return channel;
  };
  const { server } = await serveEcho({}, backend);
  expect(await lastWords(server.url, HELLO, frame(2, Buffer.alloc(MUCH)))).toEqual([
    {
      type: "welcome",
      version: 1,
      session: expect.any(String),
      frameBytes: 262144,
      heartbeat: 30000,
    },
    { type: "ready" },
    { type: "end" },
  ]);
});

test("a server that grants nothing new is sent nothing new, and is not called again", async () => {
  const heard: Buffer[] = [];
  const welcome = {
    type: "welcome",
    version: 1,
    session: "s",
    frameBytes: 262144,
    heartbeat: 30000,
  };
  const server = createServer(async (socket) => {
    socket.on("data", (chunk) => heard.push(chunk));
    await once(socket, "data");
    socket.write(
      Buffer.concat([message(welcome), message({ type: "ready" }), frame(2, Buffer.alloc(MUCH))]),
    );
    await once(socket, "data");
    socket.end();
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const channel = await tcpCloud({ url, resume: 5000 }).open({ onQueue: () => {} });
  expect(await channel.read()).toHaveLength(MUCH);
  await channel.write(Buffer.from("x"));
  await expect(channel.read()).rejects.toMatchObject(failure("session-lost", /too old/));
  const hello = message({ type: "hello", version: 1, resume: 5000, queue: true });
  expect(Buffer.concat(heard)).toEqual(Buffer.concat([hello, frame(2, "x")]));
});
