import { brief, invalidArgument, M2Error } from "../base/errors.js";

/** A variable's name taken apart: `p_(0,1)` has the base `p` and the indices `0` and `1`. */
export interface VariableName {
  readonly base: string;
  /** Integers or names, as text. Empty for a plain name. */
  readonly indices: readonly string[];
  /** Whether the indices are an M2 list, `p_{0,1}`, which M2 tells from `p_(0,1)`. */
  readonly braces: boolean;
}

const MAX_VARIABLES = 100_000;

const WORD = "[\\p{Lu}\\p{Ll}\\p{Lo}][\\p{Lu}\\p{Ll}\\p{Lo}\\p{Mn}\\d']*";
const INDEX = `(?:-?\\d+|${WORD})`;
const INDICES = `\\s*(${INDEX}(?:\\s*,\\s*${INDEX})*)\\s*`;
const NAME = new RegExp(
  `(${WORD})(?:_(${INDEX})|_\\(${INDICES}\\)|\\[${INDICES}\\]|_\\{${INDICES}\\}|([₀-₉]+))?`,
  "uy",
);

/** Reads the name that starts at `start`, in any spelling: `x_1`, `x_(1)`, `x[1]`, `x_{1}`, `x₁`. */
export function readVariableName(
  text: string,
  start: number,
): { name: VariableName; end: number } | undefined {
  NAME.lastIndex = start;
  const match = NAME.exec(text);
  if (!match) return undefined;
  const [whole, base, single, round, square, curly, subscript] = match;
  const lowered = subscript?.replace(/./gu, (digit) => String(digit.charCodeAt(0) - 0x2080));
  const indices = (single ?? round ?? square ?? curly ?? lowered)?.split(/\s*,\s*/) ?? [];
  return { name: { base, indices, braces: curly !== undefined }, end: start + whole.length };
}

/** Takes a whole name apart, or throws. */
export function parseVariableName(text: string): VariableName {
  const read = typeof text === "string" ? readVariableName(text, 0) : undefined;
  if (read && read.end === text.length) return read.name;
  throw invalidArgument(
    `${brief(text)} is not a variable name. Use a letter, then letters or digits, then perhaps an index: x, t2, x_1, p_(0,1).`,
  );
}

/** The one spelling of a name that both M2 and our parser read. */
export function variableText({ base, indices, braces }: VariableName): string {
  if (indices.length === 0) return base;
  // p_01 is not p_1: an index with a leading zero is read digit by digit, as in a paper.
  const list = indices.flatMap((index) => (/^0\d/.test(index) ? [...index] : index)).join();
  if (braces) return `${base}_{${list}}`;
  return /[,-]/.test(list) ? `${base}_(${list})` : `${base}_${list}`;
}

function span(from: string, to: string): string[] | undefined {
  const areIntegers = [from, to].every((end) => /^-?\d+$/.test(end));
  const areLetters = /^(?:\p{Ll}{2}|\p{Lu}{2})$/u.test(from + to);
  if (/^[a-z][A-Z]$/.test(from + to)) return [...(span(from, "z") ?? []), ...(span("A", to) ?? [])];
  if (!areIntegers && !areLetters) return from === to ? [from] : undefined;
  const [first, last] = [from, to].map((end) => (areIntegers ? Number(end) : end.charCodeAt(0)));
  // p00..p11 could count to eleven, or run over two indices.
  if (last < first || !Number.isSafeInteger(first + last) || /^0\d/.test(from)) return undefined;
  checkCount(last - first + 1);
  const codes = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return codes.map((code) => (areIntegers ? String(code) : String.fromCharCode(code)));
}

function checkCount(count: number): void {
  if (count > MAX_VARIABLES) {
    throw new M2Error("limit", `A ring may have at most ${MAX_VARIABLES} variables.`);
  }
}

/** The names from one to another, as M2 counts them: `a..f`, `x_1..x_9`, `p_(0,0)..p_(1,2)`, `x1..x9`. */
function variableRange(fromText: string, toText: string): string[] {
  const numbered = /^(\p{L}+)(\d+) \1(\d+)$/u.exec(`${fromText} ${toText}`);
  const [from, to] = [parseVariableName(fromText), parseVariableName(toText)];
  const spans = numbered
    ? [span(numbered[2], numbered[3])?.map((number) => numbered[1] + number)]
    : [
        span(from.base, to.base),
        ...from.indices.map((index, at) => span(index, to.indices[at] ?? "")),
      ];
  if (from.indices.length !== to.indices.length || spans.includes(undefined)) {
    throw invalidArgument(
      `${fromText}..${toText} is not a rising range of variables, such as a..f or x_1..x_9.`,
    );
  }
  let tuples: string[][] = [[]];
  for (const choices of spans as string[][]) {
    checkCount(tuples.length * choices.length);
    tuples = tuples.flatMap((tuple) => choices.map((choice) => [...tuple, choice]));
  }
  return tuples.map(([base, ...indices]) => variableText({ base, indices, braces: from.braces }));
}

const SPACED_DOTS = /\s*\.\.\s*/g;
/** Text with no space or comma, except inside the brackets of an index. */
const NAME_OR_RANGE = /(?:[([{][^)\]}]*[)\]}]|[^\s,])+/g;

/** Expands names and ranges to names. One string may hold several, apart by commas or spaces. */
export function expandVariables(variables: string | readonly string[]): string[] {
  const items = typeof variables === "string" ? [variables] : variables;
  if (!Array.isArray(items) || items.some((item) => typeof item !== "string" || !item.trim())) {
    throw invalidArgument('The variables must be names, such as ["x", "y"] or "x_1..x_9".');
  }
  const words = items.flatMap(
    (item: string) => item.replace(SPACED_DOTS, "..").match(NAME_OR_RANGE) ?? [item],
  );
  const names: string[] = [];
  for (const word of words) {
    const ends = word.split("..");
    if (ends.length !== 2) names.push(variableText(parseVariableName(word)));
    else for (const name of variableRange(ends[0], ends[1])) names.push(name);
    checkCount(names.length);
  }
  return names;
}
