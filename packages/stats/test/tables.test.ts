import { exactTest } from "@m2js/stats";
import { type ParseTableOptions, parseTable, TableError } from "@m2js/stats/tables";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { testSession } from "./session.js";

const COUNTS = JSON.parse("[[12,5,9],[7,14,3]]");
const GRID = "arm,good,fair,poor\ndrug,12,5,9\nplacebo,7,14,3";
const CELLS = ["drug", "placebo"].flatMap((arm, i) =>
  ["good", "fair", "poor"].map((outcome, j): [string, string, number] => [
    arm,
    outcome,
    COUNTS[i][j],
  ]),
);
const LONG = ["arm,outcome,count", ...CELLS].join("\n");
const PEOPLE = CELLS.flatMap(([arm, outcome, count]) => Array(count).fill(`${arm},${outcome}`));
const OBSERVATIONS = ["arm,outcome", ...PEOPLE].join("\n");

function failure(text: string, options?: ParseTableOptions): TableError {
  try {
    return expect.unreachable(JSON.stringify(parseTable(text, options)));
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
}

describe.each([
  ["grid", GRID],
  ["long", LONG],
  ["observations", OBSERVATIONS],
])("%s", (layout, clean) => {
  const edits: Record<string, (text: string) => string> = {
    "as it is": (text) => text,
    tabs: (text) => text.replaceAll(",", "\t"),
    semicolons: (text) => text.replaceAll(",", ";"),
    spaces: (text) => text.replaceAll(",", " "),
    "aligned with spaces": (text) => text.replace(/([^,\n]+),/g, (_, field) => field.padEnd(10)),
    "spaces after commas": (text) => text.replaceAll(",", " , "),
    "Excel's sep line": (text) => `sep=;\n${text.replaceAll(",", ";")}`,
    Markdown: (text) =>
      text.replace(/.+/g, "| $& |").replaceAll(",", " | ").replace("\n", "\n|---|:-:|\n"),
    "a Markdown fence": (text) => "```csv\n".concat(text, "\n```"),
    "NULs and Ctrl-Z": (text) => `${text.replace("drug", "drug\0")}\n\x1a`,
    quotes: (text) => text.replace(/[^,\n]+/g, '"$&"'),
    "a byte-order mark and CRLF": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}\r\n`,
    CR: (text) => text.replaceAll("\n", "\r"),
    "empty rows": (text) => `\n,,\n${text.replaceAll("\n", "\n\n")}\n,,\n`,
    "empty columns": (text) => text.replace(/.+/g, ",$&,,"),
    "a comment": (text) => `# made by hand, in 2020\n${text}`,
    "a title": (text) => `Outcome of trial 12\n\n${text}`,
    "a padded title": (text) => `Results,,,\nsecond wave,,,\n${text}`,
    "a title with commas": (text) => `Outcome, by arm, in May, June, July, August\n${text}`,
    "a title over semicolons": (text) => `Outcome, by arm\n${text.replaceAll(",", ";")}`,
    "a footnote": (text) => `${text}\n\nSource: our trial`,
  };
  test.each(Object.keys(edits))("%s", (name) => {
    const table = parseTable(edits[name](clean));
    expect(table).toMatchObject({ layout, counts: COUNTS });
    expect(table.factors).toEqual([
      { name: "arm", levels: ["drug", "placebo"] },
      { name: layout === "grid" ? "column" : "outcome", levels: ["good", "fair", "poor"] },
    ]);
  });
});

