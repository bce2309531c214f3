import { type Polynomial, QQ, type Ring } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Request } from "./arguments.js";

/** A tower of polynomial rings, quotients and fractions, taken apart. */
export interface Foundation {
  readonly numbers: Ring;
  readonly relations: readonly Polynomial[];
  /** Whether some coefficients are fractions of polynomials. */
  readonly hasParameters: boolean;
}

function takenApart(ring: Ring, isWhole: boolean): Foundation {
  const { definition } = ring;
  switch (definition.kind) {
    case "polynomials":
      return takenApart(definition.coefficients, false);
    case "quotient": {
      const below = takenApart(definition.ambient, false);
      return { ...below, relations: [...below.relations, ...definition.relations] };
    }
    case "fractions": {
      const below = takenApart(definition.base, false);
      return { ...below, hasParameters: below.hasParameters || !isWhole };
    }
    default: {
      const numbers = definition.kind === "integers" ? QQ : ring;
      return { numbers, relations: [], hasParameters: false };
    }
  }
}

/** The ring of numbers at the bottom of a tower. */
export const numbersOf = (ring: Ring): Ring => takenApart(ring, true).numbers;

/** Whether a ring of numbers is `ZZ/p` or `GF(q)`. */
export const isFiniteField = ({ definition: { kind } }: Ring): boolean =>
  kind === "prime-field" || kind === "galois-field";

/** What a ring is built on. Throws if the solver cannot work there. */
export function foundationOf(ring: Ring, solver: Request["solver"]): Foundation {
  const foundation = takenApart(ring, true);
  const { numbers, hasParameters } = foundation;
  const isExact = solver !== "solveNumerically" && solver !== "mixedVolume";
  if (isFiniteField(numbers) && (solver !== "rationalPoints" || hasParameters)) {
    const advice = hasParameters ? "" : " For the solutions in that field, use rationalPoints.";
    throw invalidArgument(
      `${solver} cannot work in ${ring}, whose coefficients are not complex numbers.${advice}`,
    );
  }
  if (numbers.precision !== undefined && isExact) {
    const numerically = solver === "solve" ? ", or use solveNumerically" : "";
    throw invalidArgument(
      `${solver} is exact, but the coefficients in ${ring} are rounded. Give the equations as text or over QQ, where decimals are read exactly${numerically}.`,
    );
  }
  if (hasParameters && solver !== "solveFor")
    throw invalidArgument(`The coefficients in ${ring} have parameters. Use solveFor.`);
  return foundation;
}
