import { describe, expect, test } from "vitest";
import { decode } from "../src/input/decode.js";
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
