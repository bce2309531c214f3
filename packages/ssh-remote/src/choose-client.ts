import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { invalidArgument } from "@m2js/protocol/internal";
import { KnownHost } from "./known-hosts.js";
import type { SshRemoteOptions } from "./options.js";
import type { Hop } from "./route.js";
import { readKey } from "./ssh2/keys.js";

/** Keywords of the SSH config that only OpenSSH can act on. */
const BEYOND_SSH2 = [
  "bindaddress",
  "bindinterface",
  "certificatefile",
  "controlpath",
  "hostbasedauthentication",
  "knownhostscommand",
  "pkcs11provider",
  "proxycommand",
  "revokedhostkeys",
  "verifyhostkeydns",
];

/** The public half of a hardware key, or a certificate. */
const SPECIAL_KEY = /^(sk-|\S+-cert-v01@)/m;

function textOf(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** What a program prints, or nothing if it fails or is not installed. */
async function outputOf(
  program: string,
  flag: string,
  env = process.env,
): Promise<string | undefined> {
  const run = promisify(execFile)(program, [flag], { env, timeout: 5000 });
  return (await run.catch(() => undefined))?.stdout;
}

function isSpecial(file: string): boolean {
  const halves = [file, `${file}.pub`, `${file}-cert.pub`].map(textOf);
  if (halves.some((text) => SPECIAL_KEY.test(text))) return true;
  return halves[0].includes("PRIVATE KEY-----") && readKey(file) instanceof Error;
}

async function isBeyondSsh2(hop: Hop): Promise<boolean> {
  const { agent, identitiesOnly, identityFiles, defaultKeys, isSet } = hop;
  if (BEYOND_SSH2.some(isSet)) return true;
  if ((identityFiles.length > 0 ? identityFiles : defaultKeys).some(isSpecial)) return true;
  if (new KnownHost(hop, []).hasAuthority) return true;
  if (agent && !identitiesOnly) {
    const held = await outputOf("ssh-add", "-L", { ...process.env, SSH_AUTH_SOCK: agent });
    if (SPECIAL_KEY.test(held ?? "")) return true;
  }
  // Debian and Red Hat set this for every host, so it counts only beside a Kerberos ticket.
  return isSet("gssapiauthentication") && (await outputOf("klist", "-s")) !== undefined;
}

/** Why the system's `ssh` cannot be used, if it cannot. */
function obstacle(hops: readonly Hop[]): string | undefined {
  if (process.platform === "win32") {
    return "Windows' ssh cannot share a connection. Run m2js inside WSL";
  }
  if (hops.every((hop) => hop.sshArguments)) return undefined;
  return "ssh is not on the PATH, or does not accept the SSH config. Install OpenSSH, and check that ssh can connect";
}

/** Whether to go through the system's `ssh`. It throws rather than go round a proxy. */
export async function needsSystemSsh(
  hops: readonly Hop[],
  { client = "auto" }: SshRemoteOptions,
): Promise<boolean> {
  const problem = client === "ssh2" ? 'client is "ssh2". Leave that option out' : obstacle(hops);
  if (!problem) {
    return client === "system" || (await Promise.all(hops.map(isBeyondSsh2))).includes(true);
  }
  if (client === "system") throw invalidArgument(`client is "system", but ${problem}.`);
  if (!hops[0].isSet("proxycommand")) return false;
  throw invalidArgument(
    `The SSH config reaches ${hops[0].label} through ProxyCommand, which needs the system's ssh. But ${problem}, or use ProxyJump.`,
  );
}
