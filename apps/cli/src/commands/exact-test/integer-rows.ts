import { readMatrix } from "@m2js/parser/internal";
import { readSources } from "../../input/source.js";

/** 4ti2 starts a matrix with its numbers of rows and of columns. */
function withoutSize(text: string): string {
  const [first, ...rest] = text.trimEnd().split("\n");
  const [, height, width] = /^\s*(\d+)\s+(\d+)\s*$/.exec(first) ?? [];
  const isSize =
    rest.length === Number(height) &&
    rest.every((line) => line.trim().split(/\s+/).length === Number(width));
  return isSize ? `\n${rest.join("\n")}` : text;
}

/** The rows of the integer matrix in a file, if one is named. */
export async function readIntegerRows(path: string | undefined): Promise<number[][] | undefined> {
  if (path === undefined) return undefined;
  const [{ name, text }] = await readSources([], { file: [path] }, "a matrix");
  return readMatrix([{ name, text: withoutSize(text) }]).map((row) =>
    row.map((entry) => {
      if (/^\s*[-+]?\d+\s*$/.test(entry.text)) return Number(entry.text);
      throw entry.error("This is not a whole number.");
    }),
  );
}
