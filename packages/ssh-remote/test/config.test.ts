import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { CLIENTS, failure, fingerprint, output, whoami } from "../../../test/support/ssh-probe.js";
import { freePort, PASSWORD, SHELLS, type Sshd, startSshd } from "../../../test/support/sshd.js";
import { type SshRemoteOptions, sshRemote } from "../src/index.js";
import { route } from "../src/route.js";

// This machine's /etc/ssh/ssh_config stays out of the tests.
vi.mock("../src/config/own-reader.js", async (original) => ({
  ...(await original<object>()),
  configFiles: () => [dotSsh("config"), dotSsh("system")],
}));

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
  writeFileSync(dotSsh("system"), "Host everybodys\n  HostName 127.0.0.9\n");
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

const labels = async (url: string): Promise<string[]> =>
  (await route({ url, configFile: dotSsh("config") })).map(({ label }) => label);

/** Leaves m2js to its own reader. */
function withoutSsh(): void {
  const { PATH } = process.env;
  vi.stubEnv("PATH", dotSsh("conf.d"));
  onTestFinished(() => void vi.stubEnv("PATH", PATH));
}

test("the system's config follows the one in HOME", async () => {
  configure("Port 7\nHost other\n  Port 8");
  expect(await route({ url: "ssh://everybodys" })).toMatchObject([{ host: "127.0.0.9", port: 7 }]);
});

test("with no ssh program, hosts resolve as with one", async () => {
  writeFileSync(dotSsh("conf.d/10 a.conf"), "Host inc\n  Port 10\nHost never\n  Port 11\n");
  writeFileSync(dotSsh("conf.d/20.conf"), "Host inc\r\n\tport=20\r\n\tuser=twenty\r\n");
  writeFileSync(dotSsh("inner"), "Port 30\nHost *\n  User inner\nHost never\n  Port 31");
  configure(`
Include ${dotSsh("conf.d")}/*.conf ${dotSsh("absent")}
HostKeyAlias shared
Host outer
  Include ${dotSsh("inner")}
  HostName 127.0.0.2
Host 127.0.? !127.0.9
  hostname %h.1
Match host 127.0.0.3
  Port 1
Host short
  hostname 127.0.0.3
Match host 127.0.0.3
  user matched
Host *
  HostName 127.0.0.4
  User everyone
  Port 2200
`);
  const aliases = ["inc", "outer", "127.0.1", "127.0.9", "short", "me@short", "plain"];
  const resolveAll = () => Promise.all(aliases.map((alias) => labels(`ssh://${alias}`)));
  const byOpenssh = await resolveAll();
  expect(byOpenssh.slice(0, 2)).toEqual([["twenty@127.0.0.4:10"], ["inner@127.0.0.2:30"]]);
  withoutSsh();
  expect(await resolveAll()).toEqual(byOpenssh);
});

test("with no ssh program it logs in, and never goes round a proxy", async () => {
  const options = { url: "ssh://work", configFile: dotSsh("config") };
  withoutSsh();
  configure(aliases());
  expect(await whoami(options)).toBe("sh");
  for (const proxy of [
    "Host work\n  ProxyCommand false\nHost w*\n  ProxyJump gate",
    "Match exec true\n  Port 1\n  ProxyJump gate",
    "Match !host gate\n  ProxyCommand false",
  ]) {
    configure(aliases() + proxy);
    expect((await failure(options)).message, proxy).toMatch(/OpenSSH/);
  }
  configure(aliases());
  expect((await failure({ ...options, client: "system" })).message).toMatch(/not on the PATH/);
});

test.each([
  ["Host a\n ProxyJump %r@gw", ["u@127.0.0.2:22", "u@127.0.0.1:22"], "u@a"],
  ["Match !originalhost gw\n ProxyJump gw", ["g@127.0.0.2:22", "x@127.0.0.1:22"]],
  ['Match exec "test %n = a"\n ProxyJump gw', ["g@127.0.0.2:22", "x@127.0.0.1:22"]],
  ["Host a\n ProxyCommand false\nHost a\n ProxyJump gw", ["x@127.0.0.1:22"]],
  ["Host gw\n ProxyCommand none\nHost *\n ProxyJump gw", ["g@127.0.0.2:22", "x@127.0.0.1:22"]],
  ["Host a\n ProxyJump j@127.0.0.3:3", ["j@127.0.0.1:3", "x@127.0.0.1:22"]],
  ["Host gw??\n ProxyJump gw", ["g@127.0.0.2:22", "x@127.0.0.1:22"], "gw01"],
  ["Host 127.0.0\n HostName %h.5\nMatch host 127.0.0.5\n Port 5", ["x@127.0.0.5:5"], "127.0.0"],
  ["mAtCh OriginalHost A\n pOrT 6", ["x@127.0.0.1:6"]],
  ["Host a\n User 'ann'", ["ann@127.0.0.1:22"]],
  ["Host a\n User ann#proj", ["ann#proj@127.0.0.1:22"]],
])("follows the config %j", async (text, expected, alias = "a") => {
  configure(`${text}\nHost gw\n HostName 127.0.0.2\n User g\nHost *\n HostName 127.0.0.1\n User x`);
  expect(await labels(`ssh://${alias}`)).toEqual(expected);
});

