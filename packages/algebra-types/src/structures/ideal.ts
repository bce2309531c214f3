import { arrayOf } from "../base/checks.js";
import { equals, JSON_FORM, PLAIN_PARTS, Value } from "../base/value.js";
import { elementJson, type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, show, TEXT } from "../notation/notation.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { moveToRing } from "../polynomials/substitution.js";
import { elementKey } from "../rings/element-key.js";
import { checkRing, type ElementLike, type Ring, type RingElement } from "../rings/ring.js";
import { readers } from "../rings/text-readers.js";

/**
 * An ideal, as a list of generators. `equals` compares the lists; whether two lists generate the
 * same ideal is the operation `idealEquals`.
 */
export class Ideal<E extends RingElement = Polynomial> extends Value {
  readonly ring: Ring;
  readonly generators: readonly E[];
  /** Whether M2 holds it as a `MonomialIdeal`. */
  readonly isMonomialIdeal: boolean;

  /** A generator given as text may be an equation: `"a = b"` stands for `a - b`. */
  constructor(ring: Ring, generators: readonly ElementLike[], isMonomialIdeal = false) {
    super();
    this.ring = checkRing(ring);
    const read = (generator: ElementLike): RingElement =>
      typeof generator === "string" ? readers.generator(generator, ring) : ring.element(generator);
    this.generators = Object.freeze(arrayOf(generators, "generators").map(read) as E[]);
    this.isMonomialIdeal = isMonomialIdeal;
    Object.freeze(this);
  }

  /** The ideal with the same generators in another ring, with variables matched by name. */
  toRing(ring: Ring): Ideal {
    return new Ideal(
      ring,
      this.generators.map((generator) => moveToRing(generator, ring)),
    );
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Ideal &&
      other.ring.equals(this.ring) &&
      equals(other.generators, this.generators)
    );
  }

  /** @internal */
  get key(): string {
    return `Ideal(${this.generators.map(elementKey)})@${this.ring.key}`;
  }

  toString(): string {
    return TEXT.ideal(this.generators.map((generator) => show(generator, TEXT)));
  }

  toLatex(): string {
    return LATEX.ideal(this.generators.map((generator) => show(generator, LATEX)));
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    const type = this.isMonomialIdeal ? "MonomialIdeal" : "Ideal";
    return { type, ring: writer.ring(this.ring), generators: this.generators.map(elementJson) };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { ring: this.ring, generators: this.generators };
  }
}
