import { stringLiteral } from "@m2js/algebra-types/internal";
import calls from "./driver/calls.m2";
import elements from "./driver/elements.m2";
import handles from "./driver/handles.m2";
import noInput from "./driver/no-input.m2";
import read from "./driver/read.m2";
import rings from "./driver/rings.m2";
import write from "./driver/write.m2";

// The M2 statements that a client sends. Each calls the driver through variables that are local to
// M2's top level, out of reach of the code that it runs.

/** The form of a reply. `quiet` is `value` that leaves `oo` alone. */
export type ReplyForm = "value" | "quiet" | "ref" | "text" | "display";

const ENTRY_POINTS = "Start Keywords Begin Reply Evaluate Call Define DefineType Settle"
  .split(" ")
  .map((name) => `m2js${name}`);

/** Fails at its `#`. The column that M2 gives shows what it counts, and from where. */
export const COLUMN_PROBE = '"😀😀"#99';

/** Loads the driver, whose marks will carry `secret`. */
export function startStatements(secret: string): string {
  const source = [handles, elements, rings, write, read, noInput, calls].join("\n");
  return [
    "clearEcho stdio;",
    // The outer parentheses make the statement null, so that M2 keeps no numbered output for it.
    `((${ENTRY_POINTS}) := (loadDepth = 1; value ${stringLiteral(source)});)`,
    `m2jsStart "${secret}"`,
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
  /** The data of each argument. */
  readonly args?: readonly string[];
  /** The last handle that the client has taken in. The driver frees any above it. */
  readonly accepted: number;
  /** Handles to free first. */
  readonly releases?: readonly number[];
}

/** The statement for the call with this number. */
export function callStatement(number: number, request: Request): string {
  const { body, form, isWatched = false, args = [], accepted, releases = [] } = request;
  const begin = [
    number,
    `"${form}"`,
    isWatched,
    accepted,
    listData(releases.map(String)),
    listData(args),
  ];
  return `m2jsReply(m2jsBegin(${begin}),${body})\n`;
}

/** A call that does nothing. It has no quotes, so whatever an interrupt leaves of it is harmless. */
export function settleStatement(number: number): string {
  return `m2jsSettle ${number}\n`;
}

const strings = (texts: readonly string[]): string => `{${texts.map(stringLiteral)}}`;

/** The things that a request can ask for. */
export const bodies = {
  /** M2's version, and its keywords. */
  greeting: '{version#"VERSION",m2jsKeywords()}',
  /** Any text as code. Errors in it show `depth`, which must be at least 3, in their place. */
  evaluate: (depth: number, code: string): string =>
    `m2jsEvaluate(${depth},${stringLiteral(code)})`,
  /** One line that is known to be a well-formed expression, so that it cannot spill over. */
  inline: (expression: string): string => `(\n${expression}\n)`,
  define: (number: number, code: string, packages: readonly string[]): string =>
    `m2jsDefine(${number},${stringLiteral(code)},${strings(packages)})`,
  defineType: (
    code: readonly [type: string, toParts: string, fromParts: string],
    packages: readonly string[],
  ): string => `m2jsDefineType(${code.map(stringLiteral)},${strings(packages)})`,
  call: (numbers: readonly number[]): string => `m2jsCall{${numbers}}`,
} as const;

/** Leaves a debugger, or an interpreter that a call started. */
export const LEAVE_INTERPRETER = "if current === null then end else break\n";
