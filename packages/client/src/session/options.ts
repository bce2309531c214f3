import { brief, invalidArgument } from "@m2js/algebra-types/internal";

/** What can be set for each call. */
export interface CallOptions {
  /** Milliseconds that a call may run, not counting its wait for earlier calls. `Infinity` for no limit. */
  readonly timeout?: number;
  /** Stops the call, whether it is waiting or running. */
  readonly signal?: AbortSignal;
  /** Gets what M2 prints, warnings included, as it comes. */
  readonly onOutput?: (text: string) => void;
}

/** What can be set for a session. */
export interface SessionOptions extends CallOptions {
  /** How many ideals, matrices and the like M2 keeps, so that they need not be sent again: 1,000 unless given. */
  readonly rememberValues?: number;
  /** Milliseconds that M2 may take to answer once its channel is open: 60,000 unless given. */
  readonly startTimeout?: number;
}

/** What an option must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const DURATION: Rule = ["a positive number of milliseconds", (v) => typeof v === "number" && v > 0];
export const COUNT: Rule = [
  "a whole number, 0 or more",
  (v) => Number.isSafeInteger(v) && (v as number) >= 0,
];
export const FLAG: Rule = ["true or false", (v) => typeof v === "boolean"];
export const CALLBACK: Rule = ["a function", (v) => typeof v === "function"];
export const TEXT: Rule = ["a string that is not empty", (v) => typeof v === "string" && v !== ""];
export const NAMES: Rule = ["an array of strings", (v) => Array.isArray(v) && v.every(TEXT[1])];
/** For an option that is checked where it is used. */
export const ANY: Rule = ["", () => true];

export const CALL_RULES = {
  timeout: DURATION,
  signal: ["an AbortSignal", (v) => v instanceof AbortSignal] as Rule,
  onOutput: CALLBACK,
};

export const SESSION_RULES = { ...CALL_RULES, rememberValues: COUNT, startTimeout: DURATION };

/**
 * Throws unless `options` has only these options, each as its rule says, and the `required` ones.
 * This is not zod because loading zod would add a fifth to the time of a first answer.
 */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw invalidArgument(`The options of ${owner} must be an object, not ${brief(options)}.`);
  }
  for (const name of new Set([...Object.keys(options), ...required])) {
    const value = (options as Record<string, unknown>)[name];
    if (!Object.hasOwn(rules, name)) {
      throw invalidArgument(
        `${owner} has no option ${brief(name)}. It has: ${Object.keys(rules).join(", ")}.`,
      );
    }
    if ((value !== undefined || required.includes(name)) && !rules[name][1](value)) {
      throw invalidArgument(
        `The option ${name} of ${owner} must be ${rules[name][0]}, not ${brief(value)}.`,
      );
    }
  }
}
