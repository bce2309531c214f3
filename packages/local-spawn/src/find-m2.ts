import { accessSync, constants, readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { M2Error } from "@m2js/protocol";

/** A Macaulay2 on this machine, and what pointed to it. */
export interface FoundM2 {
  readonly path: string;
  readonly source: "m2Path" | "M2JS_M2_PATH" | "M2" | "PATH" | "install folder";
}

/** How to get Macaulay2, for error messages. */
export const INSTALL_ADVICE =
  "Install it with `sudo apt-get install macaulay2` (Debian, Ubuntu, WSL) or `brew install Macaulay2/tap/M2` (macOS; Homebrew 6 first needs `brew trust Macaulay2/tap`, if you trust that tap); see https://macaulay2.com for other systems.";

/** The real path, because M2's start-up script finds its files relative to the name it is run by. */
function program(path: string): string | undefined {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function firstProgram(paths: readonly string[]): string | undefined {
  for (const path of paths) {
    const found = program(path);
    if (found) return found;
  }
  return undefined;
}

const within = (place: string): string[] => [place, join(place, "M2"), join(place, "bin", "M2")];

/** Unpacked releases, such as /Applications/Macaulay2-1.24.11, newest first. */
function releasesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => name.startsWith("Macaulay2"))
      .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function installFolders(): string[] {
  const prefixes = ["/usr/local", "/usr", "/opt/homebrew", "/home/linuxbrew/.linuxbrew"];
  const releases = ["/Applications", "/opt", homedir()].flatMap(releasesIn);
  return [...prefixes, join(homedir(), ".local"), ...releases];
}

/**
 * Looks for M2 at `m2Path`, then in `M2JS_M2_PATH`, `M2`, `PATH` and the usual install folders.
 * A path that was named and is wrong throws `not-found`. `M2JS_NO_LOCAL=1` skips all but `m2Path`.
 */
export function findM2(
  m2Path?: string,
  env: Readonly<Record<string, string | undefined>> = process.env,
): FoundM2 | undefined {
  if (m2Path === undefined && env.M2JS_NO_LOCAL === "1") return undefined;
  const named = [
    ["m2Path", m2Path],
    ["M2JS_M2_PATH", env.M2JS_M2_PATH || undefined],
    // Maven uses the name M2 as well, for its own bin folder.
    ["M2", env.M2 && !program(join(env.M2, "mvn")) ? env.M2 : undefined],
  ] as const;
  for (const [source, place] of named) {
    if (place === undefined) continue;
    const path = firstProgram(within(place));
    if (path) return { path, source };
    throw new M2Error(
      "not-found",
      `${source} is ${JSON.stringify(place)}, which is neither an executable file nor a folder with M2 in it. Correct it, or leave it out to search the usual places.`,
    );
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = firstProgram(folders.map((folder) => join(folder, "M2")));
  if (onPath) return { path: onPath, source: "PATH" };
  const installed = firstProgram(installFolders().map((prefix) => join(prefix, "bin", "M2")));
  return installed ? { path: installed, source: "install folder" } : undefined;
}