test("reads paths with spaces, and flags written as true", async () => {
  configure(
    `IdentityFile /my\\ key\nIdentitiesOnly true\nUserKnownHostsFile "/my hosts" ~/.ssh/%p`,
  );
  expect(await route({ url: "ssh://127.0.0.1" })).toMatchObject([
    {
      identityFiles: ["/my key"],
      identitiesOnly: true,
      knownHostsFiles: expect.arrayContaining(["/my hosts", dotSsh("22")]),
    },
  ]);
});

test("reads an encoded user, an IPv6 address and an Include relative to ~/.ssh", async () => {
  writeFileSync(dotSsh("more"), "Port 7");
  configure("Include more");
  expect(await route({ url: "ssh://me%40lab@[::1]/" })).toMatchObject([
    { user: "me@lab", host: "::1", port: 7, knownAs: ["[::1]:7", "::1"] },
  ]);
});

test.each(CLIENTS)(
  "%s goes through ProxyJump, with each host's own user and key",
  async (client) => {
    configure(`${aliases()}Host work\n  ProxyJump gate,sh@work,gate`);
    // The shell with the oddest quoting, for the commands that lead from host to host.
    vi.stubEnv("SHELL", SHELLS.fish);
    const ports = (await route({ url: "ssh://work" })).map(({ port }) => port);
    expect(ports).toEqual([jump.port, target.port, jump.port, target.port]);
    expect(await output({ url: "ssh://work", client }, "printenv", "HOME")).toBe(target.home("sh"));
  },
);

test.each(CLIENTS)(
  "%s checks a jump host's key, and keeps the password from it",
  async (client) => {
    configure(aliases());
    const proxyJump = `sh@127.0.0.1:${jump.port}`;
    const options = { url: "ssh://zsh@work", proxyJump, password: PASSWORD, client };
    const unknown = await failure({ ...options, knownHostsFile: target.options.knownHostsFile });
    expect(unknown.code).toBe("host-key");
    expect(unknown.message).toContain(fingerprint(jump));
    const refused = await failure(options);
    expect(refused.code).toBe("auth");
    expect(refused.message).toMatch(
      client === "ssh2" ? `${proxyJump} refused` : "sh@127.0.0.1: Permission denied",
    );
    expect(await whoami({ ...options, password: () => PASSWORD })).toBe("zsh");
  },
);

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
  ["Host *\n ProxyJump 127.0.0.2", /loop/],
  ["Port none", /Bad port/],
  ['User "unfinished', /Could not read the SSH config.*invalid quotes/],
  ["ProxyJmup 127.0.0.2", /proxyjmup/],
  ["Include config", /Too many recursive/],
])("refuses the config %j", async (text, message) => {
  configure(text);
  await expect(labels("ssh://127.0.0.1")).rejects.toThrow(message);
});

test("does without a keyword that this ssh does not know", async () => {
  configure("UseKeychain yes\nPort 7");
  expect(await labels("ssh://me@127.0.0.1")).toEqual(["me@127.0.0.1:7"]);
});

test.each<[unknown, RegExp]>([
  [undefined, /must be an object/],
  [{ url: "me@host" }, /not of the form ssh:/],
  [{ url: "tcp://host" }, /not of the form ssh:/],
  [{ url: "ssh://host:99999" }, /not of the form ssh:/],
  [{ url: "ssh://me:hunter2@host" }, /^(?!.*hunter2).*password option/],
  [{ url: "ssh://host/opt/M2" }, /\?m2Path=/],
  [{ url: "ssh://host?m2path=x" }, /"m2path" in its query/],
  [{ url: "ssh://host?setup=%00" }, /setup.*NUL/],
  [{ url: "ssh://host", pasword: "x" }, /pasword/],
  [
    { url: "ssh://host", password: ["hunter2"] },
    /password of sshRemote must be a string or a function\.$/,
  ],
  [{ url: "ssh://host", identityFile: "-----BEGIN\nhunter2" }, /^(?!.*hunter2).*identityFile/s],
  [{ url: "ssh://host?client=putty" }, /"auto", "ssh2" or "system"/],
  [{ url: "ssh://-oProxyCommand=x" }, /starts with "-"/],
  [{ url: "ssh://a%3Bb@host" }, /a shell would act on/],
  [{ url: "ssh://host", hostKey: "ab:cd" }, /hostKey.*SHA256:/],
  [{ url: "ssh://host", linkTimeout: 5 }, /linkTimeout/],
])("refuses the options %j", (options, message) => {
  expect(() => sshRemote(options as SshRemoteOptions)).toThrow(
    expect.objectContaining({ code: "invalid-argument", message: expect.stringMatching(message) }),
  );
});
