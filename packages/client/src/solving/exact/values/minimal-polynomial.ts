import type { Work } from "@m2js/algebra-types/internal";
import type { Coefficients } from "../branch.js";
import { type Field, padded, type Residues } from "../modular/field.js";
import { randomPrimes } from "../modular/primes.js";
import { Remainders } from "../modular/reconstruction.js";
import type { Quantity, Reduction, Shape } from "./quantity.js";

type Reducible = Pick<Quantity, "modulo">;

/** How many primes must agree on a shape. */
const WITNESSES = 3;

/**
 * The monic polynomial whose roots are an element's distinct values. It comes from the traces of the
 * element's powers, by baby steps and giant steps (Shoup, 1999).
 */
function* valuesPolynomial(field: Field, { element, modulus }: Reduction): Work<Residues> {
  const degree = modulus.length - 1;
  // The traces of the parameter's powers are the coefficients of f'/f. They are kept backwards.
  const raised = new Float64Array(3 * degree - 1);
  raised.set(field.derivative(modulus), 2 * degree - 1);
  const traces = field.quotient(raised, modulus);

  const babies: Residues[] = [Float64Array.of(1)];
  while (babies.length ** 2 < 4 * degree + 4 && babies.length <= degree) {
    babies.push(field.multiplyModulo(babies[babies.length - 1], element, modulus));
    yield;
  }
  const stride = babies.pop() as Residues;
  const sums = new Float64Array(degree + 1);
  let giant: Residues = Float64Array.of(1);
  for (let power = 0; power <= degree; ) {
    // The traces of giant · t^k, backwards too.
    const own = new Float64Array(degree).map((_, k) =>
      field.productAt(giant, traces, degree - 1 + k),
    );
    for (const baby of babies.slice(0, degree + 1 - power)) {
      sums[power++] = field.productAt(baby, own, degree - 1);
    }
    giant = field.multiplyModulo(giant, stride, modulus);
    yield;
  }
  return field.squarefreePart(field.fromPowerSums(sums));
}

export const shapeOf = (p: Coefficients | Residues): Shape => ({
  degree: p.length - 1,
  isEven: [...p].every((coefficient, k) => k % 2 === 0 || !coefficient),
});

/** An unlucky prime can only lower the degree, or make the polynomial seem even. */
export function* shapeByPrimes(quantity: Reducible): Work<Shape> {
  const primes = randomPrimes();
  let best: Shape = { degree: 0, isEven: true };
  for (let witnesses = 0; witnesses < WITNESSES; ) {
    const field = primes.large();
    const reduction = yield* quantity.modulo(field);
    if (!reduction) continue;
    const shape = shapeOf(yield* valuesPolynomial(field, reduction));
    if (shape.degree === reduction.modulus.length - 1 && !shape.isEven) return shape;
    if (
      shape.degree > best.degree ||
      (shape.degree === best.degree && best.isEven && !shape.isEven)
    ) {
      [best, witnesses] = [shape, 0];
    }
    if (shape.degree === best.degree) witnesses++;
  }
  return best;
}

/** A multiple of the minimal polynomial, from its images. A fresh prime confirms it. */
export function* minimalByPrimes(quantity: Reducible, degree: number): Work<Coefficients> {
  const primes = randomPrimes();
  const remainders = new Remainders();
  for (;;) {
    const field = primes.large();
    const reduction = yield* quantity.modulo(field);
    const image = reduction && (yield* valuesPolynomial(field, reduction));
    if (!image || image.length <= degree) continue;
    if (image.length > degree + 1) return yield* minimalByPrimes(quantity, image.length - 1);
    const found = yield* remainders.offer(field, [padded(image, degree + 1)]);
    if (found) return found[0].numerator;
  }
}

/**
 * The minimal polynomial, given distinct irreducible polynomials that include it. It vanishes modulo
 * every prime, so the last one left is proven.
 */
export function* minimalAmong(
  quantity: Reducible,
  candidates: readonly Coefficients[],
): Work<Coefficients> {
  const primes = randomPrimes();
  let left = candidates;
  while (left.length > 1) {
    const field = primes.large();
    const reduction = yield* quantity.modulo(field);
    if (!reduction) continue;
    const kept: Coefficients[] = [];
    for (const p of left) {
      let value: Residues = new Float64Array(0);
      for (const coefficient of p.toReversed()) {
        const raised = field.multiplyModulo(value, reduction.element, reduction.modulus);
        value = field.add(raised, field.polynomial([coefficient]));
        yield;
      }
      if (value.length === 0) kept.push(p);
    }
    left = kept;
  }
  return left[0];
}
