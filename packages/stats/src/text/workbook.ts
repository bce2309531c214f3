import { M2Error } from "@m2js/algebra-types";
import { brief } from "@m2js/algebra-types/internal";
import { TableError } from "./table-error.js";

/** Text is quoted, so that a heading such as "2019" is not taken for a count. */
function fieldOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace("T00:00:00.000Z", "");
  if (typeof cell === "string") return `"${cell.replace(/\s+/g, " ").replaceAll('"', '""')}"`;
  return cell === null ? "" : String(cell);
}

/** One sheet of an Excel workbook, as text with tabs. A line of it is a row of the sheet. */
export async function sheetText(bytes: Uint8Array, name: string | undefined): Promise<string> {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch((cause: unknown) => {
    throw new M2Error(
      "parse",
      "This is no Excel workbook (.xlsx) that can be read. Save the table as CSV.",
      { cause },
    );
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  const chosen = name === undefined ? filled : sheets.filter(({ sheet }) => sheet === name);
  if (chosen.length === 1)
    return chosen[0].data.map((row) => row.map(fieldOf).join("\t")).join("\n");
  if (filled.length === 0) throw new TableError(1, "the workbook is empty.");
  throw new TableError(
    1,
    name === undefined
      ? "the workbook has several sheets."
      : `the workbook has no sheet ${brief(name)}.`,
    filled.map(({ sheet }) => ({ meaning: `the table is on ${brief(sheet)}`, options: { sheet } })),
  );
}
