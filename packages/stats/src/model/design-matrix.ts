import { Matrix, ZZ } from "@m2js/algebra-types";
import { gcd } from "@m2js/algebra-types/internal";
import { type Design, type Model, readModel } from "./model.js";

/** The rows of the design matrix, cut down to the columns of `cells`. */
export function designRows({ margins }: Design, cells: readonly number[]): number[][] {
  return margins.flatMap(({ size, entryOf }) =>
    Array.from({ length: size }, (_, entry) => cells.map((c) => Number(entryOf[c] === entry))),
  );
}

/**
 * The 0/1 matrix that takes a table to its margins. It has a row for each entry of each margin,
 * and a column for each cell that is not a structural zero, the last factor running fastest.
 * @example designMatrix({ levels: [2, 3] }); // 5 rows, 6 columns
 */
export function designMatrix(model: Model): Matrix<bigint> {
  const design = readModel(model);
  return Matrix.from(designRows(design, design.possible), ZZ) as Matrix<bigint>;
}

type SparseVector = Map<number, bigint>;

/** A multiple of `vector`, less the multiple of `pivot` that clears its entry `row`. */
function eliminate(vector: SparseVector, pivot: SparseVector, row: number): SparseVector {
  const [own, other] = [vector.get(row) ?? 0n, pivot.get(row) ?? 0n];
  const result: SparseVector = new Map();
  let content = 0n;
  for (const at of new Set([...vector.keys(), ...pivot.keys()])) {
    const entry = (vector.get(at) ?? 0n) * other - (pivot.get(at) ?? 0n) * own;
    if (entry === 0n) continue;
    result.set(at, entry);
    content = gcd(content, entry);
  }
  if (content > 1n) for (const [at, entry] of result) result.set(at, entry / content);
  return result;
}

/**
 * A basis, found exactly, among the rows of the design matrix cut down to `cells`: one row for each
 * parameter of the model there. Entry e of margin k is the row e × margins.length + k.
 */
export function independentRows({ margins }: Design, cells: readonly number[]): number[] {
  const pivots = new Map<number, SparseVector>();
  for (const cell of cells) {
    let vector: SparseVector = new Map(
      margins.map(({ entryOf }, margin) => [entryOf[cell] * margins.length + margin, 1n]),
    );
    while (vector.size > 0) {
      const row = Math.max(...vector.keys());
      const pivot = pivots.get(row);
      if (!pivot) {
        pivots.set(row, vector);
        break;
      }
      vector = eliminate(vector, pivot, row);
    }
  }
  return [...pivots.keys()];
}
