import { expandVariables } from "@m2js/algebra-types/internal";
import { parsePolynomial } from "@m2js/parser";
import { findVariables, readMatrix } from "@m2js/parser/internal";
import type { Command } from "commander";
import { type Matrix, QQ, type Ring, type Session, toText } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { readSources } from "../input/source.js";
import { aligned, type OutputFlags, outputOptions, printResult } from "../output.js";
import { type RingFlags, ringOptions } from "../ring.js";
import { withSession } from "../work.js";

function picture(name: string, { rows }: Matrix): string[] {
  const lines = aligned(
    rows.map((row) => row.map(toText)),
    "right",
  );
  return lines.map((line, at) => `${at === 0 ? `${name} =` : "   "} | ${line} |`);
}

/** The entries' ring; `undefined` for plain numbers, of which the library picks `ZZ` or `QQ`. */
async function ringFor(
  session: Session,
  variables: string[],
  coefficients?: string,
): Promise<Ring | undefined> {
  if (variables.length > 0) return session.ring(variables, { coefficients });
  return coefficients ? (await session.ring(["t"], { coefficients })).coefficientRing : undefined;
}

/** Adds `m2js snf`. */
export function registerSnf(program: Command): void {
  addCommand(program, {
    name: "snf",
    summary: "compute the Smith normal form of a matrix",
    details: "For a matrix M it prints D, P and Q, where D = P M Q is diagonal.",
    argument: ["[matrix...]", "a matrix, or its rows; else standard input"],
    options: [
      ...ringOptions("the matrix", "ZZ, QQ, ZZ/p or GF(q) (default: ZZ for integers, else QQ)"),
      ...outputOptions(),
    ],
    examples: [
      '"[[2, 4, 4], [-6, 6, 12], [10, -4, -16]]"',
      '"2 4" "-6 8"',
      '"x - 1, 1; 0, x - 1" --latex',
      "--file matrix.csv",
    ],
  }).action(async (args: string[], flags: RingFlags & OutputFlags & ConnectionFlags) => {
    const entries = readMatrix(await readSources(args, flags, "a matrix"));
    const variables = flags.vars ? expandVariables(flags.vars) : findVariables(entries.flat(), []);
    const form = await withSession(flags, "Computing the normal form", async (session) => {
      const ring = await ringFor(session, variables, flags.coefficients);
      const rows = entries.map((row) =>
        row.map((entry) => entry.read((text) => parsePolynomial(text, ring ?? QQ))),
      );
      return session.smithNormalForm(ring ? rows : rows.map((row) => row.map(String)), { ring });
    });
    const matrices: [string, Matrix][] = Object.entries(form);
    printResult(flags, form, {
      text: () => matrices.flatMap(([name, matrix]) => ["", ...picture(name, matrix)]).slice(1),
      latex: () => [
        matrices.map(([name, matrix]) => `${name} = ${matrix.toLatex()}`).join(", \\quad\n"),
      ],
    });
  });
}
