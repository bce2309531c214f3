import { buffer, text as wholeText } from "node:stream/consumers";
import { COLOUR_CODE, type Source } from "@m2js/parser/internal";
import type { Counts, Table } from "@m2js/stats";
import {
  type ParsedTable,
  type ParseTableOptions,
  parseTableStream,
  parseWorkbook,
  type Remedy,
  TableError,
} from "@m2js/stats/tables";
import { M2Error } from "m2js";
import { note } from "../output.js";
import { type Decoded, decodeInBatches } from "./decode.js";
import { bytesOf, nameOf, onlyPath, onlySource, readSources, type SourceFlags } from "./source.js";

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

/** The first item, and then all the items with that one. */
async function peek<T>(
  items: AsyncGenerator<T>,
): Promise<[first: T | undefined, all: AsyncGenerator<T>]> {
  const first = await items.next();
  async function* all(): AsyncGenerator<T> {
    if (!first.done) yield first.value;
    yield* items;
  }
  return [first.value, all()];
}

/** Tells the user a table's notes, and words its errors for the command. */
async function reported(name: string, reading: Promise<ParsedTable>): Promise<Table> {
  try {
    const table = await reading;
    for (const sentence of table.notes) note(`${name}: ${sentence}`);
    return table;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { line, reason, remedies } = error;
    throw new M2Error("parse", `${name}, line ${line}: ${reason}${remedies.map(advice).join("")}`);
  }
}

async function fromText(
  name: string,
  pieces: AsyncGenerator<string>,
  options: ParseTableOptions,
): Promise<Table | Counts> {
  const [first = "", all] = await peek(pieces);
  if (!/^\s*\[\s*\[/.test(first)) return reported(name, parseTableStream(all, options));
  const text = await wholeText(all);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = `Counts in brackets must be JSON, such as [[3, 1], [1, 3]]. ${(error as Error).message}.`;
    throw new M2Error("parse", `${name}: ${reason}`);
  }
}

async function* textsOf(
  batches: AsyncIterable<Decoded> | Iterable<Decoded>,
): AsyncGenerator<string> {
  for await (const { text, assumption } of batches) {
    if (assumption) note(assumption);
    yield text.replace(COLOUR_CODE, "");
  }
}

/** Reads a table: an Excel workbook, nested arrays as JSON, or any text that `parseTable` takes. A file is not held whole. */
export async function readTable(
  args: readonly string[],
  flags: SourceFlags,
  options: ParseTableOptions,
): Promise<Table | Counts> {
  const path = onlyPath(args, flags);
  if (path === undefined) {
    const source = joined(await readSources(args, flags, "a table"));
    return fromText(source.name, textsOf([source]), options);
  }
  const name = nameOf(path);
  const [start, bytes] = await peek(bytesOf(path));
  const isZip = start?.toString("latin1", 0, 4) === "PK\x03\x04";
  if (isZip) return reported(name, parseWorkbook(await buffer(bytes), options));
  return fromText(name, textsOf(decodeInBatches(bytes, name, flags.encoding)), options);
}
