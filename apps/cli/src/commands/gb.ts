import type { Command } from "commander";
import { toLatex } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { type OutputFlags, outputOptions, printResult } from "../output.js";
import { orderOption, polynomialsOf, type RingFlags, ringOptions, systemFrom } from "../ring.js";
import { withSession } from "../work.js";

/** Adds `m2js gb`. */
export function registerGb(program: Command): void {
  addCommand(program, {
    name: "gb",
    summary: "compute a reduced Gröbner basis",
    details: "The variables are ordered as they first appear, unless --vars lists them.",
    argument: ["[polynomials...]", "polynomials or equations; standard input if there are none"],
    options: [
      ...ringOptions("polynomials", "QQ (the default), ZZ, ZZ/p, GF(q), RR or CC"),
      orderOption(),
      ...outputOptions(),
    ],
    examples: [
      '"t^4 - x" "t^3 - y" "t^2 - z"',
      '"x^2 + y^2 = 1" "-x + y" --vars y,x --order lex',
      "--file system.txt --coefficients ZZ/32003 --json",
    ],
  }).action(async (args: string[], flags: RingFlags & OutputFlags & ConnectionFlags) => {
    const system = await systemFrom(args, flags);
    const basis = await withSession(flags, "Computing the basis", async (session, status) =>
      session.gb(await polynomialsOf(session, system, status)),
    );
    printResult(flags, basis, { text: () => basis.map(String), latex: () => [toLatex(basis)] });
  });
}
