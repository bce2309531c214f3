import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { connect } from "m2js";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { readConfiguration } from "../src/commands/serve/configuration.js";
import { addFlags, FLAGS } from "../src/commands/serve/flags.js";
import { serverOptions } from "../src/commands/serve/server-options.js";

const folder = mkdtempSync(join(tmpdir(), "m2js-serve-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function options(args: string[], env = {}) {
  const command = new Command();
  addFlags(command);
  return serverOptions(readConfiguration(command.parse(args, { from: "user" }), env));
}

describe("settings", () => {
  test("a flag comes before the environment, and that before the file", () => {
    file("tokens", "\uFEFF# the lab\r\none \r\n\r\ntwo\r\n");
    const settings = {
      port: 1,
      warm: 1,
      sessions: 1,
      lifetime: "1.5h",
      frameBytes: "64K",
      tokenFile: "tokens",
    };
    const env = {
      M2JS_SERVER_CONFIG: file("server.json", JSON.stringify(settings)),
      M2JS_SERVER_PORT: "2",
      M2JS_SERVER_WARM: "0",
      M2JS_SERVER_TOKENS: "three, four",
    };
    const args =
      "--port 3 --m2r-port 0 --m2r-allow ::1 --m2r-allow 10.0.0.0/8 --m2r-session-ports 5-6";
    expect(options(args.split(" "), env)).toMatchObject({
      port: 3,
      warm: 0,
      tokens: ["one", "two", "three", "four"],
      sandbox: { name: "bubblewrap" },
      limits: { sessions: 1, lifetime: 5_400_000, frameBytes: 65_536 },
      m2r: { port: 0, allow: ["::1", "10.0.0.0/8"], sessionPorts: [5, 6] },
    });
  });

  test.each([
    ["UTF-16", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["CR", (text: string) => text.replaceAll("\n", "\r")],
    ["Windows-1252", (text: string) => Buffer.from(text, "latin1")],
  ])("files may be saved with %s", (_, saved) => {
    file("saved-tokens", saved("# café\none  # Ada\ntw#o\n"));
    const config = file("saved.json", saved('{\n"tokenFile": "saved-tokens"\n}\n'));
    expect(options(["--config", config]).tokens).toEqual(["one", "tw#o"]);
  });

  test.each<[string[], RegExp]>([
    [["--port", "http"], /--port must be a port from 0 to 65535, not "http"/],
    [["--port", ""], /--port must be a port/],
    [["--lifetime", "3 weeks"], /--lifetime must be a time/],
    [["--sandbox", "docker"], /bubblewrap, container or none/],
    [["--sandbox", "none", "--memory", "1G"], /--memory needs a sandbox/],
    [["--sandbox", "container", "--m2-path", "/opt/M2"], /--m2-path needs another --sandbox/],
    [["--m2r-port", "27435"], /--m2r-port needs --m2r-allow/],
    [["--tls-cert", "cert.pem"], /--tls-cert needs --tls-key/],
    [["--token-file", file("empty", "# none\n")], /holds no token/],
    [["--config", join(folder, "absent.json")], /Could not read the config file.*absent.json/],
    [["--config", file("comma.json", '{\n"tokens": ["secret"],\n}')], /not valid JSON, at line 3/],
    [["--config", file("bare.json", '{\n"tokens": secret\n}')], /not valid JSON, at line 2/],
    [["--config", file("open.json", '{\n"port": 1\n')], /not valid JSON, at line 2/],
    [["--config", file("empty.json", "")], /must hold an object/],
    [
      ["--config", file("typed.json", '{"tokens": {"a": "secret"}}')],
      /"tokens" in .* must be a list/,
    ],
    [["--config", file("typo.json", '{"prot": 1}')], /unknown setting "prot".*port/],
  ])("mistake %# is named, and no token shown", (args, message) => {
    expect(() => options(args)).toThrow(message);
    expect(() => options(args)).not.toThrow(/secret/);
  });

  test("jobs with no sandbox are declared as such, for the server's warning", () => {
    expect(options(["--slurm", "--sandbox", "none"]).sandbox).toBe("none");
    expect(options(["--slurm"]).sandbox).toBeUndefined();
  });

  test("the manual lists every flag", () => {
    const manual = readFileSync(
      new URL("../../../docs/operating/server.md", import.meta.url),
      "utf8",
    );
    expect(Object.values(FLAGS).filter(([flag]) => !manual.includes(`\`${flag}\``))).toEqual([]);
  });
});

describe("the command", () => {
  const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000 });

  async function serveOneSession() {
    const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
    const args = [main, "serve", "--port", "0", "--warm", "1", "--token", "secret"];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    const logs: string[] = [];
    createInterface({ input: child.stderr }).on("line", (line) => logs.push(line));
    const [line] = await Promise.race([
      once(createInterface({ input: child.stdout }), "line"),
      once(child, "close"),
    ]);
    expect(String(line), logs.join("\n")).toMatch(/^Listening on /);
    const url = line.replace("Listening on ", "");
    await expect(connect({ url, token: "wrong" })).rejects.toMatchObject({ code: "auth" });
    const events = () => logs.map((text) => JSON.parse(text).msg);
    return { child, events, session: await connect({ url, token: "secret" }) };
  }

  function proc(path: string): string {
    try {
      return readFileSync(`/proc/${path}`, "utf8");
    } catch {
      return "";
    }
  }

  const descendants = (pid: string): string[] =>
    (proc(`${pid}/task/${pid}/children`).match(/\d+/g) ?? []).flatMap((child) => [
      child,
      ...descendants(child),
    ]);

  test("SIGTERM lets a session finish, then the server exits", async () => {
    const { child, events, session } = await serveOneSession();
    const exit = once(child, "close");
    child.kill("SIGTERM");
    await eventually(() => expect(events()).toContain("draining"));
    expect(await session.m2("1 + 1")).toBe("2");
    await session.close();
    expect(await exit).toEqual([0, null]);
    expect(events().slice(-2)).toEqual(["session ended", "closed"]);
  });

  test("a killed server takes even a busy M2 with it", async () => {
    const { child, session } = await serveOneSession();
    const onOutput = vi.fn();
    const call = session
      .withOptions({ onOutput })
      .m2('<< "started" << endl << flush; while true do 1');
    await eventually(() => expect(onOutput).toHaveBeenCalled());
    const processes = descendants(String(child.pid));
    expect(processes.map((pid) => proc(`${pid}/comm`))).toContain("M2-binary\n");
    child.kill("SIGKILL");
    await expect(call).rejects.toMatchObject({ code: "session-lost" });
    await eventually(() => expect(processes.filter((pid) => proc(`${pid}/cmdline`))).toEqual([]));
  });
});
