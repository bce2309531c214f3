import { conformanceTests } from "@m2js/client/conformance";
import { type M2Server, startServer } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { websocket } from "@m2js/websocket";
import { afterAll, beforeAll, describe, test } from "vitest";
import { certificates } from "../../../test/support/certificates.js";
import { type Relay, startRelay } from "../../../test/support/relay.js";

const { ca, tls } = certificates();

describe.each([
  ["tcp", {}, tcpCloud],
  ["tls", { tls }, tcpCloud],
  ["websocket", { port: false, websocket: { port: 0 } } as const, websocket],
])("%s, on a sandboxed server", (_, options, create) => {
  let server: M2Server;
  let relay: Relay;
  beforeAll(async () => {
    server = await startServer({ port: 0, tokens: ["t"], warm: 1, ...options });
    relay = await startRelay(server.url);
  });
  afterAll(async () => {
    await server?.close();
    await relay?.stop();
  });
  const transport = () => create({ url: relay.url, token: "t", ca });
  for (const { name, run } of conformanceTests({ transport, cut: () => relay.cut() }))
    test(name, run);
});
