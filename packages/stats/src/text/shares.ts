import { brief } from "@m2js/algebra-types/internal";
import { isNumeric } from "./fields.js";
import type { Reading } from "./options.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";
import { TableError } from "./table-error.js";

/** "%" and "Row percent" head percentages. "5%" is a level, and "n (%)" heads counts. */
const isShareLabel = (label: string): boolean =>
  /%|\b(?:per ?cent(?:age)?s?|pct|proportion)\b/i.test(label) && !/\d|\bno?\b/i.test(label);

/** Leaves out the rows and columns that are labelled as percentages, with a note. */
export function withoutShares(sheet: Sheet, { options, notes }: Reading): Sheet {
  const { rows, positions } = sheet;
  const [{ fields: heads, line }, ...body] = rows;
  const chosen = [options.countColumn, ...(options.factors ?? [])];
  const isShareColumn = heads.map(
    (head, at) =>
      isShareLabel(head) && !chosen.includes(head) && body.some((row) => isNumeric(row.fields[at])),
  );
  const isShareRow = ({ fields: [label, ...rest] }: Row): boolean =>
    isShareLabel(label) && rest.length > 1 && rest.every(isNumeric);
  const labels = [
    ...heads.filter((_, at) => isShareColumn[at]),
    ...body.filter(isShareRow).map(({ fields }) => fields[0]),
  ];
  if (labels.length === 0) return sheet;
  const names = [...new Set(labels)].map(brief).join(", ");
  const kept = [rows[0], ...body.filter((row) => !isShareRow(row))].map((row) => ({
    ...row,
    fields: row.fields.filter((_, at) => !isShareColumn[at]),
  }));
  if (!kept.slice(1).some(({ fields }) => fields.some(isNumeric)))
    throw new TableError(line, `there are only percentages (${names}), and a test needs counts.`);
  notes.push(`The percentages in ${names} were left out.`);
  return { rows: kept, positions: positions.filter((_, at) => !isShareColumn[at]) };
}
