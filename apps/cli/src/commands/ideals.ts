import { type Command, Option } from "commander";
import { type Polynomial, type Session, toLatex } from "m2js";
import { addCommand, type CommandSpec, type ConnectionFlags } from "../command.js";
import { type OutputFlags, outputOptions, printResult, type Views } from "../output.js";
import { orderOption, polynomialsOf, type RingFlags, ringOptions, systemFrom } from "../ring.js";
import { withSession } from "../work.js";

type Flags = RingFlags & OutputFlags & ConnectionFlags;

interface IdealCommand<Result, OwnFlags> extends CommandSpec {
  /** What the status line says meanwhile. */
  readonly label: string;
  /** Refuses flags that make no sense, before any input is read. */
  check?(flags: OwnFlags): void;
  compute(session: Session, generators: Polynomial[], flags: OwnFlags): Promise<Result>;
  views(result: Result, flags: OwnFlags): Views;
}

/** Adds a command that reads a system of polynomials, and prints one result. */
export function addIdealCommand<Result, OwnFlags>(
  program: Command,
  spec: IdealCommand<Result, OwnFlags>,
): void {
  addCommand(program, {
    argument: ["[polynomials...]", "polynomials or equations; else standard input"],
    ...spec,
  }).action(async (args: string[], flags: Flags & OwnFlags) => {
    spec.check?.(flags);
    const system = await systemFrom(args, flags);
    const result = await withSession(flags, spec.label, async (session, status) =>
      spec.compute(session, await polynomialsOf(session, system, status), flags),
    );
    printResult(flags, result, spec.views(result, flags));
  });
}

/** Adds `m2js gb`. */
export function registerGb(program: Command): void {
  addIdealCommand(program, {
    name: "gb",
    summary: "compute a reduced Gröbner basis",
    details: "The variables are ordered as they first appear, unless --vars lists them.",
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
    label: "Computing the basis",
    compute: (session, generators) => session.gb(generators),
    views: (basis) => ({ text: () => basis.map(String), latex: () => [toLatex(basis)] }),
  });
}

/** Adds `m2js decompose`. */
export function registerDecompose(program: Command): void {
  addIdealCommand(program, {
    name: "decompose",
    summary: "split an ideal into primary components",
    details: "It prints one component a line.",
    options: [
      ...ringOptions("polynomials", "QQ (the default), ZZ/p or GF(q)"),
      orderOption(),
      new Option("--minimal", "give the minimal primes: the irreducible components"),
      ...outputOptions(),
    ],
    examples: ['"x z" "y z"', '"x^2" "x y" --minimal', "--file system.txt --latex"],
    label: "Decomposing",
    compute: (session, generators, { minimal }: { readonly minimal?: boolean }) =>
      minimal ? session.minimalPrimes(generators) : session.primaryDecomposition(generators),
    views: (ideals) => ({
      text: () =>
        ideals.length > 0 ? ideals.map(String) : ["-- no components: the ideal holds 1"],
      latex: () => [ideals.map(toLatex).join(" \\cap ") || "\\left\\langle 1 \\right\\rangle"],
    }),
  });
}

/** Adds `m2js dim`. */
export function registerDim(program: Command): void {
  addIdealCommand(program, {
    name: "dim",
    summary: "give the dimension of an ideal's variety",
    details:
      "It is -1 for an empty one. A variable that no polynomial has counts only if --vars lists it.",
    options: [
      ...ringOptions("polynomials", "QQ (the default), ZZ, ZZ/p or GF(q)"),
      ...outputOptions({ latex: false }),
    ],
    examples: [
      '"x z" "y z"',
      '"x^2 + y^2 = 1" --vars x,y,z',
      "m2js gb --file system.txt | m2js dim",
    ],
    label: "Computing the dimension",
    compute: (session, generators) => session.dimension(generators),
    views: (dimension) => ({ text: () => [String(dimension)] }),
  });
}
