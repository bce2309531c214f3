import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { failure, fingerprint, output, whoami } from "../../../test/support/ssh-probe.js";
import { freePort, PASSWORD, type Sshd, startSshd } from "../../../test/support/sshd.js";
import { type SshRemoteOptions, sshRemote } from "../src/index.js";
import { route } from "../src/route.js";

let target: Sshd;
let jump: Sshd;
const dotSsh = (name: string): string => join(target.folder, "client", ".ssh", name);
const configure = (text: string): void => writeFileSync(dotSsh("config"), text);

const aliases = (): string => `
Host work
  HostName 127.0.0.1
  Port ${target.port}
  User sh
  IdentityFile "~/.ssh/key for %r"
Host gate
  HostName 127.0.0.1
  Port ${jump.port}
  User bash
  IdentityFile ${jump.options.identityFile}
`;

beforeAll(async () => {
  [target, jump] = [await startSshd(), await startSshd()];
  mkdirSync(dotSsh("conf.d"), { recursive: true });
  vi.stubEnv("HOME", join(target.folder, "client"));
  vi.stubEnv("SSH_AUTH_SOCK", "");
  copyFileSync(target.options.identityFile, dotSsh("key for sh"));
  const known = [target, jump].map(({ options }) => readFileSync(options.knownHostsFile, "utf8"));
  writeFileSync(dotSsh("known_hosts"), known.join(""));
});

afterAll(async () => {
  vi.unstubAllEnvs();
  await Promise.all([target.stop(), jump.stop()]);
});

test("an alias in ~/.ssh/config is all that a URL needs", async () => {
  configure(aliases());
  expect(await output({ url: "ssh://work" }, "printenv", "HOME")).toBe(target.home("sh"));
  expect(await whoami({ url: "ssh://fish@work", password: PASSWORD })).toBe("fish");
});

test("resolves hosts as ssh -G does", () => {
  writeFileSync(dotSsh("conf.d/10 a.conf"), "Host inc\n  Port 10\nHost never\n  Port 11\n");
  writeFileSync(dotSsh("conf.d/20.conf"), "Host inc\r\n\tport=20\r\n\tuser=twenty\r\n");
  writeFileSync(dotSsh("inner"), "Port 30\nHost *\n  User inner\nHost never\n  Port 31");
  configure(`
Include ${dotSsh("conf.d")}/*.conf ${dotSsh("absent")}
HostKeyAlias shared
Host outer
  Include ${dotSsh("inner")}
  HostName after.include
Host node? !node9
  hostname %h.Cluster.test
Match host real.test
  Port 1
Host short
  hostname real.test
Match host real.test
  user matched
Host *
  User everyone
  Port 2200
`);
  for (const alias of ["inc", "outer", "node1", "node9", "short", "me@short", "plain"]) {
    const words = ["-G", "-F", dotSsh("config"), alias];
    const expected = String(execFileSync("ssh", words, { stdio: "pipe" })).split("\n");
    const [hop] = route({ url: `ssh://${alias}`, configFile: dotSsh("config") });
    const found = [`hostname ${hop.host}`, `port ${hop.port}`, `user ${hop.user}`];
    expect(expected, alias).toEqual(
      expect.arrayContaining([...found, `hostkeyalias ${hop.knownAs}`]),
    );
  }
});

test("reads an encoded user, an IPv6 address and an Include relative to ~/.ssh", () => {
  writeFileSync(dotSsh("more"), "Port 7");
  configure("Include more");
  expect(route({ url: "ssh://me%40lab@[::1]/" })).toMatchObject([
    { user: "me@lab", host: "::1", port: 7, knownAs: ["[::1]:7", "::1"] },
  ]);
});

test("goes through ProxyJump, with each host's own user and key", async () => {
  configure(`${aliases()}Host work\n  ProxyJump gate,sh@work,gate`);
  const ports = route({ url: "ssh://work" }).map(({ port }) => port);
  expect(ports).toEqual([jump.port, target.port, jump.port, target.port]);
  expect(await output({ url: "ssh://work" }, "printenv", "HOME")).toBe(target.home("sh"));
});

test("checks a jump host's key, and keeps the destination's password from it", async () => {
  configure(aliases());
  const proxyJump = `sh@127.0.0.1:${jump.port}`;
  const options = { url: "ssh://zsh@work", proxyJump, password: PASSWORD };
  const unknown = await failure({ ...options, knownHostsFile: target.options.knownHostsFile });
  expect(unknown.code).toBe("host-key");
  expect(unknown.message).toContain(fingerprint(jump));
  const refused = await failure(options);
  expect(refused.code).toBe("auth");
  expect(refused.message).toContain(`${proxyJump} refused`);
  expect(await whoami({ ...options, password: () => PASSWORD })).toBe("zsh");
});

test("says which host could not be reached", async () => {
  configure(aliases());
  const url = `ssh://sh@127.0.0.1:${await freePort()}`;
  const direct = await failure({ url });
  expect(direct.code).toBe("connection");
  expect(direct.message).toMatch(/Could not connect to sh@127.0.0.1:\d+: .*ECONNREFUSED/);
  const jumped = await failure({ url, proxyJump: "gate" });
  expect(jumped.code).toBe("connection");
  expect(jumped.message).toContain("The jump host could not reach sh@127.0.0.1");
});

test.each([
  ["Host *\n ProxyJump gate", /loop/],
  ["ProxyCommand nc %h %p", /ProxyCommand/],
  ["Port ssh", /the port "ssh"/],
  ['User "unfinished', /Could not read the SSH config/],
  ["Include config", /includes itself/],
])("refuses the config %j", (text, message) => {
  configure(text);
  expect(() => route({ url: "ssh://work" })).toThrow(message);
});

test.each<[unknown, RegExp]>([
  [undefined, /Bad options/],
  [{ url: "me@host" }, /not of the form ssh:/],
  [{ url: "tcp://host" }, /not of the form ssh:/],
  [{ url: "ssh://host:99999" }, /not of the form ssh:/],
  [{ url: "ssh://me:hunter2@host" }, /^(?!.*hunter2).*password option/],
  [{ url: "ssh://host/opt/M2" }, /\?m2Path=/],
  [{ url: "ssh://host?m2path=x" }, /"m2path" in its query/],
  [{ url: "ssh://host?setup=%00" }, /setup.*NUL/],
  [{ url: "ssh://host", pasword: "x" }, /pasword/],
  [{ url: "ssh://host", hostKey: "ab:cd" }, /hostKey.*SHA256:/],
  [{ url: "ssh://host", linkTimeout: 5 }, /linkTimeout/],
])("refuses the options %j", (options, message) => {
  expect(() => sshRemote(options as SshRemoteOptions)).toThrow(
    expect.objectContaining({ code: "invalid-argument", message: expect.stringMatching(message) }),
  );
});
