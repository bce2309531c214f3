import { invalidArgument } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, Value } from "../base/value.js";
import { type JsonWriter, toJSON } from "../json/to-json.js";
import { checkRing, type Ring } from "./ring.js";

/** An element of `ZZ/p` on its own. As a coefficient or matrix entry it is a plain `bigint`. */
export class Residue extends Value {
  readonly ring: Ring;
  /** The representative that is nearest to zero. */
  readonly value: bigint;

  constructor(ring: Ring, value: bigint) {
    super();
    if (checkRing(ring).definition.kind !== "prime-field")
      throw invalidArgument(`${ring} is not ZZ/p.`);
    this.ring = ring;
    this.value = ring.element(value) as bigint;
    Object.freeze(this);
  }

  /** @internal */
  get key(): string {
    return `${this.value}@${this.ring.key}`;
  }

  toString(): string {
    return String(this.value);
  }

  toLatex(): string {
    return String(this.value);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return writer.element(this.ring, this.value);
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return this.value;
  }
}
