import { parseEquation } from "@m2js/parser";
import type { Statement } from "@m2js/parser/internal";
import { readSystem } from "@m2js/parser/internal";
import { type Command, Option } from "commander";
import {
  type BigFloat,
  type NumericalSolution,
  polynomialRing,
  type Solution,
  toLatex,
} from "m2js";
import { addCommand, type ConnectionFlags, repeatable, wholeNumber } from "../command.js";
import { usageError } from "../failure.js";
import { aligned, counted, type OutputFlags, outputOptions, printResult } from "../output.js";
import { type RingFlags, ringOptions, systemFrom } from "../ring.js";
import { withSession } from "../work.js";

interface Flags extends RingFlags, OutputFlags, ConnectionFlags {
  readonly real?: boolean;
  readonly digits?: number;
  readonly nonzero?: readonly string[];
  readonly exact?: boolean;
  readonly numerical?: boolean;
}

type Found = NumericalSolution & Partial<Solution>;

/** A rational coordinate exactly, and any other in decimals. */
function coordinate({ point, exact }: Found, name: string, { digits, latex }: Flags): string {
  const rational = exact?.[name].rational;
  if (rational) return latex ? toLatex(rational) : String(rational);
  const decimal = (part: BigFloat): string => {
    const number = part.toNumber();
    const isDouble = digits === undefined && Number.isFinite(number) && Math.abs(number) > 1e-300;
    const text = isDouble ? String(number) : part.toDecimal(digits ?? 16);
    return latex ? text.replace(/e\+?(.*)/, " \\cdot 10^{$1}") : text;
  };
  const { real, imaginary } = point[name];
  if (imaginary.mantissa === 0n) return decimal(real);
  const rotated = `${decimal(imaginary)}${latex ? "\\,\\mathrm{i}" : "i"}`.replace(
    /^(-?)1(\\,)?(?=[i\\])/,
    "$1",
  );
  if (real.mantissa === 0n) return rotated;
  return `${decimal(real)} ${rotated.startsWith("-") ? `- ${rotated.slice(1)}` : `+ ${rotated}`}`;
}

function textLines(solutions: readonly Found[], flags: Flags): string[] {
  const noun = flags.real ? "real solution" : "solution";
  if (solutions.length === 0) return [`No ${noun}s.`];
  const rows = solutions.map((solution) => [
    ...Object.keys(solution.point).map((name) => `${name} = ${coordinate(solution, name, flags)}`),
    solution.multiplicity > 1 ? `(multiplicity ${solution.multiplicity})` : "",
  ]);
  const lines = aligned(rows, "left").flatMap((line, at) => [
    line,
    ...Object.entries((flags.exact && solutions[at].exact) || {})
      .filter(([, { rational }]) => !rational)
      .map(([name, { minimalPolynomial }]) => `    ${name} is a root of ${minimalPolynomial}`),
  ]);
  const real = flags.real ? "" : `, ${solutions.filter(({ isReal }) => isReal).length} real`;
  return [`${counted(solutions.length, noun)}${real}:`, ...lines];
}

function latexLines(solutions: readonly Found[], flags: Flags): string[] {
  if (solutions.length === 0) return ["\\emptyset"];
  const names = Object.keys(solutions[0].point);
  const ring = polynomialRing(names);
  const head = [...names.map((name) => toLatex(ring.variable(name))), "\\text{multiplicity}"];
  const rows = solutions.map((s) => [
    ...names.map((name) => coordinate(s, name, flags)),
    s.multiplicity,
  ]);
  return [
    `\\begin{array}{${"c".repeat(head.length)}}`,
    `${head.join(" & ")} \\\\ \\hline`,
    ...rows.map((row) => `${row.join(" & ")} \\\\`),
    "\\end{array}",
  ];
}

async function solve(args: string[], flags: Flags): Promise<void> {
  const system = await systemFrom(args, flags, "equations");
  const { variables, isDeclared, coefficients } = system;
  if (variables.length === 0)
    throw usageError('There is no unknown to solve for. Give equations such as "x^2 = 2".');
  if (/^(RR|CC)/.test(coefficients ?? "") && !flags.numerical)
    throw usageError(
      `Coefficients in ${coefficients} are rounded, so they need --numerical. Over QQ, decimals are read exactly.`,
    );
  const excluded = (flags.nonzero ?? []).flatMap(
    (text) =>
      readSystem([{ name: "--nonzero", text }], { variables: variables.join(), coefficients })
        .statements,
  );
  const solutions = await withSession(flags, "Solving", async (session): Promise<Found[]> => {
    const ring = await session.ring(variables, { coefficients });
    // Read here first, so that an error names its place.
    const checked = (statement: Statement): string =>
      statement.read((text) => parseEquation(text, ring) && text);
    const equations = system.statements.map(checked);
    // With no ring, the library sorts the unknowns by name.
    const options = {
      real: flags.real,
      nonzero: excluded.map(checked),
      ring: isDeclared || coefficients ? ring : undefined,
    };
    if (flags.numerical) return session.solveNumerically(equations, options);
    return session.solve(equations, { ...options, digits: flags.digits });
  });
  printResult(flags, solutions, {
    text: () => textLines(solutions, flags),
    latex: () => latexLines(solutions, flags),
  });
}

/** Adds `m2js solve`. */
export function registerSolve(program: Command): void {
  addCommand(program, {
    name: "solve",
    summary: "find every solution of a polynomial system",
    details: "Rational coordinates are exact; the digits of the others are proven.",
    argument: ["[equations...]", "with no =, the right side is 0; else standard input"],
    options: [
      ...ringOptions("equations", "QQ (the default); with --numerical, also RR or CC"),
      new Option("--real", "keep only the real solutions"),
      repeatable("--nonzero <polynomial>", "keep only solutions where this is not 0"),
      new Option("--digits <count>", "significant digits (default: a double's)").argParser(
        wholeNumber(1, 100_000),
      ),
      new Option("--exact", "also show each coordinate's minimal polynomial"),
      new Option("--numerical", "track paths with PHCpack, for large square systems").conflicts([
        "digits",
        "exact",
      ]),
      ...outputOptions(),
    ],
    examples: [
      '"x^2 + y^2 = 1" "y = x^2 - 1"',
      '"x^3 = 2" --real --digits 50 --exact',
      "--file cyclic5.phc --numerical --json",
    ],
  }).action(solve);
}
