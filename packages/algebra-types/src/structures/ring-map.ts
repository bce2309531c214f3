import { arrayOf } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, structuralKey, Value } from "../base/value.js";
import { elementJson, type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, show, TEXT } from "../notation/notation.js";
import { mapElement } from "../polynomials/substitution.js";
import { checkRing, type ElementLike, type Ring, type RingElement } from "../rings/ring.js";

/** A homomorphism of rings. */
export class RingMap extends Value {
  readonly target: Ring;
  readonly source: Ring;
  /** The image of each of the source's variables, then of its coefficients' variables. */
  readonly images: readonly RingElement[];

  constructor(target: Ring, source: Ring, images: readonly ElementLike[]) {
    super();
    this.target = checkRing(target);
    this.source = checkRing(source);
    this.images = Object.freeze(arrayOf(images, "images").map((image) => target.element(image)));
    if (images.length < source.variables.length || images.length > source.allVariables.length) {
      throw invalidArgument(
        `A map from ${source} needs ${source.variables.length} images, not ${images.length}.`,
      );
    }
    Object.freeze(this);
  }

  /** The image of an element of the source. */
  apply(element: ElementLike): RingElement {
    const names = this.source.allVariables;
    const image = (name: string): RingElement =>
      this.images[names.indexOf(name)] ?? this.target.variable(name);
    return mapElement(this.source.element(element), this.target, image);
  }

  /** @internal */
  get key(): string {
    return `RingMap${structuralKey([this.target, this.source, this.images])}`;
  }

  toString(): string {
    return `map(${this.target}, ${this.source}, ${show(this.images, TEXT)})`;
  }

  toLatex(): string {
    const names = this.source.allVariables;
    const rules = this.images.map(
      (image, i) => `,\\; ${LATEX.variable(names[i])} \\mapsto ${show(image, LATEX)}`,
    );
    return `${this.source.toLatex()} \\to ${this.target.toLatex()}${rules.join("")}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return {
      type: "RingMap",
      target: writer.ring(this.target),
      source: writer.ring(this.source),
      images: this.images.map(elementJson),
    };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { target: this.target, source: this.source, images: this.images };
  }
}
