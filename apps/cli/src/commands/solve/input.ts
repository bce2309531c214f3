import { parseConditions, readSystem, type Statement, type System } from "@m2js/parser/internal";
import { polynomialRing, type Ring } from "m2js";
import { usageError } from "../../failure.js";
import { readSources } from "../../input/source.js";
import type { RingFlags } from "../../ring.js";

/** The flags that say what the system is. */
export interface SystemFlags extends RingFlags {
  readonly nonzero?: readonly string[];
  readonly imaginaryUnit?: string | true;
  readonly numerical?: boolean;
}

/** A system, with what `--nonzero` adds to it. */
export interface Input extends System {
  readonly excluded: readonly Statement[];
}

/** Reads the command line's system. Most mistakes show here, before M2 starts. */
export async function readInput(args: readonly string[], flags: SystemFlags): Promise<Input> {
  const sources = await readSources(args, flags, "equations");
  const { vars, coefficients, imaginaryUnit } = flags;
  const given = { variables: vars, coefficients, imaginaryUnit, takesUnit: true };
  let system = readSystem(sources, given);
  // Path tracking takes the imaginary unit as a coefficient.
  if (flags.numerical && system.imaginaryUnit)
    system = readSystem(sources, { ...given, coefficients: "CC" });
  if (system.variables.length === 0)
    throw usageError('There is no unknown to solve for. Give equations such as "x^2 = 2".');
  const settled = {
    ...given,
    variables: system.variables.join(),
    coefficients: system.coefficients,
  };
  const excluded = (flags.nonzero ?? []).flatMap(
    (text) => readSystem([{ name: "--nonzero", text }], settled).statements,
  );
  return { ...system, excluded };
}

/** The texts for the library. They are read here first, so that an error names its place. */
export function checkedTexts(
  { statements, excluded, imaginaryUnit }: Input,
  ring: Ring,
): { equations: string[]; nonzero: string[]; hasInequality: boolean } {
  const names = imaginaryUnit ? [...ring.variables, imaginaryUnit] : ring.variables;
  const withUnit = polynomialRing(names, { coefficients: ring.coefficientRing });
  const signs = [...statements, ...excluded]
    .flatMap((statement) =>
      statement.read((text) => parseConditions([text], withUnit).relations[0]),
    )
    .map(({ sign }) => sign);
  const [equations, nonzero] = [statements, excluded].map((list) => list.map(({ text }) => text));
  return { equations, nonzero, hasInequality: signs.some((sign) => sign.startsWith(">")) };
}
