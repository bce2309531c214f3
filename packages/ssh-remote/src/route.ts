import { existsSync } from "node:fs";
import { homedir, hostname } from "node:os";
import { invalidArgument } from "@m2js/protocol/internal";
import { askOpenssh, destination } from "./config/ask-openssh.js";
import { expandHome, localUser, rehome } from "./config/home.js";
import { readConfig, type Settings } from "./config/own-reader.js";
import { type Address, type Login, parseAddress, type SshRemoteOptions } from "./options.js";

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
  /** The key files to look for otherwise. */
  readonly defaultKeys: readonly string[];
  readonly identitiesOnly: boolean;
  readonly agent: string | undefined;
  readonly controlPath: string | undefined;
  /** The arguments that name it to the system's `ssh`, if that can be used. */
  readonly sshArguments: readonly string[] | undefined;
  /** Whether the config turns a keyword on, or gives it a value. */
  isSet(keyword: string): boolean;
}

const MAX_JUMPS = 8;
const WINDOWS_AGENT = "\\\\.\\pipe\\openssh-ssh-agent";
const USUAL_KEYS = ["~/.ssh/id_ed25519", "~/.ssh/id_ecdsa", "~/.ssh/id_rsa"];
const HARDWARE_KEYS = ["~/.ssh/id_ed25519_sk", "~/.ssh/id_ecdsa_sk"];

function agentSocket(named: string | false | undefined): string | undefined {
  if (named === false || named === "none") return undefined;
  if (named && /^\$\w+$/.test(named)) return process.env[named.slice(1)] || undefined;
  if (named && named !== "SSH_AUTH_SOCK") return named;
  return process.env.SSH_AUTH_SOCK || (process.platform === "win32" ? WINDOWS_AGENT : undefined);
}

function loginFor({ alias, ...written }: Address, settings: Settings): Login {
  const host = (settings.hostname?.[0].replaceAll("%h", () => alias) ?? alias).toLowerCase();
  const user = written.user ?? settings.user?.[0] ?? localUser();
  const port = written.port ?? Number(settings.port?.[0] ?? 22);
  if (Number.isInteger(port) && port >= 1 && port <= 65535) return { user, host, port };
  throw invalidArgument(
    `The SSH config gives ${alias} the port "${settings.port}". Use 1 to 65535.`,
  );
}

/** Expands the tokens and variables that `ssh -G` leaves in a value. */
function expander(address: Address, settings: Settings): (text: string) => string {
  const { alias } = address;
  const { user, host, port } = loginFor(address, settings);
  const tokens: Record<string, string | number | undefined> = {
    ...{ "%": "%", d: homedir(), h: host, n: alias, p: port, r: user },
    ...{ u: localUser(), l: hostname(), L: hostname().split(".")[0], i: process.getuid?.() },
    k: settings.hostkeyalias?.[0] ?? alias,
  };
  return (text) =>
    text.replace(/%(.)|\$\{(\w+)\}/g, (whole, token, variable) =>
      String((token ? tokens[token] : process.env[variable]) ?? whole),
    );
}

function describeHop(
  address: Address,
  settings: Settings,
  options: SshRemoteOptions,
): Omit<Hop, "isJump" | "sshArguments"> {
  const { user, host, port } = loginFor(address, settings);
  const expand = expander(address, settings);
  const flag = (keyword: string): string => settings[keyword]?.[0].toLowerCase() ?? "";
  // For a command, "false" is a program's name.
  const isSet = (keyword: string): boolean =>
    !["", "none", ...(keyword.endsWith("command") ? [] : ["no", "false"])].includes(flag(keyword));
  const pathOf = (written: string): string => rehome(expand(expandHome(written)));
  const paths = (keyword: string, ...otherwise: string[]): string[] =>
    (settings[keyword] ?? otherwise).filter((path) => path !== "none").map(pathOf);

  const keyFiles = [options.identityFile ?? []].flat().map(expandHome);
  const missing = keyFiles.find((file) => !existsSync(file));
  if (missing) throw invalidArgument(`identityFile ${JSON.stringify(missing)} does not exist.`);
  // Where the config names no key, `ssh -G` lists the usual ones.
  const namesNoKey = USUAL_KEYS.every((file) => settings.identityfile?.includes(file));
  const keyAlias = flag("hostkeyalias");
  const lenient = ["accept-new", "no", "off", "false"].includes(flag("stricthostkeychecking"));
  return {
    host,
    user,
    port,
    isSet,
    label: `${user}@${host.includes(":") ? `[${host}]` : host}:${port}`,
    knownAs: keyAlias || port === 22 ? [keyAlias || host] : [`[${host}]:${port}`, host],
    knownHostsFiles: options.knownHostsFile
      ? [expandHome(options.knownHostsFile)]
      : [
          ...paths("userknownhostsfile", "~/.ssh/known_hosts", "~/.ssh/known_hosts2"),
          ...paths("globalknownhostsfile", "/etc/ssh/ssh_known_hosts"),
        ],
    acceptNewKey: options.acceptNewHostKeys ?? lenient,
    hashKnownHosts: isSet("hashknownhosts"),
    identityFiles: [...new Set([...keyFiles, ...(namesNoKey ? [] : paths("identityfile"))])],
    defaultKeys: [...USUAL_KEYS, ...HARDWARE_KEYS].map(expandHome),
    identitiesOnly: isSet("identitiesonly"),
    agent: agentSocket(options.agent ?? settings.identityagent?.map(pathOf)[0]),
    controlPath: isSet("controlpath") ? settings.controlpath?.[0] : undefined,
  };
}

/** The hosts to log in to, in order. The last runs M2. */
export function route(options: SshRemoteOptions, signal?: AbortSignal): Promise<Hop[]> {
  /** `via` takes the place of any proxy that the config gives this host. */
  async function routeTo(address: Address, via: string | undefined, depth: number): Promise<Hop[]> {
    if (depth > MAX_JUMPS) {
      throw invalidArgument(
        `ProxyJump goes round in a loop at ${address.alias}. Give the jump host "ProxyJump none" in the SSH config.`,
      );
    }
    const named = destination(address, options);
    // `ssh` must know whether there is a proxy, which decides whether it looks the name up.
    const proxy = via ? ["-o", `ProxyCommand=${via === "none" ? "none" : "false"}`] : [];
    const answer = await askOpenssh([...proxy, ...named], options, signal);
    const found = answer ?? readConfig(address, options.configFile);
    const settings = via ? { ...found, proxycommand: undefined } : found;
    const hop = {
      ...describeHop(address, settings, options),
      isJump: depth > 0,
      sshArguments: answer && named,
    };
    const jumps = via ?? settings.proxyjump?.map(expander(address, settings))[0];
    if (jumps === undefined || jumps === "none") return [hop];
    // As in `ssh -J a,b`: b is reached through a, and only a follows a ProxyJump of its own.
    const comma = jumps.lastIndexOf(",");
    // `ssh -G` puts brackets round an IPv4 address too.
    const last = jumps
      .slice(comma + 1)
      .trim()
      .replace(/\[([^:\]]*)\]/, "$1");
    const jump = parseAddress(
      last.replace(/^(ssh:\/\/)?/, "ssh://"),
      `The jump host of ${hop.label}`,
    );
    return [
      ...(await routeTo(jump, comma < 0 ? undefined : jumps.slice(0, comma), depth + 1)),
      hop,
    ];
  }
  return routeTo(parseAddress(options.url, "The SSH URL"), options.proxyJump, 0);
}
