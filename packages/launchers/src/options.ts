import { M2Error } from "@m2js/protocol";

// Checked by hand: loading zod would take longer than all the rest of a local start.

/** A number of bytes, or text such as `"512M"` or `"2G"` (`K`, `M`, `G`, `T`: powers of 1024). */
export type Size = number | string;

/** What an option must be: a test, and its description for the error. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];

const UNITS = "KMGT";

/** The bytes in a size, or NaN. */
export function bytesIn(size: unknown): number {
  if (typeof size !== "string") return typeof size === "number" ? Math.ceil(size) : Number.NaN;
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(?:i?B)?)?$/i.exec(size.trim()) ?? [];
  return Math.ceil(Number(amount) * 1024 ** (unit ? UNITS.indexOf(unit.toUpperCase()) + 1 : 0));
}

/** A number of bytes as people write it. */
export function showSize(bytes: number): string {
  const power = bytes >= 2 ** 30 ? 3 : 2;
  return `${Number((bytes / 1024 ** power).toFixed(2))} ${UNITS[power - 1]}iB`;
}

const isWord = (value: unknown): value is string =>
  typeof value === "string" && !value.includes("\0");

const isAtLeast = (value: unknown, least: number): boolean =>
  typeof value === "number" && value >= least && value <= Number.MAX_SAFE_INTEGER;

/** The rules that the launchers' options are made of. */
export const rules = {
  name: [
    (value) => isWord(value) && /^[^-]/.test(value),
    'text that is not empty and does not start with "-"',
  ],
  words: [(value) => Array.isArray(value) && value.every(isWord), "an array of strings"],
  size: [
    (value) => isAtLeast(bytesIn(value), 2 ** 20),
    'at least 1 MiB, in bytes or as text such as "512M" or "2G"',
  ],
  duration: [(value) => isAtLeast(value, 1000), "a number of milliseconds, at least 1000"],
  count: [(value) => Number.isInteger(value) && isAtLeast(value, 1), "a whole number, at least 1"],
} as const satisfies Record<string, Rule>;

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  return value instanceof Object ? `a value of type ${typeof value}` : String(value);
}

/** Throws `invalid-argument` for an unknown option or a wrong value. A mistyped limit must not pass. */
export function checkOptions<Options extends object>(
  launcher: string,
  options: Options,
  schema: Readonly<Record<keyof Options, Rule>>,
): void {
  const refuse = (problem: string): never => {
    throw new M2Error("invalid-argument", `${launcher}(): ${problem}.`);
  };
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuse(`the options must be an object, not ${show(options)}`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(schema, key)) {
      refuse(`there is no option ${show(key)}. The options are ${Object.keys(schema).join(", ")}`);
    }
    const [test, expected] = schema[key as keyof Options];
    if (!test(value)) refuse(`${key} must be ${expected}, not ${show(value)}`);
  }
}
