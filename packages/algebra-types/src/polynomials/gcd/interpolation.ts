import type { Arithmetic } from "../../rings/arithmetic.js";
import type { Ring, RingElement } from "../../rings/ring.js";
import type { Polynomial } from "../polynomial.js";
import type { MainVariable } from "./main-variable.js";

// The gcd from its values at several points of one variable. See W. S. Brown, "On Euclid's algorithm
// and the computation of polynomial greatest common divisors", J. ACM 18 (1971).

/** Distinct elements of `ZZ`, or all those of a finite field. */
function* pointsOf(ring: Ring): Generator<RingElement> {
  const { definition } = ring;
  if (definition.kind !== "galois-field") {
    const size = "characteristic" in definition ? definition.characteristic : Infinity;
    for (let n = 1n; n <= size; n++) yield ring.element(n);
    return;
  }
  const generator = ring.variable(ring.variables[0]) as Polynomial;
  function* below(degree: number): Generator<Polynomial> {
    if (degree === 0) return yield ring.polynomial(0n);
    for (const higher of below(degree - 1))
      for (const digit of pointsOf(ring.coefficientRing))
        yield higher.multiply(generator).add(digit);
  }
  yield* below(definition.basis[0].degree());
}

/** Newton's form of the polynomial that takes some values, and the product that is zero at them. */
interface Interpolant {
  readonly polynomial: Polynomial;
  readonly vanishing: Polynomial;
}

/**
 * The gcd of `f` and `g`, which are primitive in the main variable, by interpolating in the variable
 * at `index`. The coefficients are `ZZ` or a finite field; `undefined` if that has too few points.
 */
export function interpolatedGcd(
  f: Polynomial,
  g: Polynomial,
  main: MainVariable,
  index: number,
): Polynomial | undefined {
  const { ring } = f;
  const { divide } = ring.arithmetic as Arithmetic<Polynomial>;
  const variable = ring.variable(ring.variables[index]) as Polynomial;
  const fresh: Interpolant = { polynomial: ring.polynomial(0n), vanishing: ring.polynomial(1n) };
  // Each image is known only up to a factor, so all are scaled to lead with the value of this.
  const lead = main.gcd(main.leadingCoefficient(f), main.leadingCoefficient(g));
  let degree = Infinity;
  let known = fresh;
  for (const point of pointsOf(ring.coefficientRing)) {
    const at = (h: Polynomial): Polynomial => main.specialized(h, new Map([[index, point]]));
    const scale = at(lead);
    if (scale.isZero()) continue;
    const image = main.gcd(at(f), at(g));
    // At an unlucky point the gcd is too large. It is never too small.
    if (main.degree(image) === 0) return ring.polynomial(1n);
    if (main.degree(image) > degree) continue;
    if (main.degree(image) < degree) known = fresh;
    degree = main.degree(image);
    const value = divide(image.multiply(scale), main.leadingCoefficient(image));
    const step = value && divide(value.subtract(at(known.polynomial)), at(known.vanishing));
    if (!step) {
      // These divisions are exact at lucky points, so all points so far were unlucky.
      known = fresh;
      continue;
    }
    if (step.isZero()) {
      const candidate = main.primitivePart(known.polynomial);
      if (divide(f, candidate) && divide(g, candidate)) return candidate;
    }
    known = {
      polynomial: known.polynomial.add(step.multiply(known.vanishing)),
      vanishing: known.vanishing.multiply(variable.subtract(point)),
    };
  }
  return undefined;
}
