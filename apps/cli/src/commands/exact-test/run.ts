import { type ExactTestOptions, type ExactTestResult, exactTest, type Factor } from "@m2js/stats";
import type { ParseTableOptions } from "@m2js/stats/tables";
import type { ConnectionFlags } from "../../command.js";
import { usageError } from "../../failure.js";
import { readSources, type SourceFlags } from "../../input/source.js";
import { readTable } from "../../input/table.js";
import { aligned, note, type OutputFlags, printResult } from "../../output.js";
import { withSession } from "../../work.js";

type ChainOptions = Pick<
  ExactTestOptions,
  "statistic" | "seed" | "standardError" | "maxSteps" | "steps"
>;

/** The flags of `m2js exact-test`, other than those that say how to read the table. */
export interface Flags extends SourceFlags, OutputFlags, ConnectionFlags, ChainOptions {
  readonly margins?: readonly string[];
  readonly structuralZero?: readonly string[];
}

/** A name as it stands; else a position, if it is a number. */
function reference(text: string, names: readonly string[] = []): string | number {
  const name = text.trim();
  return /^\d+$/.test(name) && !names.includes(name) ? Number(name) : name;
}

/** Reads `Freq ~ A*B + C`, as R writes a model, or `A,B; C`. A name may have those signs in it. */
function marginsOf(model: string, names: readonly string[]): (string | number)[][] {
  if (model === "none" && !names.includes(model)) return [];
  const longestFirst = [...names].sort((a, b) => b.length - a.length);
  const margins: (string | number)[][] = [[]];
  for (let rest = model.replace(/^[\w.\s]*~/, ""); ; ) {
    rest = rest.trimStart();
    const isNext = (name: string): boolean =>
      rest.startsWith(name) && /^\s*(?:[+;*:,]|$)/.test(rest.slice(name.length));
    const word = longestFirst.find(isNext) ?? rest.split(/[+;*:,]/)[0];
    if (!word) throw usageError(`--margins ${model} lacks a name. Write it like "A*B + C".`);
    margins[margins.length - 1].push(reference(word, names));
    rest = rest.slice(word.length).trimStart();
    if (!rest) return margins;
    if ("+;".includes(rest[0])) margins.push([]);
    rest = rest.slice(1);
  }
}

function figure(value: number): string {
  if (value === 0) return "0";
  return value < 1e-4 ? value.toExponential(1) : String(Number(value.toPrecision(4)));
}

function shapeOf(counts: unknown): Factor[] {
  const sizes: number[] = [];
  for (let level = counts; Array.isArray(level); level = level[0]) sizes.push(level.length);
  return sizes.map((size, at) => ({
    name: String(at),
    levels: Array.from({ length: size }, (_, level) => String(level)),
  }));
}

function report(
  result: ExactTestResult,
  factors: readonly Factor[],
  total: number,
  margins: ExactTestOptions["margins"],
): string[] {
  const { pValue, standardError, asymptoticPValue, statistic, steps, seed } = result;
  const areNamed = factors.some(({ name }, at) => name !== String(at));
  const shape = factors.map(({ name, levels }) =>
    areNamed ? `${name} (${levels.length})` : levels.length,
  );
  const model = margins?.map((margin) =>
    margin.map((f) => (typeof f === "string" ? f : factors[f].name)).join("*"),
  );
  const rows = [
    ["Table", `${shape.join(" × ")}, ${total} observations`],
    ["Model", model ? model.join(" + ") || "equal probabilities" : "independence"],
    [
      "Exact p-value",
      `${figure(pValue)} ± ${figure(Number(standardError.toPrecision(2)))} (by ${statistic})`,
    ],
    [
      "Asymptotic p-value",
      `${figure(asymptoticPValue)} (by ${statistic === "deviance" ? "G²" : "X²"})`,
    ],
    ["Degrees of freedom", String(result.degreesOfFreedom)],
    ["Pearson's X²", result.pearson.toFixed(4)],
    ["Deviance G²", result.deviance.toFixed(4)],
    ["Chain", `${steps} steps, --seed ${seed}`],
  ];
  return aligned(rows, "left");
}

/** Reads the table, tests it, and prints the result. */
export async function runExactTest(
  args: readonly string[],
  flags: Flags,
  reading: ParseTableOptions,
): Promise<void> {
  const table = readTable(await readSources(args, flags, "a table"), reading);
  const { factors, counts } =
    "factors" in table ? table : { factors: shapeOf(table), counts: table };
  const names = factors.map(({ name }) => name);
  const margins = flags.margins?.flatMap((model) => marginsOf(model, names));
  const structuralZeros = flags.structuralZero?.map((cell) =>
    cell.split(",").map((level, axis) => reference(level, factors[axis]?.levels)),
  );
  const { statistic, seed, standardError, maxSteps, steps } = flags;
  const result = await withSession(flags, "Finding the moves", (session, status) =>
    exactTest(session, table, {
      ...{ margins, structuralZeros, statistic, seed, standardError, maxSteps, steps },
      onProgress({ fraction, pValue }) {
        status.label = `Sampling: ${Math.floor(100 * fraction)}%, p ≈ ${figure(pValue)}`;
      },
    }),
  );
  const total = ([counts as unknown].flat(20) as number[]).reduce((sum, count) => sum + count, 0);
  printResult(flags, result, { text: () => report(result, factors, total, margins) });
  for (const warning of result.warnings) note(`Warning: ${warning}`);
}
