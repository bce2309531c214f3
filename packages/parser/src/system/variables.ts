import { greekLetter } from "@m2js/algebra-types/internal";
import { ParseError } from "../parse-error.js";
import { variablesOf } from "../typed/polynomials.js";
import { hasSign } from "./signs.js";
import type { Statement } from "./statement.js";

const PROSE = /^(?:where|with|for|let|the|or|if|then|such|that|subject|mod|over|ring|ideal|poly)$/i;

const offsetOf = ({ text }: Statement, name: string): number | undefined =>
  /^[\p{L}\w]+$/u.test(name)
    ? new RegExp(String.raw`(?<![\p{L}_])${name}(?!\w)`, "u").exec(text)?.index
    : undefined;

/** Why a name that would pass for a variable may be something else. */
function doubtAbout(name: string, statement: Statement, system: Survey): string | undefined {
  const isTitle =
    system.counts.get(name) === 1 &&
    system.size > 1 &&
    /\p{L}{4}/u.test(name) &&
    !greekLetter(name) &&
    !hasSign(statement.text) &&
    !/[+*^²³]|\s[-−–]/.test(statement.text.trim());
  if (isTitle || PROSE.test(name))
    return `"${name}" looks like a word, not a variable. Remove it, or start the text with #`;
  const forUnit = system.takesUnit
    ? `name ${name} as the imaginary unit`
    : "use the coefficients CC";
  if (system.isPython && /^(?:I|E|pi)$/.test(name)) {
    const remedy = name === "I" ? `For the square root of -1, ${forUnit}` : "Write a number for it";
    return `In SymPy ${name} is a constant. ${remedy}`;
  }
  if (name === "ii") return `ii is the square root of -1 in Macaulay2. For that, ${forUnit}`;
  // A PDF loses its superscripts when it is copied.
  const [, base, power] = /^(\p{L})([2-9])$/u.exec(name) ?? [];
  const mayBePower = system.counts.has(base) ? !system.counts.has(`${base}1`) : !system.hasIndex;
  if (base && mayBePower && !system.hasPowers)
    return `${name} may be a variable or the power ${base}^${power}. Write ${base}^${power}`;
  // Where no product has a *, `ad - bc` is how a paper writes them.
  const isShort = /^(?:\p{L}\d*){2,3}$/u.test(name) && !greekLetter(name.replace(/\d+$/, ""));
  const product = isShort && !system.hasStars && name.match(/\p{L}\d*/gu)?.join(" ");
  if (product) return `${name} may be one variable or the product ${product}. Write ${product}`;
  return undefined;
}

interface Survey {
  /** In how many statements each name occurs, in order of first appearance. */
  readonly counts: ReadonlyMap<string, number>;
  readonly size: number;
  readonly isPython: boolean;
  readonly hasPowers: boolean;
  readonly hasStars: boolean;
  /** Whether some name ends in 0 or 1, which no power does. */
  readonly hasIndex: boolean;
  /** Whether the system may have an exact imaginary unit. */
  readonly takesUnit: boolean;
}

/** The variables in order of first appearance, without `constants`. A doubtful one is an error. */
export function findVariables(
  statements: readonly Statement[],
  constants: readonly string[],
  takesUnit = false,
): string[] {
  const names = statements.map((statement) =>
    statement.read((text) => variablesOf([text])).filter((name) => !constants.includes(name)),
  );
  const counts = new Map<string, number>();
  for (const name of names.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const all = statements.map(({ text }) => text).join("\n");
  const survey = {
    counts,
    size: statements.length,
    isPython: all.includes("**"),
    hasPowers: /[\^²³⁴-⁹]|\*\*/.test(all),
    hasStars: /(?<!\*)\*(?!\*)/.test(all),
    hasIndex: [...counts.keys()].some((name) => /[01]$/.test(name)),
    takesUnit,
  };
  for (const [at, statement] of statements.entries()) {
    for (const name of names[at]) {
      const doubt = doubtAbout(name, statement, survey);
      if (doubt)
        throw statement.error(`${doubt}; or list the variables.`, offsetOf(statement, name));
    }
  }
  const variables = [...counts.keys()];
  try {
    // Only all the names together show that xy may be x y.
    variablesOf(variables);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const name = error.reason.split(" ")[0];
    const statement = statements[names.findIndex((own) => own.includes(name))] ?? statements[0];
    throw statement.error(error.reason, offsetOf(statement, name));
  }
  return variables;
}
