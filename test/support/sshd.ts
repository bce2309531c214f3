import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Besides root, the server has one unprivileged account for each login shell, named after it. */
export const SHELLS = {
  sh: "/bin/sh",
  bash: "/bin/bash",
  zsh: "/bin/zsh",
  csh: "/bin/bsd-csh",
  tcsh: "/bin/tcsh",
  fish: "/usr/bin/fish",
} as const;

/** The password of every account. They exist only in the server's mount namespace. */
export const PASSWORD = "p@ss: w/rd é";

/** Gives sshd its own accounts and its own /run, so that the machine's stay untouched. */
const ISOLATE = `
for file in passwd shadow group; do mount --bind "$1/$file" "/etc/$file" || exit; done
mount --bind "$1/pam.d" /etc/pam.d && mount -t tmpfs -o mode=755 tmpfs /run && mkdir /run/sshd &&
exec /usr/sbin/sshd -D -e -f "$1/sshd_config"`;

/** A running OpenSSH server on loopback. */
export interface Sshd {
  readonly port: number;
  /** A temporary folder, removed by `stop`. It holds `authorized_keys` and `host_TYPE.pub`. */
  readonly folder: string;
  /** Logs in as root with a key, reading nothing of this machine's: `sshRemote(sshd.options)`. */
  readonly options: {
    readonly url: string;
    readonly identityFile: string;
    readonly knownHostsFile: string;
    readonly configFile: false;
    readonly agent: false;
  };
  /** The URL of an account. */
  url(user: string): string;
  /** The home folder of an account. */
  home(user: string): string;
  /** How many logins it has accepted. */
  logins(): number;
  stop(): Promise<void>;
}

/** Makes a key pair at `path` and returns the public key's line. */
export function makeKey(path: string, type = "ed25519", passphrase = ""): string {
  const size = type === "rsa" ? ["-b", "2048"] : [];
  execFileSync("ssh-keygen", ["-q", "-t", type, ...size, "-N", passphrase, "-C", "", "-f", path]);
  return `${readFileSync(`${path}.pub`, "utf8").trim()}\n`;
}

/** A port that was free a moment ago. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function writeAccounts(folder: string): Promise<void> {
  const hash = execFileSync("openssl", ["passwd", "-6", "-stdin"], { input: PASSWORD });
  const files = { passwd: "sshd:x:60999:60999::/run/sshd:/bin/false\n", shadow: "", group: "" };
  for (const [index, [user, shell]] of Object.entries({ root: "/bin/sh", ...SHELLS }).entries()) {
    const id = user === "root" ? 0 : 61000 + index;
    const home = join(folder, "home", user);
    mkdirSync(home, { recursive: true });
    chownSync(home, id, id);
    files.passwd += `${user}:x:${id}:${id}::${home}:${shell}\n`;
    files.shadow += `${user}:${String(hash).trim()}:19000::::::\n`;
    files.group += `${user}:x:${id}:\n`;
  }
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  mkdirSync(join(folder, "pam.d"));
  const stacks = ["auth", "account", "session"].map((stack) => `${stack} required pam_unix.so\n`);
  await writeFile(join(folder, "pam.d", "sshd"), stacks.join(""));
}

/**
 * Starts a real sshd, which needs root. `settings` are sshd_config lines that win over the
 * defaults, such as `SetEnv SLURM_CONF=/tmp/x/slurm.conf`. `matches` are `Match` blocks, which
 * must come last. Sessions see an empty /run.
 */
export async function startSshd(
  settings: readonly string[] = [],
  matches: readonly string[] = [],
): Promise<Sshd> {
  const folder = mkdtempSync(join(tmpdir(), "m2js-sshd-"));
  chmodSync(folder, 0o755);
  const file = (name: string): string => join(folder, name);
  const hostKey = makeKey(file("host_ed25519"));
  makeKey(file("host_ecdsa"), "ecdsa");
  await writeAccounts(folder);
  await writeFile(file("authorized_keys"), makeKey(file("id")));
  const port = await freePort();
  await writeFile(file("known_hosts"), `[127.0.0.1]:${port} ${hostKey}`);
  const defaults = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${file("host_ed25519")}`,
    `HostKey ${file("host_ecdsa")}`,
    `AuthorizedKeysFile ${file("authorized_keys")}`,
    "PidFile none",
    "StrictModes no",
    "PermitRootLogin yes",
    "KbdInteractiveAuthentication no",
  ];
  await writeFile(file("sshd_config"), `${[...settings, ...defaults, ...matches].join("\n")}\n`);

  const isolated = ["unshare", "--mount", "sh", "-c", ISOLATE, "sshd", folder];
  const server = spawn("setpriv", ["--pdeathsig", "TERM", ...isolated], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(server, "exit");
  let log = "";
  await new Promise<void>((resolve, reject) => {
    server.stderr.on("data", (chunk) => {
      log += chunk;
      if (log.includes("Server listening")) resolve();
    });
    server.once("close", () => reject(new Error(`sshd did not start:\n${log}`)));
  });
  const url = (user: string): string => `ssh://${user}@127.0.0.1:${port}`;
  return {
    port,
    folder,
    url,
    logins: () => log.match(/^Accepted /gm)?.length ?? 0,
    home: (user) => join(folder, "home", user),
    options: {
      url: url("root"),
      identityFile: file("id"),
      knownHostsFile: file("known_hosts"),
      configFile: false,
      agent: false,
    },
    async stop() {
      server.kill();
      await exited;
      server.stderr.destroy();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
