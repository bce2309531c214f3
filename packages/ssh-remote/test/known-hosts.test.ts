import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { CLIENTS, failure, fingerprint, whoami } from "../../../test/support/ssh-probe.js";
import { makeKey, type Sshd, startSshd } from "../../../test/support/sshd.js";
import type { SshRemoteOptions } from "../src/index.js";

let sshd: Sshd;
let name: string;
let path: string;
let key: string;
let otherKey: string;

beforeAll(async () => {
  sshd = await startSshd();
  vi.stubEnv("HOME", sshd.folder);
  name = `[127.0.0.1]:${sshd.port}`;
  path = join(sshd.folder, "the lab's known hosts");
  key = readFileSync(join(sshd.folder, "host_ed25519.pub"), "utf8").trim();
  otherKey = makeKey(join(sshd.folder, "other")).trim();
});
afterAll(async () => {
  vi.unstubAllEnvs();
  await sshd.stop();
});

function knowing(...lines: string[]): SshRemoteOptions {
  writeFileSync(path, lines.join("\n"));
  return { ...sshd.options, knownHostsFile: path };
}

test("an unknown key shows its fingerprint and two remedies that work", async () => {
  const password = vi.fn(() => "secret");
  const error = await failure({ ...knowing(), identityFile: undefined, password });
  expect(error.code).toBe("host-key");
  expect(error.message).toContain(`hostKey: "${fingerprint(sshd)}"`);
  expect(password).not.toHaveBeenCalled();
  expect(await whoami({ ...knowing(), hostKey: fingerprint(sshd) })).toBe("root");
  expect(await whoami(knowing(error.message.split("\n")[1]))).toBe("root");
});

test("a changed key shows both fingerprints, the line, and a command that removes it", async () => {
  const options = { ...knowing("# hosts", `${name} ${otherKey}`, ""), acceptNewHostKeys: true };
  const error = await failure(options);
  expect(error.code).toBe("host-key");
  expect(error.message).toContain(
    `${fingerprint(sshd)}) has changed: ${path}, line 2, has SHA256:`,
  );
  execFileSync("sh", ["-c", error.message.split("\n")[1]], { stdio: "ignore" });
  expect(await whoami(options)).toBe("root");
});

test("reads entries that OpenSSH has hashed", async () => {
  for (const [onRecord, outcome] of [
    [key, "root"],
    [otherKey, "host-key"],
  ]) {
    const options = knowing(`elsewhere ${otherKey}`, `${name} ${onRecord}`, "");
    execFileSync("ssh-keygen", ["-H", "-f", path], { stdio: "ignore" });
    expect(readFileSync(path, "utf8")).not.toContain("127.0.0.1");
    expect(await whoami(options).catch((error) => error.code)).toBe(outcome);
  }
});

test.each(CLIENTS)("%s follows OpenSSH on ports, lists, patterns and markers", async (client) => {
  const ecdsa = readFileSync(join(sshd.folder, "host_ecdsa.pub"), "utf8").trim();
  const cases: [lines: string[], trusted: boolean][] = [
    [[`[127.0.0.1]:1 ${key}`], false],
    [[`127.0.0.1 ${key}`], true],
    [[`127.0.0.1 ${key}`, `${name} ${otherKey}`], false],
    [[`127.0.0.1 ${otherKey}`, `${name} ${key}`], true],
    [["", "junk", `one,${name},two ${key} a comment\r`], true],
    [[`[127.0.0.?]:* ${key}`], true],
    [[`[127.*]:*,!${name} ${key}`], false],
    [[`${name} ${otherKey}`, `${name} ${key}`], true],
    [[`${name} ${ecdsa}`], true],
    [[`#${name} ${key}`], false],
    [[`@cert-authority ${name} ${key}`], false],
    [[`${name} ${key}`, `@revoked * ${key}`], false],
  ];
  for (const [lines, trusted] of cases) {
    const outcome = await whoami({ ...knowing(...lines), client }).catch((error) => error.code);
    expect(outcome, lines.join("\n")).toBe(trusted ? "root" : "host-key");
  }
});

test.each(CLIENTS)("with %s a pin overrides known_hosts, but not a revocation", async (client) => {
  const hostKey = fingerprint(sshd);
  const wrong = { ...knowing(`${name} ${key}`), client, hostKey: `SHA256:${"A".repeat(43)}` };
  expect((await failure({ ...wrong, acceptNewHostKeys: true })).code).toBe("host-key");
  expect(await whoami({ ...knowing(`${name} ${otherKey}`), client, hostKey })).toBe("root");
  expect(readFileSync(path, "utf8")).toBe(`${name} ${otherKey}`);
  const revoked = await failure({ ...knowing(`@revoked * ${key}`), client, hostKey });
  expect(revoked).toMatchObject({ code: "host-key", message: expect.stringMatching(/revoked/) });
});

test.each(CLIENTS)(
  "a lenient config lets %s take a new key, and never a changed one",
  async (client) => {
    const configFile = join(sshd.folder, "lenient");
    writeFileSync(configFile, "StrictHostKeyChecking no\nNoHostAuthenticationForLocalhost yes");
    const password = vi.fn(() => "secret");
    const options = { client, configFile, password };
    expect((await failure({ ...knowing(`${name} ${otherKey}`), ...options })).code).toBe(
      "host-key",
    );
    const unknown = await failure({ ...knowing(), ...options, acceptNewHostKeys: false });
    expect(unknown.message).toContain(`hostKey: "${fingerprint(sshd)}"`);
    expect(password).not.toHaveBeenCalled();
    expect(await whoami({ ...knowing(), ...options })).toBe("root");
    expect(readFileSync(path, "utf8")).toContain(key);
  },
);

test.each(["yes", "no"])("accept-new records a key for OpenSSH (hashed: %s)", async (hash) => {
  const configFile = join(sshd.folder, "config");
  writeFileSync(configFile, `StrictHostKeyChecking accept-new\nHashKnownHosts ${hash}`);
  const options = { ...knowing(`elsewhere ${otherKey}`), configFile };
  expect(await whoami(options)).toBe("root");
  expect(readFileSync(path, "utf8").includes(name)).toBe(hash === "no");
  expect(String(execFileSync("ssh-keygen", ["-F", name, "-f", path]))).toContain(key);
  expect(String(execFileSync("ssh-keygen", ["-F", "elsewhere", "-f", path]))).toContain(otherKey);
});
