import { type ElementLike, Ideal, Matrix, Module, polynomialRing, Ring } from "@m2js/algebra-types";
import { brief, commonRing, invalidArgument, ringOf } from "@m2js/algebra-types/internal";
import { variablesOf } from "@m2js/parser";
import { parseGenerator } from "@m2js/parser/internal";
import { Ref } from "../session/ref.js";
import { type Call, OwnRing } from "./new-ring.js";
import ringsOfRefs from "./rings-of-refs.m2";

/** Arguments that have been brought into one ring. */
export interface InRing {
  /** A Ref for a ring that has no value form, such as a Weyl algebra. */
  readonly ring: Ring | Ref;
  /** The arguments in their arrays. Strings and numbers are now elements; Refs are as they were. */
  readonly values: unknown[];
  /** Whether nothing in the arguments had a ring, so that `ring` is only `ZZ` by default. */
  readonly isEmpty?: boolean;
}

const RINGS_OF_REFS = { code: "ringsOfRefs", needs: [ringsOfRefs] };

/** What finding a ring needs of the call's turn. */
export interface RingSource {
  readonly call: Call;
  /** The declared ring that some texts belong to; `undefined` if none has been declared. */
  declared(texts: readonly string[]): Ring | undefined;
}

function homeOf(value: unknown): Ring {
  if (value instanceof Ring) return value;
  if (value instanceof Ideal || value instanceof Matrix || value instanceof Module)
    return value.ring;
  const ring = ringOf(value);
  if (ring) return ring;
  throw invalidArgument(
    `Expected a polynomial, as a value, a Ref or text, but got ${brief(value)}.`,
  );
}

/** Equal rings may be two rings in M2, so a value is moved unless it has the very same one. */
function move(value: unknown, ring: Ring, isIdeal: boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => move(item, ring, isIdeal));
  if (typeof value === "string" && isIdeal) return parseGenerator(value, ring);
  if (value instanceof Ref || value instanceof Module || value instanceof Ring) return value;
  if (value instanceof Ideal)
    return value.ring === ring ? value : new Ideal(ring, value.generators);
  if (value instanceof Matrix) {
    return value.ring === ring || value.rowCount === 0 ? value : Matrix.from(value.rows, ring);
  }
  return ring.element(value as ElementLike);
}

/** With no ring declared, text makes its own. */
function ringOfTexts(texts: readonly string[], source: RingSource): Ring {
  const declared = source.declared(texts);
  if (declared) return declared;
  const variables = variablesOf(texts);
  if (variables.length > 0) return polynomialRing(variables);
  throw invalidArgument(
    'There is no variable here, and no ring is in use yet. Name the variables: { variables: "x" }.',
  );
}

/**
 * The ring is the one given or asked for; else that of the arguments; else, for text beside mere
 * numbers, a declared one that has all its variables. Text may be an equation where `isIdeal` says so.
 */
export async function inRing(
  values: readonly unknown[],
  given: unknown,
  source: RingSource,
  isIdeal: (index: number) => boolean = () => false,
): Promise<InRing> {
  const { call } = source;
  if (given instanceof OwnRing) {
    const own = await given.adopt(call, values);
    return inRing(own.values, own.ring, source, isIdeal);
  }
  if (given !== undefined && !(given instanceof Ring || given instanceof Ref)) {
    throw invalidArgument(`The option ring must be a Ring, not ${brief(given)}.`);
  }
  const leaves = [given ?? [], values].flat(4);
  const texts = leaves.filter((leaf) => typeof leaf === "string");
  const refs = leaves.filter((leaf) => leaf instanceof Ref);
  const fetched = refs.length > 0 ? ((await call(RINGS_OF_REFS, [refs])) as (Ring | Ref)[]) : [];
  const opaque = fetched.find((ring) => ring instanceof Ref);
  if (opaque) {
    if (texts.length === 0) return { ring: opaque, values: [...values] };
    throw invalidArgument(
      `Text cannot be read in a ring that stays in M2. Use evaluate.ref for ${brief(texts[0])}.`,
    );
  }
  const own = leaves
    .filter((leaf) => typeof leaf !== "string" && !(leaf instanceof Ref))
    .map(homeOf);
  const homes = [...(fetched as Ring[]), ...own];
  const named = given instanceof Ref ? homes[0] : given;
  // A fraction or a decimal is an element of any ring in which it has a value, so it decides nothing.
  const deciding = homes.filter(
    (ring) => ring.variables.length > 0 || "characteristic" in ring.definition,
  );
  const hasVariables = deciding.some((ring) => ring.variables.length > 0);
  const ring =
    named ??
    (texts.length > 0 && !hasVariables
      ? ringOfTexts(texts, source)
      : commonRing(deciding[0] ? deciding : homes));
  const foreign = deciding.find((home) => !ring.includes(home));
  if (foreign) {
    throw invalidArgument(
      `An argument belongs to ${foreign}, not to ${ring}. Move it with its toRing method.`,
    );
  }
  return {
    ring,
    values: values.map((value, index) => move(value, ring, isIdeal(index))),
    isEmpty: homes.length + texts.length === 0,
  };
}
