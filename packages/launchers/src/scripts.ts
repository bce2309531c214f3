import { M2_ARGUMENTS } from "@m2js/protocol";
import prelude from "./scripts/prelude.sh";
import reap from "./scripts/reap.sh";
import supervise from "./scripts/supervise.sh";
import tether from "./scripts/tether.sh";

/** A fresh mark for the notes of one launch. */
export const newMark = (): string => crypto.randomUUID().replaceAll("-", "").slice(0, 20);

/** A script without its comments and indentation, since it travels in a command line. */
export const compact = (source: string): string => source.replace(/^\s*(#.*\n\s*)*/gm, "");

/** The command that runs a script after prelude.sh. */
export function scriptCommand(source: string, mark: string, args: readonly string[]): string[] {
  return ["/bin/sh", "-c", compact(prelude + source), "m2js", mark, ...args];
}

/** The command that runs a script after tether.sh, with a reaper as its first argument. */
export function tetheredCommand(
  source: string,
  reaper: string,
  mark: string,
  args: readonly string[],
): string[] {
  return scriptCommand(tether + source, mark, [compact(reap + reaper), ...args]);
}

/** Runs `command` under supervise.sh, which takes `signal` as the order to interrupt it. */
export function supervised(mark: string, signal: string, command: readonly string[]): string[] {
  return scriptCommand(supervise, mark, [signal, ...command]);
}

/** The command that starts M2. */
export const m2Command = (m2Path = "M2"): string[] => [m2Path, ...M2_ARGUMENTS];
