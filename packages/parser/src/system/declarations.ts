import { isPrimeInteger } from "@m2js/algebra-types/internal";
import type { Draft } from "./draft.js";

/** What a text says of its own ring. */
export interface Declaration {
  readonly variables?: string;
  readonly coefficients?: string;
  readonly order?: string;
}

const SAGE_RINGS = new Map([
  ["Rational Field", "QQ"],
  ["Integer Ring", "ZZ"],
  ["Real Field with 53 bits of precision", "RR"],
  ["Complex Field with 53 bits of precision", "CC"],
]);

/** The monomial orders, under the names that Macaulay2, Sage and SymPy give them. */
export const ORDERS = new Map<string, "lex" | "grevlex" | "glex">([
  ["lex", "lex"],
  ["grevlex", "grevlex"],
  ["degrevlex", "grevlex"],
  ["glex", "glex"],
  ["grlex", "glex"],
  ["deglex", "glex"],
]);

const FIELD = String.raw`(?<coefficients>(?:QQ|ZZ|RR|CC)(?: ?\/ ?\d+)?|(?:GF|FiniteField)\([\d^]+\))`;
const ORDER = String.raw`order *= *['"](?<order>\w+)['"]`;
const NAMES = String.raw`(?:,\s*\w+)`;

const DECLARATIONS = [
  // Sage's output: Ideal (…) of Multivariate Polynomial Ring in x, y over Rational Field
  String.raw`\bof\s+\w+variate\s+Polynomial\s+Ring\s+in\s+(?<variables>[\w,\s]+?)\s+over\s+(?<coefficients>.*\S)`,
  // Sage's input: R.<x,y> = PolynomialRing(QQ, order='lex'), or R.<x,y> = QQ[]
  String.raw`\b\w+\.<(?<variables>[\w, ]+)> *= *(?:PolynomialRing\( *)?${FIELD}(?:\[\]|(?:, *\d+)?(?:, *${ORDER})? *\))`,
  // or R = PolynomialRing(QQ, 'x,y'), or R.<x,y> = QQ['x,y']
  String.raw`\b\w+(?:\.<[\w, ]+>)? *= *(?:PolynomialRing\( *)?${FIELD}(?:\[|, *(?:\d+, *)?)['"](?<variables>\w+${NAMES}+)['"](?:, *${ORDER})? *[)\]]`,
  // A list of them: vars: x, y
  String.raw`^ *(?:[vV]ar(?:iable)?s|[uU]nknowns) *: *(?<variables>\w+${NAMES}*) *$`,
  // A paper: I = ⟨…⟩ ⊂ ℚ[x, y]
  String.raw`(?:[⊂⊆]|\\subset(?:eq)?) *(?:[ℚkK]|QQ?|\\mathbb\{Q\}) *\[(?<variables>\w+${NAMES}*)\]`,
  // The end of solve([…], x, y) and of groebner([…], x, y, order='lex')
  String.raw`(?=,)(?<=\b(?:solve|groebner)\(\[[^[\]]*\]),\s*[[(]?(?<variables>\w+${NAMES}*)[\])]?(?:,\s*${ORDER})?(?=\))`,
  // Macaulay2: R = QQ[x,y, MonomialOrder => Lex]
  String.raw`^ *(?:\w+ *= *)?${FIELD} *\[(?<variables>[^\]=]+?)(?:, *MonomialOrder *=> *(?<order>\w+))? *\]`,
  // SymPy's output: the end of GroebnerBasis([…], x, y, domain='QQ', order='lex')
  String.raw`(?<=\]),\s*(?<variables>\w+${NAMES}*),\s*(?:domain='[ZQ]{2}'|modulus=(?<modulus>\d+)),\s*${ORDER}`,
  // and of Poly(…, x, y, domain='ZZ'), whose generators need not be all of the system's variables.
  String.raw`${NAMES}+,\s*(?:domain='(?:[ZQ]{2}|RR)(?:\[[\w,]+\])?'|modulus=(?<modulus>\d+))`,
].map((pattern) => new RegExp(pattern, "gm"));

/** Lines that only prepare SymPy, Sage or R for what follows. */
const PREAMBLE =
  /^ *(?:(?:[\w, ]+= *)?(?:\w+\.)?(?:symbols|Symbol|var)\(.*\)|from \w+ import .*|import \w+.*|library\(\w+\))/gm;

/** Whether a text declares symbols, as a program does, so that `=` assigns. */
export const isProgram = (text: string): boolean => text.search(PREAMBLE) >= 0;

/** Coefficients as `ring` spells them, if it can. */
function coefficientsNamed(text: string): string | undefined {
  const size = /^(?:Finite Field of size |(?:GF|FiniteField)\()(\d+)\)?$/.exec(text)?.[1];
  if (size) return isPrimeInteger(BigInt(size)) ? `ZZ/${size}` : `GF(${size})`;
  return new RegExp(`^${FIELD}$`).test(text) ? text.replaceAll(" ", "") : SAGE_RINGS.get(text);
}

/** Takes the declarations of a ring out of the draft. */
export function takeDeclaration(draft: Draft): Declaration {
  let declaration: Declaration = {};
  draft.erase(PREAMBLE);
  for (const pattern of DECLARATIONS) {
    draft.erase(pattern, ({ groups: { variables, coefficients, modulus, order } = {}, index }) => {
      const refuse = (text: string, option: string): never =>
        draft.fail(
          index,
          `"${text}" cannot be read. Remove this ring, and give the ${option} apart from the text.`,
        );
      const field = modulus ? `ZZ/${modulus}` : coefficients;
      const found = {
        variables: variables?.replace(/\s+/g, ""),
        coefficients: field && (coefficientsNamed(field) ?? refuse(field, "coefficients")),
        order: order && (ORDERS.get(order.toLowerCase()) ?? refuse(order, "order")),
      };
      declaration =
        merged(declaration, found) ?? draft.fail(index, "This is a second ring. A system has one.");
      return undefined;
    });
  }
  return declaration;
}

/** What two declarations say together; `undefined` if they disagree. */
export function merged(first: Declaration, second: Declaration): Declaration | undefined {
  const given = Object.entries(second).filter(([, value]) => value !== undefined);
  const agrees = given.every(
    ([key, value]) => (first[key as keyof Declaration] ?? value) === value,
  );
  return agrees ? { ...first, ...Object.fromEntries(given) } : undefined;
}
