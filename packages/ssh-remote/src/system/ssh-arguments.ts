import { existsSync } from "node:fs";
import type { SshRemoteOptions } from "../options.js";
import { configWord, quote, withoutTokens } from "../quote.js";
import type { Hop } from "../route.js";

/** What a config may ask for a person's own sessions, and would spoil M2's. */
const PLAIN_SESSION = [
  "RequestTTY=no",
  "RemoteCommand=none",
  "PermitLocalCommand=no",
  "ClearAllForwardings=yes",
  "ForwardAgent=no",
  "ForwardX11=no",
  // Questions go to m2js, and a host's instructions are messages at this level.
  "BatchMode=no",
  "LogLevel=INFO",
];

/** Settings as flags. The first value for a keyword counts, and any flag wins over the config. */
export const asFlags = (...settings: string[]): string[] => settings.flatMap((one) => ["-o", one]);

const pathList = (paths: readonly string[]): string =>
  paths.map((path) => configWord(withoutTokens(path))).join(" ") || "/dev/null";

/** Those that are on. An older `ssh` would refuse a keyword that it does not know. */
const turnedOff = (hop: Hop, offValues: Record<string, string>): string[] =>
  Object.entries(offValues).flatMap(([keyword, off]) =>
    hop.isSet(keyword) ? `${keyword}=${off}` : [],
  );

/**
 * `ssh` is told to ask about an unknown key, and m2js says yes only to a pinned one. So that it does
 * ask where there are pins, it gets only `revokedFile`, which also takes the keys that it accepts.
 */
function hostKeySettings(hop: Hop, options: SshRemoteOptions, revokedFile: string): string[] {
  const hasPins = [options.hostKey ?? []].flat().length > 0;
  const isPinned = hasPins && !hop.isJump;
  const mayAdd = hop.acceptNewKey && !isPinned;
  const files = [
    ...(hasPins && !mayAdd ? [revokedFile] : []),
    ...(isPinned ? [] : hop.knownHostsFiles),
  ];
  const otherTrust = { knownhostscommand: "none", verifyhostkeydns: "no", gssapikeyexchange: "no" };
  return [
    `StrictHostKeyChecking=${mayAdd ? "accept-new" : "ask"}`,
    `UserKnownHostsFile=${pathList(files)}`,
    "GlobalKnownHostsFile=/dev/null",
    "NoHostAuthenticationForLocalhost=no",
    "FingerprintHash=sha256",
    "UpdateHostKeys=no",
    ...(isPinned ? turnedOff(hop, otherTrust) : []),
  ];
}

function loginSettings(hop: Hop, { password }: SshRemoteOptions): string[] {
  const keys = (hop.identityFiles.length > 0 ? hop.identityFiles : hop.defaultKeys).filter(
    existsSync,
  );
  const hasPassword = typeof password === "function" || (password !== undefined && !hop.isJump);
  return [
    ...keys.map((file) => `IdentityFile=${pathList([file])}`),
    `IdentityAgent=${hop.agent ? pathList([hop.agent]) : "none"}`,
    ...(hasPassword ? [] : ["PasswordAuthentication=no"]),
  ];
}

/** The flags for a plain session on a host, and then its name. A command may follow. */
export function sessionArguments(hop: Hop): string[] {
  const off = { stdinnull: "no", forkafterauthentication: "no" };
  return [...asFlags(...PLAIN_SESSION, ...turnedOff(hop, off)), ...(hop.sshArguments ?? [])];
}

/**
 * The arguments with which `ssh` logs in to the last of `hops`. Each jump host gets an `ssh` of its
 * own, as with ProxyJump, but that would not pass these settings on to it.
 */
export function loginArguments(
  hops: readonly Hop[],
  options: SshRemoteOptions,
  revokedFile: string,
): string[] {
  const hop = hops[hops.length - 1];
  const settings = [...hostKeySettings(hop, options, revokedFile), ...loginSettings(hop, options)];
  if (hops.length > 1) {
    const jump = loginArguments(hops.slice(0, -1), options, revokedFile);
    const words = [
      "ssh",
      "-W",
      `[${hop.host}]:${hop.port}`,
      ...asFlags("ControlMaster=no"),
      ...jump,
    ];
    settings.push(`ProxyCommand=${withoutTokens(words.map(quote).join(" "))}`);
  } else if (!hop.isSet("proxycommand")) {
    // The proxyJump option may have set the config's proxy aside.
    settings.push("ProxyCommand=none");
  }
  return [...asFlags(...settings), ...sessionArguments(hop)];
}
