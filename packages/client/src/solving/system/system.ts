import { Fraction, type Polynomial, polynomialRing, QQ, type Ring } from "@m2js/algebra-types";
import { commonRing, invalidArgument } from "@m2js/algebra-types/internal";
import { type Equation, parseEquation, variablesOf } from "@m2js/parser";
import type { Given, Request } from "./arguments.js";

/** Polynomials that must vanish and polynomials that must not, in a plain ring over numbers. */
export interface System {
  readonly ring: Ring;
  readonly equations: readonly Polynomial[];
  readonly nonzero: readonly Polynomial[];
}

/** Sorted, x2 before x10, so that the order of the equations does not show in the result. */
function unknownsOf(texts: readonly string[]): string[] {
  const key = (name: string): string => name.replace(/\d+/g, (run) => run.padStart(20, "0")) + name;
  return variablesOf(texts).sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/** Takes a tower of polynomial rings and quotients apart, down to its numbers. */
function foundation(ring: Ring, whole: Ring): { numbers: Ring; relations: Polynomial[] } {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
    case "rationals":
      return { numbers: QQ, relations: [] };
    case "reals":
    case "complexes":
      return { numbers: ring, relations: [] };
    case "polynomials":
      return foundation(definition.coefficients, whole);
    case "quotient": {
      const { numbers, relations } = foundation(definition.ambient, whole);
      return { numbers, relations: [...relations, ...definition.relations] };
    }
    default:
      if (definition.kind === "fractions" && ring === whole)
        return foundation(definition.base, whole);
      throw invalidArgument(
        `Solutions are complex numbers, so the coefficients must be too, but the ring is ${whole}. Use a ring over QQ, or decompose the ideal with minimalPrimes.`,
      );
  }
}

/** Brings the equations into one ring, and clears their denominators. */
export function systemOf(request: Request): System {
  const home = commonRing(request.rings);
  const { numbers, relations } = foundation(home, home);
  const texts = request.equations.filter((given) => typeof given === "string");
  const variables = home.allVariables.length > 0 ? home.allVariables : unknownsOf(texts);
  const ring = polynomialRing(variables, { coefficients: numbers });
  const moved = (f: Polynomial): Polynomial => (f.ring.equals(ring) ? f : f.toRing(ring));
  const cleared = (given: Given): Equation => {
    if (typeof given === "string") return parseEquation(given, ring);
    if (!(given instanceof Fraction)) return { numerator: moved(given), denominators: [] };
    return { numerator: moved(given.numerator), denominators: [moved(given.denominator)] };
  };
  const equations = [...request.equations, ...relations].map(cleared);
  const excluded = request.nonzero.map(cleared);
  const nonzero = [
    ...excluded.map(({ numerator }) => numerator),
    ...[...equations, ...excluded].flatMap(({ denominators }) => denominators),
  ].filter((f) => f.degree() !== 0);
  return {
    ring,
    equations: equations.map(({ numerator }) => numerator),
    nonzero: [...new Map(nonzero.map((f) => [String(f), f])).values()],
  };
}
