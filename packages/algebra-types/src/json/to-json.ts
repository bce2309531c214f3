import { isRecord, withinEngineLimits } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { ELEMENT_JSON, JSON_FORM, Value } from "../base/value.js";
import { listKind } from "../m2-values/lists.js";
import type { Ring, RingDefinition, RingElement } from "../rings/ring.js";

/** The version of the JSON form, which docs/reference/json.md describes. */
export const JSON_VERSION = 1;

/** A value in its JSON form. */
export interface JsonDocument {
  readonly m2js: number;
  readonly rings: readonly unknown[];
  readonly value: unknown;
}

/** The JSON form of an element whose ring the reader already knows. */
export function elementJson(element: RingElement): unknown {
  if (typeof element === "number") {
    if (Object.is(element, -0)) return "-0";
    return Number.isFinite(element) ? element : String(element);
  }
  const hasParts = element instanceof Value && ELEMENT_JSON in element;
  return hasParts ? element[ELEMENT_JSON]() : String(element);
}

/** Writes one document. Each value is handed the writer, for the rings and values inside it. */
export class JsonWriter {
  readonly rings: unknown[] = [];
  /** By identity, which is quick, and by text, so that copies of a ring share an entry. */
  readonly #indices = new Map<Ring | string, number>();

  /** The ring's place in the table, after every ring that it is built on. */
  ring(ring: Ring): number {
    let index = this.#indices.get(ring);
    if (index !== undefined) return index;
    const entry = this.#definition(ring.definition);
    const text = JSON.stringify(entry);
    index = this.#indices.get(text);
    if (index === undefined) {
      index = this.rings.length;
      this.rings.push(entry);
    }
    this.#indices.set(ring, index).set(text, index);
    return index;
  }

  #definition(definition: RingDefinition): unknown {
    switch (definition.kind) {
      case "prime-field":
        return { ...definition, characteristic: String(definition.characteristic) };
      case "polynomials":
        return { ...definition, coefficients: this.ring(definition.coefficients) };
      case "fractions":
        return { ...definition, base: this.ring(definition.base) };
      case "quotient":
      case "galois-field":
        return {
          ...definition,
          ambient: this.ring(definition.ambient),
          relations: definition.relations.map(elementJson),
          basis: definition.basis.map(elementJson),
        };
      default:
        return { ...definition };
    }
  }

  /** An element that has a ring of its own. */
  element(ring: Ring, element: RingElement): unknown {
    return { type: "Element", ring: this.ring(ring), value: elementJson(element) };
  }

  values(values: readonly unknown[]): unknown[] {
    return Array.from(values, (item) => this.value(item));
  }

  value(value: unknown): unknown {
    if (value === null || typeof value === "boolean" || typeof value === "string") return value;
    if (typeof value === "number") {
      const written = elementJson(value);
      return written === value ? value : { type: "Double", value: written };
    }
    if (typeof value === "bigint") return { type: "Integer", value: String(value) };
    if (value instanceof Value) return value[JSON_FORM](this);
    if (Array.isArray(value)) {
      const items = this.values(value);
      return listKind(value) === "List" ? items : { type: listKind(value), items };
    }
    if (isRecord(value)) {
      const defined = Object.entries(value).filter(([, field]) => field !== undefined);
      const fields = defined.map(([name, field]) => [name, this.value(field)]);
      return { type: "Record", fields: Object.fromEntries(fields) };
    }
    throw invalidArgument(
      `${brief(value)} has no JSON form: only values do, and a Ref lives in its session.`,
    );
  }
}

/**
 * The lossless JSON form of any value, or of arrays and plain objects of values.
 * @example fromJSON(JSON.parse(JSON.stringify(toJSON([2n ** 100n, f]))));
 */
export function toJSON(value: unknown): JsonDocument {
  const writer = new JsonWriter();
  const written = withinEngineLimits(
    "The value contains itself, or is nested too deeply for JSON.",
    () => writer.value(value),
  );
  return { m2js: JSON_VERSION, rings: writer.rings, value: written };
}
