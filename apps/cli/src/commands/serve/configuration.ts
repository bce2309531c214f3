import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Command } from "commander";
import { z } from "zod";
import { usageError } from "../../failure.js";
import { decode } from "../../input/decode.js";
import { FLAGS, flagValue, type Kind } from "./flags.js";

/** A whole number, or text with one of `units`. */
function quantity(units: Record<string, number>, most: number): z.ZodType<number> {
  return z.preprocess((value) => {
    if (typeof value !== "string") return value;
    const [, number, unit = "?"] =
      /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(value.trim().toLowerCase()) ?? [];
    return unit === "" ? Number(number) : Math.round(Number(number) * units[unit]);
  }, z.int().min(0).max(most));
}

const port = quantity({}, 65535);
const SIZES = [..."kmgt"].flatMap((letter, i) =>
  ["", "b", "ib"].map((end) => [letter + end, 1024 ** (i + 1)]),
);
const commas = (value: unknown): unknown =>
  typeof value === "string" ? value.split(",").map((item) => item.trim()) : value;

/** Each kind's schema, and what to call it in an error. */
const KINDS = {
  text: [z.string().min(1), "text"],
  file: [z.string().min(1), "a file's name"],
  port: [port, "a port from 0 to 65535"],
  ports: [
    z.preprocess(
      (value) => (typeof value === "string" ? value.split("-") : value),
      z.tuple([port, port]),
    ),
    "two ports, such as 27436-27499",
  ],
  number: [quantity({}, 2 ** 31 - 1), "a whole number"],
  time: [
    quantity({ ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 }, 2 ** 31 - 1),
    "a time of up to 24 days, such as 500ms, 30s, 5m or 2h",
  ],
  size: [
    quantity(Object.fromEntries(SIZES), Number.MAX_SAFE_INTEGER),
    "a size, such as 512M or 2G",
  ],
  list: [z.preprocess(commas, z.array(z.string().min(1))), "a list of texts, none of them empty"],
  switch: [z.union([z.boolean(), z.stringbool()]), "true or false"],
} as const satisfies Record<Kind, readonly [z.ZodType, string]>;

/** The settings of `m2js serve`, each read and checked. */
export type Configuration = {
  readonly [Key in keyof typeof FLAGS]?: z.infer<(typeof KINDS)[(typeof FLAGS)[Key][1]][0]>;
};

/** Reads a file that a setting names. A note on its encoding could quote a token, so there is none. */
export function readNamed(path: string, what: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw usageError(
      `Could not read ${what} (${(error as Error).message}). Check its name and permissions.`,
    );
  }
  return decode(bytes, path).text;
}

/** The first line that cannot go on a JSON text. Not all of the parser's errors have a position. */
function firstBadLine(text: string): number {
  const lines = text.trimEnd().split("\n");
  const isBad = (start: string): boolean => {
    try {
      JSON.parse(start);
      return false;
    } catch (error) {
      const offset = / at position (\d+)/.exec(String(error))?.[1];
      return offset ? Number(offset) < start.length : !String(error).includes("end of JSON");
    }
  };
  const at = lines.findIndex((_, last) => isBad(`${lines.slice(0, last + 1).join("\n")}\n`));
  return at < 0 ? lines.length : at + 1;
}

function readConfigFile(path: string): Record<string, unknown> {
  const text = readNamed(path, "the config file");
  let content: unknown;
  try {
    content = text.trim() ? JSON.parse(text) : undefined;
  } catch {
    // The parser's own message quotes the file, which may hold tokens.
    throw usageError(
      `${path} is not valid JSON, at line ${firstBadLine(text)}. Look for a missing quote, a comment or a comma too many.`,
    );
  }
  const settings = z.record(z.string(), z.unknown()).safeParse(content).data;
  if (!settings) throw usageError(`${path} must hold an object, such as { "port": 27430 }.`);
  const keys = Object.keys(FLAGS).filter((key) => key !== "config");
  const unknown = Object.keys(settings).find((key) => !keys.includes(key));
  if (unknown === undefined) return settings;
  throw usageError(
    `${path} has the unknown setting ${JSON.stringify(unknown)}. The settings are: ${keys.join(", ")}.`,
  );
}

/** Gathers the settings: a flag comes first, then the environment, then the config file. */
export function readConfiguration(command: Command, env: NodeJS.ProcessEnv): Configuration {
  const configuration: Record<string, unknown> = {};
  let file = { path: "", settings: {} as Record<string, unknown> };
  for (const [key, [flag, kind]] of Object.entries(FLAGS)) {
    const variable = `M2JS_SERVER_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
    const source = [
      { value: flagValue(command, flag), name: flag, folder: "." },
      { value: env[variable] || undefined, name: variable, folder: "." },
      { value: file.settings[key], name: `"${key}" in ${file.path}`, folder: dirname(file.path) },
    ].find(({ value }) => value !== undefined);
    if (!source) continue;
    const [schema, expected] = KINDS[kind];
    const { success, data } = schema.safeParse(source.value);
    if (!success) {
      const found = key === "tokens" ? "" : `, not ${JSON.stringify(source.value)}`;
      throw usageError(`${source.name} must be ${expected}${found}.`);
    }
    const path = kind === "file" ? resolve(source.folder, String(data)) : undefined;
    configuration[key] = path ?? data;
    // It is the first of the flags.
    if (key === "config" && path) file = { path, settings: readConfigFile(path) };
  }
  return configuration;
}
