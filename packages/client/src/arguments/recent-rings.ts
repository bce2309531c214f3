import type { Ring } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import { missingVariables, parsePolynomial, variablesOf } from "@m2js/parser";

const CAPACITY = 100;

/** The rings that a session's polynomial strings may belong to, from the most recently used on. */
export class RecentRings {
  #rings: Ring[] = [];

  /** The listed ring that equals `ring`, else `ring` itself. */
  known(ring: Ring): Ring {
    return this.#rings.find((other) => other.equals(ring)) ?? ring;
  }

  /** Brings a ring to the front. */
  use(ring: Ring): void {
    this.#rings = [ring, ...this.#rings.filter((other) => !other.equals(ring))].slice(0, CAPACITY);
  }

  /** The first ring that has all the variables of all the texts. */
  find(texts: readonly string[]): Ring {
    const missing = (ring: Ring): string[] => texts.flatMap((text) => missingVariables(text, ring));
    const found = this.#rings.find((ring) => missing(ring).length === 0);
    if (found) return found;
    // The parser has the best words for what is missing, and says where.
    const [nearest] = this.#rings.toSorted(
      (a, b) =>
        new Set(missing(a)).size - new Set(missing(b)).size ||
        b.variables.length - a.variables.length,
    );
    for (const text of nearest ? texts : []) parsePolynomial(text, nearest);
    const names = variablesOf([...texts]);
    const example = JSON.stringify(names.length > 0 ? names : ["x"]);
    throw invalidArgument(
      `No ring ${names.length > 0 ? `has the variable ${names[0]}` : "is in use"} yet. Make one first: await ring(${example}).`,
    );
  }
}
