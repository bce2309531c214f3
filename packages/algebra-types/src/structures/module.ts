import { arrayOf, degreeOf, demand } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, structuralKey, Value } from "../base/value.js";
import { elementJson, type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, show, TEXT } from "../notation/notation.js";
import { elementKey } from "../rings/element-key.js";
import { checkRing, type ElementLike, type Ring, type RingElement } from "../rings/ring.js";
import { Matrix } from "./matrix.js";

/** A subquotient of a graded free module, as M2 holds every module. */
export class Module extends Value {
  readonly ring: Ring;
  /** The multidegree of each basis vector of the free module. */
  readonly degrees: readonly (readonly number[])[];
  /** Its columns generate the module; `null` stands for the whole free module. */
  readonly generators: Matrix | null;
  /** Its columns are zero in the module; `null` for none. */
  readonly relations: Matrix | null;

  constructor(
    ring: Ring,
    degrees: readonly (readonly number[])[],
    generators: Matrix | null = null,
    relations: Matrix | null = null,
  ) {
    super();
    this.ring = checkRing(ring);
    this.degrees = Object.freeze(arrayOf(degrees, "degrees").map(degreeOf));
    for (const matrix of [generators, relations]) {
      if (matrix === null) continue;
      demand(matrix instanceof Matrix, "a Matrix or null", matrix);
      if (matrix.rowCount !== degrees.length || !matrix.ring.equals(ring)) {
        throw invalidArgument(
          `The module's matrices must be over ${ring}, with ${degrees.length} rows.`,
        );
      }
    }
    this.generators = generators;
    this.relations = relations;
    Object.freeze(this);
  }

  /** Whether it is given with neither generators nor relations. */
  get isFree(): boolean {
    return !this.generators && !this.relations;
  }

  /** The number of generators: for a free module, its rank. */
  get generatorCount(): number {
    return this.generators?.columnCount ?? this.degrees.length;
  }

  /** @internal */
  get key(): string {
    return `Module${structuralKey([this.ring, this.degrees, this.generators, this.relations])}`;
  }

  toString(): string {
    const { ring, degrees, generators, relations } = this;
    if (generators && relations) return `subquotient(${generators}, ${relations})`;
    if (generators || relations)
      return generators ? `image ${generators}` : `cokernel ${relations}`;
    const twists = degrees.map((degree) => degree.map((part) => 0 - part));
    return `(${ring})^${twists.flat().some(Boolean) ? show(twists, TEXT) : degrees.length}`;
  }

  toLatex(): string {
    const [generators, relations] = [this.generators?.toLatex(), this.relations?.toLatex()];
    if (generators && relations)
      return `\\operatorname{subquotient}${LATEX.group(`${generators}, ${relations}`)}`;
    if (generators) return `\\operatorname{im} ${generators}`;
    if (relations) return `\\operatorname{coker} ${relations}`;
    return LATEX.power(LATEX.group(this.ring.toLatex()), this.degrees.length);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    const [generators, relations] = writer.values([this.generators, this.relations]);
    const ring = writer.ring(this.ring);
    return { type: "Module", ring, degrees: this.degrees, generators, relations };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    const { ring, degrees, generators, relations } = this;
    return { ring, degrees, generators, relations };
  }
}

/** An element of a module. */
export class Vector extends Value {
  readonly module: Module;
  /** Its coefficient on each of the module's generators. */
  readonly entries: readonly RingElement[];
  /** M2 holds a vector as a map from a free module of rank one: that module's degree, and the map's. */
  readonly grading:
    | { readonly source: readonly number[]; readonly degree: readonly number[] }
    | undefined;

  constructor(module: Module, entries: readonly ElementLike[], grading?: Vector["grading"]) {
    super();
    this.grading = grading && Object.freeze(grading);
    demand(module instanceof Module, "a Module", module);
    this.module = module;
    this.entries = Object.freeze(
      arrayOf(entries, "entries").map((entry) => module.ring.element(entry)),
    );
    demand(
      entries.length === module.generatorCount,
      `${module.generatorCount} entries`,
      entries.length,
    );
    Object.freeze(this);
  }

  /** The ring of the entries. */
  get ring(): Ring {
    return this.module.ring;
  }

  /** @internal */
  get key(): string {
    return `Vector(${this.entries.map(elementKey)})@${this.module.key}`;
  }

  toString(): string {
    return `vector ${show(this.entries, TEXT)}`;
  }

  toLatex(): string {
    const entries = this.entries.map((entry) => show(entry, LATEX));
    return `\\begin{pmatrix} ${entries.join(" \\\\ ")} \\end{pmatrix}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return {
      type: "Vector",
      module: writer.value(this.module),
      entries: this.entries.map(elementJson),
      ...this.grading,
    };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { module: this.module, entries: this.entries };
  }
}
