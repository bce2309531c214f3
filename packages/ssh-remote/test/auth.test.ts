import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { CLIENTS, failure, whoami } from "../../../test/support/ssh-probe.js";
import { makeKey, PASSWORD, type Sshd, startSshd } from "../../../test/support/sshd.js";
import type { SshRemoteOptions } from "../src/index.js";

let sshd: Sshd;
let agent: ChildProcess;
const file = (name: string): string => join(sshd.folder, name);
const as = (user: string, more: Partial<SshRemoteOptions> = {}): SshRemoteOptions => ({
  ...sshd.options,
  url: sshd.url(user),
  identityFile: undefined,
  ...more,
});

function authorizedKey(name: string, type?: string, passphrase?: string): string {
  appendFileSync(file("authorized_keys"), makeKey(file(name), type, passphrase));
  return file(name);
}

function loadAgent(...keys: string[]): void {
  const env = { PATH: process.env.PATH, SSH_AUTH_SOCK: file("agent") };
  for (const words of [["-D"], keys]) execFileSync("ssh-add", ["-q", ...words], { env });
}

beforeAll(async () => {
  sshd = await startSshd(
    ["UsePAM yes"],
    [
      "Match User bash",
      "AuthenticationMethods keyboard-interactive",
      "KbdInteractiveAuthentication yes",
      "Match User zsh",
      "AuthenticationMethods publickey,keyboard-interactive",
      "KbdInteractiveAuthentication yes",
    ],
  );
  vi.stubEnv("HOME", file("client"));
  mkdirSync(file("client/.ssh"), { recursive: true });
  const started = spawn("ssh-agent", ["-D", "-a", file("agent")]);
  agent = started;
  await once(started.stdout, "data");
});

afterAll(async () => {
  vi.unstubAllEnvs();
  agent.kill();
  await once(agent, "exit");
  await sshd.stop();
});

test.each(["ed25519", "ecdsa", "rsa"])("logs in with a locked %s key", async (type) => {
  const identityFile = authorizedKey(`locked_${type}`, type, "open sesame");
  expect(await whoami(as("sh", { identityFile, passphrase: "open sesame" }))).toBe("sh");
});

test("says when a passphrase is missing or wrong, without showing it", async () => {
  const identityFile = authorizedKey("locked", "ed25519", "open sesame");
  const missing = await failure(as("sh", { identityFile }));
  expect(missing.code).toBe("auth");
  expect(missing.message).toContain(`${identityFile} (needs a passphrase)`);
  const wrong = await failure(as("sh", { identityFile, passphrase: "open barley" }));
  expect(wrong.message).toContain("wrong passphrase");
  expect(wrong.message).not.toContain("barley");
});

test("asks for a passphrase only when the agent does not have the key", async () => {
  const identityFile = authorizedKey("asked");
  loadAgent(identityFile);
  execFileSync("ssh-keygen", ["-q", "-p", "-P", "", "-N", "open sesame", "-f", identityFile]);
  const passphrase = vi.fn(async () => "open sesame");
  expect(await whoami(as("sh", { identityFile, passphrase, agent: file("agent") }))).toBe("sh");
  expect(passphrase).not.toHaveBeenCalled();
  expect(await whoami(as("sh", { identityFile, passphrase }))).toBe("sh");
  expect(passphrase.mock.calls).toEqual([[identityFile]]);
});

test("finds the agent in SSH_AUTH_SOCK", async () => {
  loadAgent(authorizedKey("in_agent", "rsa"));
  vi.stubEnv("SSH_AUTH_SOCK", file("agent"));
  expect(await whoami(as("sh", { agent: undefined }))).toBe("sh");
});

test.each(CLIENTS)("%s passes over a certificate in the agent", async (client) => {
  const certified = file(`certified-${client}`);
  makeKey(certified);
  const sign = ["-q", "-s", file("id"), "-I", "test", `${certified}.pub`];
  execFileSync("ssh-keygen", sign);
  loadAgent(certified, file("id"));
  expect(await whoami(as("sh", { client, agent: file("agent") }))).toBe("sh");
});

