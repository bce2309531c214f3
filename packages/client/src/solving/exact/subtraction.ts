// Over the derivative of f, an unknown's numerator N has N / f = Σ x(θ) / (t - θ), a sum over the roots
// θ of f. So the sum for some of the roots is that for all, less that for the others.
import { gcd, type Work } from "@m2js/algebra-types/internal";
import {
  type Branch,
  type Coefficients,
  derivative,
  each,
  type Parametrization,
  type Scaled,
} from "./branch.js";

/** The least common multiple of integers that are not zero. */
const lcm = (integers: readonly bigint[]): bigint =>
  integers.reduce((common, n) => common * ((n < 0n ? -n : n) / gcd(common, n)), 1n);

function* timesInteger(p: Coefficients, factor: bigint): Work<Coefficients> {
  if (factor === 1n) return p;
  const product: bigint[] = [];
  for (const coefficient of p) {
    product.push(coefficient * factor);
    yield;
  }
  return product;
}

/** `a - b · c`, which must be no longer than `a`. */
function* lessProduct(a: Coefficients, b: Coefficients, c: Coefficients): Work<bigint[]> {
  const rest = [...a];
  for (const [i, factor] of b.entries()) {
    for (let j = 0; j < c.length; j++) rest[i + j] -= factor * c[j];
    yield;
  }
  return rest;
}

/** Where the division is not exact the result is wrong, as a guess may be. */
function* exactQuotient(a: Coefficients, b: Coefficients): Work<bigint[]> {
  const [rest, degree] = [[...a], b.length - 1];
  for (let k = a.length - 1; k >= degree; k--) {
    rest[k] /= b[degree];
    for (let j = 0; j < degree; j++) rest[k - degree + j] -= rest[k] * b[j];
    yield;
  }
  return rest.slice(degree);
}

const contentOf = (p: Coefficients): bigint => p.reduce((a, b) => (a === 1n ? a : gcd(a, b)), 0n);

/** With f = g h and h primitive, `N / f - M / (c h)` is `((N - M g / c) / h) / g`. */
function* without(whole: Parametrization, part: Branch): Work<Parametrization> {
  const content = contentOf(part.polynomial);
  const divisor = part.polynomial.map((coefficient) => coefficient / content);
  const polynomial = yield* exactQuotient(whole.polynomial, divisor);
  const coordinates = yield* each(whole.coordinates.entries(), function* ([k, own]): Work<Scaled> {
    const other = part.coordinates[k];
    const scale = lcm([own.scale, other.scale * content]);
    const rest = yield* lessProduct(
      yield* timesInteger(own.numerator, scale / own.scale),
      yield* timesInteger(other.numerator, scale / (other.scale * content)),
      polynomial,
    );
    return { numerator: yield* exactQuotient(rest, divisor), scale };
  });
  return { ...whole, polynomial, denominator: derivative(polynomial), coordinates };
}

/** What is left of a parametrization without some of its branches. All are over their derivatives. */
export function* withoutBranches(
  whole: Parametrization,
  branches: readonly Branch[],
): Work<Parametrization> {
  let rest = whole;
  for (const branch of branches) rest = yield* without(rest, branch);
  return rest;
}
