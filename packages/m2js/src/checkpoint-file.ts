import { createHash } from "node:crypto";
import { type FileHandle, open } from "node:fs/promises";
import { inspect } from "node:util";
import { fromJSON, type M2Error, toJSON } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Checkpoint, Job } from "@m2js/client/internal";
import * as z from "zod";
import { formulasIn, restoreFormulas } from "./checkpoint-formulas.js";

// A pool's checkpoint, as lines of JSON. docs/operating/scaling.md describes the format.

const VERSION = 1;
const START = '{"m2jsCheckpoint":';
const LINE_END = 0x0a;

const headerSchema = z.object({
  m2jsCheckpoint: z.int(),
  job: z.string().optional(),
  seed: z.int().nullable().optional(),
  items: z.string().nullable().optional(),
});
const entrySchema = z.object({
  index: z.int().nonnegative(),
  item: z.string(),
  value: z.unknown().optional(),
});

type Header = z.infer<typeof headerSchema>;

/** Where a result is in the file. It is read again when it is asked for, so that memory stays small. */
interface Place {
  readonly item: string;
  readonly offset: number;
  readonly length: number;
}

const digest = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 16);

function digestOfItem(item: unknown): string {
  if (typeof item === "function") return digest(String(item));
  try {
    return digest(JSON.stringify(toJSON(item)));
  } catch {
    // Such as a Map, a Date or an instance of the user's own class.
    return digest(inspect(item, { depth: null, maxArrayLength: null, maxStringLength: null }));
  }
}

function headerOf({ name, source, seed, items }: Job): Header {
  return {
    m2jsCheckpoint: VERSION,
    job: name ?? digest(source),
    seed: seed ?? null,
    items: items ? digest(items.map(digestOfItem).join()) : null,
  };
}

function parsed<T>(schema: z.ZodType<T>, line: Buffer): T | undefined {
  try {
    return schema.parse(JSON.parse(line.toString()));
  } catch {
    return undefined;
  }
}

/** Each line of a file, with its end if it has one. */
async function* linesOf(file: FileHandle): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  for await (const chunk of file.createReadStream({
    start: 0,
    autoClose: false,
  }) as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_END); end >= 0; end = chunk.indexOf(LINE_END, start)) {
      yield Buffer.concat([...pieces, chunk.subarray(start, end + 1)]);
      pieces = [];
      start = end + 1;
    }
    if (start < chunk.length) pieces.push(chunk.subarray(start));
  }
  if (pieces.length > 0) yield Buffer.concat(pieces);
}

class CheckpointFile implements Checkpoint {
  readonly #path: string;
  readonly #file: FileHandle;
  readonly #places = new Map<number, Place>();
  #writing: Promise<void> = Promise.resolve();

  constructor(path: string, file: FileHandle) {
    this.#path = path;
    this.#file = file;
  }

  #refusal(
    why: string,
    remedy = "Name another file, or delete this one to start afresh.",
  ): M2Error {
    return invalidArgument(`The checkpoint ${JSON.stringify(this.#path)} ${why}. ${remedy}`);
  }

  #checkHeader(found: Header | undefined, expected: Header): void {
    if (!found) throw this.#refusal("is some other kind of file", "Name another file.");
    if (found.m2jsCheckpoint !== VERSION) throw this.#refusal("was written by a later m2js");
    if (found.seed !== expected.seed)
      throw this.#refusal(`is from a different job, with the seed ${found.seed ?? "unset"}`);
    if (found.items && expected.items && found.items !== expected.items)
      throw this.#refusal("is from a different job, with other items");
    if (found.job === expected.job) return;
    throw this.#refusal(
      "is from a different job, or the function has been edited",
      `If its results still hold, pass { job: ${JSON.stringify(found.job)} }. Otherwise name another file.`,
    );
  }

  /** Finds what is stored, and drops a last line that was only half written. A refused file is left as it is. */
  async load(header: Header): Promise<void> {
    let offset = 0;
    let number = 0;
    for await (const line of linesOf(this.#file)) {
      const isWhole = line.at(-1) === LINE_END;
      const mayBeOurs = number > 0 || START.startsWith(line.toString("latin1", 0, START.length));
      if (!isWhole && mayBeOurs) break;
      if (++number === 1) this.#checkHeader(parsed(headerSchema, line), header);
      else {
        const entry = parsed(entrySchema, line);
        if (!entry)
          throw this.#refusal(
            `is damaged in line ${number}`,
            "Delete that line, and its item is done again.",
          );
        this.#places.set(entry.index, { item: entry.item, offset, length: line.length });
      }
      offset += line.length;
    }
    await this.#file.truncate(offset);
    if (offset === 0) await this.#append(header);
  }

  /** Resolves once the line is on the disk. After a failed write no more is written, so only the last line can be partial. */
  #append(record: object): Promise<void> {
    const line = `${JSON.stringify(record)}\n`;
    this.#writing = this.#writing.then(async () => {
      await this.#file.appendFile(line);
      await this.#file.datasync();
    });
    return this.#writing;
  }

  async recall(index: number, item: unknown): Promise<{ value: unknown } | undefined> {
    const place = this.#places.get(index);
    if (!place) return undefined;
    if (place.item !== digestOfItem(item))
      throw this.#refusal(`is from a different job, with another item at index ${index}`);
    const { buffer } = await this.#file.read(
      Buffer.alloc(place.length),
      0,
      place.length,
      place.offset,
    );
    const entry = JSON.parse(buffer.toString());
    const value = entry.value === undefined ? undefined : fromJSON(entry.value);
    if (entry.formulas) restoreFormulas(value, fromJSON(entry.formulas));
    return { value };
  }

  prepare(index: number, item: unknown): (value: unknown) => Promise<void> {
    const entry = { index, item: digestOfItem(item) };
    return (value) => {
      try {
        const json = value === undefined ? undefined : toJSON(value);
        const found = [...formulasIn(value)];
        const formulas = found.length > 0 ? toJSON(found) : undefined;
        return this.#append({ ...entry, value: json, formulas });
      } catch (error) {
        throw invalidArgument(
          `The result for item ${index} cannot go in a checkpoint. ${(error as Error).message}`,
        );
      }
    };
  }

  checkCount(count: number): void {
    for (const index of this.#places.keys()) {
      if (index >= count) throw this.#refusal("is from a different job, with more items");
    }
  }

  async close(): Promise<void> {
    await this.#writing.catch(() => {});
    await this.#file.close();
  }
}

/** Opens a job's checkpoint, or starts it. */
export async function openCheckpointFile(path: string, job: Job): Promise<Checkpoint> {
  const file = await open(path, "a+").catch(({ message }: Error) => {
    throw invalidArgument(`The checkpoint cannot be opened: ${message}.`);
  });
  const checkpoint = new CheckpointFile(path, file);
  try {
    await checkpoint.load(headerOf(job));
  } catch (error) {
    await checkpoint.close();
    throw error;
  }
  return checkpoint;
}
