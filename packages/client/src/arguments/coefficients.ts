import type { Ring } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";

/** The rings over which M2 can do something. Over others it fails, crashes or is silently wrong. */
export interface Coefficients {
  readonly description: string;
  allows(ring: Ring): boolean;
}

/** The field or ring of numbers at the bottom of a tower. */
function ground(ring: Ring): Ring {
  return ring.isField || ring.coefficientRing === ring ? ring : ground(ring.coefficientRing);
}

/** The library that M2 factors with aborts the process from this characteristic up. */
const FACTORY_BOUND = 2n ** 29n;

function isFactoryField(field: Ring): boolean {
  const { definition } = field;
  if (definition.kind === "galois-field") return isFactoryField(field.coefficientRing);
  return (
    definition.kind === "rationals" ||
    ("characteristic" in definition && definition.characteristic < FACTORY_BOUND)
  );
}

/** Whether ideals can be decomposed over the ground of `ring`, or of the ring whose fractions that is. */
function canDecompose(ring: Ring): boolean {
  const { definition } = ground(ring);
  if (definition.kind !== "fractions") return isFactoryField(ground(ring));
  return ground(definition.base).definition.kind === "integers" || canDecompose(definition.base);
}

/** Whether `ring` is one of polynomials over a quotient ring, which may be a number field. */
export function isOverQuotient({ definition }: Ring): boolean {
  return (
    definition.kind === "polynomials" && definition.coefficients.definition.kind === "quotient"
  );
}

/** M2 factors as if there were no relations, wherever in a tower they are. */
function canFactor(ring: Ring): boolean {
  const { definition } = ring;
  if (definition.kind === "polynomials") return canFactor(definition.coefficients);
  if (definition.kind === "fractions") return canFactor(definition.base);
  return definition.kind === "integers" || "characteristic" in definition || isFactoryField(ring);
}

export const DECOMPOSABLE: Coefficients = {
  description: "with polynomials over QQ, GF(q), ZZ/p with p below 2^29, or their fraction fields",
  allows: (ring) => !ring.isField && canDecompose(ring),
};

export const FACTORABLE: Coefficients = {
  description:
    "in polynomial rings over ZZ, QQ, ZZ/p, GF(q), a number field, or a field of rational functions",
  allows: (ring) =>
    isOverQuotient(ring)
      ? canDecompose(ring)
      : ring.definition.kind === "polynomials" && canFactor(ring),
};

export const FIELDS: Coefficients = {
  description: "over a field, such as QQ, ZZ/p or GF(q)",
  allows: (ring) => ground(ring).isField,
};

export const EXACT: Coefficients = {
  description: "over exact coefficients, such as ZZ, QQ, ZZ/p or GF(q)",
  allows: (ring) => ring.precision === undefined,
};

export const UNTOWERED: Coefficients = {
  description: "in a polynomial ring over ZZ or a field, not in a quotient or a tower",
  allows: (ring) => ring.definition.kind === "polynomials" && ground(ring) === ring.coefficientRing,
};

export const SMALL_PRIME_FIELDS: Coefficients = {
  description: "in a polynomial ring over ZZ/p with p below 2^15",
  allows({ definition, coefficientRing: { definition: field } }) {
    return (
      definition.kind === "polynomials" &&
      "characteristic" in field &&
      field.characteristic < 2n ** 15n
    );
  },
};

export const PRINCIPAL: Coefficients = {
  description: "over ZZ, an exact field, or polynomials in one variable over QQ, GF(q) or ZZ/p",
  allows: (ring) =>
    ring.definition.kind === "polynomials"
      ? ring.variables.length === 1 && isFactoryField(ring.coefficientRing)
      : ring.definition.kind !== "quotient" && EXACT.allows(ring),
};

export const INTEGERS: Coefficients = {
  description: "over ZZ",
  allows: (ring) => ring.definition.kind === "integers",
};

export function checkCoefficients(operation: string, ring: Ring, coefficients: Coefficients): void {
  if (coefficients.allows(ring)) return;
  throw invalidArgument(
    `Macaulay2 cannot do ${operation} in ${ring}. It can ${coefficients.description}.`,
  );
}
