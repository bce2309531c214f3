import { CommanderError } from "commander";
import { type ErrorCode, M2Error } from "m2js";
import { printable } from "./output.js";
import { styleText } from "./style.js";

/** The exit code for each of the library's error codes, and for the command's own failures. */
export const EXIT_CODES = {
  evaluation: 1,
  "invalid-argument": 2,
  parse: 3,
  "not-found": 4,
  connection: 5,
  auth: 6,
  "host-key": 7,
  busy: 8,
  limit: 9,
  "session-lost": 10,
  "positive-dimensional": 11,
  internal: 70,
  output: 74,
  timeout: 124,
  interrupted: 130,
} satisfies Record<ErrorCode | "internal" | "output" | "interrupted", number>;

/** The reason with which Ctrl-C aborts work. */
export class Interrupted extends Error {
  override message = "Interrupted.";
}

/** A mistake in the command line. */
export function usageError(message: string): M2Error {
  return new M2Error("invalid-argument", message);
}

/** Whether the code ended M2 on purpose, as a script may. */
export function hasExited(error: unknown): boolean {
  const isLost = error instanceof M2Error && error.code === "session-lost";
  return isLost && /exited with (?:status|code) 0\b/.test(error.message);
}

/** The library's advice names its functions and options. Here the same things have other names. */
const WORDING: readonly (readonly [RegExp, string])[] = [
  [/name the ring's variables/, "name the variables with --vars"],
  [/or list the variables\./, "or list the variables with --vars."],
  [
    /Use the coefficients CC, or list it among the variables/,
    "Pass --coefficients CC, or list it in --vars",
  ],
  [/name (\w+) as the imaginary unit/, "pass --imaginary-unit $1"],
  [/use the coefficients CC/, "pass --coefficients CC"],
  [/give the (coefficients|order) apart from the text/, "use --$1"],
  [/^m2Path(?= is)|(?<=from )m2Path/, "--m2-path"],
  [/with the option nonzero/, "with --nonzero"],
  [/with solutionSet/, "with --all"],
  [/with solveFor/, "with --for"],
  [/the option limit/, "--limit"],
  [/\b(use|try) solveNumerically/i, "$1 --numerical"],
  [/^solveNumerically\b/, "--numerical"],
  [/\bsolve(?= takes any)|(?<=\b[uU]se )solve\b/, "m2js solve without --numerical"],
  [/ The simple solutions that were found are in this error's solutions\./, ""],
  [/: call restart\(\) to go on with a fresh one/, ""],
  [/\ballowInsecure(: true)?/, "--allow-insecure"],
  [
    /pass identityFile, password or onPrompt/,
    "name it in ~/.ssh/config; a password needs a terminal",
  ],
  [/\{ margins: \[\] \}/, "--margins none"],
  [/\bof designMatrix/, "of the design matrix"],
  [/Leave out the method/, "Leave out --method"],
];

/** A sentence of the library's, in the command's terms. */
export function reworded(message: string): string {
  return WORDING.reduce((text, [from, to]) => text.replace(from, to), message);
}

/** What to tell the user about an error. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  // M2's messages quote the user's own code, which must stay as it is.
  if (!(error instanceof M2Error) || error.code === "evaluation") return message;
  return reworded(message);
}

/** Tells the user what went wrong, and gives the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError)
    return error.exitCode === 0 ? 0 : EXIT_CODES["invalid-argument"];
  process.stderr.write(`${styleText("red", "m2js:")} ${printable(messageOf(error))}\n`);
  if (process.env.M2JS_DEBUG) console.error(error);
  if (error instanceof Interrupted) return EXIT_CODES.interrupted;
  return error instanceof M2Error ? EXIT_CODES[error.code] : EXIT_CODES.internal;
}
