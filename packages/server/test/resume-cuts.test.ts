import { randomBytes } from "node:crypto";
import { Session } from "@m2js/client";
import { tcpCloud } from "@m2js/tcp-cloud";
import { websocket } from "@m2js/websocket";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { certificates } from "../../../test/support/certificates.js";
import { cuttingRelay } from "./support/cutting-relay.js";
import { opened, serve, serveEcho } from "./support/serve.js";

const { ca, tls } = certificates();

/** Seeded offsets up to `most`. One in eight is small enough to fall in a handshake. */
function offsets(most: number): () => number {
  const drawn = fc.sample(fc.noBias(fc.integer({ min: 1, max: most })), { seed: 1, numRuns: 4001 });
  let count = 0;
  return () => {
    const offset = drawn[count++ % drawn.length];
    return offset % 8 === 0 ? 1 + (offset % 301) : offset;
  };
}

describe.each([
  ["tcp", {}, tcpCloud],
  ["tls", { tls }, tcpCloud],
  ["websocket", { port: false, websocket: { port: 0 } } as const, websocket],
])("%s", (_, options, create) => {
  test("through 200 cuts at random bytes, each call runs once and delivers all", async () => {
    let started = 0;
    const server = await serve({ ...options, tokens: ["t"], onSessionStart: () => started++ });
    const relay = await cuttingRelay(server.url);
    const session = new Session(create({ url: relay.url, token: "t", ca, resume: 600_000 }));
    onTestFinished(() => session.close());
    await session.evaluate("runs = 0");
    relay.allowance = offsets(12_000);
    relay.cut();
    for (let n = 1; relay.cuts < 200; n++) {
      const text = `${n},`.repeat((n * 389) % 3000);
      let output = "";
      const call = session.withOptions({ onOutput: (more) => (output += more) });
      const result = await call.evaluate`runs = runs + 1; print ${text}; {runs, 3^(50 * runs)}`;
      expect(result).toEqual([BigInt(n), 3n ** BigInt(50 * n)]);
      expect(output).toBe(`${text}\n`);
    }
    expect(started).toBe(1);
  });

  test("megabytes in both directions at once come through cuts unchanged", async () => {
    const relay = await cuttingRelay((await serveEcho(options)).server.url);
    const channel = await opened(create({ url: relay.url, ca, resume: 600_000 }));
    relay.allowance = offsets(600_000);
    relay.cut();
    const sent = randomBytes(8 << 20);
    void channel.write(sent);
    const chunks: Uint8Array[] = [];
    for (let size = 0; size < sent.length; size += chunks[chunks.length - 1].length) {
      chunks.push((await channel.read()) as Uint8Array);
    }
    expect(Buffer.concat(chunks).equals(sent)).toBe(true);
    expect(relay.cuts).toBeGreaterThan(12);
  });
});
