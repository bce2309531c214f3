import { isRecord, withinEngineLimits } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { PLAIN_PARTS, Value } from "../base/value.js";

/** Data that JSON holds as it is. */
export type Plain = null | boolean | number | string | Plain[] | { [field: string]: Plain };

function plain(value: unknown): Plain {
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Value) return plain(value[PLAIN_PARTS]());
  if (Array.isArray(value)) return Array.from(value, plain);
  if (isRecord(value)) {
    const data = Object.entries(value).filter(
      ([, field]) => field !== undefined && typeof field !== "function",
    );
    return Object.fromEntries(data.map(([name, field]) => [name, plain(field)]));
  }
  throw invalidArgument(
    `${brief(value)} has no plain form: only values do, and a Ref lives in its session.`,
  );
}

/**
 * A result in its own shape, as plain data for other tools. A polynomial or an exact number is its
 * text, an integer below 2^53 is a number, and a `Complex` has `re` and `im`. To read a value back,
 * store it with `toJSON` instead.
 * @example
 * toPlain({ count: 2n, half: new Rational(1, 2) }); // { count: 2, half: "1/2" }
 */
export function toPlain(value: unknown): Plain {
  return withinEngineLimits("The value contains itself, or is nested too deeply.", () =>
    plain(value),
  );
}
