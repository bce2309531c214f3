import { arrayOf, demand } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { ANY, checkOptions } from "../base/options.js";
import { isPrimeInteger } from "../numbers/integers.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { type MonomialOrder, orderSteps } from "./monomial-order.js";
import { checkRing, grading, QQ, Ring, ZZ } from "./ring.js";
import { expandVariables } from "./variable-names.js";

/** How to make a polynomial ring. */
export interface RingOptions {
  /** `"ZZ"`, `"QQ"` (the default), `"RR"`, `"CC"`, `"RR_200"`, `"ZZ/p"`, `"GF(q)"` or a Ring. */
  readonly coefficients?: string | Ring;
  /** `"grevlex"` unless given. */
  readonly order?: MonomialOrder;
  /** A degree or multidegree for each variable; all 1 unless given. */
  readonly degrees?: readonly (number | readonly number[])[];
}

/** The ring of numbers with this name. `GF(q)` is not one: M2 chooses its polynomial. */
export function numberRing(name: string): Ring {
  const compact = typeof name === "string" ? name.replace(/\s/g, "") : "";
  if (compact === "ZZ") return ZZ;
  if (compact === "QQ") return QQ;
  const inexact = /^(RR|CC)(?:_([1-9]\d{0,6}))?$/.exec(compact);
  if (inexact) {
    const kind = inexact[1] === "RR" ? "reals" : "complexes";
    return new Ring({ kind, precision: Number(inexact[2] ?? 53) });
  }
  if (/^ZZ\/\d+$/.test(compact)) {
    const characteristic = BigInt(compact.slice(3));
    if (characteristic >= 2n ** 64n || !isPrimeInteger(characteristic)) {
      throw invalidArgument(`In ${brief(name)} the modulus must be a prime below 2^64.`);
    }
    return new Ring({ kind: "prime-field", characteristic });
  }
  if (compact.startsWith("GF")) {
    throw invalidArgument(`${brief(name)} needs Macaulay2: make the ring with \`await ring(…)\`.`);
  }
  throw invalidArgument(
    `${brief(name)} is not a ring of coefficients. Use "ZZ", "QQ", "RR", "CC", "ZZ/p", "GF(q)" or a Ring.`,
  );
}

function multidegrees(degrees: RingOptions["degrees"], count: number): number[][] {
  if (degrees === undefined) return Array.from({ length: count }, () => [1]);
  const lists = Array.isArray(degrees)
    ? Array.from(degrees, (degree) => [degree].flat())
    : undefined;
  const fits = (list: number[]): boolean =>
    list.length === lists?.[0].length && list.every(Number.isSafeInteger);
  if (lists?.length === count && lists.every(fits)) return lists;
  throw invalidArgument(
    `degrees must give each of the ${count} variables an integer, or integer lists of one length.`,
  );
}

/**
 * Makes a polynomial ring with no session, for local arithmetic.
 * @example polynomialRing("x_1..x_3", { coefficients: "ZZ/7", order: "lex" });
 */
export function polynomialRing(
  variables: string | readonly string[],
  options: RingOptions = {},
): Ring {
  checkOptions("polynomialRing", options, { coefficients: ANY, order: ANY, degrees: ANY });
  const { coefficients: given = QQ, order = "grevlex", degrees: grades } = options;
  const coefficients = given instanceof Ring ? given : numberRing(given);
  const names = expandVariables(variables);
  const seen = new Set(coefficients.allVariables);
  for (const name of names) {
    if (seen.has(name)) throw invalidArgument(`The variable ${name} occurs twice in the ring.`);
    seen.add(name);
  }
  const degrees = multidegrees(grades, names.length);
  return new Ring({
    kind: "polynomials",
    coefficients,
    variables: names,
    steps: orderSteps(order, grading(degrees, null)),
    degrees,
    degreeRank: degrees[0]?.length ?? 1,
    heft: null,
  });
}

/** `ambient` modulo `relations`, of which `basis` must be the reduced Gröbner basis. */
export function quotientByBasis(
  kind: "quotient" | "galois-field",
  ambient: Ring,
  relations: readonly Polynomial[],
  basis: readonly Polynomial[],
): Ring {
  if (checkRing(ambient).definition.kind !== "polynomials") {
    throw invalidArgument(`${ambient} is not a polynomial ring.`);
  }
  const [given, leading] = [relations, basis].map((list) =>
    arrayOf(list, "polynomials").map((f) => ambient.polynomial(f)),
  );
  if (leading.some((f) => f.isZero())) throw invalidArgument("A Gröbner basis cannot hold zero.");
  if (kind !== "quotient") {
    demand(kind === "galois-field", '"quotient" or "galois-field"', kind);
    const isSimple =
      ambient.variables.length === 1 && leading.length === 1 && !leading[0].isConstant();
    if (!isSimple || ambient.coefficientRing.definition.kind !== "prime-field") {
      throw invalidArgument(
        "A Galois field is ZZ/p[a] modulo one polynomial that is not constant.",
      );
    }
  }
  return new Ring({ kind, ambient, relations: given, basis: leading });
}

/** The field of fractions of `base`, which must be a domain. */
export function fractionsOf(base: Ring): Ring {
  if (checkRing(base).isField) return base;
  return base.polynomials ? new Ring({ kind: "fractions", base }) : QQ;
}
