import { isRecord } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import type { Rational } from "../numbers/rational.js";
import { raise, sumOf } from "../rings/arithmetic.js";
import { commonRing, ringOf } from "../rings/coerce.js";
import { checkRing, type ElementLike, QQ, type Ring, type RingElement } from "../rings/ring.js";
import { variableName } from "../rings/variables.js";
import { Fraction } from "./fraction.js";
import { Polynomial } from "./polynomial.js";

/** Values for a ring's variables, by name or in the ring's order. */
export type Assignment = Readonly<Record<string, ElementLike>> | readonly ElementLike[];

/** The image of `element` in `target`, under the map that sends each variable to `image(name)`. */
export function mapElement(
  element: RingElement,
  target: Ring,
  image: (name: string) => RingElement,
): RingElement {
  const { arithmetic } = target;
  if (element instanceof Fraction) {
    const [top, bottom] = [element.numerator, element.denominator].map((f) =>
      mapElement(f, target, image),
    );
    const quotient = arithmetic.isZero(bottom) ? undefined : arithmetic.divide(top, bottom);
    if (quotient !== undefined) return quotient;
    throw invalidArgument(
      `The denominator ${element.denominator} becomes ${bottom}, no unit of ${target}.`,
    );
  }
  if (!(element instanceof Polynomial)) return target.element(element);
  const powers = new Map<string, RingElement>();
  const power = (name: string, exponent: number): RingElement => {
    const known = powers.get(`${name}^${exponent}`) ?? raise(arithmetic, image(name), exponent);
    powers.set(`${name}^${exponent}`, known);
    return known;
  };
  const { variables } = element.ring;
  const summands = element.terms.map(({ coefficient, exponents }) =>
    exponents.reduce<RingElement>(
      (product, exponent, index) =>
        exponent === 0 ? product : arithmetic.multiply(product, power(variables[index], exponent)),
      mapElement(coefficient, target, image),
    ),
  );
  return sumOf(target, summands);
}

export function moveToRing(element: RingElement, ring: Ring): RingElement {
  return mapElement(element, checkRing(ring), (name) => ring.variable(name));
}

function byName(ring: Ring, values: Assignment): Map<string, ElementLike> {
  if (Array.isArray(values)) {
    if (values.length === ring.variables.length) {
      return new Map(ring.variables.map((name, index) => [name, values[index]]));
    }
    throw invalidArgument(`${ring} has ${ring.variables.length} variables, not ${values.length}.`);
  }
  if (!isRecord(values)) {
    throw invalidArgument(`Give values by variable, such as { x: 1 }, not ${brief(values)}.`);
  }
  const entries = Object.entries(values as Record<string, ElementLike>);
  return new Map(entries.map(([name, value]) => [variableName(ring, name), value]));
}

/** The result lies in the ring of the polynomials put in, if that is not `f`'s own or below it. */
export function substitute(f: Polynomial, values: Assignment): Polynomial {
  const given = byName(f.ring, values);
  const others = [...given.values()]
    .flatMap((value) => (value instanceof Polynomial ? value.ring : []))
    .filter((ring) => !f.ring.includes(ring));
  const target = others.length > 0 ? commonRing(others) : f.ring;
  const image = (name: string): RingElement =>
    given.has(name) ? target.element(given.get(name) as ElementLike) : target.variable(name);
  return mapElement(f, target, image) as Polynomial;
}

export function evaluate(f: Polynomial, point: Assignment): RingElement {
  const given = byName(f.ring, point);
  const { coefficientRing } = f.ring;
  for (const [name, value] of given) {
    if (typeof value !== "string" || coefficientRing.definition.kind !== "integers") continue;
    const read = QQ.element(value) as Rational;
    given.set(name, read.denominator === 1n ? read.numerator : read);
  }
  const rings = [...given.values()].flatMap((value) => ringOf(value) ?? []);
  // A fraction has a value modulo p as it is: only ZZ has to widen to QQ.
  const wider = rings.filter(
    (ring) => !ring.equals(QQ) || coefficientRing.definition.kind === "integers",
  );
  const target = commonRing([coefficientRing, ...wider]);
  return mapElement(f, target, (name) => {
    if (given.has(name)) return target.element(given.get(name) as ElementLike);
    if (f.ring.indexOf(name) < 0) return target.variable(name);
    throw invalidArgument(`The point has no value for ${name}. To leave it free, use substitute.`);
  });
}
