import { Option } from "commander";
import { toJSON, toPlain } from "m2js";
import { styleText } from "./style.js";

/** The flags that choose how a result is printed. */
export interface OutputFlags {
  readonly json?: boolean;
  readonly plainJson?: boolean;
  readonly latex?: boolean;
}

/** `--json`, `--plain-json`, and `--latex` unless that makes no sense. */
export function outputOptions({ latex = true } = {}): Option[] {
  const json = new Option("--json", "print the library's result as JSON, which fromJSON reads");
  const plain = new Option("--plain-json", "print it as plain JSON, for tools such as jq");
  const options = [json, plain.conflicts("json")];
  if (latex) options.push(new Option("--latex", "print LaTeX").conflicts(["json", "plainJson"]));
  return options;
}

/** How a result looks to people, as lines. */
export interface Views {
  text(): readonly string[];
  latex?(): readonly string[];
}

function linesOf(flags: OutputFlags, result: unknown, views: Views): readonly string[] {
  if (flags.json) return [JSON.stringify(toJSON(result))];
  if (flags.plainJson) return [JSON.stringify(toPlain(result))];
  return flags.latex && views.latex ? views.latex() : views.text();
}

/** Prints a result in the form that the flags ask for. */
export function printResult(flags: OutputFlags, result: unknown, views: Views): void {
  const lines = linesOf(flags, result, views);
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

/** Text from a file, with the characters that would act on a terminal written as escapes. */
export function printable(text: string): string {
  const escaped = (character: string): string =>
    `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return text.replace(/(?![\n\t])\p{Cc}/gu, escaped);
}

/** Tells the user something that is not part of the result. */
export function note(text: string): void {
  process.stderr.write(`${styleText("dim", printable(text))}\n`);
}

export { counted } from "@m2js/parser/internal";

/** Rows of cells as lines, with each column as wide as its widest cell. */
export function aligned(rows: readonly (readonly string[])[], side: "left" | "right"): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const pad = (cell: string, at: number): string =>
    side === "left" ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
