import { type Complex, type Formula, type Polynomial, Rational } from "@m2js/algebra-types";
import { bitLength, complexPower, gcd, polarForm } from "@m2js/algebra-types/internal";
import type { KnownCoordinate } from "../exact/solver.js";
import type { ExactCoordinate } from "../types.js";
import { constant, negated, product, root, sum, unit } from "./arithmetic.js";
import { integerRootsOfCubic } from "./integers.js";

// A closed form is built exactly from the minimal polynomial. The number's value only chooses among
// that polynomial's roots, at a precision far finer than they lie apart.

/** A longer text says less than the digits do. */
const LONGEST = 120;

/** A root of the input has at most this index. A larger minimal polynomial is slow to find. */
const LARGEST_DEGREE = 100;

/** A polynomial with a larger degree times bits of a coefficient has no formula that is so short. */
const LARGEST = 6000;

/** A monic polynomial, by its coefficients from the constant up. */
type Monic = readonly Rational[];

/** Gives the formula for the root that has this value. */
type Recipe = (value: Complex) => Formula;

const ZERO = new Rational(0n);

const commonDenominator = (p: Monic): bigint =>
  p.reduce((common, { denominator }) => (common * denominator) / gcd(common, denominator), 1n);

/** The greatest `k` for which this is a polynomial in `x^k`. */
const stepOf = (p: readonly bigint[]): number =>
  Number(p.reduce((step, c, power) => (c === 0n ? step : gcd(step, BigInt(power))), 0n));

/** `scale^d p((z + shift)/scale)` over ZZ, where `shift/scale` is the mean of the roots. */
function centred(p: Monic): { integers: bigint[]; mean: Rational; scale: bigint } {
  const degree = p.length - 1;
  const mean = p[degree - 1].divide(-degree);
  const [common, { numerator: shift, denominator: scale }] = [commonDenominator(p), mean];
  const integers = p.map(
    (c, power) => ((c.numerator * common) / c.denominator) * scale ** BigInt(degree - power),
  );
  for (let done = 0; shift !== 0n && done < degree; done++)
    for (let at = degree - 1; at >= done; at--) integers[at] += shift * integers[at + 1];
  return { integers, mean, scale };
}

function nearest(candidates: readonly Formula[], value: Complex): Formula {
  const distances = candidates.map(
    (f) => polarForm(f.evaluate({}, value.precision).subtract(value)).logSize,
  );
  return candidates[distances.indexOf(Math.min(...distances))];
}

/** The principal root, with the sign of a negative number taken out of it. */
function sizeOfRoot(f: Formula, index: number): Formula {
  const { real, imaginary } = f.evaluate();
  return root(imaginary.mantissa === 0n && real.mantissa < 0n ? negated(f) : f, index);
}

/** The recipe for `x`, from that for `x^index`. */
const rootOf =
  (inner: Recipe, index: number): Recipe =>
  (value) => {
    const size = sizeOfRoot(inner(complexPower(value, index)), index);
    const angle = polarForm(value).angle - polarForm(size.evaluate()).angle;
    return product(unit(new Rational(Math.round((angle * index) / Math.PI), index)), size);
  };

const withSigns = (f: Formula): Formula[] => [f, negated(f)];

function squareRoots(f: Formula): Formula[] {
  const size = sizeOfRoot(f, 2);
  const isTurned = !size.equals(root(f, 2));
  return withSigns(isTurned ? product(unit(new Rational(1, 2)), size) : size);
}

