import { Formula, type Polynomial, Rational } from "@m2js/algebra-types";
import { type FormulaFactor, type FormulaTerm, gcd } from "@m2js/algebra-types/internal";
import { splitPowers } from "./integers.js";

// Exact arithmetic on formulas. It collects like terms and takes whole numbers out of roots.

const ONE: FormulaTerm[] = [{ coefficient: 1n, factors: [] }];
const HALF = new Rational(1n, 2n);

const keyOf = (factors: readonly FormulaFactor[]): string =>
  factors
    .map(({ base, exponent }) => `(${base})^${exponent}`)
    .sort()
    .join();

const contentOf = (terms: readonly FormulaTerm[]): bigint =>
  terms.reduce((common, { coefficient }) => gcd(common, coefficient), 0n);

const scaled = (terms: readonly FormulaTerm[], top: bigint, bottom = 1n): FormulaTerm[] =>
  terms.map(({ coefficient, factors }) => ({ coefficient: (coefficient * top) / bottom, factors }));

function collected(terms: readonly FormulaTerm[]): FormulaTerm[] {
  const like = new Map<string, FormulaTerm>();
  for (const { coefficient, factors } of terms) {
    const key = keyOf(factors);
    like.set(key, { coefficient: coefficient + (like.get(key)?.coefficient ?? 0n), factors });
  }
  return [...like.values()].filter(({ coefficient }) => coefficient !== 0n);
}

function quotient(numerator: readonly FormulaTerm[], denominator: readonly FormulaTerm[]): Formula {
  const [top, bottom] = [numerator, denominator].map(collected);
  if (top.length === 0) return new Formula([], ONE);
  const common = contentOf([...top, ...bottom]) * (bottom[0].coefficient < 0n ? -1n : 1n);
  return new Formula(scaled(top, 1n, common), scaled(bottom, 1n, common));
}

/** The integer that some terms make, if they do. */
function integerOf(terms: readonly FormulaTerm[]): bigint | undefined {
  return terms.length === 1 && terms[0].factors.length === 0 ? terms[0].coefficient : undefined;
}

/** The integer whose square root a factor is, if there is one. */
function squareOf({ base, exponent }: FormulaFactor): bigint | undefined {
  if (typeof base === "string" || !exponent.equals(HALF)) return undefined;
  return integerOf(base.denominator) === 1n ? integerOf(base.numerator) : undefined;
}

/** The product of two terms. It has at most one square root of an integer, and each variable once. */
function termProduct(a: FormulaTerm, b: FormulaTerm): FormulaTerm {
  let coefficient = a.coefficient * b.coefficient;
  let square = 1n;
  const factors: FormulaFactor[] = [];
  for (const factor of [...a.factors, ...b.factors]) {
    const own = squareOf(factor);
    const twin = factors.findIndex(({ base }) => typeof base === "string" && base === factor.base);
    if (own !== undefined) {
      const shared = gcd(square, own);
      coefficient *= square < 0n && own < 0n ? -shared : shared;
      square = (square / shared) * (own / shared);
    } else if (twin < 0) factors.push(factor);
    else factors[twin] = { ...factor, exponent: factor.exponent.add(factors[twin].exponent) };
  }
  if (square !== 1n) factors.unshift({ base: constant(square), exponent: HALF });
  return { coefficient, factors };
}

const expanded = (a: readonly FormulaTerm[], b: readonly FormulaTerm[]): FormulaTerm[] =>
  a.flatMap((left) => b.map((right) => termProduct(left, right)));

/** A rational number as a formula. */
export function constant(value: Rational | bigint): Formula {
  const { numerator, denominator } = Rational.from(value);
  return quotient(scaled(ONE, numerator), scaled(ONE, denominator));
}

/** A variable or a formula to a power, as it is. */
export function power(base: string | Formula, exponent: Rational): Formula {
  return new Formula([{ coefficient: 1n, factors: [{ base, exponent }] }], ONE);
}

export function sum(parts: readonly Formula[]): Formula {
  let top: FormulaTerm[] = [];
  let bottom: readonly FormulaTerm[] = ONE;
  for (const { numerator, denominator } of parts) {
    if (integerOf(denominator) !== 1n) top = expanded(top, denominator);
    for (const term of expanded(numerator, bottom)) top.push(term);
    bottom = collected(expanded(bottom, denominator));
  }
  return quotient(top, bottom);
}

export function product(...parts: readonly Formula[]): Formula {
  return parts.reduce((a, b) =>
    quotient(expanded(a.numerator, b.numerator), expanded(a.denominator, b.denominator)),
  );
}

export const negated = (f: Formula): Formula => product(constant(-1n), f);

/** `a / b`, for a `b` that is not zero. */
export const ratio = (a: Formula, b: Formula): Formula =>
  product(a, new Formula(b.denominator, b.numerator));

/** The principal root, to a power below its index. A square root keeps no number under the line. */
export function root(f: Formula, index: number, times = 1): Formula {
  if (times === 0) return constant(1n);
  if (index === 1 || f.numerator.length === 0) return f;
  const [top, bottom] = [f.numerator, f.denominator].map((terms) =>
    splitPowers(contentOf(terms), index),
  );
  const lifted = index === 2 ? bottom.rest : 1n;
  const radicand = quotient(
    scaled(f.numerator, lifted * lifted, top.root ** BigInt(index)),
    scaled(f.denominator, 1n, bottom.root ** BigInt(index)),
  );
  const [over, under] = [top.root, bottom.root * lifted].map((n) => n ** BigInt(times));
  const outside = constant(new Rational(over, under));
  if (String(radicand) === "1") return outside;
  return product(outside, power(radicand, new Rational(times, index)));
}

/** `e^(iπ turns)`: in square roots where those are short, and else as a power of -1. */
export function unit(turns: Rational): Formula {
  const { numerator, denominator } = turns;
  if (numerator < 0n) return negated(unit(turns.add(1)));
  if (numerator >= denominator) return negated(unit(turns.subtract(1)));
  if (numerator === 0n) return constant(1n);
  if (12n % denominator !== 0n || denominator === 12n) return power(constant(-1n), turns);
  // The squares of the cosine and the sine are multiples of 1/4.
  const cosine = Math.cos(Math.PI * turns.toNumber());
  const square = new Rational(Math.round(4 * cosine ** 2), 4);
  const real = root(constant(square), 2);
  return sum([cosine < 0 ? negated(real) : real, root(constant(square.subtract(1)), 2)]);
}

/** What a variable to a power stands for, if not for itself. */
export type Meaning = (name: string, exponent: number) => Formula | undefined;

/** A polynomial over QQ as a formula. */
export function formulaOf(f: Polynomial, meaning: Meaning): Formula {
  const { variables } = f.ring;
  const common = (f.coefficients() as Rational[]).reduce(
    (multiple, { denominator }) => (multiple * denominator) / gcd(multiple, denominator),
    1n,
  );
  const terms = f.terms.map(({ coefficient, exponents }) => {
    const powers = variables.flatMap((name, at) =>
      exponents[at] === 0
        ? []
        : (meaning(name, exponents[at]) ?? power(name, new Rational(exponents[at]))),
    );
    return product(constant((coefficient as Rational).multiply(common)), ...powers);
  });
  return ratio(sum(terms), constant(common));
}