test.each([
  ["12 5 9\n7 14 3"],
  ["12,5,9\n7,14,3"],
  ["\t12   5  9\n\t 7  14  3\n"],
  ["good,fair,poor\n12,5,9\n7,14,3"],
  ["drug 12 5 9\nplacebo 7 14 3"],
  ["Outcome by arm\ngood fair poor\nnew drug 12 5 9\nplacebo 7 14 3"],
  [
    "          very good  fair  very poor\nDrug A    12         5     9\nDrug B    7          14    3",
  ],
  ["good fair poor\nGroup 1 12 5 9\nGroup 2 7 14 3"],
  ["     [,1] [,2] [,3]\n[1,]   12    5    9\n[2,]    7   14    3"],
  ['"","1","2","3"\n"0",12,5,9\n"1",7,14,3'],
  ['"good" "fair" "poor"\n"drug" 12 5 9\n"placebo" 7 14 3'],
  [",Y,M,N\na,12,5,9\nb,7,14,3"],
  ["kids,0,1,2+\na,12,5,9\nb,7,14,3"],
  ['"a, b",x,"y ""z""","two\nlines"\n"c; d",12.0,5,9e0\ne,+7,14,3'],
  ["arm;x;y;z\na;12,0;5,00;9\nb;7;14;3"],
  [",x,y,z\n# of cases,12,5,9\n#other,7,14,3"],
  [LONG.replaceAll("good", "AA").replaceAll("fair", "Aa")],
  [CELLS.join("\n")],
  [PEOPLE.join("\n")],
  [LONG.replace("count", "Anzahl")],
  [["n,arm,outcome", ...CELLS.map(([a, b, n]) => [n, a, b])].join("\n")],
  [
    [
      '"","Var1","Var2","Freq"',
      ...CELLS.map(([, , n], k) => `"${k + 1}","${Math.floor(k / 3)}","${k % 3}",${n}`),
    ].join("\n"),
  ],
  [["  arm outcome Freq", ...CELLS.map((cell, k) => `${k + 1} ${cell.join(" ")}`)].join("\n")],
  [["id,arm,outcome", ...PEOPLE.map((row, k) => `${k},${row}`)].join("\n")],
  [LONG.replace("count", "0")],
  [LONG.replace("\nplacebo", "\narm,outcome,count\nplacebo")],
  [["arm,outcome,Freq,Percent", ...CELLS.map((cell) => [...cell, 2 * cell[2]])].join("\n")],
  ["arm,good,fair,poor,% good\ndrug,12,5,9,46\nplacebo,7,14,3,29\nPercent,38,38,24,38"],
  ["arm,5%,10%,20%\ndrug,12 (46%),5 (19%),9 (35%)\nplacebo,7 (29.2),14 (58.3),3 (12.5)"],
  [
    [
      "# A tibble: 6 × 3\n  arm outcome n\n  <chr> <fct> <int>",
      ...CELLS.map((cell, k) => `${k + 1} ${cell.join(" ")}`),
    ].join("\n"),
  ],
  ["Count of id,Column Labels,,,\nRow Labels,1,2,3,Grand Total\na,12,5,9,26\nb,7,14,3,24"],
  ["   Results\na 12 5 9\nb 7 14 3"],
])("reads %j", (text) => {
  expect(parseTable(text).counts).toEqual(COUNTS);
});

test("names the factors as R prints them, or from the corner", () => {
  const names = (text: string): string[] => parseTable(text).factors.map(({ name }) => name);
  expect(
    names(
      "         outcome\narm       good fair poor\n  drug      12    5    9\n  placebo    7   14    3",
    ),
  ).toEqual(["arm", "outcome"]);
  expect(names(GRID.replace("arm", "arm \\ outcome"))).toEqual(["arm", "outcome"]);
  expect(names("12 5\n7 14")).toEqual(["row", "column"]);
});

test.each([
  ["R", "    gear\ncyl   3  4  5\n  4  12  5  9\n  6   7 14  3"],
  ["knitr", "##     gear\n## cyl   3  4  5\n##   4  12  5  9\n##   6   7 14  3\n"],
  [
    "pandas",
    "gear   3   4  5  All\ncyl                 \n4     12   5  9   26\n6      7  14  3   24",
  ],
])("reads levels that are numbers as %s prints them", (_, text) => {
  expect(parseTable(text)).toMatchObject({
    counts: COUNTS,
    factors: [
      { name: "cyl", levels: ["4", "6"] },
      { name: "gear", levels: ["3", "4", "5"] },
    ],
  });
});

test("parts column names that R prints one space apart", () => {
  const { factors } = parseTable(
    "       Eye\nHair    Brown Blue\n  Black    68   20\n  Red      26   17",
  );
  expect(factors[1]).toEqual({ name: "Eye", levels: ["Brown", "Blue"] });
});

