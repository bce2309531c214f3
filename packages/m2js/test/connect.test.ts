import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findM2 } from "@m2js/local-spawn";
import { startServer } from "@m2js/server";
import * as m2js from "m2js";
import {
  afterAll,
  afterEach,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { certificates } from "../../../test/support/certificates.js";

const { chooseTransport, configure, connect, localSpawn, m2, stop } = m2js;
const realM2 = findM2().path;
const folder = mkdtempSync(join(tmpdir(), "m2js connect "));
const setEnv = (variables) =>
  Object.entries(variables).forEach(([name, value]) => void vi.stubEnv(name, value));

function script(name, body) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return join(folder, name);
}

function writeConfig(content) {
  mkdirSync(join(folder, "m2js"), { recursive: true });
  writeFileSync(join(folder, "m2js/config.json"), content);
  onTestFinished(() => rmSync(join(folder, "m2js"), { recursive: true, force: true }));
}

beforeEach(() => {
  for (const name of Object.keys(process.env).filter((key) => /^M2(JS_|$)/.test(key)))
    vi.stubEnv(name, undefined);
  vi.stubEnv("XDG_CONFIG_HOME", folder);
});
afterEach(async () => {
  await stop();
  configure({});
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("the choice of transport", () => {
  const [TCP, SSH, WS] = ["tcp", "ssh", "ws"].map((scheme) => `${scheme}://127.0.0.1:9`);

  test.each([
    [{ transport: { name: "mine" }, url: TCP }, {}, "mine"],
    [{ url: TCP, m2Path: realM2 }, { M2JS_URL: SSH }, "tcp-cloud"],
    [{ url: "local:" }, { M2JS_URL: SSH }, "local-spawn"],
    [{ url: WS }, {}, "websocket"],
    [{ m2Path: realM2 }, { M2JS_URL: SSH, M2JS_NO_LOCAL: "1" }, "local-spawn"],
    [{ m2Path: "/only/on/nodes/M2", launcher: m2js.slurm() }, {}, "local-spawn"],
    [{}, { M2JS_URL: SSH }, "ssh-remote"],
    [{}, { M2JS_CLOUD_URL: TCP }, "local-spawn"],
    [{}, { M2JS_CLOUD_URL: TCP, M2JS_NO_LOCAL: "1" }, "tcp-cloud"],
  ])("%j with %j is %s", async (options, env, name) => {
    setEnv(env);
    expect((await chooseTransport(options)).transport.name).toBe(name);
  });

  test.each([
    [{ m2Path: "/no/such/M2" }, {}, "not-found", /m2Path is "\/no\/such\/M2"/],
    [{}, { M2JS_M2_PATH: "/no/such", M2JS_CLOUD_URL: TCP }, "not-found", /M2JS_M2_PATH is/],
    [{}, { M2: "/no/such" }, "not-found", /M2 is "\/no\/such"/],
    [{}, { M2JS_NO_LOCAL: "1" }, "not-found", /apt-get install.*M2JS_CLOUD_URL/],
    [
      { url: "http://me:secret@127.0.0.1" },
      {},
      "invalid-argument",
      /"http:\/\/me@127.0.0.1" must start with/,
    ],
    [{ url: "ssh://127.0.0.1", resume: 1000 }, {}, "invalid-argument", /SSH cannot resume/],
    [{ uri: TCP }, {}, "invalid-argument", /no option "uri"/],
  ])("%j with %j is refused", async (options, env, code, message) => {
    setEnv(env);
    await expect(connect(options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

test.each(["foo", "tcp", "tls", "ws", "ssh", ""])(
  "no error shows the password in a malformed URL of the scheme %j",
  async (scheme) => {
    const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    const { port } = server.address() as AddressInfo;
    for (const password of [
      "hun/ter",
      "hun@ter",
      "hun?ter",
      "hun#ter",
      "hun:ter",
      "hun ter",
      "/hun",
      "?hun",
    ]) {
      // Whichever part is taken for the host, it leads to that server, which hangs up.
      const url = `${scheme && `${scheme}://`}127.0.0.1:${password.replace(/^\W/, `${port}$&`)}@127.0.0.1:${port}`;
      const misplaced = scheme ? [url, { transport: url }, { timeout: url }] : [];
      for (const options of [{ url }, ...misplaced]) {
        const error = await connect(options as never).catch((thrown) => thrown);
        expect(error.message, url).toEqual(expect.not.stringMatching(/hun|ter@/));
      }
    }
  },
);

test("a private CA, as an option or in a file, holds for tls:// and wss://", async () => {
  const { ca, tls } = certificates();
  await using server = await startServer({ port: 0, tls, websocket: { port: 0 } });
  for (const url of [server.url, server.websocketUrl]) {
    vi.stubEnv("M2JS_CA_FILE", "");
    await expect(connect({ url })).rejects.toMatchObject({ code: "connection" });
    await using given = await connect({ url, ca });
    writeFileSync(join(folder, "ca.pem"), ca);
    vi.stubEnv("M2JS_CA_FILE", join(folder, "ca.pem"));
    await using named = await connect({ url });
    expect([await given.m2("1"), await named.m2("2")]).toEqual(["1", "2"]);
  }
});

describe("a local M2", () => {
  test("works from a path with spaces, named as a program or as a folder", async () => {
    symlinkSync(realM2, join(folder, "M2"));
    vi.stubEnv("M2", folder);
    for (const options of [{}, { m2Path: script("my M2", `exec '${realM2}' "$@"`) }]) {
      await using session = await connect(options);
      expect([session.transport.name, await session.m2("1 + 1")]).toEqual(["local-spawn", "2"]);
    }
  });

  test("works with no HOME, and in a folder of its own", async () => {
    await using session = await connect({
      transport: localSpawn({ cwd: folder, env: { PATH: process.env.PATH } }),
    });
    expect(await session.cwd()).toBe(folder);
  });

  test("that cannot start gives the cause and the remedy", async () => {
    const m2Path = script(
      "broken",
      "echo 'libgc.so.1: cannot open shared object file' >&2; exit 127",
    );
    await expect(connect({ m2Path })).rejects.toMatchObject({
      code: "connection",
      message: expect.stringMatching(/status 127.*reinstall.*libgc/s),
    });
    const silent = script("silent", "exec sleep 1000");
    await expect(connect({ m2Path: silent, startTimeout: 200 })).rejects.toThrow(
      /could not start.*timed out/,
    );
    await expect(
      connect({ m2Path: silent, signal: AbortSignal.timeout(200) }),
    ).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

describe("the fallback", () => {
  async function serve() {
    const server = await startServer({ port: 0, tokens: ["the-token"] });
    onTestFinished(() => server.close());
    vi.stubEnv("M2JS_NO_LOCAL", "1");
    const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    const notices = () =>
      stderr.mock.calls.map(([text]) => String(text)).filter((text) => text.startsWith("m2js:"));
    return { url: server.url, notices };
  }

  test("goes to M2JS_CLOUD_URL, and says so once", async () => {
    const { url, notices } = await serve();
    setEnv({ M2JS_CLOUD_URL: url, M2JS_TOKEN: "the-token" });
    await m2js.ring(["x"]);
    expect(String(await m2js.radical("x^2"))).toBe("ideal(x)");
    await using second = await connect();
    expect(second.transport.name).toBe("tcp-cloud");
    expect(notices()).toEqual([expect.stringContaining(url)]);
  });

  test("goes to the server in the config file", async () => {
    const { url, notices } = await serve();
    writeConfig(`\ufeff${JSON.stringify({ cloudUrl: url, token: "the-token" })}\r\n`);
    expect(await m2("1 + 1")).toBe("2");
    expect(notices()).toEqual([expect.stringContaining("config.json")]);
  });

  test.each([
    ['{ "token": "hush", }', /not valid JSON/],
    [Buffer.from('{ "token": "hushé" }', "latin1"), /config file.*not valid.*utf-8/],
    ['{ "cloudURL": "tcp://127.0.0.1:9", "token": "hush" }', /cloudURL/],
  ])("refuses the config %s without showing its token", async (content, message) => {
    vi.stubEnv("M2JS_NO_LOCAL", "1");
    writeConfig(content);
    const error = await connect().catch((reason) => reason);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain("hush");
  });
});

describe("the default session", () => {
  test("is behind the top-level functions, until it is stopped", async () => {
    await m2("a = 1");
    expect([await m2js.ls(), await m2js.exists(["a", "b"]), await m2js.evaluate`a + ${1}`]).toEqual(
      [["a"], [true, false], 2n],
    );
    expect([(await m2js.run("a")).pretty, await m2js.cwd()]).toEqual(["1", process.cwd()]);
    await m2js.rm("a");
    expect(await m2js.ls()).toEqual([]);
    await m2js.ring(["t", "x", "y", "z"]);
    expect(
      await m2js.ideal("x z", "y z").then(m2js.primaryDecomposition).then(m2js.dimension),
    ).toEqual([3, 2]);
    await stop();
    expect(await m2js.ls()).toEqual([]);
  });

  test("takes new call options while it runs, but not a new transport", async () => {
    await m2("a = 1");
    configure({ timeout: 100 });
    await expect(m2("while true do 1")).rejects.toMatchObject({ code: "timeout" });
    expect(() => configure({ url: "local:" })).toThrow(/stop\(\) first/);
    configure({ timeout: Infinity });
    expect(await m2("a")).toBe("1");
  });

  test("keeps its calls, its transport and its loss when only call options change", async () => {
    vi.stubEnv("M2JS_NO_LOCAL", "1");
    configure({ transport: localSpawn({ m2Path: realM2 }) });
    const starting = m2("1");
    configure({ timeout: 60_000 });
    expect(await starting).toBe("1");
    await expect(m2("exit 0")).rejects.toMatchObject({ code: "session-lost" });
    configure({ timeout: 50_000 });
    await expect(m2("1")).rejects.toMatchObject({ code: "session-lost" });
  });

  test("takes a new signal in place of one that has aborted", async () => {
    await m2("a = 1");
    configure({ signal: AbortSignal.abort("enough") });
    await expect(m2("a")).rejects.toBe("enough");
    configure({ signal: new AbortController().signal });
    expect(await m2("a")).toBe("1");
  });

  test("stays lost until it is restarted, but tries again after a failed start", async () => {
    vi.stubEnv("M2JS_NO_LOCAL", "1");
    await expect(m2("1")).rejects.toMatchObject({ code: "not-found" });
    vi.stubEnv("M2JS_NO_LOCAL", undefined);
    await expect(m2("exit 0")).rejects.toMatchObject({ code: "session-lost" });
    await expect(m2("1")).rejects.toMatchObject({ code: "session-lost" });
    await m2js.restart();
    expect(await m2("1")).toBe("1");
  });
});

test("createPool takes connect's options beside its own", async () => {
  await using pool = await m2js.createPool({
    size: 1,
    m2Path: realM2,
    setup: (s) => s.m2("k = 3"),
  });
  expect(await pool.map([1, 2], (s, n) => s.evaluate`k * ${n}`)).toEqual([3n, 6n]);
});