/** For `t⁴ + p t² + q t + r`, if its roots can be written with square roots but not as `√(t²)`. */
function quartic([r, q, p]: Monic): Recipe | undefined {
  // The resolvent's roots are the squares of the sums of two roots.
  const resolvent = [q.multiply(q).negate(), p.multiply(p).subtract(r.multiply(4)), p.multiply(2)];
  const scale = commonDenominator(resolvent);
  const [c, b, a] = resolvent.map((x, at) => x.multiply(scale ** BigInt(3 - at)).numerator);
  const squares = integerRootsOfCubic(a, b, c).map((z) => new Rational(z, scale));
  const halves = (lists: Formula[][]): Formula[] =>
    lists.map((parts) => product(constant(new Rational(1, 2)), sum(parts)));

  if (squares.length === 3) {
    // Euler's form: half the sum of their square roots.
    const size = (z: Rational): number => (z.compare(0) < 0 ? Infinity : z.toNumber());
    const [first, second, third] = squares
      .sort((x, y) => size(x) - size(y) || 0)
      .map((z) => squareRoots(constant(z)));
    const sums = first.flatMap((u) => second.flatMap((v) => third.map((w) => [u, v, w])));
    return (value) => nearest(halves(sums), value);
  }
  const [z] = squares;
  if (!z || z.equals(0)) return undefined;
  // Ferrari's form: s is the sum of two roots, and the other part their difference.
  const sums = squareRoots(constant(z)).flatMap((s) => {
    const rational = constant(z.add(p.multiply(2)).negate());
    const square = sum([rational, product(constant(q.multiply(-2).divide(z)), s)]);
    return squareRoots(square).map((difference) => [s, difference]);
  });
  return (value) => nearest(halves(sums), value);
}

/** For a rational number times a root of unity, or any other number with a rational power. */
function purePower(p: Monic, { angle }: { angle: number }): Recipe | undefined {
  const degree = p.length - 1;
  const isHalfTurns = (n: number): boolean => Math.abs(Math.sin(n * angle)) < 1e-9;
  const index = Array.from({ length: 6 * degree }, (_, n) => n + 1).find(isHalfTurns) ?? 0;
  if (index <= degree) return undefined;
  // x^index modulo p.
  let rest: Rational[] = p.slice(0, -1).map((c) => c.negate());
  for (let power = degree; power < index; power++) {
    const [top, lower] = [rest[degree - 1], rest];
    rest = lower.map((_, at) => (lower[at - 1] ?? ZERO).subtract(top.multiply(p[at])));
  }
  return rest.slice(1).every((c) => c.equals(0))
    ? rootOf(() => constant(rest[0]), index)
    : undefined;
}

function recipeFor(p: Monic): Recipe | undefined {
  const degree = p.length - 1;
  if (degree === 1) return () => constant(p[0].negate());
  const { integers, mean, scale } = centred(p);
  const step = stepOf(integers);
  if (step === 1 && degree !== 4) return undefined;
  const shifted = integers.map(
    (c, power) => new Rational(c, integers[degree] * scale ** BigInt(degree - power)),
  );
  let recipe = degree === 4 ? quartic(shifted) : undefined;
  if (!recipe && step > 1) {
    const inner = recipeFor(shifted.filter((_, power) => power % step === 0));
    recipe = inner && rootOf(inner, step);
  }
  return recipe && ((value) => sum([constant(mean), recipe(value.subtract(mean))]));
}

function monicOf(f: Polynomial): Monic {
  const p = new Array<Rational>(f.degree() + 1).fill(ZERO);
  for (const { coefficient, exponents } of f.terms) p[exponents[0]] = coefficient as Rational;
  return p;
}

function closedForm(coordinate: KnownCoordinate): Formula | undefined {
  if (coordinate.degree() > LARGEST_DEGREE) return undefined;
  const { exact, value } = coordinate;
  const p = monicOf(exact.minimalPolynomial);
  const height = p.reduce(
    (most, c) => Math.max(most, bitLength(c.numerator || 1n) + bitLength(c.denominator)),
    0,
  );
  const size = height * (p.length - 1);
  if (size > LARGEST) return undefined;
  const recipe = (p.length > 5 && purePower(p, polarForm(value))) || recipeFor(p);
  const formula = recipe?.(p.length === 2 ? value : coordinate.valueTo(128 + 2 * size));
  return formula && String(formula).length <= LONGEST ? formula : undefined;
}

/**
 * A coordinate with its `formula`, which is worked out when it is first read. That property is not
 * enumerable, so that it stays out of a solution's JSON form.
 */
export function withFormula(coordinate: KnownCoordinate): ExactCoordinate {
  let found: { formula: Formula | undefined } | undefined;
  const get = (): Formula | undefined => {
    found ??= { formula: closedForm(coordinate) };
    return found.formula;
  };
  // Spreading would work out the other properties now.
  const properties = { ...Object.getOwnPropertyDescriptors(coordinate.exact), formula: { get } };
  return Object.freeze(Object.defineProperties({} as ExactCoordinate, properties));
}
