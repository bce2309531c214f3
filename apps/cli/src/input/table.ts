import { COLOUR_CODE, type Source } from "@m2js/parser/internal";
import type { Counts, Table } from "@m2js/stats";
import { type ParseTableOptions, parseTable, type Remedy, TableError } from "@m2js/stats/tables";
import { M2Error } from "m2js";
import { note } from "../output.js";
import { onlySource } from "./source.js";

function flagFor([name, value]: [string, unknown]): string {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
  const text = { "\t": "tab", " ": "space" }[String(value)] ?? String(value);
  return `--${flag} ${/^[\w,.]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

function advice({ meaning, options }: Remedy): string {
  return `\n  If ${meaning}, add ${Object.entries(options).map(flagFor).join(" ")}`;
}

/** Arguments are rows. So are the parts of a lone one, as in "3 1; 1 3". */
function joined(sources: readonly Source[]): Source {
  if (!sources.every(({ name }) => /^argument \d+$/.test(name)))
    return onlySource(sources, "the table");
  const text = sources.map((source) => source.text).join("\n");
  return { name: "the arguments", text: text.includes("\n") ? text : text.replace(/ *; */g, "\n") };
}

/** Reads a table: nested arrays as JSON, or any text that `parseTable` takes. */
export function readTable(sources: readonly Source[], options: ParseTableOptions): Table | Counts {
  const { name, text } = joined(sources);
  if (/^\s*\[\s*\[/.test(text)) {
    try {
      return JSON.parse(text);
    } catch (error) {
      const reason = `Counts in brackets must be JSON, such as [[3, 1], [1, 3]]. ${(error as Error).message}.`;
      throw new M2Error("parse", `${name}: ${reason}`);
    }
  }
  try {
    const table = parseTable(text.replace(COLOUR_CODE, ""), options);
    for (const sentence of table.notes) note(`${name}: ${sentence}`);
    return table;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { line, reason, remedies } = error;
    throw new M2Error("parse", `${name}, line ${line}: ${reason}${remedies.map(advice).join("")}`);
  }
}
