import { invalidArgument } from "@m2js/algebra-types/internal";
import type { OperationContext } from "@m2js/client";
import * as z from "zod";
import { minimalBasis, shortcutMoves } from "./algebra/markov-basis.js";
import { facialSet, isApplicable, listedMoves, type MoveSet } from "./chain/moves.js";
import type { Pacer } from "./chain/pacer.js";
import { swapMoves } from "./chain/swaps.js";
import { marginalSums } from "./model/cells.js";
import { type Fit, fit } from "./model/fit.js";
import { type Design, designFor, type Hypothesis, hypothesisFields } from "./model/model.js";
import { type RecordOptions, recordFields } from "./model/records.js";
import { cellName, readTable, type TableInput } from "./model/table.js";

/** The model, and how the chain runs. */
export interface FiberOptions extends Hypothesis, RecordOptions {
  /** Any whole number. The same seed gives the same result. By default, a random one. */
  readonly seed?: number;
  /** Stops the work, which then rejects with the signal's reason. It replaces the session's own. */
  readonly signal?: AbortSignal;
}

export const fiberFields = {
  ...hypothesisFields,
  ...recordFields,
  seed: z.int().describe("a whole number"),
  signal: z.instanceof(AbortSignal).describe("an AbortSignal"),
};

/** A checked table with its model. */
export interface Problem {
  readonly design: Design;
  readonly counts: Float64Array;
  readonly seed: number;
}

/** The tables that share a table's margins, as a chain needs them. */
export interface Fiber extends Fit {
  readonly counts: Float64Array;
  /** Of size 0 exactly when the table is alone in its fibre. */
  readonly moves: MoveSet;
}

/** Checks a table against its model. The fields of `options` have been checked. */
export function readProblem(table: TableInput, options: FiberOptions): Problem {
  const { cells, counts, structuralZeros: own = [] } = readTable(table, options);
  const { margins, structuralZeros = [], seed = Math.floor(Math.random() * 2 ** 31) } = options;
  if (cells.factors.length === 1 && margins === undefined) {
    throw invalidArgument(
      "Independence needs a table of two or more factors. To test that the cells of a one-way table are equally likely, pass { margins: [] }.",
    );
  }
  const design = designFor(cells, { margins, structuralZeros: [...own, ...structuralZeros] });
  const possible = new Set(design.possible);
  const occupied = counts.findIndex((count, cell) => count > 0 && !possible.has(cell));
  if (occupied >= 0) {
    const name = cellName(
      cells,
      cells.axes.map((axis) => cells.level(occupied, axis)),
    );
    throw invalidArgument(
      `Cell ${name} is a structural zero, but its count is ${counts[occupied]}.`,
    );
  }
  return { design, counts, seed };
}

/** Fits the model and finds the moves, with Macaulay2's help where no formula gives them. */
export async function fiberOf(
  { design, counts }: Problem,
  context: OperationContext,
  pacer: Pacer,
): Promise<Fiber> {
  const sums = design.margins.map((margin) => marginalSums(margin, counts));
  const isLive = (cell: number): boolean =>
    design.margins.every(({ entryOf }, margin) => sums[margin][entryOf[cell]] > 0);
  const live = design.possible.filter(isLive);

  // A structural zero breaks the swaps, unless a zero margin empties its cell anyway.
  const unrestricted = counts.filter((_, cell) => isLive(cell)).length === live.length;
  const swaps = unrestricted ? swapMoves(design, live) : undefined;
  if (swaps) return { ...(await fit(design, counts, live, pacer)), counts, moves: swaps };

  const whole = live.length > 0 ? await minimalBasis(context, design, live) : [];
  const face = facialSet(whole, counts);
  const basis = whole.filter(({ cells }) => cells.every((cell) => face.has(cell)));
  const support = live.filter((cell) => face.has(cell));
  const model = { ...(await fit(design, counts, support, pacer)), counts };
  if (!basis.some((move) => isApplicable(move, counts)))
    return { ...model, moves: listedMoves([], []) };
  const shortcuts = await shortcutMoves(context, design, support, model.fitted);
  return { ...model, moves: listedMoves(basis, shortcuts) };
}
