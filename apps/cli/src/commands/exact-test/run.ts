import { type ExactTestOptions, exactTest, type Factor, type ModelFit } from "@m2js/stats";
import type { ParseTableOptions } from "@m2js/stats/tables";
import type { ConnectionFlags } from "../../command.js";
import type { SourceFlags } from "../../input/source.js";
import { readTable } from "../../input/table.js";
import { note, type OutputFlags, printResult } from "../../output.js";
import { withSession } from "../../work.js";
import { readIntegerRows } from "./integer-rows.js";
import { cellLines, figure, fitLines, reportLines, type Subject, verdictLines } from "./report.js";

type TestOptions = Pick<
  ExactTestOptions,
  "statistic" | "method" | "seed" | "standardError" | "maxSteps" | "steps" | "basisTimeout"
>;

/** The flags of `m2js exact-test`, other than those that say how to read the table. */
export interface Flags extends SourceFlags, OutputFlags, ConnectionFlags, TestOptions {
  readonly margins?: readonly string[];
  readonly structuralZero?: readonly string[];
  readonly designMatrix?: string;
  readonly moves?: string;
  readonly cells?: boolean;
}

/** A name as it stands; else a position, if it is a number. */
function reference(text: string, names: readonly string[] = []): string | number {
  const name = text.trim();
  return /^\d+$/.test(name) && !names.includes(name) ? Number(name) : name;
}

function shapeOf(counts: unknown): Factor[] {
  const sizes: number[] = [];
  for (let level = counts; Array.isArray(level); level = level[0]) sizes.push(level.length);
  return sizes.map((size, at) => ({
    name: String(at),
    levels: Array.from({ length: size }, (_, level) => String(level)),
  }));
}

/** The library's options for the model that the flags describe. */
async function modelOf(flags: Flags, factors: readonly Factor[]): Promise<ExactTestOptions> {
  const hasFactorNone = factors.some(({ name }) => name === "none");
  const parts = flags.margins?.filter((part) => part !== "none" || hasFactorNone);
  // Only the first of several may have a left side.
  const formula = parts
    ?.map((part, at) => (at === 0 ? part : part.replace(/^[\w.\s]*~/, "")))
    .join(" + ");
  return {
    ...(formula === "" ? { margins: [] } : { formula }),
    structuralZeros: flags.structuralZero?.map((cell) =>
      cell.split(",").map((level, axis) => reference(level, factors[axis]?.levels)),
    ),
    designMatrix: await readIntegerRows(flags.designMatrix),
    moves: await readIntegerRows(flags.moves),
  };
}

/** Reads the table, tests it, and prints the result. */
export async function runExactTest(
  args: readonly string[],
  flags: Flags,
  reading: ParseTableOptions,
): Promise<void> {
  const table = await readTable(args, flags, reading);
  const subject: Subject = "factors" in table ? table : { factors: shapeOf(table), counts: table };
  const model = await modelOf(flags, subject.factors);
  const { statistic, method, seed, standardError, maxSteps, steps, basisTimeout } = flags;
  const isText = !flags.json && !flags.plainJson;
  // A person sees the fit at once. A script gets the lines in their usual order, unless the test fails.
  const isEarly = isText && process.stdout.isTTY === true;
  let fit: ModelFit | undefined;
  const result = await withSession(flags, "Fitting", (session, status) =>
    exactTest(session, table, {
      ...model,
      ...{ statistic, method, seed, standardError, maxSteps, steps, basisTimeout },
      onFit(found) {
        fit = found;
        status.label = "Testing";
        if (isEarly) status.write(process.stdout, `${fitLines(subject, found).join("\n")}\n`);
      },
      onProgress({ fraction, pValue }) {
        status.label = `Sampling: ${Math.floor(100 * fraction)}%, p ≈ ${figure(pValue)}`;
      },
    }),
  ).catch((error: unknown) => {
    if (fit && !isEarly)
      printResult(flags, fit, { text: () => fitLines(subject, fit as ModelFit) });
    throw error;
  });
  printResult(flags, result, {
    text: () => [
      ...(isEarly ? verdictLines(result) : reportLines(subject, result, flags.cells === true)),
      ...(flags.cells ? cellLines(subject, result) : []),
    ],
  });
  for (const warning of result.warnings) note(`Warning: ${warning}`);
}