test("finds the default key files, past an agent that is not there", async () => {
  copyFileSync(file("id"), file("client/.ssh/id_ed25519"));
  expect(await whoami(as("sh", { agent: file("no-agent") }))).toBe("sh");
  rmSync(file("client/.ssh/id_ed25519"));
});

test("an agent full of other keys does not use up the host's patience", async () => {
  const others = Array.from({ length: 7 }, (_, index) => file(`other${index}`));
  for (const other of others) makeKey(other);
  loadAgent(...others, file("id"));
  const crowded = { agent: file("agent") };
  const error = await failure(as("sh", crowded));
  expect(error).toMatchObject({ code: "auth", message: expect.stringContaining("Too many") });
  expect(await whoami(as("sh", { ...crowded, identityFile: file("id.pub") }))).toBe("sh");
  expect(await whoami(as("sh", { ...crowded, password: PASSWORD }))).toBe("sh");
});

test("logs in with a password, sent directly or at a prompt", async () => {
  expect(await whoami(as("sh", { password: PASSWORD }))).toBe("sh");
  const password = vi.fn(() => PASSWORD);
  expect(await whoami(as("bash", { password }))).toBe("bash");
  expect(password.mock.calls).toEqual([[{ user: "bash", host: "127.0.0.1", port: sshd.port }]]);
});

test("a wrong password is an auth error that does not show it", async () => {
  const error = await failure(as("sh", { password: "hunter2" }));
  expect(error.code).toBe("auth");
  expect(error.message).toContain(`sh@127.0.0.1:${sshd.port} refused the login`);
  expect(error.message).toContain("Tried: the password.");
  expect(error.message).not.toContain("hunter2");
});

test("gives a second factor after a key from a file or from the agent", async () => {
  loadAgent(file("id"));
  const onPrompt = vi.fn((_prompt: string) => PASSWORD);
  expect(await whoami(as("zsh", { identityFile: file("id"), onPrompt }))).toBe("zsh");
  expect(await whoami(as("zsh", { agent: file("agent"), onPrompt }))).toBe("zsh");
  expect(onPrompt.mock.calls.map(([prompt]) => prompt)).toEqual(["Password: ", "Password: "]);
  const error = await failure(as("zsh", { identityFile: file("id") }));
  expect(error.message).toContain("It accepts keyboard-interactive");
});

test("passes on what a password function throws, and refuses a non-string", async () => {
  const thrown = new Error("the vault is shut");
  expect(await failure(as("sh", { password: () => Promise.reject(thrown) }))).toBe(thrown);
  const password = (() => undefined) as unknown as () => string;
  expect((await failure(as("sh", { password }))).code).toBe("invalid-argument");
});

test("names a key file that is missing or is no key", async () => {
  const missing = await failure(as("sh", { identityFile: file("absent") }));
  expect(missing.code).toBe("invalid-argument");
  expect(missing.message).toContain(file("absent"));
  writeFileSync(file("junk"), "junk");
  const junk = await failure(as("sh", { identityFile: file("junk") }));
  expect(junk.code).toBe("auth");
  expect(junk.message).toContain(`${file("junk")} (unusable`);
});

test("the system's ssh takes a passphrase, a password and a second factor from the options", async () => {
  const client = "system";
  const identityFile = authorizedKey("for ssh 100%", "ed25519", "open sesame");
  const answers = ["open barley", "open sesame"];
  const passphrase = vi.fn((_file: string) => answers.shift() as string);
  expect(await whoami(as("sh", { client, identityFile, passphrase }))).toBe("sh");
  expect(passphrase.mock.calls).toEqual([[identityFile], [identityFile]]);
  expect(await whoami(as("sh", { client, password: PASSWORD }))).toBe("sh");
  const onPrompt = vi.fn(() => PASSWORD);
  expect(await whoami(as("zsh", { client, identityFile: file("id"), onPrompt }))).toBe("zsh");
  expect(onPrompt.mock.calls).toEqual([
    ["Password: ", { user: "zsh", host: "127.0.0.1", port: sshd.port }],
  ]);
  for (const options of [as("sh", { identityFile }), as("zsh", { identityFile: file("id") })]) {
    expect((await failure({ ...options, client })).code).toBe("auth");
  }
});
