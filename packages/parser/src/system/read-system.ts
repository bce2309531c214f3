import { M2Error } from "@m2js/algebra-types";
import { expandVariables, invalidArgument } from "@m2js/algebra-types/internal";
import { eraseComments } from "./comments.js";
import { type Declaration, isProgram, merged, takeDeclaration } from "./declarations.js";
import { Draft, type Span } from "./draft.js";
import { type UnitSettings, withUnits } from "./imaginary-unit.js";
import { checkSharedBounds } from "./inequalities.js";
import { withoutLabels } from "./labels.js";
import { checkRaisedExponents, splitColumns } from "./layout.js";
import { readMsolve } from "./msolve.js";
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
  /** The name in the statements that is the exact imaginary unit. It is none of the variables. */
  readonly imaginaryUnit?: string;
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

function readPart(source: Source, given: Declaration): Part {
  const draft = new Draft(source);
  draft.erase(COLOUR_CODE);
  const phcpack = readPhcpack(draft, () => eraseComments(draft));
  const msolve = phcpack
    ? undefined
    : readMsolve(draft, given.coefficients, () => eraseComments(draft));
  const file = phcpack ?? msolve;
  let declaration: Declaration = msolve?.declaration ?? {};
  let assigns = false;
  if (!file) {
    checkRaisedExponents(draft);
    erasePrompts(draft);
    eraseComments(draft);
    assigns = isProgram(draft.text);
    declaration = takeDeclaration(draft);
    eraseDressing(draft);
    splitColumns(draft);
  }
  const spans = file?.spans ?? splitList(draft, { start: 0, end: draft.text.length });
  if (!file) {
    checkFirstLine(draft, spans);
    checkSharedBounds(draft, spans);
  }
  if (spans.length === 0 && !declaration.variables) {
    const why = source.text.trim() ? "holds no polynomial, only comments or brackets" : "is empty";
    throw new M2Error("parse", `${source.name} ${why}. Give one such as x^2 - y.`);
  }
  const statements = spans.map(
    ({ start, end }) => new Statement(source, draft.text.slice(start, end), (at) => start + at),
  );
  for (const statement of file ? statements : []) {
    // In these formats a line end is a space, so a lost separator would make a product.
    const gap = /(?<=[\w.)])\s*\n\s*(?=[\w(])/.exec(statement.text);
    if (gap)
      throw statement.error(
        `A ${phcpack ? "semicolon" : "comma"} or an operator is missing before this.`,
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

/** Reads one system from all the sources. What is `given` overrides what they say of their ring. */
export function readSystem(
  sources: readonly Source[],
  given: Declaration & UnitSettings = {},
): System {
  const parts = sources.map((source) => readPart(source, given));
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
  const { statements: labelled, unit } = withUnits(parts, given, isComplex, listed);
  const statements = withoutLabels(
    labelled,
    listed,
    parts.some((part) => part.assigns),
  );
  const variables =
    listed?.filter((name) => isComplex || name !== unit) ??
    findVariables(statements, unit ? [unit] : [], given.takesUnit);
  const [{ source, unknowns }] = parts;
  if (!listed && parts.length === 1 && unknowns && unknowns.count !== variables.length) {
    const reason = `The counts say ${counted(unknowns.count, "unknown")}, but the polynomials have ${variables.join(", ")}. Mend the count, or list the variables.`;
    throw errorAt(source, unknowns.offset, reason);
  }
  const imaginaryUnit = isComplex ? undefined : unit;
  const isDeclared = listed !== undefined;
  return { statements, variables, isDeclared, coefficients, order, imaginaryUnit };
}
