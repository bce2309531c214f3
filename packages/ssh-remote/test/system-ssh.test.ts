import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { processesWith } from "../../../test/support/processes.js";
import {
  EVENTUALLY,
  failure,
  fingerprint,
  instead,
  whoami,
} from "../../../test/support/ssh-probe.js";
import { makeKey, PASSWORD, type Sshd, startSshd } from "../../../test/support/sshd.js";
import { type SshRemoteOptions, sshRemote } from "../src/index.js";

// No test here names a client, unless to refuse it: each host is one that ssh2 cannot reach.

const folder = mkdtempSync(join(tmpdir(), "m2js-"));
const file = (name: string): string => join(folder, name);
const keygen = (...args: string[]) =>
  execFileSync("ssh-keygen", ["-q", ...args], { stdio: "pipe" });
const ssh = (...args: string[]) =>
  execFileSync("ssh", ["-F", file("config"), ...args], { stdio: "ignore" });
let sshd: Sshd;
let gateway: Sshd;
let authority: string;

/** Options that name only a config, whose first lines are `lines`. */
function configured(...lines: string[]): SshRemoteOptions {
  const hosts = `
Host gate
  Port ${gateway.port}
  IdentityFile ${gateway.options.identityFile}
  UserKnownHostsFile ${gateway.options.knownHostsFile}
Host *
  HostName 127.0.0.1
  Port ${sshd.port}
  User sh
  IdentityAgent none
  GlobalKnownHostsFile none
  UserKnownHostsFile ${file("known_hosts")}`;
  writeFileSync(file("config"), `Host work\n${lines.join("\n")}${hosts}`);
  return { url: "ssh://work", configFile: file("config") };
}

const withKey = (...lines: string[]) =>
  configured(`IdentityFile ${sshd.options.identityFile}`, ...lines);

function certifiedKey(name: string, principal = "sh"): string {
  makeKey(file(name));
  keygen("-s", file("ca"), "-I", name, "-n", principal, file(`${name}.pub`));
  return file(name);
}

beforeAll(async () => {
  authority = makeKey(file("ca"));
  const hostKey = makeKey(file("host"));
  keygen("-s", file("ca"), "-I", "host", "-h", "-n", "127.0.0.1", file("host.pub"));
  gateway = await startSshd();
  sshd = await startSshd([
    `TrustedUserCAKeys ${file("ca.pub")}`,
    `HostKey ${file("host")}`,
    `HostCertificate ${file("host-cert.pub")}`,
  ]);
  writeFileSync(file("known_hosts"), `[127.0.0.1]:${sshd.port} ${hostKey}`);
  mkdirSync(file("tmp"));
  vi.stubEnv("HOME", folder);
  vi.stubEnv("TMPDIR", file("tmp"));
});

afterEach(async () => {
  await expect.poll(() => processesWith(`TMPDIR=${file("tmp")}\0`), EVENTUALLY).toEqual([]);
  expect(readdirSync(file("tmp"))).toEqual([]);
});

afterAll(async () => {
  vi.unstubAllEnvs();
  await Promise.all([sshd.stop(), gateway.stop()]);
  rmSync(folder, { recursive: true });
});

test("logs in with a certificate beside its key, and only as its principal", async () => {
  expect(await whoami({ ...configured(), identityFile: certifiedKey("mine") })).toBe("sh");
  const error = await failure({ ...configured(), identityFile: certifiedKey("theirs", "zsh") });
  expect(error).toMatchObject({
    code: "auth",
    message: expect.stringContaining("Permission denied"),
  });
});

test("logs in with a certificate that only the agent has", async () => {
  const agent = spawn("ssh-agent", ["-D", "-a", file("agent")], {
    env: { PATH: process.env.PATH },
  });
  onTestFinished(() => void agent.kill());
  await once(agent.stdout, "data");
  const env = { PATH: process.env.PATH, SSH_AUTH_SOCK: file("agent") };
  execFileSync("ssh-add", ["-q", certifiedKey("held")], { env });
  expect(await whoami({ ...configured("IdentityFile none"), agent: file("agent") })).toBe("sh");
});

