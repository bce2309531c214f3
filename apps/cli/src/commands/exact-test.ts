import { type Command, InvalidArgumentError, Option } from "commander";
import { addCommand, duration, repeatable, wholeNumber } from "../command.js";
import { sourceOptions } from "../input/source.js";
import { outputOptions } from "../output.js";
import type { Flags } from "./exact-test/run.js";

const choice = (flags: string, description: string, ...choices: string[]): Option =>
  new Option(flags, description).choices(choices);

function positive(text: string): number {
  if (Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError("Give a number between 0 and 1, such as 0.001.");
}

function delimiter(text: string): string {
  const character = { tab: "\t", "\\t": "\t", space: " " }[text] ?? text;
  if (/^[^"\r\n]$/.test(character)) return character;
  throw new InvalidArgumentError("Give one character, or tab or space.");
}

/** Each is an option of `parseTable`, under the same name. */
function tableOptions(): Option[] {
  return [
    choice("--layout <layout>", "how the table is laid out", "grid", "long", "observations"),
    new Option("--factors <names>", "the columns that are factors, such as Hair,Eye").argParser(
      (text) => text.split(",").map((name) => name.trim()),
    ),
    new Option("--count-column <name>", "the column of counts"),
    new Option("--no-count-column", "each row is one observation"),
    new Option("--delimiter <character>", "what separates fields; or tab, or space").argParser(
      delimiter,
    ),
    new Option("--sheet <name>", "the sheet of an .xlsx workbook"),
    new Option("--skip-lines <count>", "how many lines stand above the table").argParser(
      wholeNumber(0),
    ),
    new Option("--header", "the first row holds names"),
    new Option("--no-header", "it holds data"),
    new Option("--row-labels", "a grid's first column holds names"),
    new Option("--no-row-labels", "it holds counts"),
    choice("--totals <action>", "for what may be totals", "drop", "keep"),
    choice("--empty-counts <meaning>", "an empty count", "zero", "structural"),
    choice("--empty-labels <action>", "for rows with an empty level", "drop", "keep"),
    choice("--similar-labels <action>", "for levels such as Male and male", "merge", "keep"),
    choice("--decimal-mark <mark>", "in counts", ".", ","),
  ].map((option) => option.helpGroup("Reading the table (an error says when one is needed):"));
}

/** Adds `m2js exact-test`. */
export function registerExactTest(program: Command): void {
  const reading = tableOptions();
  addCommand(program, {
    name: "exact-test",
    summary: "test a contingency table against a log-linear model",
    details:
      "The table is CSV, TSV, .xlsx or R's output: a grid, long form with counts, or one row an observation.",
    argument: ["[table...]", "a table, or its rows; else standard input"],
    options: [
      ...sourceOptions("the table"),
      repeatable(
        "--margins <model>",
        'a formula as in R, such as "A*B + C" or ".^2" (default: independence)',
      ),
      repeatable("--structural-zero <cell>", "a cell that cannot occur, as its levels: red,blue"),
      new Option(
        "--design-matrix <file>",
        "further sums to fix: a row for each, a column for each cell",
      ),
      new Option("--cells", "also show each cell's fit, residuals and bounds"),
      choice(
        "--method <name>",
        "sum over all tables, or sample (default: exact where quick)",
        "exact",
        "chain",
      ),
      choice("--statistic <name>", "what counts as extreme", "probability", "pearson", "deviance"),
      new Option("--seed <number>", "run a chain, as in an earlier run").argParser(
        wholeNumber(-Number.MAX_SAFE_INTEGER),
      ),
      new Option(
        "--standard-error <error>",
        "the Monte Carlo error to stop at (default: 0.002)",
      ).argParser(positive),
      new Option("--max-steps <count>", "stop here at the latest (default: 1e8)").argParser(
        wholeNumber(1),
      ),
      new Option("--steps <count>", "take exactly this many steps")
        .argParser(wholeNumber(1))
        .conflicts(["standardError", "maxSteps"]),
      new Option("--moves <file>", "the chain's moves: a row for each, a column for each cell"),
      new Option(
        "--basis-timeout <time>",
        "go on without a Markov basis after this long (default: 8s)",
      ).argParser(duration),
      ...outputOptions({ latex: false }),
      ...reading,
    ],
    examples: [
      '"3 1" "1 3"',
      "--file survey.csv --factors smoker,exercise --seed 1",
      '--file admissions.csv --margins "Admit*Dept + Gender*Dept"',
    ],
  }).action(async (args: string[], flags: Flags) => {
    const { runExactTest } = await import("./exact-test/run.js");
    const names = reading.map((option) => option.attributeName());
    const given = Object.entries(flags).filter(([name]) => names.includes(name));
    await runExactTest(args, flags, Object.fromEntries(given));
  });
}
