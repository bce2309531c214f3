import { once } from "node:events";
import { createServer, get } from "node:http";
import { websocket } from "@m2js/websocket";
import { expect, onTestFinished, test } from "vitest";
import { certificates } from "../../../test/support/certificates.js";
import { lastWords } from "./support/raw-client.js";
import { expectEcho, failure, opened, serveEcho } from "./support/serve.js";

const UPGRADE = {
  connection: "upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": Buffer.alloc(16).toString("base64"),
};

/** The status with which an upgrade is answered. */
function status(url: string, headers: Record<string, string> = {}): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const request = get(url.replace("ws", "http"), { headers: { ...UPGRADE, ...headers } }).on(
      "error",
      reject,
    );
    for (const event of ["response", "upgrade"]) {
      request.on(event, (response) => {
        resolve(response.statusCode);
        response.socket.destroy();
      });
    }
  });
}

async function usersServer() {
  const http = createServer((_, response) => response.end("the user's page"));
  onTestFinished(() => void http.close().closeAllConnections());
  await once(http.listen(0, "127.0.0.1"), "listening");
  return http;
}

test("Origin and Host are checked", async () => {
  const options = { port: 0, origins: ["https://App.test:443/"], hosts: ["m2.test"] };
  const { url } = (await serveEcho({ port: false, websocket: options })).server;
  const { host, port } = new URL(url);
  const cases: [Record<string, string>, number][] = [
    [{}, 101],
    [{ origin: "https://app.test" }, 101],
    [{ origin: `http://${host}` }, 101],
    [{ host: `localhost:${port}` }, 101],
    [{ host: `[::1]:${port}` }, 101],
    [{ host: "M2.test" }, 101],
    [{ origin: "https://evil.test" }, 403],
    [{ origin: "http://app.test" }, 403],
    [{ origin: "https://app.test.evil.test" }, 403],
    [{ origin: "http://127.0.0.1:1" }, 403],
    [{ origin: "null" }, 403],
    [{ host: `evil.test:${port}`, origin: `http://evil.test:${port}` }, 403],
    [{ host: "127.0.0.1.evil.test" }, 403],
  ];
  for (const [headers, expected] of cases)
    expect([headers, await status(url, headers)]).toEqual([headers, expected]);
});

test("tokens and limits are shared with TCP, and no URL is logged", async () => {
  const { server, open, logs } = await serveEcho({
    tokens: ["secret"],
    websocket: { port: 0 },
    limits: { sessions: 1 },
  });
  const url = server.websocketUrl as string;
  await expect(websocket({ url }).open()).rejects.toMatchObject(failure("auth", /needs a token/));
  const tcp = await open("secret");
  await expect(websocket({ url, token: "secret" }).open()).rejects.toMatchObject(
    failure("busy", /limit/),
  );
  await tcp.close();
  await expectEcho(await opened(websocket({ url, token: "secret" })));
  await expect(websocket({ url: `${url}secret?x=secret` }).open()).rejects.toMatchObject(
    failure("connection", /404.*path/),
  );
  expect(JSON.stringify(logs)).not.toContain("secret");
});

test("wss verifies the certificate", async () => {
  const { ca, tls } = certificates();
  const { url } = (await serveEcho({ port: false, tls, websocket: { port: 0 } })).server;
  await expectEcho(await opened(websocket({ url, ca })));
  await expect(websocket({ url }).open()).rejects.toMatchObject(failure("connection", /verify/));
});

test("a client that never upgrades is dropped", async () => {
  const { url } = (
    await serveEcho({ port: false, websocket: { port: 0 }, limits: { handshakeTimeout: 100 } })
  ).server;
  expect(await lastWords(url)).toEqual([]);
});

test("attached, it takes only its path, and leaves the user's server as it was", async () => {
  const http = await usersServer();
  http.on(
    "upgrade",
    ({ url }, socket) => url === "/chat" && socket.end("HTTP/1.1 418 Mine\r\n\r\n"),
  );
  const { server } = await serveEcho({
    port: false,
    websocket: { server: http, path: "/m2" },
    authenticate: ({ headers }) => headers?.upgrade === "websocket",
  });
  const channel = await opened(websocket({ url: server.url }));
  await expectEcho(channel);
  expect(await status(server.url.replace("/m2", "/chat"))).toBe(418);
  await server.close();
  await expect(channel.read()).rejects.toMatchObject(failure("session-lost", /shut down/));
  expect(http.listenerCount("upgrade")).toBe(1);
  expect(await (await fetch(server.url.replace("ws", "http"))).text()).toBe("the user's page");
});

test("attached to a server that listens beyond loopback, it needs tokens", async () => {
  const http = await usersServer();
  http.address = () => ({ address: "0.0.0.0", family: "IPv4", port: 80 });
  await expect(serveEcho({ websocket: { server: http } })).rejects.toMatchObject(
    failure("invalid-argument", /beyond loopback/),
  );
});

test("without tokens, a client from another machine is refused", async () => {
  const http = await usersServer();
  http.on("connection", (socket) =>
    Object.defineProperty(socket, "remoteAddress", { value: "192.0.2.1" }),
  );
  const { url } = (await serveEcho({ port: false, websocket: { server: http } })).server;
  await expect(websocket({ url }).open()).rejects.toMatchObject(
    failure("auth", /only its own machine/),
  );
});

test("two servers share an HTTP server, and a path that neither has is refused once", async () => {
  const http = await usersServer();
  const [small, large] = [
    await serveEcho({ port: false, websocket: { server: http, path: "/small" } }),
    await serveEcho({ port: false, websocket: { server: http, path: "/large" } }),
  ];
  expect(await status(small.server.url.replace("/small", "/other"))).toBe(404);
  for (const { server } of [small, large]) {
    await expectEcho(await opened(websocket({ url: server.url })));
  }
  expect([...small.logs, ...large.logs].filter(({ code }) => code)).toHaveLength(1);
});
