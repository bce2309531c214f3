import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Launcher } from "@m2js/launchers";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  EVENTUALLY,
  failure,
  output,
  processesOf,
  readUntil,
} from "../../../test/support/ssh-probe.js";
import { SHELLS, type Sshd, startSshd } from "../../../test/support/sshd.js";
import { type SshRemoteOptions, sshRemote } from "../src/index.js";

const AWKWARD = `it's "$(touch ran)" \`touch ran\` !! \\ * é; `;
const NOISE = 'echo "Welcome!"; printf "no line break"; sh -c "seq 20000; echo warning >&2"\n';

let sshd: Sshd;
const as = (user: string, more: Partial<SshRemoteOptions> = {}): SshRemoteOptions => ({
  ...sshd.options,
  url: sshd.url(user),
  ...more,
});

function put(user: string, name: string, text: string): string {
  const path = join(sshd.home(user), name);
  mkdirSync(dirname(path), { recursive: true, mode: 0o777 });
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

/** The path that the transport would run, as a launcher is told it. */
async function located(options: SshRemoteOptions): Promise<string> {
  const launcher: Launcher = { name: "echo", open: (host) => host.run(["echo", `${host.m2Path}`]) };
  return (await readUntil(await sshRemote({ ...options, launcher }).open())).trim();
}

beforeAll(async () => {
  sshd = await startSshd(["Banner /etc/os-release"], ["Match User root", "MaxSessions 1"]);
  put("bash", ".bashrc", NOISE);
  put("zsh", ".zshenv", NOISE);
  put("csh", ".cshrc", NOISE);
  put("tcsh", ".tcshrc", NOISE);
  put("fish", ".config/fish/config.fish", NOISE);
});
afterAll(() => sshd.stop());

test.each(Object.keys(SHELLS))("a noisy %s runs M2 from an awkward path", async (user) => {
  const folder = join(sshd.home(user), AWKWARD);
  mkdirSync(folder);
  symlinkSync("/usr/bin/M2", join(folder, "M2"));
  const setup = `export NOTE='a !b \\c'\necho "set up"; echo noise >&2 # comment`;
  const channel = await sshRemote(as(user, { m2Path: `~/${AWKWARD}`, cwd: AWKWARD, setup })).open();
  const code = '(<< getenv "NOTE" << currentDirectory() << endl << flush; while true do 1)\n';
  await channel.write(Buffer.from(`clearEcho stdio\n${code}`));
  expect(await readUntil(channel, /\/\n/)).toBe(`clearEcho stdio\na !b \\c${folder}/\n`);
  await channel.interrupt();
  expect(await readUntil(channel, /interrupted/)).toContain("interrupted");
  await channel.close();
  expect([sshd.home(user), folder].some((place) => existsSync(join(place, "ran")))).toBe(false);
  await expect.poll(() => processesOf(sshd, user), EVENTUALLY).toEqual([]);
});

test("a launcher's words arrive unchanged", async () => {
  const unit = fc.constantFrom(..."'\"\\$`!\n\t {}()*;&|<>#~=-aé😀");
  const words = [AWKWARD, "", ...fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 })];
  const printed = await output(as("csh"), "printf", "%s\\0", ...words);
  expect(printed.split("\0").slice(0, -1)).toEqual(words);
});

test("setup can use a function from the profile, and the URL can carry it", async () => {
  const m2 = put("zsh", "apps/Macaulay2/M2", "");
  put("zsh", ".profile", 'read -r name; module() { PATH=$HOME/apps/$2:$PATH; }; echo "Hello"');
  const url = `${sshd.url("zsh")}?setup=module+load+Macaulay2`;
  expect(await located(as("zsh", { url }))).toBe(m2);
});

test("finds an M2 that only the profile puts on the PATH", async () => {
  const m2 = put("tcsh", "tools/M2", "");
  put("tcsh", ".profile", "echo Hello; PATH=$HOME/tools");
  put("tcsh", ".tcshrc", "setenv PATH $HOME");
  const launcher: Launcher = { name: "x", open: (host) => Promise.reject(host.m2Path) };
  expect(await failure(as("tcsh", { launcher }))).toBe(m2);
});

test("a failed setup shows its status and its output", async () => {
  const error = await failure(as("sh", { setup: "echo 'no such module' >&2; (exit 7)" }));
  expect(error.code).toBe("connection");
  expect(error.message).toMatch(/setup command .* exited with status 7.*no such module/s);
});

test("a missing M2 or folder is not-found, though a launcher may find M2 elsewhere", async () => {
  put("sh", ".profile", "PATH=/no");
  const cases = [
    [{ m2Path: "/no/M2" }, 'm2Path is "/no/M2"'],
    [{ setup: "PATH=/no" }, "Macaulay2 was not found on sh@127.0.0.1"],
    [{ cwd: "nowhere" }, 'cwd is "nowhere"'],
  ] as const;
  for (const [options, message] of cases) {
    const error = await failure(as("sh", options));
    expect(error).toMatchObject({ code: "not-found", message: expect.stringContaining(message) });
  }
  expect(await located(as("sh", { m2Path: "/on/nodes/M2" }))).toBe("/on/nodes/M2");
  await expect.poll(() => processesOf(sshd, "sh"), EVENTUALLY).toEqual([]);
});

test("a login shell that refuses is quoted", async () => {
  put("bash", ".bashrc", "echo 'This account has expired.'; exit 1");
  const error = await failure(as("bash"));
  expect(error.code).toBe("connection");
  expect(error.message).toMatch(/login shell .* exited with status 1.*account has expired/s);
});

test("a host that allows one session per connection is named as the cause", async () => {
  expect((await failure(as("root"))).message).toContain("MaxSessions");
});
