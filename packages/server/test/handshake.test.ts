import { M2Error } from "@m2js/protocol";
import { type ServerOptions, startServer } from "@m2js/server";
import { tcpCloud } from "@m2js/tcp-cloud";
import { describe, expect, test } from "vitest";
import { certificates } from "../../../test/support/certificates.js";
import { echoBackend } from "./support/echo-backend.js";
import { frame, HELLO, lastWords, message } from "./support/raw-client.js";
import { eventually, expectEcho, failure, opened, serveEcho } from "./support/serve.js";

describe("a client that breaks the protocol is told so, and the server goes on", () => {
  const credit = frame(3, Buffer.of(0, 0, 0, 1));
  test.each<[string, Buffer[], string, RegExp]>([
    ["HTTP", [Buffer.from("GET /secret HTTP/1.1\r\n\r\n")], "connection", /unknown kind/],
    ["not JSON", [frame(1, "{secret")], "connection", /malformed/],
    ["a wrong type", [message({ type: "hello", version: "secret" })], "connection", /malformed/],
    [
      "a newer version",
      [message({ type: "hello", version: 2 })],
      "connection",
      /Update m2js on the server/,
    ],
    ["data first", [frame(2, "secret")], "connection", /before the handshake/],
    ["an interrupt first", [message({ type: "interrupt" })], "connection", /out of turn/],
    ["a huge hello", [frame(1, "", 2 ** 32 - 1)], "limit", /4294967295 bytes/],
    ["a second hello", [HELLO, HELLO], "connection", /out of turn/],
    ["a large frame", [HELLO, frame(2, "", 20_001)], "limit", /limit of 20000/],
    ["unearned credit", [HELLO, credit], "connection", /credit for unsent data/],
  ])("%s", async (_, bytes, code, text) => {
    const { server, open, logs, channels } = await serveEcho({ limits: { frameBytes: 20_000 } });
    const words = await lastWords(server.url, ...bytes);
    expect(words.at(-1)).toEqual({ type: "end", error: failure(code, text) });
    expect(channels.filter(({ closed }) => !closed)).toEqual([]);
    expect(JSON.stringify(logs)).not.toContain("secret");
    await expectEcho(await open());
  });

  test("silence, half a frame and a hook that never answers meet the time limit", async () => {
    const authenticate = () => new Promise<never>(() => {});
    const { server } = await serveEcho({ authenticate, limits: { handshakeTimeout: 100 } });
    for (const bytes of [[], [HELLO.subarray(0, 9)], [HELLO]]) {
      expect(await lastWords(server.url, ...bytes)).toEqual([
        { type: "end", error: failure("limit", /handshake took over 100 ms/) },
      ]);
    }
  });
});

describe("authentication", () => {
  test("only a listed token gets an M2, and neither tokens nor code are logged", async () => {
    const { open, logs, channels, reasons } = await serveEcho({
      tokens: ["first-secret", "other-secret"],
    });
    await expect(open()).rejects.toMatchObject(failure("auth", /needs a token.*M2JS_TOKEN/));
    for (const token of ["first-secre", "first-secrets", "FIRST-secret"]) {
      await expect(open(token)).rejects.toMatchObject(failure("auth", /refused/));
    }
    expect(channels).toEqual([]);
    const channel = await open("other-secret");
    await expectEcho(channel, "secret code");
    await channel.close();
    expect(reasons).toEqual(["closed"]);
    expect(logs.at(-1)).toMatchObject({
      message: "session ended",
      user: "token-2",
      bytesIn: 11,
      bytesOut: 11,
    });
    expect(JSON.stringify(logs)).not.toContain("secre");
  });

  test("the hook names users, refuses in its own words, and fails closed", async () => {
    const users: unknown[] = [];
    const { open, logs } = await serveEcho({
      onSessionStart: ({ user, address, protocol }) => users.push([user, address, protocol]),
      async authenticate({ token }) {
        if (token === "spent") throw new M2Error("limit", "Your quota is spent.");
        if (token === "a-secret") throw new Error(`no row for ${token}`);
        return token === "yes" || (token === "named" && "lab");
      },
    });
    await open("yes");
    await open("named");
    await expect(open("no")).rejects.toMatchObject(failure("auth", /refused/));
    await expect(open("spent")).rejects.toMatchObject(failure("limit", /quota is spent/));
    await expect(open("a-secret")).rejects.toMatchObject(failure("auth", /could not check/));
    expect(users).toEqual([
      [undefined, "127.0.0.1", "tcp"],
      ["lab", "127.0.0.1", "tcp"],
    ]);
    expect(logs).toContainEqual({
      message: "the authenticate hook failed",
      problem: "no row for [token]",
    });
  });

  test("a token goes in clear beyond loopback only when allowed", async () => {
    const { server, channels } = await serveEcho({ tokens: ["t"] });
    // Not a loopback address by its name, though Linux takes it to this machine.
    const url = server.url.replace("127.0.0.1", "0.0.0.0");
    await expect(tcpCloud({ url, token: "t" }).open()).rejects.toMatchObject(
      failure("auth", /not encrypted.*tls:.*allowInsecure/),
    );
    expect(channels).toEqual([]);
    await expectEcho(await opened(tcpCloud({ url, token: "t", allowInsecure: true })));
  });
});

