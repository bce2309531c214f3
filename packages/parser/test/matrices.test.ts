import { describe, expect, test } from "vitest";
import { readMatrix } from "../src/system/matrix.js";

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
