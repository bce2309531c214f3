import { execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { invalidArgument } from "@m2js/protocol/internal";
import type { Address, SshRemoteOptions } from "../options.js";
import { PrivateFolder } from "../private-folder.js";
import { configWord } from "../quote.js";
import { accountHome, expandHome } from "./home.js";
import { configFiles, type Settings } from "./own-reader.js";

/** These make `ssh` refuse a config, but m2js's own reader can do without that part of it. */
const FUSSY = /Bad owner or permissions|Bad configuration option: (?!proxy)/;

/** `ssh -G` puts these lists on one line, with no quotes. */
const LISTS = ["userknownhostsfile", "globalknownhostsfile"];
const BETWEEN_PATHS = / (?=[/~]|%d|\$\{)/;

/** For each home folder, a config file that includes its config and the system's. */
const joined = new Map<string, string>();

/** The flags that have `ssh` read what m2js is to read. `ssh` itself takes no notice of `HOME`. */
function configFlags(configFile: SshRemoteOptions["configFile"]): string[] {
  const nothing = process.platform === "win32" ? "none" : "/dev/null";
  if (configFile !== undefined) return ["-F", configFile ? expandHome(configFile) : nothing];
  const home = homedir();
  if (home === accountHome()) return [];
  const files = configFiles();
  if (files.length < 2) return ["-F", files[0] ?? nothing];
  let file = joined.get(home);
  if (!file || !existsSync(file)) {
    file = join(new PrivateFolder().path, "config");
    writeFileSync(file, files.map((name) => `Include ${configWord(name)}\n`).join(""));
    joined.set(home, file);
  }
  return ["-F", file];
}

/** The arguments that name a host to `ssh`. They go last, before any command. */
export function destination({ alias, user, port }: Address, options: SshRemoteOptions): string[] {
  return [
    ...configFlags(options.configFile),
    ...(user ? ["-l", user] : []),
    ...(port ? ["-p", String(port)] : []),
    ...["--", alias],
  ];
}

function readAnswer(text: string): Settings {
  const settings: Record<string, string[]> = {};
  for (const line of text.split(/\r?\n/)) {
    const [keyword, ...words] = line.split(" ");
    const value = words.join(" ");
    settings[keyword] ??= [];
    settings[keyword].push(...(LISTS.includes(keyword) ? value.split(BETWEEN_PATHS) : [value]));
  }
  return settings;
}

/** A host's settings as `ssh -G` resolves them, or nothing if it cannot answer. */
export async function askOpenssh(
  args: readonly string[],
  { connectTimeout = 30_000 }: SshRemoteOptions,
  signal: AbortSignal | undefined,
): Promise<Settings | undefined> {
  try {
    const timeout = Math.ceil(Math.max(connectTimeout, 30_000));
    const { stdout } = await promisify(execFile)("ssh", ["-G", "-T", ...args], { signal, timeout });
    return readAnswer(stdout);
  } catch (error) {
    signal?.throwIfAborted();
    const {
      code,
      killed,
      stderr = "",
    } = error as { code?: unknown; killed?: boolean; stderr?: string };
    if (code === "ENOENT" || FUSSY.test(stderr)) return undefined;
    const why = killed ? "it did not finish" : stderr.trim() || (error as Error).message;
    throw invalidArgument(
      `Could not read the SSH config with ssh -G: ${why}\nCorrect it, or pass configFile: false.`,
    );
  }
}
