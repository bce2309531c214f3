import { brief, invalidArgument, type M2Error } from "../base/errors.js";
import { BigFloat, simplestReal } from "../numbers/big-float.js";
import { Complex } from "../numbers/complex.js";
import { balancedResidue } from "../numbers/integers.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../polynomials/fraction.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { reduced } from "../polynomials/reduction.js";
import { Residue } from "./residue.js";
import { QQ, Ring, type RingElement, ZZ } from "./ring.js";

/** The ring that a number or element belongs to; `undefined` for anything else. */
export function ringOf(value: unknown): Ring | undefined {
  if (value instanceof Polynomial || value instanceof Fraction || value instanceof Residue) {
    return value.ring;
  }
  if (typeof value === "bigint" || Number.isInteger(value)) return ZZ;
  if (value instanceof Rational) return QQ;
  if (typeof value === "number") return new Ring({ kind: "reals", precision: 53 });
  if (value instanceof BigFloat) return new Ring({ kind: "reals", precision: value.precision });
  if (value instanceof Complex) return new Ring({ kind: "complexes", precision: value.precision });
  return undefined;
}

/** The one of `rings` that includes all the others, at the lowest precision; `ZZ` if there are none. */
export function commonRing(rings: Iterable<Ring>): Ring {
  let common = ZZ;
  const all = [...new Set(rings)];
  for (const ring of all) {
    const isCoarser = (ring.precision ?? 0) < (common.precision ?? 0);
    if (ring.includes(common) && (isCoarser || !common.includes(ring))) common = ring;
  }
  const stranger = all.find((ring) => !common.includes(ring));
  if (!stranger) return common;
  throw invalidArgument(
    `These belong to different rings, ${common} and ${stranger}. Move a polynomial or ideal with its toRing method.`,
  );
}

function foreign(ring: Ring, value: unknown): M2Error {
  const home =
    value instanceof Polynomial ? ` It belongs to ${value.ring}: move it with toRing.` : "";
  return invalidArgument(`${brief(value)} is not an element of ${ring}.${home}`);
}

function coerceNumber(ring: Ring, value: unknown): RingElement | undefined {
  const { definition } = ring;
  if (value instanceof Residue) return value.ring.equals(ring) ? value.value : undefined;
  if (value instanceof Complex && definition.kind === "complexes") {
    const [real, imaginary] = value.parts.map((part) => BigFloat.from(part, definition.precision));
    return new Complex(real, imaginary);
  }
  const isExact = typeof value === "bigint" || value instanceof Rational;
  if (!isExact && typeof value !== "number" && !(value instanceof BigFloat)) return undefined;
  if ("precision" in definition) {
    if (definition.kind === "complexes")
      return new Complex(BigFloat.from(value, definition.precision));
    if (typeof value === "number" && definition.precision === 53) return value;
    return simplestReal(BigFloat.from(value, definition.precision));
  }
  if (typeof value === "bigint" && definition.kind === "integers") return value;
  const exact = value instanceof BigFloat ? value.toRational() : Rational.from(value);
  if (definition.kind === "rationals") return exact;
  const bottom =
    "characteristic" in definition
      ? balancedResidue(exact.denominator, definition.characteristic)
      : exact.denominator;
  return bottom === 0n ? undefined : ring.arithmetic.divide(exact.numerator, bottom);
}

function tryCoerce(ring: Ring, value: unknown): RingElement | undefined {
  const { definition } = ring;
  if (value instanceof Polynomial && value.ring.equals(ring)) {
    return value.ring === ring ? value : new Polynomial(ring, value.terms);
  }
  if (definition.kind === "fractions") {
    const { base } = definition;
    if (value instanceof Fraction && value.ring.equals(ring)) {
      return value.ring === ring ? value : new Fraction(ring, value.numerator, value.denominator);
    }
    if (value instanceof Rational) {
      const [top, bottom] = [value.numerator, value.denominator].map((n) => base.polynomial(n));
      return bottom.isZero() ? undefined : Fraction.of(ring, top, bottom);
    }
    const numerator = tryCoerce(base, value) as Polynomial | undefined;
    return numerator && new Fraction(ring, numerator, base.arithmetic.one as Polynomial);
  }
  if ("ambient" in definition) {
    const lifted = tryCoerce(definition.ambient, value) as Polynomial | undefined;
    return lifted && reduced(ring, lifted.terms);
  }
  if (definition.kind !== "polynomials") return coerceNumber(ring, value);
  const coefficient = tryCoerce(definition.coefficients, value);
  if (coefficient === undefined) return undefined;
  if (definition.coefficients.arithmetic.isZero(coefficient)) return ring.arithmetic.zero;
  return new Polynomial(ring, [{ coefficient, exponents: definition.variables.map(() => 0) }]);
}

/** `value` as an element of `ring`, where it is a number or belongs to a ring that `ring` includes. */
export function coerce(ring: Ring, value: unknown): RingElement {
  const element = tryCoerce(ring, value);
  if (element === undefined) throw foreign(ring, value);
  return element;
}
