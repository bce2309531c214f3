import { brief } from "@m2js/algebra-types/internal";
import type { ParseTableOptions } from "./options.js";
import { TableError } from "./table-error.js";

/** Whether a field stands for no count. */
export const isMissing = (field: string): boolean => /^(|NA|N\/A|NaN|null|[-–—.])$/i.test(field);

/** A paper puts a percentage after a count: `12 (46%)`, `12 (46.2)`. */
const withoutShare = (field: string): string => field.replace(/ ?\(\d+(?:[.,]\d+ ?%?| ?%)\)$/, "");

/** Whether a field is some number, though perhaps no count. */
export const isNumeric = (field: string): boolean =>
  /^[-+−]?[.,]?\d(\d|[.,'’]\d|\s\d{3})*\.?(e[-+]?\d+)?\s?%?$/i.test(withoutShare(field));

/** Whether a field is a word, where a count would be a number or missing. */
export const isText = (field: string): boolean => !isMissing(field) && !isNumeric(field);

/** Whether a label says that its row or column holds totals. */
export const isTotalLabel = (label: string): boolean =>
  /^((grand|row|col|column|marginal)[\s._]*)?((sub-?)?totals?|sums?|all|\(all\)|overall|margin|combined|total[ei]|(eind)?totaal|totaux|total (général|general|geral)|gesamt(ergebnis)?|insgesamt|summe|somme|suma|[Σ∑]|合計|总计|итого)(\s*(\(.*\)|n|:))?$/iu.test(
    label,
  );

/** The number in a field, or NaN. `undefined` if that depends on the decimal mark. */
function numberIn(field: string, decimalMark: string | undefined): number | undefined {
  if (!isNumeric(field)) return Number.NaN;
  const text = withoutShare(field).replace(/^\+/, "");
  const grouped = /^([1-9]\d{0,2}([.,'’\s])\d{3}((?:\2\d{3})*))([.,]\d+)?$/.exec(text);
  if (grouped) {
    const [, whole, separator, furtherGroups, fraction = ""] = grouped;
    const mayBeDecimal = /[.,]/.test(separator) && !furtherGroups && !fraction;
    if (mayBeDecimal && decimalMark === undefined) return undefined;
    if (!mayBeDecimal || separator !== decimalMark) {
      return Number(whole.replace(/\D/g, "") + fraction.replace(",", "."));
    }
  }
  return Number(text.replace(",", "."));
}

/** The count in a field. `cell` names the cell for a message. */
export function readCount(
  field: string,
  line: number,
  cell: string,
  options: ParseTableOptions,
): number {
  // Where commas part the fields, a decimal comma is not in use.
  const implied = options.delimiter === "," && field.includes(",") ? "." : undefined;
  const count = numberIn(field, options.decimalMark ?? implied);
  if (count === undefined) {
    const [own, other] = field.includes(",") ? ([",", "."] as const) : ([".", ","] as const);
    throw new TableError(line, `the count ${brief(field)} for ${cell} can be read in two ways.`, [
      { meaning: `"${own}" separates thousands`, options: { decimalMark: other } },
      { meaning: `"${own}" is the decimal mark`, options: { decimalMark: own } },
    ]);
  }
  if (Number.isSafeInteger(count) && count >= 0) return Math.abs(count);
  throw new TableError(
    line,
    `the count for ${cell} is ${brief(field)}, but a count is a whole number from 0 to 2^53.`,
  );
}
