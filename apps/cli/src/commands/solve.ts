import { type Command, Option } from "commander";
import { M2Error, PositiveDimensionalError, type Session } from "m2js";
import { addCommand, type ConnectionFlags, repeatable, wholeNumber } from "../command.js";
import { usageError } from "../failure.js";
import { type OutputFlags, outputOptions, printResult, type Views } from "../output.js";
import { ringOptions } from "../ring.js";
import { withSession } from "../work.js";
import { generalViews, setViews } from "./solve/families.js";
import { checkedTexts, type Input, readInput, type SystemFlags } from "./solve/input.js";
import {
  type Display,
  rationalViews,
  solutionLines,
  solutionTable,
  withFormulas,
} from "./solve/points.js";

interface Flags extends SystemFlags, Display, OutputFlags, ConnectionFlags {
  readonly for?: string;
  readonly all?: boolean;
  readonly rational?: boolean;
  readonly limit?: number;
}

/** The flags that ask for something about complex numbers. */
const COMPLEX_FLAGS = ["real", "digits", "exact", "numerical", "for", "imaginaryUnit"] as const;

const isOverFiniteField = ({ coefficients = "" }: Input): boolean =>
  /^(?:ZZ *\/|GF)/.test(coefficients);

function checkFlags(input: Input, flags: Flags): void {
  const { coefficients = "" } = input;
  if (/^(RR|CC)/.test(coefficients) && !flags.numerical) {
    throw usageError(
      `Coefficients in ${coefficients} are rounded, so they need --numerical. Over QQ, decimals are read exactly, and so is i with --imaginary-unit.`,
    );
  }
  const unfit = isOverFiniteField(input) && COMPLEX_FLAGS.find((flag) => flags[flag] !== undefined);
  if (unfit) {
    throw usageError(
      `--${unfit.replace("Unit", "-unit")} means nothing over ${coefficients}. Leave it out, or pass --coefficients QQ.`,
    );
  }
}

/** Makes the call that the flags ask for. */
async function answer(session: Session, input: Input, flags: Flags): Promise<[unknown, Views]> {
  const { variables, isDeclared, coefficients, imaginaryUnit } = input;
  const ring = await session.ring(variables, { coefficients });
  const { equations, nonzero, hasInequality } = checkedTexts(input, ring);
  // With no ring, the library sorts the unknowns by name.
  const common = { nonzero, ring: isDeclared || coefficients ? ring : undefined };
  if (flags.rational || isOverFiniteField(input)) {
    const points = await session.rationalPoints(equations, {
      ...common,
      imaginaryUnit,
      limit: flags.limit,
    });
    return [
      points,
      rationalViews(points, isOverFiniteField(input) ? String(ring.coefficientRing) : "QQ"),
    ];
  }
  const options = { ...common, real: flags.real, digits: flags.digits, imaginaryUnit };
  if (flags.for !== undefined) {
    const general = await session.solveFor(equations, flags.for, options);
    return [general, generalViews(general)];
  }
  // Scripts read what is piped, so there closed forms must be asked for.
  const formulas = flags.formulas || process.stdout.isTTY;
  const display = { ...flags, real: flags.real || hasInequality, formulas };
  if (flags.all) {
    const set = await session.solutionSet(equations, options);
    const result = flags.formulas ? { ...set, points: withFormulas(set.points) } : set;
    return [result, setViews(set, display)];
  }
  const solutions = flags.numerical
    ? await session.solveNumerically(equations, { ...common, real: flags.real })
    : await session.solve(equations, options);
  const views = {
    text: () => solutionLines(solutions, display),
    latex: () => solutionTable(solutions, display),
  };
  return [flags.formulas ? withFormulas(solutions) : solutions, views];
}

async function solve(args: string[], flags: Flags): Promise<void> {
  const input = await readInput(args, flags);
  checkFlags(input, flags);
  try {
    const found = await withSession(flags, "Solving", (session) => answer(session, input, flags));
    printResult(flags, ...found);
  } catch (error) {
    const rival = flags.numerical ? "--numerical" : flags.rational && "--rational";
    if (!rival || !(error instanceof PositiveDimensionalError)) throw error;
    const message = error.message.replace(
      /with (?:solutionSet|solveFor)/g,
      `$& in place of ${rival}`,
    );
    throw new M2Error(error.code, message);
  }
}

/** Adds `m2js solve`. */
export function registerSolve(program: Command): void {
  addCommand(program, {
    name: "solve",
    summary: "find every solution of a polynomial system",
    details:
      "It may have inequalities and roots. Rational coordinates are exact; the digits of the others are proven.",
    argument: ["[equations...]", "with no =, the right side is 0; else standard input"],
    options: [
      ...ringOptions("equations", "QQ (the default), ZZ/p or GF(q); with --numerical, RR or CC"),
      new Option("--imaginary-unit [name]", "read i, or this name, as the square root of -1"),
      new Option("--for <unknowns>", "solve for these, such as x,y; the rest are parameters"),
      new Option("--all", "describe curves and surfaces of solutions too").conflicts("for"),
      new Option("--real", "keep only the real solutions"),
      new Option("--rational", "keep only the rational solutions").conflicts([
        "for",
        "all",
        "numerical",
      ]),
      repeatable("--nonzero <polynomial>", "keep only solutions where this is not 0"),
      new Option("--digits <count>", "significant digits (default: a double's)").argParser(
        wholeNumber(1, 100_000),
      ),
      new Option("--formulas", "show closed forms such as √3/2, as a terminal does anyway"),
      new Option("--exact", "also show each coordinate's minimal polynomial"),
      new Option(
        "--limit <count>",
        "the most solutions in a finite field (default: 100000)",
      ).argParser(wholeNumber(1, 5_000_000)),
      new Option("--numerical", "track paths with PHCpack, for large square systems").conflicts([
        "digits",
        "exact",
        "for",
        "all",
      ]),
      ...outputOptions(),
    ],
    examples: [
      '"x^2 + y^2 = 1" "y = x^2 - 1"',
      '"x^2 + y = sqrt(3)" "x = 2y" "x > 0"',
      '"a x^2 + b x + c" --for x',
      '"x (x - 2)" "x (y - 3)" --all',
      '"x^2 + y^2 = 5" "x y = 2" --coefficients ZZ/7',
      '"x^3 = 2" --real --digits 50 --exact',
      "--file cyclic5.phc --numerical --json",
    ],
  }).action(solve);
}
