// Needs: node
// Plays one side of the release's conversations, byte for byte, to today's other side.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { ByteQueue } from "@m2js/protocol";
import { startServer } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { expect, onTestFinished, test } from "vitest";
import CONVERSATIONS from "./fixtures/conversations.json";

const MESSAGE = 1;
const HEADER_BYTES = 5;

async function* framesOf(socket) {
  let rest = Buffer.alloc(0);
  for await (const chunk of socket) {
    rest = Buffer.concat([rest, chunk]);
    while (rest.length >= HEADER_BYTES) {
      const end = HEADER_BYTES + rest.readUInt32BE(1);
      if (rest.length < end) break;
      yield { kind: rest[0], payload: rest.toString("utf8", HEADER_BYTES, end) };
      rest = rest.subarray(end);
    }
  }
}

/** The fields of a message that the other side relies on. It ignores those that it does not know. */
function essentials(payload) {
  const message = JSON.parse(payload);
  if (message.session) message.session = expect.any(String);
  if (message.error) message.error.message = expect.any(String);
  return message;
}

/** Sends the frames of `side`, and expects the others in their places. */
async function play(side, frames, socket) {
  onTestFinished(() => void socket.destroy());
  const incoming = framesOf(socket);
  for (const { from, header, payload } of frames) {
    const headerBytes = Buffer.from(header, "hex");
    if (from === side) {
      socket.write(Buffer.concat([headerBytes, Buffer.from(payload)]));
      continue;
    }
    const { value: heard } = await incoming.next();
    expect(heard?.kind).toBe(headerBytes[0]);
    if (heard.kind === MESSAGE)
      expect(JSON.parse(heard.payload)).toMatchObject(essentials(payload));
    else expect(heard.payload).toBe(payload);
  }
  socket.end();
}

const echo = {
  name: "echo",
  async open() {
    const output = new ByteQueue();
    return {
      write: (bytes) => output.push(bytes),
      read: () => output.read(),
      interrupt() {},
      close: async () => output.end(),
    };
  },
};

test.each(Object.entries(CONVERSATIONS))(
  "the server answers a released client: %s",
  async (_, frames) => {
    const server = await startServer({ port: 0, warm: 0, backend: echo, tokens: ["secret"] });
    onTestFinished(() => server.close());
    await play("client", frames, connect(Number(new URL(server.url).port), "127.0.0.1"));
  },
);

/** Has `client` talk to a released server that says these frames. */
async function talkToRelease(frames, client) {
  const server = createServer();
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const played = once(server, "connection").then(([socket]) => play("server", frames, socket));
  await Promise.all([played, client(`tcp://127.0.0.1:${server.address().port}`)]);
}

test("the client has a session with a released server", () =>
  talkToRelease(CONVERSATIONS.session, async (url) => {
    const channel = await tcpCloud({ url, token: "secret" }).open();
    await channel.write(Buffer.from("1+1\n"));
    expect(Buffer.from(await channel.read()).toString()).toBe("1+1\n");
    await channel.interrupt();
    await channel.close();
  }));

test("the client understands a released server's refusal", () =>
  talkToRelease(CONVERSATIONS.refusal, (url) =>
    expect(tcpCloud({ url, token: "wrong" }).open()).rejects.toMatchObject({ code: "auth" }),
  ));
