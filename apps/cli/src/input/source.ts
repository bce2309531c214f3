import { createReadStream, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Source } from "@m2js/parser/internal";
import { InvalidArgumentError, Option } from "commander";
import { repeatable } from "../command.js";
import { usageError } from "../failure.js";
import { note } from "../output.js";
import { decode } from "./decode.js";

/** The flags that say what to read. */
export interface SourceFlags {
  readonly file?: readonly string[];
  readonly encoding?: string;
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission to read it",
};

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError("Give a name such as utf-8, windows-1250 or shift_jis.");
  }
}

/** `--file` and `--encoding`. */
export function sourceOptions(what: string): Option[] {
  return [
    repeatable("--file <path>", `read ${what} from a file; - is standard input`),
    new Option("--encoding <name>", "the file's encoding (default: detected)").argParser(
      encodingNamed,
    ),
  ];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** An argument such as `system.txt` is no polynomial, table or code, so it can only be a file. */
function isPath(arg: string): boolean {
  if (arg === "-" || /^[^\n"=+^]*\.(?:txt|[ct]sv|m2|xlsx?|phc|sage|py|tex|dat|json)$/i.test(arg))
    return true;
  return /\.[a-z]\w*$/i.test(arg) && isFile(arg);
}

/** What a message calls a path. */
export const nameOf = (path: string): string => (path === "-" ? "standard input" : path);

/** The bytes of a file, or for `-` of standard input. */
export async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw usageError(`Cannot read ${nameOf(path)}: ${FILE_PROBLEMS[code] ?? message}.`);
  }
}

/** The path that a command line names, if that is all it gives. With nothing, it is standard input, unless that is a terminal. */
export function onlyPath(args: readonly string[], { file = [] }: SourceFlags): string | undefined {
  const [first, ...others] = [...file, ...args];
  if (first === undefined) return process.stdin.isTTY ? undefined : "-";
  return others.length === 0 && (file.length > 0 || isPath(first)) ? first : undefined;
}

async function readPath(path: string, encoding: string | undefined): Promise<Source> {
  const name = nameOf(path);
  const bytes = await buffer(bytesOf(path));
  const { text, assumption } = decode(bytes, name, encoding);
  if (assumption) note(assumption);
  return { name, text };
}

/** The files and then the arguments; standard input if there is neither. */
export async function readSources(
  args: readonly string[],
  { file = [], encoding }: SourceFlags,
  what: string,
): Promise<Source[]> {
  const paths = [...file, ...args.filter(isPath)];
  if (args.length + paths.length === 0) {
    if (process.stdin.isTTY)
      throw usageError(`Give ${what}: as arguments, with --file, or on standard input.`);
    paths.push("-");
  }
  const sources: Source[] = [];
  for (const path of paths) sources.push(await readPath(path, encoding));
  for (const [at, text] of args.entries()) {
    if (isPath(text)) continue;
    // A folder may well hold a file named x or 12, but cyclic5 would pass for a variable.
    if (/\p{L}{2}/u.test(text) && isFile(text)) {
      throw usageError(
        `${text} is a file. To read it, write --file ${text}. If it is meant as it stands, write "(${text})".`,
      );
    }
    sources.push({ name: `argument ${at + 1}`, text: text.replace(/\r\n?/g, "\n") });
  }
  return sources;
}

/** The one source of a command that reads one thing. */
export function onlySource(sources: readonly Source[], what: string): Source {
  if (sources.length === 1) return sources[0];
  const names = sources.map(({ name }) => name).join(", ");
  throw usageError(`Expected ${what} in one piece, but got ${names}. Put quotes around text.`);
}
