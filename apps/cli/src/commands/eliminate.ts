import { expandVariables } from "@m2js/algebra-types/internal";
import { readSystem, type Source, type Statement } from "@m2js/parser/internal";
import { type Command, Option } from "commander";
import { type Ideal, type Ring, toLatex, variablesOf } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { usageError } from "../failure.js";
import { readSources, sourceOptions } from "../input/source.js";
import { type OutputFlags, outputOptions, printResult, type Views } from "../output.js";
import { orderNamed, orderOption, type RingFlags, ringOptions } from "../ring.js";
import { withSession } from "../work.js";
import { addIdealCommand } from "./ideals.js";

const COEFFICIENTS = "QQ (the default), ZZ, ZZ/p or GF(q)";

/** One generator a line, so that another command can read them. */
function generatorViews(ideal: Ideal): Views {
  return {
    text: () => (ideal.generators.length > 0 ? ideal.generators.map(String) : ["0"]),
    latex: () => [toLatex(ideal)],
  };
}

interface EliminateFlags {
  readonly eliminate?: string;
  readonly keep?: string;
}

function unwantedVariables(ring: Ring, { eliminate, keep }: EliminateFlags): readonly string[] {
  const named = expandVariables(eliminate ?? (keep as string));
  const stranger = named.find((name) => !ring.variables.includes(name));
  if (stranger)
    throw usageError(`${stranger} is not among the variables, ${ring.variables.join(", ")}.`);
  return eliminate ? named : ring.variables.filter((name) => !named.includes(name));
}

/** Adds `m2js eliminate`. */
export function registerEliminate(program: Command): void {
  addIdealCommand(program, {
    name: "eliminate",
    summary: "find the consequences that are free of some variables",
    details: "It prints generators of the elimination ideal, one a line, or 0 if there are none.",
    options: [
      new Option("--eliminate <names>", "the variables to get rid of, such as s,t").conflicts(
        "keep",
      ),
      new Option("--keep <names>", "or else the variables to keep"),
      ...ringOptions("polynomials", COEFFICIENTS),
      orderOption(),
      ...outputOptions(),
    ],
    examples: ['"x = t^2" "y = t^3" --eliminate t', '"x^2 + y^2 = 5" "x y = 2" --keep y'],
    label: "Eliminating",
    check({ eliminate, keep }: EliminateFlags) {
      if (!eliminate && !keep)
        throw usageError(
          "Say which variables go, with --eliminate s,t, or which stay, with --keep x,y.",
        );
    },
    compute(session, generators, flags) {
      const [{ ring }] = generators;
      return session.eliminate(generators, unwantedVariables(ring, flags), { ring });
    },
    views: generatorViews,
  });
}

const LEFT_SIDE = /\p{L}[\p{L}\d]*(?:_[\da-z]+)?(?=\s*=)/giu;

/** `x = t^2` as its two sides. */
function sidesOf(statement: Statement): [coordinate: string, formula: string] {
  const [sign] = statement.equalsSigns;
  const [left, right] = sign ? [statement.without(sign[0]), statement.without(0, sign[1])] : [];
  const isName = left && /^\s*\p{L}[\p{L}\p{N}']*(?:_\S+|\[.*\])?$/u.test(left.text);
  if (!isName || !right?.text)
    throw statement.error("Expected a coordinate and its formula, as in x = t^2.");
  // Reading the names finds most mistakes, at their place in the source.
  right.read((text) => variablesOf([text]));
  return [left.read((text) => variablesOf([text]))[0], right.text.trim()];
}

function readFormulas(sources: readonly Source[], coefficients: string | undefined) {
  // Listed as variables, `p` and `f` are not taken for the names of polynomials.
  const coordinates = new Set(sources.flatMap(({ text }) => text.match(LEFT_SIDE) ?? []));
  const variables = coordinates.size > 0 ? [...coordinates].join() : undefined;
  const system = readSystem(sources, { variables, coefficients });
  const formulas = new Map<string, string>();
  for (const statement of system.statements) {
    const [coordinate, formula] = sidesOf(statement);
    if (formulas.has(coordinate)) throw statement.error(`${coordinate} has a formula already.`);
    formulas.set(coordinate, formula);
  }
  return { formulas: Object.fromEntries(formulas), coefficients: system.coefficients };
}

/** Adds `m2js implicitize`. */
export function registerImplicitize(program: Command): void {
  addCommand(program, {
    name: "implicitize",
    summary: "find the equations of a parametrized curve or surface",
    details: "Every name on a right side is a parameter, and the formulas may divide.",
    argument: ["[formulas...]", 'such as "x = t^2"; else standard input'],
    options: [
      ...sourceOptions("formulas"),
      new Option("--coefficients <ring>", COEFFICIENTS),
      orderOption(),
      ...outputOptions(),
    ],
    examples: ['"x = s t" "y = s" "z = t^2"', '"x = (1 - t^2)/(1 + t^2)" "y = 2t/(1 + t^2)"'],
  }).action(async (args: string[], flags: RingFlags & OutputFlags & ConnectionFlags) => {
    const sources = await readSources(args, flags, "formulas");
    const { formulas, coefficients } = readFormulas(sources, flags.coefficients);
    const order = flags.order === undefined ? undefined : orderNamed(flags.order);
    const ideal = await withSession(flags, "Eliminating", (session) =>
      session.implicitize(formulas, { coefficients, order }),
    );
    printResult(flags, ideal, generatorViews(ideal));
  });
}
