import { M2Error } from "@m2js/algebra-types";
import { expandVariables, invalidArgument } from "@m2js/algebra-types/internal";
import { eraseComments } from "./comments.js";
import { type Declaration, isProgram, merged, takeDeclaration } from "./declarations.js";
import { Draft, type Span } from "./draft.js";
import { withoutLabels } from "./labels.js";
import { checkRaisedExponents, splitColumns } from "./layout.js";
import { eraseDressing, erasePrompts } from "./pasted.js";
import { type PhcpackSystem, readPhcpack } from "./phcpack.js";
import { COLOUR_CODE, counted, errorAt, type Source } from "./source.js";
import { splitList } from "./split.js";
import { Statement } from "./statement.js";
import { findVariables } from "./variables.js";

/** Polynomials or equations, and what is known of their ring. */
export interface System {
  readonly statements: readonly Statement[];
  readonly variables: readonly string[];
  /** Whether the user or the text listed the variables. */
  readonly isDeclared: boolean;
  readonly coefficients?: string;
  readonly order?: string;
}

interface Part extends Pick<PhcpackSystem, "unknowns"> {
  readonly source: Source;
  readonly statements: Statement[];
  readonly declaration: Declaration;
  readonly isPhcpack: boolean;
  /** Whether it is a program, in which `=` gives a name. */
  readonly assigns: boolean;
}

/** Some formats start with the number of polynomials, and some with the variables. */
function checkFirstLine(draft: Draft, [first, ...rest]: readonly Span[]): void {
  if (rest.length === 0) return;
  const text = draft.text.slice(first.start);
  if (new RegExp(`^${rest.length}[ \t]*\n`).test(text)) {
    draft.fail(
      first.start,
      "This may be the number of polynomials or one of them. Remove a count, or put a comma after each polynomial.",
    );
  }
  if (/^\p{L}\w*(?: *, *\p{L}\w*)+[ \t]*\n\s*[^\s)\]}]/u.test(text)) {
    draft.fail(
      first.start,
      'This line may list the variables, or polynomials. Start it with "vars:", or end it with a comma.',
    );
  }
}

function readPart(source: Source): Part {
  const draft = new Draft(source);
  draft.erase(COLOUR_CODE);
  const phcpack = readPhcpack(draft, () => eraseComments(draft));
  let declaration: Declaration = {};
  let assigns = false;
  if (!phcpack) {
    checkRaisedExponents(draft);
    erasePrompts(draft);
    eraseComments(draft);
    assigns = isProgram(draft.text);
    declaration = takeDeclaration(draft);
    eraseDressing(draft);
    splitColumns(draft);
  }
  const spans = phcpack?.spans ?? splitList(draft, { start: 0, end: draft.text.length });
  if (!phcpack) checkFirstLine(draft, spans);
  if (spans.length === 0 && !declaration.variables) {
    const why = source.text.trim() ? "holds no polynomial, only comments or brackets" : "is empty";
    throw new M2Error("parse", `${source.name} ${why}. Give one such as x^2 - y.`);
  }
  const statements = spans.map(
    ({ start, end }) => new Statement(source, draft.text.slice(start, end), (at) => start + at),
  );
  for (const statement of phcpack ? statements : []) {
    // In this format a line end is a space, so a lost semicolon would make a product.
    const gap = /(?<=[\w.)])\s*\n\s*(?=[\w(])/.exec(statement.text);
    if (gap)
      throw statement.error(
        "A semicolon or an operator is missing before this.",
        gap.index + gap[0].length,
      );
  }
  return {
    source,
    statements,
    declaration,
    assigns,
    isPhcpack: !!phcpack,
    unknowns: phcpack?.unknowns,
  };
}

const IMAGINARY_UNIT = /(?<![\p{L}_\\]|\p{L}\d+)[iI](?![\p{L}\d_[])/gu;

/** Over `CC`, `i` and `I` are the imaginary unit unless they are listed. In PHCpack they always are. */
function withUnits(
  { statements, isPhcpack }: Part,
  isComplex: boolean,
  listed: readonly string[] = [],
): Statement[] {
  if (listed.includes("i") || listed.includes("I")) return statements;
  if (isComplex) return statements.map((statement) => statement.withImaginaryUnit(IMAGINARY_UNIT));
  for (const statement of isPhcpack ? statements : []) {
    const at = statement.text.search(IMAGINARY_UNIT);
    if (at < 0) continue;
    throw statement.error(
      `In PHCpack's format ${statement.text[at]} is the imaginary unit. Use the coefficients CC, or list it among the variables.`,
      at,
    );
  }
  return statements;
}

/** Reads one system from all the sources. What is `given` overrides what they say of their ring. */
export function readSystem(sources: readonly Source[], given: Declaration = {}): System {
  const parts = sources.map(readPart);
  let declared: Declaration = {};
  for (const { source, declaration } of parts) {
    const both = merged(declared, declaration);
    if (!both) throw invalidArgument(`${source.name} has another ring than the text before it.`);
    declared = both;
  }
  const { coefficients = declared.coefficients, order = declared.order } = given;
  const names = given.variables ?? declared.variables;
  const listed = names === undefined ? undefined : expandVariables(names);
  const isComplex = /^CC/.test(coefficients ?? "");
  const statements = withoutLabels(
    parts.flatMap((part) => withUnits(part, isComplex, listed)),
    listed,
    parts.some((part) => part.assigns),
  );
  const constants = isComplex ? ["ii"] : [];
  const variables = listed ?? findVariables(statements, constants);
  const [{ source, unknowns }] = parts;
  if (!listed && parts.length === 1 && unknowns && unknowns.count !== variables.length) {
    const reason = `The counts say ${counted(unknowns.count, "unknown")}, but the polynomials have ${variables.join(", ")}. Mend the count, or list the variables.`;
    throw errorAt(source, unknowns.offset, reason);
  }
  return { statements, variables, isDeclared: listed !== undefined, coefficients, order };
}
