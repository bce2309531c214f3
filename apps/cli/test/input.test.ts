import { describe, expect, test } from "vitest";
import { decode } from "../src/input/decode.js";
import { readMatrix } from "../src/input/matrix.js";
import { inspect } from "../src/m2-code.js";

describe("decode", () => {
  const TEXT = "# é\nx² – y\n";
  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
    ["UTF-16LE", utf16(TEXT)],
    ["UTF-16BE", utf16(TEXT).swap16()],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
    ["a DOS end of file", Buffer.from(`${TEXT}\x1a`)],
  ])("%s", (_, bytes) => expect(decode(bytes, "f")).toEqual({ text: TEXT }));

  test("Windows-1252, and says so", () => {
    const { text, assumption } = decode(Buffer.from("# \xe9\nx\xb2 \x96 y\n", "latin1"), "f");
    expect(text).toBe(TEXT);
    expect(assumption).toContain('read as Windows-1252: line 1 has "é"');
  });

  test("an encoding that is named", () => {
    expect(decode(Buffer.from([0xe1, 0xe2]), "f", "windows-1253")).toEqual({ text: "αβ" });
  });

  test.each([
    [
      Buffer.concat([Buffer.from("é\n"), Buffer.from([0xe9, 10])]),
      "f, line 2: This line is not valid UTF-8",
    ],
    [utf16("\ufeffx\ny").subarray(0, -1), "f, line 2: This line is not valid UTF-16LE"],
    [Buffer.from("a long first line\n\0\0\0\0"), "f, line 2: There is a NUL byte"],
    [Buffer.from("PK\x03\x04"), "f is an Excel, Word or other zip file"],
  ])("refuses what is not one text: %#", (bytes, message) => {
    expect(() => decode(bytes, "f")).toThrow(message);
  });
});

describe("readMatrix", () => {
  const read = (text: string): string[][] =>
    readMatrix([{ name: "m", text }]).map((row) => row.map((entry) => entry.text.trim()));

  test.each([
    "[[1, -2], [3, 4]]",
    "M = matrix {{1,-2},\n {3,4}}",
    "Matrix([\n[1, -2],\n[3,  4]])",
    "[ 1 -2]\n[ 3  4]",
    "[1 -2; 3 4]",
    "| 1 -2 |\n| 3 4  |",
    "# rows\n1,-2\n\n3,4\n",
    "1\t-2\n3\t4",
    "1;-2\n3;4",
    "1 -2;\n3 4;",
    "1,-2,\n3,4,",
    "sep=;\n1;-2\n3;4",
    "# no NA, no inf\n1 -2\n3 4",
    "     [,1] [,2]\n[1,]    1   -2\n[2,]    3    4",
    '"","V1","V2"\n"1",1,-2\n"2",3,4',
    ",0,1\n0,1,-2\n1,3,4",
    "np.array([[1, -2], [3, 4]])",
    "((1, -2), (3, 4))",
    "⎡1  -2⎤\n⎢     ⎥\n⎣3  4 ⎦",
    "o1 = | 1 -2 |\n     | 3 4  |",
    String.raw`\begin{pmatrix} 1 & -2 \\ 3 & 4 \end{pmatrix}`,
  ])("%j", (text) =>
    expect(read(text)).toEqual([
      ["1", "-2"],
      ["3", "4"],
    ]),
  );

  test.each([
    ["1 2\n3", "m, line 2, column 1: This row has 1 column, but the first has 2"],
    ["1,2\n,3", "m, line 2, column 1: An entry is missing"],
    ["1\t2\t3\n4\t\t5", "m, line 2, column 1: This row has 2 columns"],
    ["2 * [[1, 2]]", "m, line 1, column 1: This is outside the rows"],
    ["V1,V2\n1,2\n3,4", "m, line 1, column 1: This row may be a heading"],
    ["1,2\n#DIV/0!,4\n5,6", "m, line 2, column 1: This stands for a missing number"],
    ["1 NaN\n3 4", "m, line 1, column 3: This stands for a missing number"],
    ["", "m holds no matrix"],
  ])("refuses %j", (text, message) => expect(() => read(text)).toThrow(message));
});

describe("inspect", () => {
  test.each([
    "f(1,",
    "1 +",
    "x ->",
    '"a',
    '"a\\"',
    "///a",
    "-* a",
    "if a",
    "if a then",
    "for i to 3",
    "{1, -- }",
  ])("%j waits for more", (code) => expect(inspect(code).isOpen).toBe(true));

  test.each([
    '"("',
    "1 -- (",
    "2.",
    "f^*",
    "I_*",
    "5!",
    "symbol +",
    "1)",
    "begin",
    "///(///",
    "if a then b",
  ])("%j is whole", (code) => expect(inspect(code).isOpen).toBe(false));

  test("a semicolon counts before a comment, and not inside one", () => {
    expect(inspect("a = 1; -- one")).toMatchObject({ isQuiet: true, code: "a = 1" });
    expect(inspect("a = 1 -- one;").isQuiet).toBe(false);
  });
});
