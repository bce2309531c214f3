import { BigFloat } from "../numbers/big-float.js";
import { Complex } from "../numbers/complex.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../polynomials/fraction.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { MAX_EXPONENT, orderTerms } from "../polynomials/terms.js";
import type { OrderStep } from "../rings/monomial-order.js";
import { QQ, Ring, type RingElement, ZZ } from "../rings/ring.js";
import {
  fractionsOf,
  numberRing,
  polynomialRing,
  quotientByBasis,
} from "../rings/ring-construction.js";
import {
  array,
  big,
  check,
  double,
  type Fields,
  fields,
  integer,
  integers,
  natural,
  text,
} from "./shapes.js";

export function real(json: unknown, precision: number): BigFloat {
  if (!Array.isArray(json)) return BigFloat.from(double(json), precision);
  const [mantissa, exponent] = array(json, 2);
  return new BigFloat(big(mantissa), integer(exponent), precision);
}

export function element(ring: Ring, json: unknown): RingElement {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
    case "prime-field":
      return ring.element(big(json));
    case "rationals":
      return Rational.from(text(json));
    case "reals":
      return ring.element(real(json, definition.precision));
    case "complexes": {
      const [re, im] = array(json, 2).map((part) => real(part, definition.precision));
      return new Complex(re, im);
    }
    case "fractions": {
      const [top, bottom] = array(json, 2).map(
        (part) => element(definition.base, part) as Polynomial,
      );
      return new Fraction(ring, top, bottom);
    }
    default: {
      const terms = array(json).map((term) => {
        const [coefficient, powers] = array(term, 2);
        const exponents = integers(powers, ring.variables.length);
        check(
          exponents.every((e) => e >= 0 && e <= MAX_EXPONENT),
          "natural exponents",
          String(exponents),
        );
        const divides = (f: Polynomial): boolean =>
          f.terms[0].exponents.every((e, index) => e <= exponents[index]);
        const isReducible =
          "basis" in definition && ring.coefficientRing.isField && definition.basis.some(divides);
        check(!isReducible, "a term in normal form", exponents);
        return { coefficient: element(ring.coefficientRing, coefficient), exponents };
      });
      return new Polynomial(ring, orderTerms(ring, terms));
    }
  }
}

/** One entry of the table of rings. `earlier` finds a ring by its place in the table. */
export function defineRing(json: Fields, earlier: (index: unknown) => Ring): Ring {
  switch (json.kind) {
    case "integers":
      return ZZ;
    case "rationals":
      return QQ;
    case "reals":
    case "complexes":
      return numberRing(`${json.kind === "reals" ? "RR" : "CC"}_${integer(json.precision)}`);
    case "prime-field":
      return numberRing(`ZZ/${big(json.characteristic)}`);
    case "fractions":
      return fractionsOf(earlier(json.base));
    case "quotient":
    case "galois-field": {
      const ambient = earlier(json.ambient);
      const [relations, basis] = [json.relations, json.basis].map((list) =>
        array(list).map((f) => element(ambient, f) as Polynomial),
      );
      return quotientByBasis(json.kind, ambient, relations, basis);
    }
  }
  check(json.kind === "polynomials", "a kind of ring", json.kind);
  const coefficients = earlier(json.coefficients);
  const { variables } = polynomialRing(array(json.variables) as string[], { coefficients });
  const steps = array(json.steps)
    .map(fields)
    .map((step) => ({
      kind: text(step.kind, /^(?:lex|grevlex|weights)$/) as OrderStep["kind"],
      weights: integers(step.weights).map((weight) =>
        step.kind === "weights" ? weight : natural(weight, 1),
      ),
    }));
  const ordered = steps.flatMap((step) => (step.kind === "weights" ? [] : step.weights)).length;
  check(ordered === variables.length, `an order on ${variables.length} variables`, ordered);
  const degreeRank = natural(json.degreeRank);
  const degrees = array(json.degrees, variables.length).map((degree) =>
    integers(degree, degreeRank),
  );
  const heft = json.heft === null ? null : integers(json.heft, degreeRank);
  return new Ring({
    kind: "polynomials",
    coefficients,
    variables,
    steps,
    degrees,
    degreeRank,
    heft,
  });
}
