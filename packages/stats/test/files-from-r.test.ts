// Needs: system
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseTable, parseWorkbook, TableError } from "@m2js/stats/tables";
import { afterAll, expect, test } from "vitest";
import { flat } from "./enumeration.js";

const folder = mkdtempSync(join(tmpdir(), "m2js-r-tables-"));

execFileSync("Rscript", ["--vanilla", join(import.meta.dirname, "write-tables.R"), folder], {
  stdio: "pipe",
});
afterAll(() => rmSync(folder, { recursive: true }));

const read = async (file: string, options = {}) => {
  const bytes = readFileSync(join(folder, file));
  return file.endsWith(".xlsx")
    ? parseWorkbook(bytes, options)
    : parseTable(bytes.toString(), options);
};

/** Each cell as its levels and its count. `from` drops the first factor's, where the file has none. */
function cellsOf({ factors, counts }, from) {
  const paths = factors.reduce(
    (all, { levels }) => all.flatMap((path) => levels.map((level) => [...path, level])),
    [[]],
  );
  return flat(counts)
    .map((count, at) => [...paths[at].slice(from), count].join("\t"))
    .sort();
}

/** Every table that a file leads to, by each remedy that is offered on the way. */
async function readings(file: string, options = {}) {
  try {
    return [{ table: await read(file, options), options }];
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const further = await Promise.all(
      error.remedies.map((remedy) => readings(file, { ...options, ...remedy.options })),
    );
    return further.length > 0 ? further.flat() : [{ error: error.message, options }];
  }
}

test.each(readdirSync(folder).filter((file) => file.includes("--")))("%s", async (file) => {
  const [name, way] = file.split("--");
  const from = Number(way.startsWith("grid-csv-no-row-names"));
  const lines = readFileSync(join(folder, `${name}.expected`), "utf8")
    .trimEnd()
    .split("\n");
  const expected = lines.map((line) => line.split("\t").slice(from).join("\t")).sort();
  const found = await readings(file);
  const cells = found.map(({ table, error }) => error ?? cellsOf(table, from));
  // A doubt remains only where levels are numbers, or rows have no labels.
  const hasNumbers = ["years", "codes", "doses", "numbered"].includes(name);
  const mayAsk = from > 0 || (hasNumbers && /^(?:grid|rows)-/.test(way));
  if (mayAsk) expect(cells).toContainEqual(expected);
  else expect({ cells, asked: found[0].options }).toEqual({ cells: [expected], asked: {} });
});

test("a workbook with several sheets asks for one", async () => {
  const error = await read("sheets.xlsx").catch((reason) => reason);
  expect(error.remedies.map(({ options }) => options)).toEqual([
    { sheet: "notes" },
    { sheet: "data" },
  ]);
  expect((await read("sheets.xlsx", { sheet: "data" })).factors.map(({ name }) => name)).toEqual([
    "arm",
    "outcome",
  ]);
  await expect(parseWorkbook(Buffer.from("PK\x03\x04 no"))).rejects.toMatchObject({
    code: "parse",
  });
});
