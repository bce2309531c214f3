import type { Work } from "@m2js/algebra-types/internal";
import { type Branch, type Coefficients, overDerivative, type Parametrization } from "../branch.js";
import { withoutBranches } from "../subtraction.js";
import type { Field, Residues } from "./field.js";
import { overDerivativeOf, vectorsOf } from "./image.js";
import type { Primes } from "./primes.js";
import { Remainders } from "./reconstruction.js";

/** The denominator and the coordinates modulo a prime, unless it divides a scale. */
export function* fractionsModulo(
  field: Field,
  { denominator, coordinates }: Pick<Parametrization, "denominator" | "coordinates">,
): Work<Residues[] | undefined> {
  const fractions = [field.polynomial(denominator)];
  for (const { numerator, scale } of coordinates) {
    const divisor = field.residue(scale);
    if (divisor === 0) return undefined;
    fractions.push(field.scale(field.polynomial(numerator), field.reciprocal(divisor)));
    yield;
  }
  return fractions;
}

/** A polynomial modulo a prime and made monic, unless its degree falls. */
export function monicModulo(field: Field, p: Coefficients): Residues | undefined {
  const image = field.polynomial(p);
  return image.length === p.length ? field.monic(image) : undefined;
}

/** The branches of some factors, from their images modulo more and more primes. */
function* byPrimes(
  whole: Parametrization,
  factors: readonly Coefficients[],
  primes: Primes,
): Work<Branch[]> {
  const { multiplicity } = whole;
  const waiting = new Map(factors.map((factor) => [factor, new Remainders()]));
  const branches: Branch[] = [];
  while (waiting.size > 0) {
    const field = primes.large();
    const fractions = yield* fractionsModulo(field, whole);
    if (!fractions) continue;
    for (const [factor, remainders] of waiting) {
      const polynomial = monicModulo(field, factor);
      const numerators = polynomial && (yield* overDerivativeOf(field, polynomial, fractions));
      if (!numerators) continue;
      const image = vectorsOf({ polynomial, numerators, multiplicity });
      const found = yield* remainders.offer(field, image);
      if (!found) continue;
      branches.push(overDerivative(found, multiplicity));
      waiting.delete(factor);
    }
  }
  return branches;
}

/**
 * A branch for each irreducible factor of a parametrization's polynomial. Each has numbers about as
 * short as its factor's, which makes all later work on it cheaper.
 */
export function* split(
  whole: Parametrization,
  factors: readonly Coefficients[],
  primes: Primes,
): Work<Branch[]> {
  if (factors.length === 1) return [whole];
  // One that has most of the roots would need most of the primes.
  const largest = factors.find(({ length }) => 3 * length > 2 * whole.polynomial.length);
  const others = factors.filter((factor) => factor !== largest);
  const branches = yield* byPrimes(whole, others, primes);
  return largest ? [...branches, yield* withoutBranches(whole, branches)] : branches;
}
