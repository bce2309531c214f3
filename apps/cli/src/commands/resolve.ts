import { type Command, Option } from "commander";
import { type Resolution, toLatex } from "m2js";
import { wholeNumber } from "../command.js";
import { aligned, outputOptions } from "../output.js";
import { ringOptions } from "../ring.js";
import { addIdealCommand } from "./ideals.js";

interface ResolveFlags {
  readonly lengthLimit?: number;
  readonly maps?: boolean;
}

function mapLines({ maps }: Resolution): string[] {
  return maps.flatMap(({ rows }, index) => {
    const cells = rows.map((row) => row.map(String));
    return ["", `d${index + 1} =`, ...aligned(cells, "right").map((line) => `  ${line}`)];
  });
}

/** Adds `m2js resolve`. */
export function registerResolve(program: Command): void {
  addIdealCommand(program, {
    name: "resolve",
    summary: "compute a free resolution of the ring modulo an ideal",
    details: "It prints the free modules, and for a homogeneous ideal the Betti table.",
    options: [
      new Option("--maps", "print the matrices too"),
      new Option("--length-limit <n>", "stop after this many maps").argParser(wholeNumber(0)),
      ...ringOptions("polynomials", "QQ (the default), ZZ, ZZ/p or GF(q)"),
      ...outputOptions(),
    ],
    examples: ['"x z - y^2" "y w - z^2" "x w - y z"', "x y z --maps", "--file ideal.txt --json"],
    label: "Resolving",
    compute: (session, generators, { lengthLimit }: ResolveFlags) =>
      session.resolution(generators, { lengthLimit }),
    views: (resolution, { maps }) => ({
      text: () => [
        String(resolution),
        ...(resolution.isGraded ? ["", String(resolution.betti)] : []),
        ...(maps ? mapLines(resolution) : []),
      ],
      latex: () => [toLatex(resolution)],
    }),
  });
}
