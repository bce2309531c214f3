import { degreeOf, demand, notConstructible } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { equals, JSON_FORM, PLAIN_PARTS, Value } from "../base/value.js";
import { elementJson, type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, show, TEXT } from "../notation/notation.js";
import { sumOf } from "../rings/arithmetic.js";
import { commonRing, ringOf } from "../rings/coerce.js";
import { checkElementClass, type ElementClass } from "../rings/element-class.js";
import { elementKey } from "../rings/element-key.js";
import { checkRing, type ElementLike, Ring, type RingElement } from "../rings/ring.js";
import { determinant } from "./determinant.js";
import type { Module } from "./module.js";

/** What M2 knows of a matrix beside its entries. */
export interface MatrixGrading {
  readonly target: Module;
  readonly source: Module;
  readonly degree: readonly number[];
}

/** Throws unless `rows` is an array of arrays of one length. */
export function checkRectangular(rows: unknown): void {
  if (!Array.isArray(rows))
    throw invalidArgument(`A matrix is an array of rows, not ${brief(rows)}.`);
  for (const [index, row] of rows.entries()) {
    if (!Array.isArray(row)) throw invalidArgument(`Row ${index} is ${brief(row)}, not an array.`);
    if (row.length !== rows[0].length) {
      throw invalidArgument(
        `Row ${index} has ${row.length} entries, but row 0 has ${rows[0].length}.`,
      );
    }
  }
}

function misfit(verb: string, left: Matrix, right: Matrix): Error {
  const shape = (matrix: Matrix): string => `${matrix.rowCount}×${matrix.columnCount}`;
  return invalidArgument(`Cannot ${verb} a ${shape(left)} matrix and a ${shape(right)} one.`);
}

/** The rows of two matrices, in the ring that includes both of theirs. */
function inCommonRing(
  left: Matrix,
  right: Matrix,
): { ring: Ring; left: RingElement[][]; right: RingElement[][] } {
  const ring = commonRing([left.ring, right.ring]);
  const moved = ({ rows }: Matrix): RingElement[][] =>
    rows.map((row) => row.map((entry) => ring.element(entry)));
  return { ring, left: moved(left), right: moved(right) };
}

/**
 * A matrix over any ring. Its methods are local, synchronous and as exact as its entries.
 * @example Matrix.from([[1, 2], [3, 4]]).determinant(); // -2n
 */
export class Matrix<E extends RingElement = RingElement> extends Value {
  readonly ring: Ring;
  readonly rows: readonly (readonly E[])[];
  readonly rowCount: number;
  readonly columnCount: number;
  /** Set on a matrix that came from M2. Without it, M2 infers the degrees from the entries. */
  readonly grading: MatrixGrading | undefined;

  /** Trusts that the rows are rectangular and hold elements of `ring`. @internal */
  constructor(
    ring: Ring,
    rows: readonly (readonly E[])[],
    columnCount: number,
    grading?: MatrixGrading,
  ) {
    super();
    if (!(ring instanceof Ring)) throw notConstructible("Matrix", "Matrix.from(rows)");
    this.ring = ring;
    this.rows = Object.freeze(rows.map((row) => Object.freeze(row)));
    this.rowCount = rows.length;
    this.columnCount = columnCount;
    this.grading = grading && Object.freeze({ ...grading, degree: degreeOf(grading.degree) });
    Object.freeze(this);
  }

  /** The matrix with these rows, over `ring` or else the smallest ring that has all the entries. */
  static from(rows: readonly (readonly ElementLike[])[], ring?: Ring): Matrix {
    checkRectangular(rows);
    const home =
      ring === undefined
        ? commonRing(rows.flat().flatMap((entry) => ringOf(entry) ?? []))
        : checkRing(ring);
    const entries = rows.map((row) => Array.from(row, (entry) => home.element(entry)));
    return new Matrix(home, entries, rows[0]?.length ?? 0);
  }

  /**
   * This matrix, with its entries typed as the class that the ring's elements must have.
   * @example (await kernel(M)).as(Polynomial).rows[0][0].multiply(f);
   */
  as<Entry extends RingElement>(type: ElementClass<Entry>): Matrix<Entry> {
    checkElementClass(this.ring, type);
    return this as Matrix as Matrix<Entry>;
  }

  /** The sum. */
  add(other: Matrix): Matrix {
    demand(other instanceof Matrix, "a Matrix", other);
    if (other.rowCount !== this.rowCount || other.columnCount !== this.columnCount)
      throw misfit("add", this, other);
    const { ring, left, right } = inCommonRing(this, other);
    const rows = left.map((row, i) =>
      row.map((entry, j) => ring.arithmetic.add(entry, right[i][j])),
    );
    return new Matrix(ring, rows, this.columnCount);
  }

  /** The product, with `other` on the right. */
  multiply(other: Matrix): Matrix {
    demand(other instanceof Matrix, "a Matrix", other);
    if (other.rowCount !== this.columnCount) throw misfit("multiply", this, other);
    const { ring, left, right } = inCommonRing(this, other);
    const rows = left.map((row) =>
      Array.from({ length: other.columnCount }, (_, j) => {
        const products = row.map((entry, k) => ring.arithmetic.multiply(entry, right[k][j]));
        return sumOf(ring, products);
      }),
    );
    return new Matrix(ring, rows, other.columnCount);
  }

  /** The transpose. */
  transpose(): Matrix<E> {
    const rows = Array.from({ length: this.columnCount }, (_, j) => this.rows.map((row) => row[j]));
    return new Matrix(this.ring, rows, this.rowCount);
  }

  /** The determinant of a square matrix. */
  determinant(): E {
    if (this.rowCount === this.columnCount) return determinant(this.ring, this.rows) as E;
    throw invalidArgument(
      `A ${this.rowCount}×${this.columnCount} matrix has no determinant: it is not square.`,
    );
  }

  /** Whether the ring, the shape and the entries are the same. Degrees are not compared. */
  override equals(other: unknown): boolean {
    if (!(other instanceof Matrix) || !other.ring.equals(this.ring)) return false;
    return other.columnCount === this.columnCount && equals(other.rows, this.rows);
  }

  /** @internal */
  get key(): string {
    return `Matrix${this.rowCount},${this.columnCount}(${this.rows.flat().map(elementKey)})@${this.ring.key}`;
  }

  toString(): string {
    const { ring, rowCount, columnCount } = this;
    if (rowCount * columnCount === 0)
      return `map((${ring})^${rowCount}, (${ring})^${columnCount}, 0)`;
    return `matrix ${show(this.rows, TEXT)}`;
  }

  toLatex(): string {
    const rows = this.rows.map((row) => row.map((entry) => show(entry, LATEX)).join(" & "));
    return `\\begin{pmatrix} ${rows.join(" \\\\ ")} \\end{pmatrix}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    const { ring, rows, columnCount, grading } = this;
    return {
      type: "Matrix",
      ring: writer.ring(ring),
      columnCount,
      rows: rows.map((row) => row.map(elementJson)),
      ...(grading && {
        target: writer.value(grading.target),
        source: writer.value(grading.source),
        degree: grading.degree,
      }),
    };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    const { ring, rows, rowCount, columnCount } = this;
    return { ring, rows, rowCount, columnCount };
  }
}
