import type { Design } from "../model/model.js";
import { type Move, type MoveSet, uniform } from "./moves.js";

/** The least sets of factors that lie in no margin of the model. */
function missingInteractions({ cells, terms }: Design): number[][] {
  const axes = cells.axes.filter((axis) => cells.factors[axis].levels.length > 1);
  const isFixed = (set: readonly number[]): boolean =>
    terms.some((term) => set.every((axis) => term.includes(axis)));
  const missing: number[][] = [];
  const extend = (set: readonly number[], from: number): void => {
    for (let at = from; at < axes.length; at++) {
      const larger = [...set, axes[at]];
      if (isFixed(larger)) extend(larger, at + 1);
      else if (larger.every((_, left) => isFixed(larger.toSpliced(left, 1)))) missing.push(larger);
    }
  };
  extend([], 0);
  return missing;
}

/**
 * Moves that span the lattice of any hierarchical model, with no computation. Each is a 2×…×2 block
 * of alternating signs over an interaction that the model lacks, at any levels of the other factors.
 * They need not connect a fibre without passing through negative counts.
 */
export function basicMoves(design: Design): MoveSet {
  const { cells } = design;
  const blocks = missingInteractions(design).map((axes) => {
    const move: Move = {
      cells: new Int32Array(2 ** axes.length),
      amounts: new Int32Array(2 ** axes.length),
    };
    const lengths = axes.map((axis) => cells.factors[axis].levels.length);
    const count = lengths.reduce((product, length) => (product * (length - 1)) / 2, cells.size);
    return { axes, move, count, strides: axes.map((axis) => cells.offsets([axis])[1]), lengths };
  });
  return {
    size: blocks.reduce((sum, { count }) => sum + count, 0),
    draw(random) {
      const { axes, move, strides, lengths } = blocks[Math.floor(uniform(random) * blocks.length)];
      const corner = Math.floor(uniform(random) * cells.size);
      move.cells[0] = corner;
      move.amounts[0] = 1;
      for (let k = 0; k < axes.length; k++) {
        const level = cells.level(corner, axes[k]);
        const drawn = Math.floor(uniform(random) * (lengths[k] - 1));
        const shift = ((drawn < level ? drawn : drawn + 1) - level) * strides[k];
        const half = 1 << k;
        for (let at = 0; at < half; at++) {
          move.cells[half + at] = move.cells[at] + shift;
          move.amounts[half + at] = -move.amounts[at];
        }
      }
      return move;
    },
  };
}
