import type { RingElement } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import type { FiniteField } from "./finite-field.js";

/** A polynomial in one variable, from the constant up, with no zero at the end. */
export type Univariate = readonly RingElement[];

/** In a field up to this size, trying each element is quicker than taking powers. */
const SMALL_FIELD = 32n;

/** From this many coefficients, one row of products is long enough to pause after. */
const LONG = 32;

/** Drops the zeros at the end of a list of coefficients. */
export function trimmed({ arithmetic }: FiniteField, f: RingElement[]): Univariate {
  while (f.length > 0 && arithmetic.isZero(f[f.length - 1])) f.pop();
  return f;
}

/** Whether `f(x)` is zero. */
export function vanishes({ arithmetic }: FiniteField, f: Univariate, x: RingElement): boolean {
  const { add, multiply, zero, isZero } = arithmetic;
  return isZero(f.reduceRight((value, c) => add(multiply(value, x), c), zero));
}

function sum(field: FiniteField, f: Univariate, g: Univariate): Univariate {
  const [long, short] = f.length > g.length ? [f, g] : [g, f];
  const { add } = field.arithmetic;
  return trimmed(
    field,
    long.map((c, at) => (at < short.length ? add(c, short[at]) : c)),
  );
}

function monic({ arithmetic }: FiniteField, f: Univariate): Univariate {
  const { one, divide, multiply } = arithmetic;
  if (f.length === 0 || f[f.length - 1] === one) return f;
  const inverse = divide(one, f[f.length - 1]) as RingElement;
  return f.map((c) => multiply(c, inverse));
}

/** The quotient and the remainder by a monic `g`. */
function* divided(field: FiniteField, f: Univariate, g: Univariate): Work<Univariate[]> {
  const { add, multiply, negate, isZero } = field.arithmetic;
  const degree = g.length - 1;
  // The quotient grows in the places that the remainder leaves.
  const both = [...f];
  for (let top = f.length - 1; top >= degree; top--) {
    if (isZero(both[top])) continue;
    const factor = negate(both[top]);
    for (let at = 0; at < degree; at++)
      both[top - degree + at] = add(both[top - degree + at], multiply(factor, g[at]));
    if (degree > LONG) yield;
  }
  return [both.slice(degree), trimmed(field, both.slice(0, degree))];
}

function* productModulo(
  field: FiniteField,
  f: Univariate,
  g: Univariate,
  modulus: Univariate,
): Work<Univariate> {
  const { add, multiply, zero } = field.arithmetic;
  const product = new Array<RingElement>(Math.max(0, f.length + g.length - 1)).fill(zero);
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < g.length; j++) product[i + j] = add(product[i + j], multiply(f[i], g[j]));
    if (g.length > LONG) yield;
  }
  return (yield* divided(field, product, modulus))[1];
}

function* powerModulo(
  field: FiniteField,
  f: Univariate,
  exponent: bigint,
  modulus: Univariate,
): Work<Univariate> {
  let power: Univariate = [field.arithmetic.one];
  for (const bit of exponent.toString(2)) {
    power = yield* productModulo(field, power, power, modulus);
    if (bit === "1") power = yield* productModulo(field, power, f, modulus);
  }
  yield;
  return power;
}

/** The monic greatest common divisor. */
export function* commonFactor(field: FiniteField, f: Univariate, g: Univariate): Work<Univariate> {
  let [a, b] = [monic(field, f), monic(field, g)];
  while (b.length > 0) [a, b] = [b, monic(field, (yield* divided(field, a, b))[1])];
  return a;
}

/** A polynomial that is zero at about half of the roots of `f`, and at others for another `c`. */
function* halving(field: FiniteField, f: Univariate, c: RingElement): Work<Univariate> {
  const { zero, one, negate } = field.arithmetic;
  if (field.characteristic > 2n)
    return sum(field, yield* powerModulo(field, [c, one], field.size / 2n, f), [negate(one)]);
  // The trace of c x is 0 or 1.
  let power = trimmed(field, [zero, c]);
  let trace = power;
  for (let done = 2n; done < field.size; done *= 2n) {
    power = yield* productModulo(field, power, power, f);
    trace = sum(field, trace, power);
  }
  return trace;
}

/** The roots of a monic polynomial in its field, by Cantor and Zassenhaus's method (1981). */
export function* rootsOf(field: FiniteField, f: Univariate): Work<RingElement[]> {
  const { zero, one, negate } = field.arithmetic;
  if (f.length <= 2) return f.length === 2 ? [negate(f[0])] : [];
  if (field.size <= SMALL_FIELD) return field.elements.filter((x) => vanishes(field, f, x));

  const frobenius = yield* powerModulo(field, [zero, one], field.size, f);
  const pending = [yield* commonFactor(field, f, sum(field, frobenius, [zero, negate(one)]))];
  const roots: RingElement[] = [];
  // The choices only steer the search, so a fixed sequence of them does.
  let choice = 1n;
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.length === 2) roots.push(negate(part[0]));
    if (part.length <= 2) continue;
    choice = (choice * 6364136223846793005n + 1442695040888963407n) % (field.size << 64n);
    const splitter = yield* halving(field, part, field.elementAt(choice >> 64n));
    const factor = yield* commonFactor(field, part, splitter);
    pending.push(factor, (yield* divided(field, part, factor))[0]);
  }
  return roots;
}
