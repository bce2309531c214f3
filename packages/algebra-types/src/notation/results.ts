import { isRecord } from "../base/checks.js";
import { Value } from "../base/value.js";
import type { Notation } from "./notation.js";
import { SOLUTION_FORMS } from "./solution-forms.js";

// Some results of operations are plain records, and still print as mathematics. They are known by
// their fields, so that a copy, or one that was read from JSON, prints in the same way.

export type Fields = Readonly<Record<string, unknown>>;

/** Prints a part of a record. */
export type Show = (part: unknown) => string;

/** One kind of result. */
export interface Form {
  fits(record: Fields): boolean;
  print(record: Fields, notation: Notation, show: Show): string;
}

function hasOnly(record: Fields, ...names: string[]): boolean {
  return Object.keys(record).length === names.length && names.every((name) => name in record);
}

const isElement = (part: unknown): boolean => typeof part === "bigint" || part instanceof Value;
const isMatrix = (part: unknown): boolean => part instanceof Value && "rows" in part;
const isPower = (part: unknown): boolean =>
  isRecord(part) && isElement(part.factor) && Number.isInteger(part.power);

const SUM = / [-+] /;
const COMPOUND = /^-| [-+] |[*/^]/;
const PRECISION_MARK = /(?<=\d)p\d+/g;

/** `-2^2 * 3` */
const factorization: Form = {
  fits: (record) =>
    hasOnly(record, "unit", "factors") &&
    isElement(record.unit) &&
    Array.isArray(record.factors) &&
    record.factors.every(isPower),
  print(record, notation, show) {
    const { unit } = record;
    const factors = record.factors as { factor: unknown; power: number }[];
    if (factors.length === 0) return show(unit);
    if (String(unit) === "1" && factors.length === 1 && factors[0].power === 1)
      return show(factors[0].factor);
    const grouped = (part: unknown, needsBrackets: RegExp): string =>
      needsBrackets.test(String(part)) ? notation.group(show(part)) : show(part);
    const powers = factors.map(({ factor, power }) =>
      power === 1 ? grouped(factor, SUM) : notation.power(grouped(factor, COMPOUND), power),
    );
    if (String(unit) === "1") return powers.join(notation.dot);
    if (String(unit) === "-1") return `-${powers.join(notation.dot)}`;
    return [grouped(unit, SUM), ...powers].join(notation.dot);
  },
};

/** `{x = 1/2, y = 1.4142135623730951}` */
const solution: Form = {
  fits: ({ point, multiplicity, isReal }) =>
    isRecord(point) &&
    Object.values(point).every(isElement) &&
    typeof multiplicity === "number" &&
    typeof isReal === "boolean",
  print({ point, multiplicity, exact }, notation, show) {
    const coordinates = Object.entries(point as Fields).map(([name, decimal]) => {
      const { rational } = (exact as Record<string, Fields> | undefined)?.[name] ?? {};
      const value = rational ? show(rational) : show(decimal).replace(PRECISION_MARK, "");
      return `${notation.variable(name)} = ${value}`;
    });
    const remark = multiplicity === 1 ? "" : notation.words(` (multiplicity ${multiplicity})`);
    return notation.list("List", coordinates) + remark;
  },
};

/** The matrices of a Smith or Hermite normal form: `D = …, P = …, Q = …`. */
const normalForm: Form = {
  fits: (record) =>
    (hasOnly(record, "D", "P", "Q") || hasOnly(record, "H", "U")) &&
    Object.values(record).every(isMatrix),
  print: (record, notation, show) =>
    Object.entries(record)
      .map(([name, matrix]) => `${name} = ${show(matrix)}`)
      .join(notation.comma),
};

/** `quotients = {x + y, 1}, remainder = x` */
const division: Form = {
  fits: (record) =>
    hasOnly(record, "quotients", "remainder") &&
    Array.isArray(record.quotients) &&
    [...record.quotients, record.remainder].every((part) => part instanceof Value),
  print: (record, notation, show) =>
    Object.entries(record)
      .map(([name, part]) => `${notation.words(name)} = ${show(part)}`)
      .join(notation.comma),
};

const FORMS = [...SOLUTION_FORMS, factorization, solution, normalForm, division];

/** Whether a record is one of the results that print as mathematics. */
export function isResult(record: Fields): boolean {
  return FORMS.some((form) => form.fits(record));
}

/** A record as mathematics, if {@link isResult}. */
export function showResult(record: Fields, notation: Notation, show: Show): string | undefined {
  return FORMS.find((form) => form.fits(record))?.print(record, notation, show);
}
