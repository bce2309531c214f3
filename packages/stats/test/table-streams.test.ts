import { parseTable, parseTableStream, TableError } from "@m2js/stats/tables";
import { describe, expect, test } from "vitest";
import { Condenser } from "../src/text/condenser.js";

describe("a header of numbers", () => {
  const body = "\n12,5,9\n7,14,3";

  test("is read where it is quoted", () => {
    expect(parseTable(`"2019","2020","2021"${body}`).counts).toEqual([
      [12, 5, 9],
      [7, 14, 3],
    ]);
  });

  test.each(["2019,2020,2021", "1,2,3", "0,10,50", "4,8,12"])("%s is questioned", (header) => {
    expect(() => parseTable(header + body)).toThrow("may be the names of columns");
    expect(parseTable(header + body, { header: true }).counts).toHaveLength(2);
  });

  test("that only rises is counted, with a note", () => {
    expect(parseTable(`3,7,16${body}`).notes).toEqual([
      "The first row was taken as counts, not as names of columns.",
    ]);
  });
});

test.each(["NA", "<NA>"])("a grid's level %s is dropped on request", (label) => {
  const text = `,a,b,${label}\nx,3,1,9\ny,1,4,2\n${label},7,6,1`;
  expect(parseTable(text).counts).toHaveLength(3);
  expect(parseTable(text, { emptyLabels: "drop" }).counts).toEqual([
    [3, 1],
    [1, 4],
  ]);
});

test("a short rule in Markdown is skipped, but a row of dashes is missing counts", () => {
  expect(parseTable("|   |  a|  b|\n|:--|--:|--:|\n|x  |  3|  1|\n|y  |  1|  3|").counts).toEqual([
    [3, 1],
    [1, 3],
  ]);
  expect(() => parseTable("|a|b|\n|-|-|\n|3|1|\n|1|3|")).toThrow("there is no count");
});

test("an ftable that has lost its alignment is refused, with no remedy that would misread it", () => {
  const text =
    "        out lo hi\narm sex\nalpha   f   12  9\n    m        5  8\nb   f        7  3\n    m       14 11";
  for (const options of [{}, { layout: "long" as const }]) {
    expect(() => parseTable(text, options)).toThrow(
      expect.objectContaining({ line: 4, remedies: [] }),
    );
  }
});

test("slices that were cut short are refused", () => {
  const slice = (level, rows) => `, , c = ${level}\n\n   b\na   x y\n${rows}\n`;
  expect(() => parseTable(slice(1, "  p 1 2\n  q 3 4") + slice(2, "  p 5 6"))).toThrow(
    "lack some cells",
  );
});

describe("many observations", () => {
  const ROWS = 12_000;
  const ARMS = ["drug", '"no drug, at all"'];
  // The last outcome first comes long after the head of the file.
  const outcome = (row: number) =>
    row > 9000 && row % 7 === 0 ? "late" : ["good", "poor"][row % 3 ? 0 : 1];
  const expected = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (let row = 0; row < ROWS; row++)
    expected[row % 2][["poor", "good", "late"].indexOf(outcome(row))]++;
  const text = (header: string, line: (row: number) => string, end = "\n") =>
    [header, ...Array.from({ length: ROWS }, (_, row) => line(row))].join(end);

  test.each([
    ["plain", text("arm,outcome", (row) => `${ARMS[row % 2]},${outcome(row)}`), {}],
    [
      "numbered",
      text('"","arm","outcome"', (row) => `"${row}",${ARMS[row % 2]},${outcome(row)}`, "\r\n"),
      {},
    ],
    ["spaced", text("arm outcome", (row) => `${row} ${ARMS[row % 2]} ${outcome(row)}`), {}],
    [
      "with remarks of two lines",
      text(
        "remark,arm,outcome",
        (row) => `${row % 499 ? row : '"a\nb,drug,good"'},${ARMS[row % 2]},${outcome(row)}`,
      ),
      { factors: ["arm", "outcome"], countColumn: false as const },
    ],
  ])("are counted whatever the pieces: %s", async (_, whole, options) => {
    const table = await parseTableStream(whole.match(/.{1,997}/gs), options);
    expect(table).toMatchObject({ layout: "observations", counts: expected });
    expect(parseTable(whole, options)).toEqual(table);
  });

  test("keep the number of a late line that is wrong", () => {
    const whole = text(
      "arm,outcome",
      (row) => `${ARMS[row % 2]},${row >= 7000 && row < 7100 ? "NA" : outcome(row)}`,
    );
    expect(() => parseTable(whole)).toThrow(TableError);
    expect(() => parseTable(whole)).toThrow("Line 7002: a level is missing");
    expect(parseTable(whole, { emptyLabels: "drop" }).notes[0]).toContain("left out: 100,");
  });

  test("are held once for each kind", () => {
    const condenser = new Condenser(() => ({ delimiter: ",", width: 3, positions: [1, 2] }));
    condenser.add(text("id,arm,outcome", (row) => `${row},${ARMS[row % 2]},${outcome(row)}`));
    expect(condenser.end().lines).toHaveLength(2000 + 6);
  });

  test("are not confused with a long list of counts", () => {
    const { counts } = parseTable(text("a,b,count", (row) => `a${row % 2},b${row >> 1},${row}`));
    expect(counts[1][5999]).toBe(11_999);
  });
});
