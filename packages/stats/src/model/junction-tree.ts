import { type Margin, marginalSums } from "./cells.js";
import type { Design } from "./model.js";

/** Under the model, the factors `left` are independent of all others, given the factors `given`. */
export interface Split {
  readonly left: readonly number[];
  readonly given: readonly number[];
}

/** The edges of the model's junction tree, or `undefined` if it is not decomposable. */
export function junctionSplits({ cells, terms, extraRows }: Design): Split[] | undefined {
  if (extraRows.length > 0 || new Set(terms.flat()).size < cells.factors.length) return undefined;
  const nodes = terms.map((own) => ({ own, subtree: new Set(own) }));
  const splits: Split[] = [];
  const pruneLeaf = (): boolean => {
    for (const [index, leaf] of nodes.entries()) {
      const others = nodes.filter((node) => node !== leaf);
      const given = leaf.own.filter((axis) => others.some(({ own }) => own.includes(axis)));
      const parent = others.find(({ own }) => given.every((axis) => own.includes(axis)));
      if (!parent) continue;
      splits.push({ left: [...leaf.subtree].filter((axis) => !given.includes(axis)), given });
      for (const axis of leaf.subtree) parent.subtree.add(axis);
      nodes.splice(index, 1);
      return true;
    }
    return false;
  };
  while (nodes.length > 1) if (!pruneLeaf()) return undefined;
  return splits;
}

/** A table under a decomposable model. */
interface Decomposed {
  readonly design: Design;
  readonly counts: Float64Array;
  readonly splits: readonly Split[] | undefined;
}

function sumsOver(margins: readonly Margin[], counts: Float64Array): (cell: number) => number[] {
  const sums = margins.map((margin) => marginalSums(margin, counts));
  return (cell) => margins.map(({ entryOf }, k) => sums[k][entryOf[cell]]);
}

/** Gives the entry that a cell adds to in each margin of the model. */
export function termSums({ design, counts }: Decomposed): (cell: number) => number[] {
  return sumsOver(design.margins, counts);
}

/** Gives the entry that a cell adds to in the margin on each edge of the junction tree. */
export function separatorSums({
  design,
  counts,
  splits = [],
}: Decomposed): (cell: number) => number[] {
  return sumsOver(
    splits.map(({ given }) => design.cells.margin(given)),
    counts,
  );
}
