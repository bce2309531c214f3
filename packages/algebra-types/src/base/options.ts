import { brief, invalidArgument } from "./errors.js";

// The one checker of options, for every public entry point. It is not zod, because loading zod would
// add a fifth to the time of a first answer.

/** What an option must be. */
export interface Rule {
  /** Completes "The option … must be". */
  readonly expected: string;
  readonly test: (value: unknown) => boolean;
  /** Keeps a wrong value out of the message, as for a password. */
  readonly isSecret?: boolean;
}

/** A rule for each option. */
export type Rules = Readonly<Record<string, Rule>>;

/** For an option that is checked where it is used. */
export const ANY: Rule = { expected: "anything", test: () => true };

export const FLAG: Rule = {
  expected: "true or false",
  test: (value) => typeof value === "boolean",
};

export const CALLBACK: Rule = {
  expected: "a function",
  test: (value) => typeof value === "function",
};

export const TEXT: Rule = {
  expected: "a string that is not empty",
  test: (value) => typeof value === "string" && value !== "",
};

export const NAMES: Rule = {
  expected: "an array of strings",
  test: (value) => Array.isArray(value) && value.every(TEXT.test),
};

export const DURATION: Rule = {
  expected: "a positive number of milliseconds",
  test: (value) => typeof value === "number" && value > 0,
};

export const SIGNAL: Rule = {
  expected: "an AbortSignal",
  test: (value) => value instanceof AbortSignal,
};

/** A whole number from `least` on, and up to `most` if that is given. */
export function wholeNumber(least: number, most?: number): Rule {
  return {
    expected:
      most === undefined
        ? `a whole number, ${least} or more`
        : `a whole number from ${least} to ${most}`,
    test: (value) =>
      Number.isSafeInteger(value) &&
      (value as number) >= least &&
      (value as number) <= (most ?? Infinity),
  };
}

export const COUNT: Rule = wholeNumber(0);

/** One of some strings. */
export function oneOf(...choices: readonly string[]): Rule {
  const quoted = choices.map((choice) => JSON.stringify(choice));
  const allButLast = quoted.slice(0, -1).join(", ");
  return {
    expected: allButLast ? `${allButLast} or ${quoted.at(-1)}` : quoted[0],
    test: (value) => choices.includes(value as string),
  };
}

/**
 * Throws `invalid-argument` unless `options` has only options that `rules` names, each as its rule
 * says, and has the `required` ones. An option that is `undefined` counts as not given.
 */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Rules,
  required: readonly string[] = [],
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw invalidArgument(`The options of ${owner} must be an object, not ${brief(options)}.`);
  }
  for (const name of new Set([...Object.keys(options), ...required])) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined && !required.includes(name)) continue;
    if (!Object.hasOwn(rules, name)) {
      throw invalidArgument(
        `${owner} has no option ${brief(name)}. It has: ${Object.keys(rules).join(", ")}.`,
      );
    }
    const { expected, test, isSecret } = rules[name];
    if (test(value)) continue;
    // "Must be an array of names, not an array" would only confuse.
    const found = isSecret || Array.isArray(value) ? "" : `, not ${brief(value)}`;
    throw invalidArgument(`The option ${name} of ${owner} must be ${expected}${found}.`);
  }
}