test("R's row numbers are no factor of a one-way table", () => {
  expect(parseTable('"","Var1","Freq"\n"1","a",3\n"2","b",5').counts).toEqual([3, 5]);
});

test("says when a named first column is taken as counts", () => {
  expect(parseTable("ward,yes,no\n104,3,1\n17,1,3").notes).toEqual([
    'The first column ("ward") was taken as counts, not as names of rows.',
  ]);
});

test("reads thousands", () => {
  const counts = JSON.parse("[[1200,5],[1000000,100000]]");
  for (const text of ['"1,200",5\n"1,000,000",1e+05', "1 200;5\n1.000.000;100'000"]) {
    expect(parseTable(text).counts).toEqual(counts);
  }
  expect(parseTable("1,200 5\n1,000,000 100,000", { decimalMark: "." }).counts).toEqual(counts);
});

describe("totals", () => {
  test.each([
    [",good,fair,poor,Total\ndrug,12,5,9,26\nplacebo,7,14,3,24\nTotal,19,19,12,50", 2],
    [",Sum,good,fair,poor\nAll,,19,19,12\ndrug,26,12,5,9\nplacebo,24,7,14,3", 2],
    [`${GRID}\n,19,19,12`, 1],
    ["a 12 5 9\nb 7 14 3\nGrand total 19 19 12", 1],
    [`${LONG}\nTotal,,50`, 2],
    [`${LONG}\ndrug,Sum,26\nplacebo,Sum,24\nSum,good,19\nSum,fair,19\nSum,poor,12\nSum,Sum,50`, 2],
  ])("that are labelled and add up are left out of %j", (text, notes) => {
    const table = parseTable(text);
    expect(table.counts).toEqual(COUNTS);
    expect(table.notes).toEqual(Array(notes).fill(expect.stringContaining("totals")));
  });

  test("of some of the rows are left out too", () => {
    const text = ",x,y\na,3,1\nb,2,2\nNorth Total,5,3\nc,1,3\nd,4,4\nSouth Total,5,7\nTotal,10,10";
    expect(parseTable(text).counts).toEqual(JSON.parse("[[3,1],[2,2],[1,3],[4,4]]"));
  });

  test("that add up show that a level which sounds like totals is data", () => {
    const text = ",x,y\npartial knee,3,1\ntotal knee,2,5\nSum,5,6";
    expect(parseTable(text).counts).toEqual(JSON.parse("[[3,1],[2,5]]"));
  });

  test("do not stand in for the other outcome", () => {
    const text = "arm,events,n\ndrug,3,20\nplacebo,9,21";
    expect(failure(text).reason).toBe('column "n" may be totals, by its label.');
    expect(failure(text, { totals: "drop" }).reason).toContain("the other outcome");
  });

  test("are never counted, in any grid", () => {
    const row = (length: number) =>
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: length, maxLength: length });
    const grids = fc
      .integer({ min: 2, max: 5 })
      .chain((width) => fc.array(row(width), { minLength: 2, maxLength: 5 }));
    const sum = (values: number[]): number => values.reduce((a, b) => a + b);
    const property = fc.property(
      grids,
      fc.boolean(),
      fc.constantFrom(",", " ", "\t"),
      (grid, below, delimiter) => {
        const rows = below
          ? [...grid, grid[0].map((_, j) => sum(grid.map((r) => r[j])))]
          : grid.map((r) => [...r, sum(r)]);
        const text = rows.map((r) => r.join(delimiter)).join("\n");
        expect(failure(text, { header: false }).message).toContain("totals");
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe("a doubt names its line, and each remedy gives its reading", () => {
  const coded = ["a,b", "0,0", "0,1", "1,0", "1,1", "1,1", "0,0"].join("\n");
  test.each<[string, number, string, Record<number, string>]>([
    [
      "3 1 4\n1 5 6\n4 6 10",
      3,
      "sum of the others",
      { 0: "[[3,1],[1,5]]", 1: "[[3,1,4],[1,5,6],[4,6,10]]" },
    ],
    [
      ",x,y\nnone,3,1\npartial,1,5\ntotal,2,2",
      4,
      "not the sum",
      { 0: "[[3,1],[1,5]]", 1: "[[3,1],[1,5],[2,2]]" },
    ],
    [
      ",x,y,Sum\nnone,3,1,4\npartial,1,5,6\ntotal,2,2,4",
      4,
      "not the sum",
      { 1: "[[3,1],[1,5],[2,2]]" },
    ],
    [
      `${LONG}\nboth,good,19\nboth,fair,19\nboth,poor,12`,
      8,
      "may be totals",
      { 0: JSON.stringify(COUNTS) },
    ],
    [`${OBSERVATIONS}\nTotal,50`, 52, "may be totals", { 0: JSON.stringify(COUNTS) }],
    [
      "dose,yes,no\n10,3,1\n20,1,5",
      2,
      "names of rows",
      { 0: "[[3,1],[1,5]]", 1: "[[10,3,1],[20,1,5]]" },
    ],
    [
      "year,2019,2020\na,3,1\nb,1,5",
      1,
      "names of columns",
      { 0: "[[3,1],[1,5]]", 1: "[[2019,2020],[3,1],[1,5]]" },
    ],
    [
      `${OBSERVATIONS}\nDrug,poor`,
      52,
      "almost alike",
      { 0: "[[12,5,10],[7,14,3]]", 1: "[[12,5,9],[7,14,3],[0,0,1]]" },
    ],
    [
      LONG.replace(/.+/g, (row, at) => `${row},${at > 40 ? "late" : "note"}`).replace(
        "note",
        "remark",
      ),
      1,
      '"remark" only describes rows',
      { 0: JSON.stringify(COUNTS) },
    ],
    [
      ",x,y\na,3,1\nb,1,3\nTotal replies,5,4",
      4,
      "by its label",
      { 0: "[[3,1],[1,3]]", 1: "[[3,1],[1,3],[5,4]]" },
    ],
    [
      ",x,y\nf,3,1\nm,1,3\nBoth sexes,4,4\nother,1,2",
      4,
      "next to it",
      { 0: "[[3,1],[1,3],[1,2]]" },
    ],
    [
      ",x,y\nEU,40,25\nde,30,10\nfr,10,15\nus,7,2",
      2,
      "next to it",
      { 0: "[[30,10],[10,15],[7,2]]" },
    ],
    [",x,y,Total\na,3,NA,9\nb,1,5,6", 2, "there is no count", { 0: "[[3,0],[1,5]]" }],
    ["dose,yes,no\n10,3,1\n0,1,5\n50,2,2", 2, "names of rows", { 0: "[[3,1],[1,5],[2,2]]" }],
    ["0,1,2\n3,1,5\n1,3,7", 1, "names of columns", { 0: "[[3,1,5],[1,3,7]]" }],
    ["class,0,1\n1,80,136\n2,97,87", 1, "names of columns", { 0: "[[80,136],[97,87]]" }],
    [
      OBSERVATIONS.replace("\nplacebo", "\narm,outcome\nplacebo"),
      1,
      "names of columns",
      { 0: JSON.stringify(COUNTS) },
    ],
    [coded, 1, "codes for the levels", { 2: "[[2,1],[1,2]]" }],
    ["1 1 3\n1 2 1\n2 1 7\n2 2 5", 1, "codes for the levels", { 1: "[[3,1],[7,5]]" }],
    ["sex,smoker\nf,0\nf,1\nm,1\nm,1\nf,0", 1, "counts or levels", { 1: "[[2,1],[0,2]]" }],
    ["a;1.000;2\nb;3;4", 1, "two ways", { 0: "[[1000,2],[3,4]]", 1: "[[1,2],[3,4]]" }],
    [",x,y\na,3,\nb,1,5", 2, 'no count for row "a", column "y"', { 0: "[[3,0],[1,5]]" }],
    [
      `${OBSERVATIONS}\ndrug,NA`,
      52,
      "a level is missing",
      { 0: JSON.stringify(COUNTS), 1: "[[12,5,9,1],[7,14,3,0]]" },
    ],
    [
      `Outcome, by arm\n${OBSERVATIONS}`,
      2,
      "both look like headers",
      { 0: JSON.stringify(COUNTS) },
    ],
    [
      ["name,arm,outcome", ...PEOPLE.map((row, k) => `P${k},${row}`)].join("\n"),
      1,
      "may be no factor",
      { 0: JSON.stringify(COUNTS) },
    ],
  ])("%j", (text, line, cause, readings) => {
    const error = failure(text);
    expect(error).toMatchObject({ code: "parse", line, reason: expect.stringContaining(cause) });
    for (const [index, counts] of Object.entries(readings)) {
      const { options } = error.remedies[Number(index)];
      expect(error.message).toContain(Object.keys(options)[0]);
      expect(parseTable(text, options).counts).toEqual(JSON.parse(counts));
    }
  });
});

test.each([
  ["", 1, "no table"],
  ["3 1 2", 1, "the only row"],
  ["x,y\n3,1", 1, "at least two rows"],
  ["title\n\n,x,y\na,3,-1\nb,1,3", 4, 'row "a", column "y" is "-1"'],
  [",x,y\na,3,1\nb,1.5,3", 3, 'is "1.5"'],
  [",x,y\na,3,1O\nb,1,3", 2, 'is "1O"'],
  [",x,y\na,30%,70%\nb,10%,90%", 2, 'is "30%"'],
  [",% yes,% other\na,30,70\nb,10,90", 1, "only percentages"],
  ["\n, , Sex = Male\n\n   Eye\nHair a b\n  c 1 2\n  d 3 4", 2, "as.data.frame"],
  ["3,1\n1,3,4\n2,2", 2, "has 3 fields"],
  ["a 3 1 5\nb 1 3\nc 2 2 7", 2, "has 3 fields"],
  ["3 1 5\n1 3", 2, "has 2 fields"],
  ['"x\ny",a,b\nr,3,1\n"s,1,3', 4, "not closed"],
  [",m,m,f\na,3,1,7\nb,1,3,7", 1, '"m" occurs twice'],
])("rejects %j", (text, line, cause) => {
  expect(failure(text)).toMatchObject({ line, reason: expect.stringContaining(cause) });
});

test("checks its arguments", () => {
  expect(() => parseTable(new Uint8Array() as never)).toThrow("TextDecoder");
  expect(() => parseTable(GRID, { totals: true } as never)).toThrow('"drop" or "keep"');
  expect(failure(LONG, { countColumn: "Freq" }).reason).toContain('no column "Freq"');
});

test("any text gives a table or a TableError", () => {
  const pieces = fc.constantFrom(
    "1",
    "2",
    "30",
    "a",
    "b",
    "n",
    "Total",
    "NA",
    ",",
    ",",
    " ",
    "\t",
    "\n",
    "\n",
    '"',
    ";",
  );
  const property = fc.property(fc.array(pieces, { maxLength: 40, size: "max" }), (parts) => {
    try {
      expect(parseTable(parts.join("")).factors.length).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(TableError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

const s = testSession();

test("counts that a CSV reader left as text are not taken for levels", async () => {
  const records = CELLS.map(([arm, outcome, count]) => ({ arm, outcome, cases: String(count) }));
  await expect(exactTest(s, records)).rejects.toThrow('The field "cases" holds numbers');
});

test("exactTest takes the result, with margins by name and structural zeros", async () => {
  const options = { steps: 1000, seed: 1 };
  const byName = await exactTest(s, parseTable(LONG), {
    ...options,
    margins: [["arm"], ["outcome"]],
  });
  expect(byName).toEqual(await exactTest(s, COUNTS, options));
  const moves = parseTable(",a,b,c\na,-,3,1\nb,2,-,4\nc,5,1,-", { emptyCounts: "structural" });
  expect(moves.structuralZeros).toEqual(["a", "b", "c"].map((level) => [level, level]));
  expect((await exactTest(s, moves, options)).degreesOfFreedom).toBe(1);
});
