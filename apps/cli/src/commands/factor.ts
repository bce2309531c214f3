import { parsePolynomial } from "@m2js/parser";
import type { Statement } from "@m2js/parser/internal";
import { polynomialOf } from "@m2js/parser/internal";
import type { Command } from "commander";
import { type Factorization, type Polynomial, QQ, type Rational, toLatex, variablesOf } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { type OutputFlags, outputOptions, printResult } from "../output.js";
import { type RingFlags, ringOf, ringOptions, systemFrom } from "../ring.js";
import { withSession } from "../work.js";

type Factored = Factorization<bigint | Polynomial>;

function integerOf(statement: Statement): bigint {
  const { numerator, denominator } = statement.read(
    (text) => parsePolynomial(text, QQ) as Rational,
  );
  if (denominator === 1n) return numerator;
  throw statement.error("This is not an integer. Factor its numerator and denominator apart.");
}

/** Adds `m2js factor`. */
export function registerFactor(program: Command): void {
  addCommand(program, {
    name: "factor",
    summary: "factor integers or polynomials",
    details: "It prints one product a line.",
    argument: ["[values...]", "integers or polynomials; else standard input"],
    options: [...ringOptions("values", "QQ (the default), ZZ, ZZ/p or GF(q)"), ...outputOptions()],
    examples: ['174636000 "2^64 + 1"', '"x^4 - y^4" --latex', '"x^4 + 1" --coefficients ZZ/5'],
  }).action(async (args: string[], flags: RingFlags & OutputFlags & ConnectionFlags) => {
    const system = await systemFrom(args, flags, "integers or polynomials");
    const { statements, isDeclared, coefficients } = system;
    const integers = statements.map((statement) => {
      const hasRing = isDeclared || coefficients || variablesOf([statement.text]).length > 0;
      return hasRing ? undefined : integerOf(statement);
    });
    const results = await withSession(flags, "Factoring", async (session, status) => {
      const ring = integers.includes(undefined) ? await ringOf(session, system, status) : QQ;
      const values = statements.map(
        (statement, at) => integers[at] ?? polynomialOf(statement, ring),
      );
      const factored: Factored[] = [];
      for (const value of values) {
        const isInteger = typeof value === "bigint";
        factored.push(
          await (isInteger ? session.factorInteger(value) : session.factorPolynomial(value)),
        );
      }
      return factored;
    });
    printResult(flags, results.length === 1 ? results[0] : results, {
      text: () => results.map(String),
      latex: () => results.map(toLatex),
    });
  });
}
