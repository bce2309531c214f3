import type { Statement } from "./statement.js";

/** How a system's imaginary unit is to be read. */
export interface UnitSettings {
  /** Whether the caller takes an exact imaginary unit, as `solve` does. */
  readonly takesUnit?: boolean;
  /** Its name; `true` for `i`, or for `I` in a text with no `i`. */
  readonly imaginaryUnit?: string | true;
}

/** The statements of one source. */
interface Part {
  readonly statements: Statement[];
  readonly isPhcpack: boolean;
}

const standingAlone = (pattern: string): RegExp =>
  new RegExp(String.raw`(?<![\p{L}_\\]|\p{L}\d+)${pattern}(?![\p{L}\d_[])`, "gu");

const EITHER_I = standingAlone("[iI]");

function nameOf(given: string | true, statements: readonly Statement[]): string {
  if (given !== true) return given;
  const occurs = (name: string): boolean =>
    statements.some(({ text }) => standingAlone(name).test(text));
  return occurs("I") && !occurs("i") ? "I" : "i";
}

/**
 * The statements, and the name in them that is the imaginary unit, if one is. Over `CC` it becomes
 * `ii`. There and in PHCpack's format, `i` and `I` are the unit unless one of them is `listed`.
 */
export function withUnits(
  parts: readonly Part[],
  { takesUnit, imaginaryUnit }: UnitSettings,
  isComplex: boolean,
  listed: readonly string[] = [],
): { statements: Statement[]; unit?: string } {
  const all = parts.flatMap(({ statements }) => statements);
  const isListed = listed.includes("i") || listed.includes("I");
  const named = imaginaryUnit && nameOf(imaginaryUnit, all);
  if (isComplex) {
    if (isListed && !named) return { statements: all, unit: "ii" };
    const pattern = named && /^\p{L}+$/u.test(named) ? standingAlone(named) : EITHER_I;
    return { statements: all.map((statement) => statement.respelled(pattern, "ii")), unit: "ii" };
  }
  const fromPhcpack = new Set(parts.flatMap((part) => (part.isPhcpack ? part.statements : [])));
  const first = [...fromPhcpack].find(({ text }) => text.search(EITHER_I) >= 0);
  if (!first || (isListed && !named)) return { statements: all, unit: named };
  if (!takesUnit) {
    const at = first.text.search(EITHER_I);
    throw first.error(
      `In PHCpack's format ${first.text[at]} is the imaginary unit. Use the coefficients CC, or list it among the variables.`,
      at,
    );
  }
  const unit = named ?? "i";
  const statements = all.map((statement) =>
    fromPhcpack.has(statement) ? statement.respelled(EITHER_I, unit) : statement,
  );
  return { statements, unit };
}
