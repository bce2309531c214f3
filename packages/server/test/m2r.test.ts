import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { eventually, serve, serveEcho } from "./support/serve.js";

const m2r = { port: 0, allow: ["127.0.0.0/30"] };

function dial(port: number | undefined, localAddress = "127.0.0.1") {
  const socket = connect({ port: Number(port), host: "127.0.0.1", localAddress });
  onTestFinished(() => void socket.destroy());
  const lines = createInterface({ input: socket })[Symbol.asyncIterator]();
  const line = async (): Promise<string | undefined> => (await lines.next()).value;
  async function reply() {
    const [status, count, ...details] = String(await line()).split(" ");
    const text = [];
    while (text.length < Number(count)) text.push(await line());
    return { status, details: details.join(" "), text: text.join("\n") };
  }
  function ask(code: string) {
    socket.write(`${code}\n`);
    return reply();
  }
  return { socket, line, reply, ask };
}

const askForPort = async (port: number | undefined, from?: string) =>
  Number(await dial(port, from).line());

async function start(port: number | undefined) {
  const client = dial(await askForPort(port));
  expect(await client.line()).toBe("1.0.0");
  return client;
}

test("a session in the real sandbox", async () => {
  const reasons: string[] = [];
  const server = await serve({ m2r, onSessionEnd: ({ reason }) => reasons.push(reason) });
  const { ask, socket, line } = await start(server.m2rPort);
  expect(await ask("1+1")).toEqual({ status: "0", details: "m2o1 ZZ Ring", text: "2" });
  expect((await ask("a = m2o1 + 1\n\nb = a^2 -- two statements")).text).toBe("9");
  expect(await ask("u + 1")).toMatchObject({
    status: "1",
    text: expect.stringMatching(/^Macaulay2 Error! no method for binary operator \+/),
  });
  for (const broken of ["1 + (", '"abc', '"); exit 0; ("\\'])
    expect((await ask(broken)).status).toBe("1");
  expect((await ask('print "0 1 m2o9 ZZ Ring"; "é\\"\\\\"')).text).toBe('"é\\"\\\\"');
  expect(await ask("R = QQ[x,y]; gb ideal(x^2, y)")).toMatchObject({
    status: "2",
    details: "m2o8 GroebnerBasis Type",
  });
  expect((await ask("gens m2o8")).text).toMatch(/\{\{y, x\^2\}\}/);
  expect((await ask("null")).text).toBe("null");
  expect((await ask("toList(1..30000)")).text).toBe(
    `{${Array.from({ length: 30_000 }, (_, i) => i + 1)}}`,
  );
  expect((await ask(`#"${"x".repeat(500_000)}"`)).text).toBe("500000");
  const symbols = (await ask("toString userSymbols()")).text.match(/\w+/g);
  expect(symbols?.filter((name) => !/m2rint|m2o\d/.test(name)).sort()).toEqual([
    "R",
    "a",
    "b",
    "x",
    "y",
  ]);
  expect((await ask(`fileExists ${JSON.stringify(import.meta.filename)}`)).text).toBe("false");
  await ask("clearAll()");
  expect((await ask("class b")).text).toBe("Symbol");
  socket.write("\n");
  expect(await line()).toBeUndefined();

  const second = await start(server.m2rPort);
  expect((await second.ask("class a")).text).toBe("Symbol");
  expect(await second.ask("exit 3")).toMatchObject({
    status: "1",
    text: expect.stringMatching(/status 3.*start_m2/s),
  });

  const third = await start(server.m2rPort);
  third.socket.end("while true do 1\n");
  await eventually(() => expect(reasons).toEqual(["closed", "m2-ended", "disconnected"]));
});

test("only listed addresses get a port, and only the asker may use it, once", async () => {
  const { server, channels } = await serveEcho({ m2r });
  expect(await askForPort(server.m2rPort, "127.0.0.4")).toBe(0);
  const port = await askForPort(server.m2rPort, "127.0.0.2");
  expect(await dial(port, "127.0.0.3").line()).toBeUndefined();
  expect(channels).toEqual([]);
  expect(await dial(port, "127.0.0.2").line()).toBe("1.0.0");
  const again = connect({ port, host: "127.0.0.1", localAddress: "127.0.0.2" });
  await expect(once(again, "connect")).rejects.toThrow(/ECONNREFUSED/);
});

test("the session limit is shared, and an unused port is given up", async () => {
  const { server, open } = await serveEcho({ m2r, limits: { sessions: 1 } });
  await open();
  expect(await askForPort(server.m2rPort)).toBe(0);

  const impatient = await serveEcho({ m2r, limits: { handshakeTimeout: 50 } });
  const port = await askForPort(impatient.server.m2rPort);
  await eventually(() => expect(impatient.reasons).toEqual(["disconnected"]));
  await expect(once(connect(port, "127.0.0.1"), "connect")).rejects.toThrow(/ECONNREFUSED/);
});

test("ports come from the range, and none is handed out when it is full", async () => {
  const holder = (await serveEcho()).server;
  const port = Number(new URL(holder.url).port);
  const { server } = await serveEcho({ m2r: { ...m2r, sessionPorts: [port, port] } });
  expect(await askForPort(server.m2rPort)).toBe(0);
  await holder.close();
  expect(await askForPort(server.m2rPort)).toBe(port);
});

test("an idle client, and one that sends too much, read why as their next reply", async () => {
  const idle = await start((await serveEcho({ m2r, limits: { idleTimeout: 50 } })).server.m2rPort);
  expect(await idle.reply()).toMatchObject({
    status: "1",
    text: expect.stringMatching(/idle for 50 ms/),
  });
  const greedy = await start((await serveEcho({ m2r })).server.m2rPort);
  expect((await greedy.ask("1".repeat(2 ** 24))).text).toMatch(/over 16777216 bytes/);
});
