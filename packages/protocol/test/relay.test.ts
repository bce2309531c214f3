import fc from "fast-check";
import { expect, test } from "vitest";
import { clientMessage, isLoopback, Peer, serverAddress } from "../src/messages.js";
import { encodeFrame, FrameDecoder, FrameKind } from "../src/relay/frames.js";

const SEEDED = { seed: 1, numRuns: 200 };

function openPeer(congested = () => false) {
  const sent: Uint8Array[] = [];
  const violations: string[] = [];
  const peer = new Peer({ send: (bytes) => sent.push(bytes), congested }, clientMessage, {
    message: () => {},
    silence: () => {},
    violation({ message }) {
      violations.push(message);
      peer.stop();
    },
  });
  peer.open({ frameBytes: 2 ** 20, heartbeat: 60_000 });
  return { peer, sent, violations };
}

test("frames survive being cut anywhere", () => {
  const frame = fc.record({
    kind: fc.integer({ min: 1, max: 3 }),
    payload: fc.uint8Array({ maxLength: 300, size: "max" }),
  });
  const property = fc.property(
    fc.array(frame),
    fc.integer({ min: 1, max: 400 }),
    (frames, step) => {
      const stream = Buffer.concat(frames.map(({ kind, payload }) => encodeFrame(kind, payload)));
      const decoder = new FrameDecoder();
      const decoded = [];
      for (let at = 0; at < stream.length; at += step)
        decoded.push(...decoder.push(stream.subarray(at, at + step)));
      expect(decoded).toEqual(frames);
    },
  );
  fc.assert(property, SEEDED);
});

test("a message or credit of random bytes is a violation, never a crash", () => {
  const payload = fc.uint8Array().filter((bytes) => bytes.length !== 4 || bytes.some(Boolean));
  const property = fc.property(
    fc.constantFrom(FrameKind.message, FrameKind.credit),
    payload,
    (kind, bytes) => {
      const { peer, violations } = openPeer();
      peer.receive(encodeFrame(kind, bytes));
      expect(violations).toHaveLength(1);
    },
  );
  fc.assert(property, SEEDED);
});

test("unread data is joined, and one byte beyond the window is a violation", async () => {
  const { peer, violations } = openPeer();
  const data = Buffer.alloc(2 ** 20, "0123456");
  for (let at = 0; at < data.length; at += 1000)
    peer.receive(encodeFrame(FrameKind.data, data.subarray(at, at + 1000)));
  expect(violations).toEqual([]);
  peer.receive(encodeFrame(FrameKind.data, Uint8Array.of(1)));
  expect(violations).toEqual([expect.stringMatching(/more data than there was credit for/)]);
  expect(data.equals((await peer.read()) as Uint8Array)).toBe(true);
});

test("data waits for a congested link, whatever the credit", async () => {
  let congested = true;
  const { peer, sent } = openPeer(() => congested);
  const written = peer.write(Uint8Array.of(7));
  expect(sent).toEqual([]);
  congested = false;
  peer.flush();
  await written;
  expect(sent).toEqual([Uint8Array.of(2, 0, 0, 0, 1, 7)]);
  peer.stop();
});

test("only names that cannot leave this machine count as loopback", () => {
  const local = [
    "localhost",
    "LOCALHOST",
    "127.0.0.1",
    "127.255.0.9",
    "::1",
    "[::1]",
    "::ffff:127.0.0.1",
  ];
  const other = [
    "127.0.0.1.evil.test",
    "localhost.evil.test",
    "127.256.0.1",
    "128.0.0.1",
    "0.0.0.0",
    "::",
    "",
  ];
  expect([...local, ...other].filter(isLoopback)).toEqual(local);
});

test.each([
  [{ url: "example.test:27430" }, /must look like ws:/],
  [{ url: "tcp://example.test" }, /must look like ws:/],
  [{ url: "ws://secret@example.test" }, /pass `token`/],
  [{ url: "ws://example.test/?access_token=secret" }, /pass `token`/],
  [{ url: "wss://example.test", ca: "ca.pem" }, /ca of websocket must be PEM text/],
  [{ url: "ws://example.test", connectTimeout: -1 }, /connectTimeout of websocket/],
  [{ url: "ws://example.test", tokn: "secret" }, /no option "tokn"/],
  [{ url: "ws://example.test", token: ["secret"] }, /token of websocket must be a string/],
  [{ url: "ws://example.test", resume: true }, /resume of websocket .* milliseconds/],
  ["ws://me:secret@example.test", /must be an object/],
])("the options %j are refused, and not quoted", (options, message) => {
  const check = () => serverAddress(options as never, "ws", "wss");
  expect(check).toThrow(message);
  expect(check).not.toThrow(/secret/);
});
