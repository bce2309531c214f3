import type { Rule } from "@m2js/protocol/internal";

/** A number of bytes, or text such as `"512M"` or `"2G"` (`K`, `M`, `G`, `T`: powers of 1024). */
export type Size = number | string;

/** Whether a value can be one word of a command. */
export const isWord = (value: unknown): value is string =>
  typeof value === "string" && !value.includes("\0");

/** A word that no program can take for a flag. */
export const NAME: Rule = {
  expected: 'text that is not empty and does not start with "-"',
  test: (value) => isWord(value) && /^[^-]/.test(value),
};

/** More arguments for a program. They may hold a credential, as `--env KEY=…` does. */
export const ARGUMENTS: Rule = {
  expected: "an array of strings",
  test: (value) => Array.isArray(value) && value.every(isWord),
  isSecret: true,
};

/** A time limit. One under a second was most likely meant in seconds. */
export const TIME_LIMIT: Rule = {
  expected: "a number of milliseconds, at least 1000",
  test: (value) => typeof value === "number" && value >= 1000 && value <= Number.MAX_SAFE_INTEGER,
};
