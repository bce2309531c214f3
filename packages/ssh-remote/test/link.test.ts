import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Channel } from "@m2js/protocol";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { controlledClock, HOUR } from "../../../test/support/clock.js";
import { commandOf } from "../../../test/support/processes.js";
import { type Relay, startRelay } from "../../../test/support/relay.js";
import {
  CLIENTS,
  EVENTUALLY,
  failure,
  fingerprint,
  instead,
  processesOf,
  readUntil,
} from "../../../test/support/ssh-probe.js";
import { type Sshd, startSshd } from "../../../test/support/sshd.js";
import { type SshRemoteOptions, sshRemote } from "../src/index.js";

/** Starts a child, prints "42", and then never looks at its input or at interrupts. */
const BUSY = '(run "sleep 600 &"; << 6*7 << endl << flush; factor((2^521-1) * (2^607-1)))\n';

let sshd: Sshd;
let relay: Relay;
let options: SshRemoteOptions;

beforeAll(async () => {
  sshd = await startSshd();
  relay = await startRelay(sshd.url("sh"));
  options = { ...sshd.options, url: relay.url, hostKey: fingerprint(sshd) };
});
afterEach(() => expect.poll(() => processesOf(sshd, "sh"), EVENTUALLY).toEqual([]));
afterAll(() => Promise.all([relay.stop(), sshd.stop()]));

async function busyM2(more: Partial<SshRemoteOptions> = {}): Promise<Channel> {
  const channel = await sshRemote({ ...options, ...more }).open();
  await channel.write(Buffer.from(BUSY));
  expect(await readUntil(channel, /42\n/)).toContain("42\n");
  expect(processesOf(sshd, "sh")).not.toEqual([]);
  return channel;
}

const lost = (text: string): object => ({
  code: "session-lost",
  message: expect.stringContaining(text),
});

/** Runs `code` in a program of its own, with `channel` open. */
function program(client: string, code: string): ReturnType<typeof spawn> {
  const source = `import { sshRemote } from "@m2js/ssh-remote";
    const channel = await sshRemote(${JSON.stringify({ ...options, client })}).open(); ${code}`;
  return spawn(process.execPath, ["--input-type=module", "-e", source], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    stdio: ["ignore", "pipe", "inherit"],
  });
}

test.each(CLIENTS)("with %s, a cut link kills a busy M2 and its children", async (client) => {
  const channel = await busyM2({ client });
  relay.cut();
  await expect(channel.read()).rejects.toMatchObject(lost("was lost"));
});

/** Moves the host's clock, which ticks eight times in a `linkTimeout`, into the watchdog's pipe. */
async function tickOnHost(ticks: number): Promise<void> {
  const reader = () => processesOf(sshd, "sh").find((pid) => commandOf(pid) === "cat");
  await expect.poll(reader, EVENTUALLY).toBeDefined();
  writeFileSync(`/proc/${reader()}/fd/1`, "tick\n".repeat(ticks));
}

test.each(CLIENTS)("with %s, both ends notice a link that goes silent", async (client) => {
  const clock = controlledClock();
  const channel = await busyM2({ client, linkTimeout: HOUR });
  relay.freeze();
  const pending = [channel.interrupt(), channel.write(new Uint8Array(8 << 20))];
  await clock.advance(1.25 * HOUR);
  await expect(channel.read()).rejects.toMatchObject(lost("no answer for 3600000 ms"));
  await Promise.all(pending);
  await tickOnHost(9);
});

test("keep-alives carry a silent, idle channel past linkTimeout", async () => {
  const clock = controlledClock();
  const transport = sshRemote({ ...options, linkTimeout: HOUR, launcher: instead("tee") });
  const channel = await transport.open();
  channel.setBusy?.(false);
  for (let quarter = 0; quarter < 8; quarter++) {
    const received = relay.received();
    await tickOnHost(2);
    await clock.advance(HOUR / 4);
    await expect.poll(relay.received, EVENTUALLY).toBeGreaterThan(received);
  }
  await channel.write(Buffer.from("still here"));
  expect(await readUntil(channel, /here/)).toBe("still here");
  await channel.close();
});

