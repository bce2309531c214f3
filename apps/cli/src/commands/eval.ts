import type { Source } from "@m2js/parser/internal";
import type { Command } from "commander";
import {
  BigFloat,
  Complex,
  EvaluationError,
  Fraction,
  Ideal,
  M2Error,
  M2Symbol,
  Polynomial,
  Rational,
  Residue,
  type Session,
  toJSON,
  toLatex,
  toText,
} from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { hasExited, usageError } from "../failure.js";
import { onlySource, readSources, type SourceFlags, sourceOptions } from "../input/source.js";
import { inspect } from "../m2-code.js";
import { type OutputFlags, outputOptions, printResult } from "../output.js";
import { withSession } from "../work.js";

type Flags = SourceFlags & OutputFlags & ConnectionFlags;

const ONE_LINE = [Rational, BigFloat, Complex, Polynomial, Fraction, Residue, Ideal, M2Symbol];

/** M2 displays these with exponents on a line above, and reals cut to six digits. */
function fitsOneLine(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(fitsOneLine);
  return (
    typeof value !== "object" || value === null || ONE_LINE.some((type) => value instanceof type)
  );
}

async function displayOf(session: Session, value: unknown): Promise<string[]> {
  if (value === null) return [];
  if (typeof value === "string") return [value];
  return [fitsOneLine(value) ? toText(value) : (await session.run("oo")).pretty];
}

/** The value, unless some part of it exists only inside M2. */
function portable(value: unknown): unknown {
  try {
    toJSON(value);
    return value;
  } catch (error) {
    if (!(error instanceof M2Error) || error.code !== "invalid-argument") throw error;
    throw usageError(
      "The result, or part of it, has no JSON or LaTeX form. Leave the option out to see it, or end the code with the part that you need.",
    );
  }
}

/** M2's error, with the place first, as for every other input. */
function placed(error: unknown, { name }: Source): unknown {
  if (!(error instanceof EvaluationError) || error.line === undefined) return error;
  const { line, column, message } = error;
  const rest = message.replace(`\nat line ${line}, column ${column}:`, "");
  return new M2Error("evaluation", `${name}, line ${line}, column ${column}: ${rest}`);
}

/** Runs the sources in turn, and prints the last value. */
async function evaluate(sources: readonly Source[], flags: Flags): Promise<void> {
  const isForPeople = !flags.json && !flags.plainJson && !flags.latex;
  const work = async (session: Session): Promise<[unknown, string[]]> => {
    let value: unknown = null;
    for (const source of sources) {
      try {
        value = await session.evaluate(source.text.replace(/^#!/, "--"));
      } catch (error) {
        if (hasExited(error)) return [null, []];
        throw placed(error, source);
      }
    }
    if (!isForPeople) return [portable(value), []];
    const { isQuiet } = inspect(sources[sources.length - 1].text);
    return [value, isQuiet ? [] : await displayOf(session, value)];
  };
  const printTo = isForPeople ? process.stdout : process.stderr;
  const [value, lines] = await withSession(flags, "Running", work, printTo);
  printResult(flags, value, {
    text: () => lines,
    latex: () => (value === null ? [] : [toLatex(value)]),
  });
}

/** Adds `m2js eval` and `m2js run`. */
export function registerEval(program: Command): void {
  addCommand(program, {
    name: "eval",
    summary: "evaluate Macaulay2 code",
    details:
      "It prints what the code prints, and then its last value, unless a semicolon follows that.",
    argument: ["[code...]", "pieces of code, run in turn; standard input if there are none"],
    options: [...sourceOptions("code"), ...outputOptions()],
    examples: [
      '"2^100"',
      '"R = QQ[x,y,z]" "betti res ideal(x*y, y*z, x*z)"',
      '--file definitions.m2 "degree I" --json',
    ],
  }).action(async (args: string[], flags: Flags) =>
    evaluate(await readSources(args, flags, "Macaulay2 code"), flags),
  );

  addCommand(program, {
    name: "run",
    summary: "run a file of Macaulay2 code",
    details: "Its text is sent to Macaulay2, wherever that runs. It stops at the first error.",
    argument: ["[file]", "a .m2 file; standard input if there is none"],
    options: [...sourceOptions("code"), ...outputOptions()],
    examples: [
      "curve.m2",
      "curve.m2 --url ssh://cluster --timeout 2h",
      "m2js run --json < curve.m2",
    ],
  }).action(async (path: string | undefined, flags: Flags) => {
    const file = [...(flags.file ?? []), ...(path === undefined ? [] : [path])];
    const sources = await readSources([], { ...flags, file }, "a file of Macaulay2 code");
    await evaluate([onlySource(sources, "the code")], flags);
  });
}
