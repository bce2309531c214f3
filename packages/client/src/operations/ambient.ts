import { Ring } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import {
  type Coefficients,
  checkCoefficients,
  DECOMPOSABLE,
  EXACT,
  FIELDS,
  UNTOWERED,
} from "../arguments/coefficients.js";
import type { OperationContext } from "../calls/context.js";
import { Ref } from "../session/ref.js";
import { IS_DOMAIN } from "./rings.js";

/** For what makes no sense modulo relations among the variables, such as a degree or a derivative. */
export const POLYNOMIALS: Coefficients = {
  description: "in a polynomial ring, not in a quotient or a field",
  allows: (ring) => ring.definition.kind === "polynomials",
};

export const EXACT_POLYNOMIALS: Coefficients = {
  description: "in a polynomial ring with exact coefficients, not in a quotient or a field",
  allows: (ring) => POLYNOMIALS.allows(ring) && EXACT.allows(ring),
};

export const FLAT: Coefficients = {
  description: "in a polynomial ring over ZZ or an exact field, not in a quotient or a tower",
  allows: (ring) => UNTOWERED.allows(ring) && EXACT.allows(ring),
};

export const EXACT_FIELDS: Coefficients = {
  description: "over an exact field, such as QQ, ZZ/p or GF(q)",
  allows: (ring) => FIELDS.allows(ring) && EXACT.allows(ring),
};

/** Whether there is a quotient anywhere in a tower. */
export function hasRelations({ definition }: Ring): boolean {
  return definition.kind === "polynomials"
    ? hasRelations(definition.coefficients)
    : definition.kind === "quotient";
}

type Prepare = (context: OperationContext, ...args: unknown[]) => Promise<unknown[]>;

/** Refuses a ring with relations, unless it is known to have no zero divisors. */
export function overDomain(name: string, prepare: Prepare): Prepare {
  return async (context, ...args) => {
    const prepared = await prepare(context, ...args);
    const [ring] = prepared;
    if (!(ring instanceof Ring) || !hasRelations(ring)) return prepared;
    checkCoefficients(name, ring, DECOMPOSABLE);
    if (await context.apply(IS_DOMAIN, [ring])) return prepared;
    throw invalidArgument(`${ring} has zero divisors, so it has no ${name}.`);
  };
}

/** Refuses a last argument that is no variable. One behind a Ref is checked by `variableOf` in M2. */
export function endsWithVariable(prepare: Prepare): Prepare {
  return async (context, ...args) => {
    const prepared = await prepare(context, ...args);
    const [ring, values] = prepared as [Ring | Ref, unknown[]];
    const last = values.at(-1);
    const isVariable = ring instanceof Ring && ring.variables.includes(String(last));
    if (isVariable || last instanceof Ref) return prepared;
    throw invalidArgument(`${brief(last)} is not a variable of ${ring}.`);
  };
}