test("acknowledges output unasked, so that the host's Nagle algorithm cannot stall", async () => {
  const script = "until [ -e go ]; do sleep 0.1; done; echo a; read -r _";
  const quiet = { ...options, linkTimeout: 3_600_000, launcher: instead("sh", "-c", script) };
  const channel = await sshRemote(quiet).open();
  await sleep(300);
  const before = relay.sent();
  writeFileSync(join(sshd.home("sh"), "go"), "");
  await channel.read();
  await expect.poll(() => relay.sent(), EVENTUALLY).toBeGreaterThan(before);
  await channel.close();
});

test.each(CLIENTS)("with %s, losing the shell that watches M2 ends M2", async (client) => {
  const channel = await busyM2({ client });
  const [reader] = processesOf(sshd, "sh").filter((pid) => commandOf(pid) === "cat");
  const group = readFileSync(`/proc/${reader}/stat`, "utf8").split(" ")[4];
  process.kill(-Number(group), "SIGKILL");
  await channel.interrupt();
  await expect(channel.read()).rejects.toMatchObject(lost("The shell that watches"));
});

test("a program that was blocked past linkTimeout is told so", async () => {
  const channel = await busyM2({ url: sshd.url("sh"), linkTimeout: 3000 });
  const cell = new Int32Array(new SharedArrayBuffer(4));
  while (processesOf(sshd, "sh").length > 0) Atomics.wait(cell, 0, 0, 200);
  await expect(channel.read()).rejects.toMatchObject(lost("raise linkTimeout"));
});

test.each(CLIENTS)("with %s, a killed program leaves no M2", async (client) => {
  const child = program(
    client,
    `await channel.write(Buffer.from(${JSON.stringify(BUSY)}));
    for (let text = ""; !text.includes("42"); ) text += await channel.read();
    console.log("busy");`,
  );
  await once(child.stdout as NodeJS.EventEmitter, "data");
  expect(processesOf(sshd, "sh")).not.toEqual([]);
  child.kill("SIGKILL");
});

test.each(CLIENTS)(
  "with %s, an idle channel lets the program end, and a busy one does not",
  async (client) => {
    const child = program(
      client,
      `channel.setBusy(false); channel.setBusy(true);
    await channel.write(Buffer.from("(sleep 1; << 6*7 << flush;)\\n"));
    for (let text = ""; !text.includes("42"); ) text += await channel.read();
    channel.read(); channel.setBusy(false); process.exitCode = 42;`,
    );
    expect(await once(child, "exit")).toEqual([42, null]);
  },
);

test("says how M2 ended, even if a stray program holds its output open", async () => {
  const launcher = instead("sh", "-c", "setsid sleep 600 & echo $!; read -r _; exit 5");
  const channel = await sshRemote({ ...options, launcher }).open();
  const stray = Number(await readUntil(channel, /\n/));
  await expect.poll(() => commandOf(stray), EVENTUALLY).toBe("sleep");
  await channel.write(Buffer.from("\n"));
  await expect(channel.read()).rejects.toMatchObject(lost("exited with status 5"));
  process.kill(stray);
});

test("an abort during setup ends it", async () => {
  const abort = new AbortController();
  const transport = sshRemote({ ...options, setup: "touch begun; sleep 600" });
  const opening = transport.open({ signal: abort.signal });
  await expect.poll(() => existsSync(join(sshd.home("sh"), "begun")), EVENTUALLY).toBe(true);
  abort.abort("enough");
  await expect(opening).rejects.toBe("enough");
});

test("gives up on a host that never answers", async () => {
  const mute = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  await once(mute, "listening");
  const url = `ssh://sh@127.0.0.1:${(mute.address() as AddressInfo).port}`;
  const error = await failure({ ...options, url, connectTimeout: 200 });
  expect(error).toMatchObject({ code: "connection", message: expect.stringContaining("200 ms") });
  await once(mute.close(), "close");
});
