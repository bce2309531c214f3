// The server under test, in a process of its own so that its memory can be read.
import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { bubblewrap } from "@m2js/launchers";
import { startServer } from "@m2js/server";

const [sessions, warm] = process.argv.slice(2).map(Number);
const token = randomUUID();
const reasons = {};
const server = await startServer({
  port: 0,
  tokens: [token],
  warm,
  sandbox: bubblewrap({ memory: "1G" }),
  limits: { sessions, sessionsPerToken: sessions, handshakeTimeout: 5000 },
  onSessionEnd({ reason }) {
    reasons[reason] = (reasons[reason] ?? 0) + 1;
  },
});

process.on("message", () => {
  globalThis.gc();
  const { heapUsed, heapTotal, external, rss } = process.memoryUsage();
  const files = readdirSync("/proc/self/fd").length;
  process.send({ ...server.health(), reasons, live: heapUsed + external, heapTotal, rss, files });
});
process.on("disconnect", () => server.close());
process.send({ url: server.url, token });
