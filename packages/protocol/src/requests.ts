import { stringLiteral } from "@m2js/algebra-types/internal";
import calls from "./driver/calls.m2";
import elements from "./driver/elements.m2";
import handles from "./driver/handles.m2";
import modules from "./driver/modules.m2";
import noInput from "./driver/no-input.m2";
import privateNames from "./driver/private.m2";
import read from "./driver/read.m2";
import reports from "./driver/reports.m2";
import rings from "./driver/rings.m2";
import write from "./driver/write.m2";
import type { M2Module } from "./modules.js";

// The M2 statements that a client sends. Each calls the driver through variables that are local to
// M2's top level, out of reach of the code that it runs.

/** The form of a reply. `quiet` is `value` that leaves `oo` alone. */
export type ReplyForm = "value" | "quiet" | "ref" | "text" | "display";

const ENTRY_POINTS = "Start Keywords Begin Reply Evaluate Call Define DefineType Settle"
  .split(" ")
  .map((name) => `m2js${name}`);

/** Fails at its `#`. The column that M2 gives shows what it counts, and from where. */
export const COLUMN_PROBE = '"😀😀"#99';

/** The driver is what reads modules, so its own files are read as one program. */
const DRIVER = [
  privateNames,
  reports,
  handles,
  elements,
  rings,
  write,
  read,
  noInput,
  modules,
  calls,
];

/** Loads the driver, whose marks will carry `secret`, and whose random primes come from `seed`. */
export function startStatements(secret: string, seed: number): string {
  const source = DRIVER.map((file) => file.source).join("\n");
  return [
    "clearEcho stdio;",
    // The outer parentheses make the statement null, so that M2 keeps no numbered output for it.
    `((${ENTRY_POINTS}) := (loadDepth = 1; value ${stringLiteral(source)});)`,
    `m2jsStart("${secret}",${seed})`,
    "",
  ].join("\n");
}

/** With `when`, quotes data, which the driver then parses only when it gets there. */
export function deferred(data: string, when: boolean): string {
  return when ? stringLiteral(data) : data;
}

/** M2 parses a long list slowly and with deep recursion, so a long one is a tree of short ones. */
export function listData(items: readonly string[]): string {
  const width = 128;
  if (items.length <= width) return `{${items.join()}}`;
  const step = width * Math.ceil(items.length / width ** 2);
  const parts: string[] = [];
  for (let at = 0; at < items.length; at += step)
    parts.push(deferred(listData(items.slice(at, at + step)), step === width));
  return `[${parts.join()}]`;
}

/** What a request is made of. */
export interface Request {
  /** An expression from {@link bodies}. */
  readonly body: string;
  readonly form: ReplyForm;
  /** Whether the call's progress is wanted. */
  readonly isWatched?: boolean;
  /** Whether the routes that it takes are wanted. */
  readonly isTraced?: boolean;
  /** The data of each argument. */
  readonly args?: readonly string[];
  /** The last handle that the client has taken in. The driver frees any above it. */
  readonly accepted: number;
  /** Handles to free first. */
  readonly releases?: readonly number[];
}

/** The statement for the call with this number. */
export function callStatement(number: number, request: Request): string {
  const { body, form, isWatched = false, isTraced = false } = request;
  const { args = [], accepted, releases = [] } = request;
  const begin = [
    number,
    `"${form}"`,
    isWatched,
    isTraced,
    accepted,
    listData(releases.map(String)),
    listData(args),
  ];
  return `m2jsReply(m2jsBegin(${begin}),${body})\n`;
}

/**
 * A call that does nothing. It has no quotes, so whatever an interrupt leaves of it is harmless. By
 * its first space, a call that waits for an answer knows it for none.
 */
export function settleStatement(number: number): string {
  return ` m2jsSettle ${number}\n`;
}

const strings = (texts: readonly string[]): string => `{${texts.map(stringLiteral)}}`;

const namesOf = (list: readonly M2Module[]): string => strings(list.map(({ name }) => name));

/** Some modules as M2 code, on one line. */
export function modulesData(list: readonly M2Module[]): string {
  const dataOf = ({ name, source, exports, needs, needsLater }: M2Module): string => {
    const later = needsLater.map(
      (each) => `(${stringLiteral(each.name)},${strings(each.exports)})`,
    );
    return `(${stringLiteral(name)},${stringLiteral(source)},${strings(exports)},${namesOf(needs)},{${later}})`;
  };
  return `{${list.map(dataOf)}}`;
}

/** Tells M2 that the answer to its question is ready. reports.m2 describes the exchange. */
export const ANSWER_READY = "\n";

/** The answer itself; with none, that it is not ready after all. */
export function answerData(answer = ""): string {
  return `${new TextEncoder().encode(answer).length};${answer}\n`;
}

/** The things that a request can ask for. */
export const bodies = {
  /** M2's version, and its keywords. */
  greeting: '{version#"VERSION",m2jsKeywords()}',
  /** Any text as code. Errors in it show `depth`, which must be at least 3, in their place. */
  evaluate: (depth: number, code: string): string =>
    `m2jsEvaluate(${depth},${stringLiteral(code)})`,
  /** One line that is known to be a well-formed expression, so that it cannot spill over. */
  inline: (expression: string): string => `(\n${expression}\n)`,
  /** Keeps a function under a number. `unsent` are the modules that the driver does not have yet. */
  define: (
    number: number,
    code: string,
    reach: { readonly packages: readonly string[]; readonly needs: readonly M2Module[] },
    unsent: readonly M2Module[],
  ): string =>
    `m2jsDefine(${number},${stringLiteral(code)},${strings(reach.packages)},${namesOf(reach.needs)},${modulesData(unsent)})`,
  defineType: (
    code: readonly [type: string, toParts: string, fromParts: string],
    packages: readonly string[],
  ): string => `m2jsDefineType(${code.map(stringLiteral)},${strings(packages)})`,
  call: (numbers: readonly number[]): string => `m2jsCall{${numbers}}`,
} as const;

/** Leaves a debugger, or an interpreter that a call started. */
export const LEAVE_INTERPRETER = "if current === null then end else break\n";
