import {
  Ideal,
  Matrix,
  Module,
  type MonomialOrder,
  numberRing,
  Polynomial,
  polynomialRing,
  Ring,
} from "@m2js/algebra-types";
import {
  ANY,
  brief,
  commonRing,
  expandVariables,
  invalidArgument,
} from "@m2js/algebra-types/internal";
import { variablesOf } from "@m2js/parser";
import type { M2Function } from "../process/m2-process.js";
import { Ref } from "../session/ref.js";
import galoisField from "./galois-field.m2";

/** Applies an M2 function in the running turn. */
export type Call = (f: M2Function, args: readonly unknown[]) => Promise<unknown>;

/** The value of a Ref; anything else as it is. */
export async function fetchValue(call: Call, value: unknown): Promise<unknown> {
  if (!(value instanceof Ref)) return value;
  // In a list, so that a sequence is not taken for several arguments.
  return ((await call({ code: "x -> x" }, [[value]])) as unknown[])[0];
}

/** Like `fetchValue`. A Gröbner basis has no value form, so its Ref gives its generators. */
export function fetchArgument(call: Call, value: unknown): Promise<unknown> {
  const isBasis = value instanceof Ref && value.type === "GroebnerBasis";
  return isBasis ? call({ code: "G -> gens G" }, [value]) : fetchValue(call, value);
}

/** A Ring, or the one that a Ref holds. */
export async function fetchRing(call: Call, value: unknown): Promise<Ring> {
  const ring = await fetchValue(call, value);
  if (ring instanceof Ring) return ring;
  throw invalidArgument(`Expected a commutative Ring, not ${brief(value)}.`);
}

/** `GF(9)`, `GF(3, 2)` or `GF(3^2)`. */
const FIELD_OF_SIZE = { code: "fieldOfSize", needs: [galoisField] };

const GALOIS_FIELD = /^GF\s*\(?\s*(?<base>\d+)\s*(?:[,^]\s*(?<power>\d{1,4})\s*)?\)?$/;

/** The ring that the option `coefficients` names. A generator of `GF(q)` avoids the names that are `taken`. */
export async function coefficientRing(
  call: Call,
  given: unknown,
  taken: readonly string[],
): Promise<Ring> {
  if (given instanceof Ref) return fetchRing(call, given);
  const size = typeof given === "string" ? GALOIS_FIELD.exec(given)?.groups : undefined;
  if (!size) return given instanceof Ring ? given : numberRing((given ?? "QQ") as string);
  const generator = [..."abcd", `a${"'".repeat(taken.length)}`].find(
    (name) => !taken.includes(name),
  );
  const field = await call(FIELD_OF_SIZE, [
    BigInt(size.base) ** BigInt(size.power ?? 1),
    generator,
  ]);
  if (field instanceof Ring) return field;
  throw invalidArgument(`There is no field ${given}: its size must be a power of a prime.`);
}

/** The options that make a ring for one call. Their values are checked as the ring is made. */
export const OWN_RING_RULES = { coefficients: ANY, order: ANY, variables: ANY };

/** What the options `coefficients`, `order` and `variables` ask for: a ring for one call alone. */
export class OwnRing {
  constructor(
    readonly coefficients?: unknown,
    readonly order?: unknown,
    readonly variables?: unknown,
  ) {}

  /**
   * Makes the ring for some arguments, and moves those that have a ring into it. What the options
   * leave open is as in that ring, and the variables are otherwise those of the texts.
   */
  async adopt(
    call: Call,
    given: readonly unknown[],
    namesIn: (texts: string[]) => string[] = variablesOf,
  ): Promise<{ ring: Ring; values: unknown[] }> {
    const values = await fetchAll(call, given);
    const leaves = values.flat(4);
    const home = homeOf(leaves);
    const listed = await fetchValue(call, this.variables);
    const texts = leaves.filter((leaf) => typeof leaf === "string");
    const names =
      listed === undefined
        ? [...new Set([...(home?.variables ?? []), ...namesIn(texts)])]
        : expandVariables(listed as string);
    const coefficients = await coefficientRing(
      call,
      this.coefficients ?? home?.coefficientRing,
      names,
    );
    const variables =
      listed === undefined ? names.filter((name) => !isCoefficient(name, coefficients)) : names;
    const hasSameVariables = home !== undefined && String(home.variables) === String(variables);
    const ring =
      variables.length === 0
        ? coefficients
        : polynomialRing(variables, {
            coefficients,
            order: (this.order as MonomialOrder) ?? (hasSameVariables ? home.order : undefined),
            degrees: hasSameVariables ? home.degrees : undefined,
          });
    return { ring, values: values.map((value) => movedTo(ring, value)) };
  }
}

async function fetchAll(call: Call, values: readonly unknown[]): Promise<unknown[]> {
  const fetched: unknown[] = [];
  for (const item of values) {
    const value = await fetchArgument(call, item);
    fetched.push(Array.isArray(value) ? await fetchAll(call, value) : value);
  }
  return fetched;
}

const CANNOT_REMAKE = "The options coefficients, order and variables make a new polynomial ring";

/** The polynomial ring of the values among some arguments, if they have one. */
function homeOf(leaves: readonly unknown[]): Ring | undefined {
  const fixed = leaves.find((leaf) => leaf instanceof Ref || leaf instanceof Module);
  if (fixed)
    throw invalidArgument(
      `${CANNOT_REMAKE}, and ${brief(fixed)} cannot move there. Leave them out.`,
    );
  const rings = leaves
    .filter((leaf) => leaf instanceof Polynomial || leaf instanceof Ideal || leaf instanceof Matrix)
    .map(({ ring }) => ring)
    .filter((ring) => ring.allVariables.length > 0);
  if (rings.length === 0) return undefined;
  const home = commonRing(rings);
  if (home.definition.kind === "polynomials") return home;
  throw invalidArgument(
    `${CANNOT_REMAKE}, which would lose what is special to ${home}. Leave them out.`,
  );
}

/** Whether a name already means something among the coefficients. */
function isCoefficient(name: string, coefficients: Ring): boolean {
  const isImaginaryUnit = name === "ii" && coefficients.definition.kind === "complexes";
  return isImaginaryUnit || coefficients.allVariables.includes(name);
}

function movedTo(ring: Ring, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => movedTo(ring, item));
  if (value instanceof Polynomial || value instanceof Ideal) return value.toRing(ring);
  if (value instanceof Matrix && value.rowCount > 0)
    return Matrix.from(movedTo(ring, value.rows) as Polynomial[][], ring);
  return value;
}
