import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { invalidArgument } from "@m2js/protocol/internal";
import SSHConfig, { glob } from "ssh-config";
import type { Address } from "../options.js";
import { expandHome } from "./home.js";

// For a machine where `ssh -G` cannot answer. It knows the common part of the config language.

/** The settings that apply to one host, by lower-case keyword. */
export type Settings = Readonly<Record<string, readonly string[] | undefined>>;

/** OpenSSH's own limit on nested `Include`s. */
const MAX_DEPTH = 16;

const SYSTEM_CONFIG = "/etc/ssh/ssh_config";

/** A `Match` block that has a proxy, under a condition that this reader cannot decide. */
const UNDECIDED_PROXY =
  /^[ \t]*match\b.*(!|\b(exec|canonical|localnetwork|tagged)\b).*\n((?![ \t]*(host|match)\b).*\n)*?[ \t]*proxy/im;

/** The user's and the system's config files, those that exist. */
export const configFiles = (): string[] =>
  [expandHome("~/.ssh/config"), SYSTEM_CONFIG].filter(existsSync);

/** The paths that match a pattern with `*` and `?`, in lexical order. */
function matching(pattern: string): string[] {
  if (!/[*?]/.test(pattern)) return existsSync(pattern) ? [pattern] : [];
  const name = basename(pattern);
  return matching(dirname(pattern))
    .filter((folder) => statSync(folder).isDirectory())
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((entry) => glob([name], entry) && (name[0] === "." || entry[0] !== "."))
        .sort()
        .map((entry) => join(folder, entry))
        .filter(existsSync),
    );
}

function compute(lines: readonly string[], { alias, user }: Address): Settings {
  // The library's `Match host` and `Match user` see only these two spellings.
  const text = lines
    .join("\n")
    .replace(/^[ \t]*hostname\b/gim, "HostName")
    .replace(/^[ \t]*user\b/gim, "User");
  const found = SSHConfig.parse(text).compute(
    { Host: alias, User: user },
    { ignoreCase: true, matchExec: false },
  );
  // Of ProxyCommand and ProxyJump, the first counts.
  const [, overruled] = Object.keys(found).filter((key) => /^proxy(command|jump)$/.test(key));
  const entries = Object.entries(found).filter(([key]) => key !== overruled);
  return Object.fromEntries(entries.map(([key, value]) => [key, [value].flat()]));
}

/** Appends `file` to `lines`, following each `Include` that applies, which the library does not. */
function append(lines: string[], file: string, base: string, address: Address, depth = 0): void {
  if (depth > MAX_DEPTH) throw new Error(`${file} includes itself`);
  for (const line of readFileSync(file, "utf8").split(/\r?\n/)) {
    if (!/^\s*include[\s=]/i.test(line)) {
      lines.push(line);
      continue;
    }
    // `compute` reports the line only if the block around it matches the host.
    for (const pattern of compute([...lines, line], address).include ?? []) {
      for (const included of matching(resolve(base, expandHome(pattern)))) {
        if (statSync(included).isFile()) append(lines, included, base, address, depth + 1);
      }
    }
  }
  lines.push("Match all");
}

/** Reads the user's and the system's SSH config, or only `configFile`, for one host. */
export function readConfig(address: Address, configFile: string | false | undefined): Settings {
  if (configFile === false) return {};
  const userFolder = join(homedir(), ".ssh");
  const files = configFile ? [expandHome(configFile)] : configFiles();
  const lines: string[] = [];
  let settings: Settings = {};
  for (const file of files) {
    try {
      append(lines, file, file === SYSTEM_CONFIG ? dirname(file) : userFolder, address);
      settings = compute(lines, address);
      if (UNDECIDED_PROXY.test(lines.join("\n"))) {
        throw new Error("a proxy depends on a Match line that only OpenSSH's ssh can decide");
      }
    } catch (cause) {
      throw invalidArgument(
        `Could not read the SSH config ${file}: ${(cause as Error).message}. Correct it, or pass configFile: false.`,
      );
    }
  }
  return settings;
}
