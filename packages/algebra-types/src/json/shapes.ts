import { brief, invalidArgument } from "../base/errors.js";

// Readers of the plain parts of JSON. Each returns its part typed, or reports the damage.

export type Fields = Record<string, unknown>;

export function check(holds: boolean, expected: string, found: unknown): asserts holds {
  if (!holds)
    throw invalidArgument(`Damaged m2js JSON: expected ${expected}, but found ${brief(found)}.`);
}

export function fields(json: unknown): Fields {
  check(typeof json === "object" && json !== null && !Array.isArray(json), "an object", json);
  return json as Fields;
}

export function array(json: unknown, length?: number): unknown[] {
  check(Array.isArray(json), "an array", json);
  check(length === undefined || json.length === length, `${length} items`, json.length);
  return json;
}

export function text(json: unknown, pattern = /^/): string {
  check(typeof json === "string" && pattern.test(json), `a string like ${pattern}`, json);
  return json;
}

export function integer(json: unknown): number {
  check(Number.isSafeInteger(json), "an integer", json);
  return json as number;
}

export function natural(json: unknown, least = 0): number {
  check(integer(json) >= least, `an integer from ${least} up`, json);
  return json as number;
}

export const integers = (json: unknown, length?: number): number[] =>
  array(json, length).map(integer);
export const big = (json: unknown): bigint => BigInt(text(json, /^-?\d+$/));
export const double = (json: unknown): number =>
  typeof json === "number" ? json : Number(text(json, /^(?:NaN|-?Infinity|-0)$/));
