import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import SSHConfig, { glob } from "ssh-config";
import { type Address, invalid } from "./options.js";

/** The settings that apply to one host, by lower-case keyword. */
export type Settings = Readonly<Record<string, readonly string[] | undefined>>;

/** OpenSSH's own limit on nested `Include`s. */
const MAX_DEPTH = 16;

/** Expands a leading `~`. */
export const expandHome = (path: string): string => path.replace(/^~(?=$|[/\\])/, () => homedir());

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
  return Object.fromEntries(Object.entries(found).map(([key, value]) => [key, [value].flat()]));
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
export function settingsFor(address: Address, configFile: string | false | undefined): Settings {
  if (configFile === false) return {};
  const userFolder = join(homedir(), ".ssh");
  const system = "/etc/ssh/ssh_config";
  const files = configFile
    ? [expandHome(configFile)]
    : [join(userFolder, "config"), system].filter(existsSync);
  const lines: string[] = [];
  let settings: Settings = {};
  for (const file of files) {
    try {
      append(lines, file, file === system ? dirname(system) : userFolder, address);
      settings = compute(lines, address);
    } catch (cause) {
      throw invalid(
        `Could not read the SSH config ${file}: ${(cause as Error).message}. Correct it, or pass configFile: false.`,
      );
    }
  }
  return settings;
}
