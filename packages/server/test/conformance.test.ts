import { conformanceTests } from "@m2js/client/conformance";
import { type M2Server, startServer } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { websocket } from "@m2js/websocket";
import { afterAll, beforeAll, describe, test } from "vitest";
import { certificates } from "./support/certificates.js";
import { wireTo } from "./support/wire.js";

const { ca, tls } = certificates();

describe.each([
  ["tcp", {}, tcpCloud],
  ["tls", { tls }, tcpCloud],
  ["websocket", { port: false, websocket: { port: 0 } } as const, websocket],
])("%s, on a sandboxed server", (_, options, create) => {
  let server: M2Server;
  let wire: Awaited<ReturnType<typeof wireTo>>;
  beforeAll(async () => {
    server = await startServer({ port: 0, tokens: ["t"], warm: 1, ...options });
    wire = await wireTo(server.url);
  });
  afterAll(async () => {
    await server?.close();
    wire?.close();
  });
  const transport = () => create({ url: wire.url, token: "t", ca });
  for (const { name, run } of conformanceTests({ transport, cut: () => wire.cut() }))
    test(name, run);
});
