import { once } from "node:events";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

// Written from docs/internals/wire-protocol.md, without the package's own framing, so that it checks the page.

/** A frame, whose header may claim another length than its payload's. */
export function frame(
  kind: number,
  payload: string | Buffer,
  length = Buffer.byteLength(payload),
): Buffer {
  const header = Buffer.of(kind, 0, 0, 0, 0);
  header.writeUInt32BE(length, 1);
  return Buffer.concat([header, Buffer.from(payload)]);
}

export const message = (content: unknown): Buffer => frame(1, JSON.stringify(content));

export const HELLO = message({ type: "hello", version: 1 });

/** Sends `bytes`, answers nothing, and gives the server's messages once it has hung up. */
export async function lastWords(
  url: string,
  ...bytes: Buffer[]
): Promise<Record<string, unknown>[]> {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  const chunks: Buffer[] = [];
  socket.on("data", (chunk) => {
    // What follows the first piece is sent after the server's first answer.
    if (chunks.push(chunk) === 1) socket.write(Buffer.concat(bytes.slice(1)));
  });
  if (bytes[0]) socket.write(bytes[0]);
  await once(socket, "end");
  const messages = [];
  for (let rest = Buffer.concat(chunks); rest.length > 0; ) {
    const end = 5 + rest.readUInt32BE(1);
    if (rest[0] === 1) messages.push(JSON.parse(rest.toString("utf8", 5, end)));
    rest = rest.subarray(end);
  }
  return messages;
}
