import { existsSync } from "node:fs";
import { homedir, hostname, userInfo } from "node:os";
import {
  type Address,
  invalid,
  type Login,
  parseAddress,
  type SshRemoteOptions,
} from "./options.js";
import { expandHome, type Settings, settingsFor } from "./ssh-config.js";

/** One host on the way to M2, with the options and the SSH config applied. */
export interface Hop extends Login {
  /** Names the hop in messages. */
  readonly label: string;
  /** Whether it only leads on to another. */
  readonly isJump: boolean;
  /** The name under which `known_hosts` lists it, and the name to fall back on. */
  readonly knownAs: readonly [string, ...string[]];
  /** New keys go into the first. */
  readonly knownHostsFiles: readonly string[];
  readonly acceptNewKey: boolean;
  readonly hashKnownHosts: boolean;
  /** The key files that were named, if any. */
  readonly identityFiles: readonly string[];
  readonly identitiesOnly: boolean;
  readonly agent: string | undefined;
}

const MAX_JUMPS = 8;
const WINDOWS_AGENT = "\\\\.\\pipe\\openssh-ssh-agent";

function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    // Containers often run under a user id that has no account.
    return process.env.USER ?? "";
  }
}

function agentSocket(named: string | false | undefined): string | undefined {
  if (named === false || named === "none") return undefined;
  if (named && /^\$\w+$/.test(named)) return process.env[named.slice(1)] || undefined;
  if (named && named !== "SSH_AUTH_SOCK") return named;
  return process.env.SSH_AUTH_SOCK || (process.platform === "win32" ? WINDOWS_AGENT : undefined);
}

function describeHop(
  address: Address,
  settings: Settings,
  options: SshRemoteOptions,
  isJump: boolean,
): Hop {
  const { alias } = address;
  const first = (keyword: string): string | undefined => settings[keyword]?.[0];
  const flag = (keyword: string): string => first(keyword)?.toLowerCase() ?? "";
  const host = (first("hostname")?.replaceAll("%h", () => alias) ?? alias).toLowerCase();
  const user = address.user ?? first("user") ?? localUser();
  const port = address.port ?? Number(first("port") ?? 22);
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw invalid(`The SSH config gives ${alias} the port "${first("port")}". Use 1 to 65535.`);
  }
  const tokens: Record<string, string | number | undefined> = {
    ...{ "%": "%", d: homedir(), h: host, n: alias, p: port, r: user },
    ...{ u: localUser(), l: hostname(), i: process.getuid?.(), k: first("hostkeyalias") ?? alias },
  };
  const expand = (path: string): string =>
    expandHome(path).replace(/%(.)|\$\{(\w+)\}/g, (whole, token, variable) =>
      String((token ? tokens[token] : process.env[variable]) ?? whole),
    );
  const paths = (keyword: string, ...otherwise: string[]): string[] =>
    (settings[keyword] ?? otherwise).filter((path) => path !== "none").map(expand);

  const keyFiles = [options.identityFile ?? []].flat().map(expandHome);
  const missing = keyFiles.find((file) => !existsSync(file));
  if (missing) throw invalid(`identityFile ${JSON.stringify(missing)} does not exist.`);
  const keyAlias = flag("hostkeyalias");
  const lenient = ["accept-new", "no", "off"].includes(flag("stricthostkeychecking"));
  return {
    host,
    user,
    port,
    isJump,
    label: `${user}@${host.includes(":") ? `[${host}]` : host}:${port}`,
    knownAs: keyAlias || port === 22 ? [keyAlias || host] : [`[${host}]:${port}`, host],
    knownHostsFiles: options.knownHostsFile
      ? [expandHome(options.knownHostsFile)]
      : [
          ...paths("userknownhostsfile", "~/.ssh/known_hosts", "~/.ssh/known_hosts2"),
          ...paths("globalknownhostsfile", "/etc/ssh/ssh_known_hosts"),
        ],
    acceptNewKey: options.acceptNewHostKeys ?? lenient,
    hashKnownHosts: flag("hashknownhosts") === "yes",
    identityFiles: [...new Set([...keyFiles, ...paths("identityfile")])],
    identitiesOnly: flag("identitiesonly") === "yes",
    agent: agentSocket(options.agent ?? settings.identityagent?.map(expand)[0]),
  };
}

function routeTo(address: Address, options: SshRemoteOptions, via?: string, depth = 0): Hop[] {
  if (depth > MAX_JUMPS) {
    throw invalid(
      `ProxyJump goes round in a loop at ${address.alias}. Give the jump host "ProxyJump none" in the SSH config.`,
    );
  }
  const settings = settingsFor(address, options.configFile);
  const hop = describeHop(address, settings, options, depth > 0);
  const jumps = via ?? settings.proxyjump?.[0];
  if (jumps === undefined && (settings.proxycommand?.[0] ?? "none") !== "none") {
    throw invalid(
      `The SSH config reaches ${address.alias} through ProxyCommand, which m2js does not run. Use ProxyJump, or the proxyJump option.`,
    );
  }
  if (jumps === undefined || jumps === "none") return [hop];
  // As in `ssh -J a,b`: b is reached through a, and only a follows a ProxyJump of its own.
  const comma = jumps.lastIndexOf(",");
  const last = jumps.slice(comma + 1).trim();
  const jump = parseAddress(
    last.replace(/^(ssh:\/\/)?/, "ssh://"),
    `The jump host of ${hop.label}`,
  );
  return [...routeTo(jump, options, comma < 0 ? undefined : jumps.slice(0, comma), depth + 1), hop];
}

/** The hosts to log in to, in order. The last runs M2. */
export function route(options: SshRemoteOptions): Hop[] {
  return routeTo(parseAddress(options.url, "The SSH URL"), options, options.proxyJump);
}