describe("TLS", () => {
  const { ca, tls } = certificates();

  test("the client verifies the authority and the name", async () => {
    const { url } = (await serveEcho({ tls })).server;
    await expectEcho(await opened(tcpCloud({ url, ca })));
    for (const other of [undefined, certificates().ca]) {
      await expect(tcpCloud({ url, ca: other }).open()).rejects.toMatchObject(
        failure("connection", /as `ca`/),
      );
    }
    const misnamed = certificates("DNS:other.test");
    const { server } = await serveEcho({ tls: misnamed.tls });
    await expect(tcpCloud({ url: server.url, ca: misnamed.ca }).open()).rejects.toMatchObject(
      failure("connection", /name that the certificate lists/),
    );
  });

  test("the wrong scheme is named", async () => {
    const plain = (await serveEcho()).server.url.replace("tcp", "tls");
    await expect(tcpCloud({ url: plain }).open()).rejects.toMatchObject(
      failure("connection", /use tcp:/),
    );
    const secure = (await serveEcho({ tls })).server.url.replace("tls", "tcp");
    await expect(tcpCloud({ url: secure }).open()).rejects.toMatchObject(
      failure("connection", /use tls:/),
    );
  });

  test("a client that never starts TLS is dropped", async () => {
    const { server, logs } = await serveEcho({ tls, limits: { handshakeTimeout: 100 } });
    expect(await lastWords(server.url)).toEqual([]);
    await eventually(() => expect(logs.at(-1)?.problem).toMatch(/HANDSHAKE_TIMEOUT/));
  });
});

test.each<[object, RegExp]>([
  [{ host: "0.0.0.0" }, /Anyone who reaches 0.0.0.0.*tokens/],
  [{ host: "0.0.0.0", tokens: [] }, /at least one token/],
  [{ tokens: [""] }, /tokens .* none of them empty/],
  [{ token: "x" }, /no option "token"/],
  [{ tokens: "hunter2" }, /^(?!.*hunter2).*tokens of startServer/],
  [{ tls: "hunter2" }, /^(?!.*hunter2).*tls of startServer/],
  [{ limits: { session: 1 } }, /limits has no option "session"/],
  [{ monitoring: {} }, /port of startServer's monitoring/],
  [{ port: 70_000 }, /port of startServer must be a port/],
  [{ limits: { lifetime: 2 ** 31 } }, /lifetime of startServer's limits.*24 days/],
  [{ sandbox: "bubblewrap" }, /no effect/],
  [{ port: false }, /no client could connect/],
  [{ tls: { cert: "cert.pem", key: "key.pem" } }, /must be PEM text/],
  [{ websocket: {} }, /either `port` or `server`/],
  [{ websocket: { port: 0, origins: ["*"] } }, /must be an array of origins/],
  [{ m2r: {} }, /m2r has no authentication/],
  [{ m2r: { allow: ["10.0.0.0/33"] } }, /allow of startServer's m2r/],
])("the options %j are refused", async (options, text) => {
  const started = startServer({ port: 0, backend: echoBackend(), ...(options as ServerOptions) });
  await expect(started).rejects.toMatchObject(failure("invalid-argument", text));
});

test("a port in use is named, and nothing is left behind", async () => {
  const port = Number(new URL((await serveEcho()).server.url).port);
  const backend = echoBackend();
  await expect(startServer({ port, backend })).rejects.toMatchObject(
    failure("connection", /Another program/),
  );
  expect(backend.channels.map(({ closed }) => closed)).toEqual([true, true]);
});
