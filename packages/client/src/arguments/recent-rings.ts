import type { Ring } from "@m2js/algebra-types";
import { missingVariables } from "@m2js/parser";
import type { Flow } from "./flows.js";

const CAPACITY = 100;

/** The rings that have been declared on a session, from the most recently used on. */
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

  /**
   * The first ring that has all the variables of all the texts, with those of the caller's own flow
   * ahead of the rest. It is `undefined` if no ring has been declared.
   */
  find(texts: readonly string[], flow: Flow): Ring | undefined {
    const own = flow.flatMap(({ session, ring }) => (session === this && ring) || []);
    const candidates = [...own, ...this.#rings];
    const missing = (ring: Ring): string[] => texts.flatMap((text) => missingVariables(text, ring));
    const found = candidates.find((ring) => missing(ring).length === 0);
    if (found) return found;
    // Reading the texts in the nearest ring fails, and the parser says best what is missing, and where.
    return candidates.toSorted(
      (a, b) =>
        new Set(missing(a)).size - new Set(missing(b)).size ||
        b.variables.length - a.variables.length,
    )[0];
  }
}