test("trusts a host that a listed authority has certified, and no other", async () => {
  const options = { ...withKey(), knownHostsFile: file("authorities") };
  writeFileSync(file("authorities"), `@cert-authority [127.0.0.1]:${sshd.port} ${authority}`);
  expect(await whoami(options)).toBe("sh");
  writeFileSync(file("authorities"), `@cert-authority * ${makeKey(file("other-ca"))}`);
  expect((await failure(options)).code).toBe("host-key");
});

test.each(["", "open sesame"])("logs in with a PKCS#8 key (passphrase: %j)", async (passphrase) => {
  const identityFile = file(`pkcs8-${passphrase.length}`);
  keygen("-t", "ecdsa", "-m", "PKCS8", "-N", passphrase, "-f", identityFile);
  appendFileSync(join(sshd.folder, "authorized_keys"), readFileSync(`${identityFile}.pub`));
  expect(await whoami({ ...configured(), identityFile, passphrase })).toBe("sh");
});

test("goes through ProxyCommand, and never round it", async () => {
  const before = [gateway.logins(), sshd.logins()];
  const proxied = withKey(`ProxyCommand ssh -F ${file("config")} -W %h:%p gate`);
  expect(await whoami(proxied)).toBe("sh");
  expect((await failure({ ...proxied, client: "ssh2" })).message).toMatch(/ProxyCommand/);
  const broken = await failure(withKey("Match exec true", "ProxyCommand absent-proxy"));
  expect(broken).toMatchObject({
    code: "connection",
    message: expect.stringContaining("absent-proxy"),
  });
  expect((await failure(withKey("ProxyCommand false"))).code).toBe("connection");
  expect([gateway.logins() - before[0], sshd.logins() - before[1]]).toEqual([1, 1]);
});

test("a gateway in ProxyCommand is not given the destination's password", async () => {
  const proxy = `ProxyCommand ssh -F ${file("config")} -o PubkeyAuthentication=no -W %h:%p gate`;
  const before = gateway.logins();
  expect((await failure({ ...withKey(proxy), password: PASSWORD })).code).toBe("auth");
  expect(gateway.logins()).toBe(before);
  expect(await whoami({ ...withKey(proxy), password: () => PASSWORD })).toBe("sh");
});

test("uses a running ControlMaster while it has room, and leaves it running", async () => {
  const options = withKey(`ControlPath ${file("master-%p")}`);
  const before = sshd.logins() + 1;
  ssh("-M", "-f", "-N", "work");
  try {
    const transport = sshRemote({ ...options, launcher: instead("cat") });
    const open = (count: number) =>
      Promise.all(Array.from({ length: count }, () => transport.open()));
    const channels = await open(9);
    expect(sshd.logins()).toBe(before);
    channels.push(...(await open(2)));
    expect(sshd.logins()).toBe(before + 1);
    await Promise.all(channels.map((channel) => channel.close()));
    // The master has not checked the pin.
    expect((await failure({ ...options, hostKey: fingerprint(gateway) })).code).toBe("host-key");
    ssh("-O", "check", "work");
  } finally {
    ssh("-O", "exit", "work");
  }
});

test("with ControlPersist, one login serves later programs too", async () => {
  const options = withKey("ControlMaster auto", "ControlPersist 5m", `ControlPath ${file("kept")}`);
  const before = sshd.logins();
  try {
    expect([await whoami(options), await whoami(options)]).toEqual(["sh", "sh"]);
    expect(sshd.logins()).toBe(before + 1);
  } finally {
    ssh("-O", "exit", "work");
  }
});

test("what a config asks for a person's sessions is left out", async () => {
  const marker = file("ran");
  const personal = [
    "RequestTTY force",
    "RemoteCommand tmux",
    "PermitLocalCommand yes",
    `LocalCommand touch ${marker}`,
  ];
  expect(
    await whoami(withKey(`ControlPath ${file("none-yet")}`, "BatchMode yes", ...personal)),
  ).toBe("sh");
  expect([existsSync(marker), existsSync(file("none-yet"))]).toEqual([false, false]);
});

test("takes over where ssh2 has none of the host's algorithms", async () => {
  const modern = await startSshd(["KexAlgorithms sntrup761x25519-sha512@openssh.com"]);
  try {
    expect(await whoami(modern.options)).toBe("root");
    expect((await failure({ ...modern.options, client: "ssh2" })).message).toMatch(/no matching/);
  } finally {
    await modern.stop();
  }
});
