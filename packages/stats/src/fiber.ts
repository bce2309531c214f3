import { Matrix } from "@m2js/algebra-types";
import { invalidArgument, type Work } from "@m2js/algebra-types/internal";
import * as z from "zod";
import type { Counts } from "./model/cells.js";
import { type Fit, fit } from "./model/fit.js";
import { junctionSplits, type Split } from "./model/junction-tree.js";
import { type Design, designFor, type Hypothesis, hypothesisFields } from "./model/model.js";
import { type DesignMatrix, readDesignMatrix } from "./model/own-design.js";
import { type RecordOptions, recordFields } from "./model/records.js";
import { liveness, supportOf } from "./model/support.js";
import { cellName, readTable, type TableInput } from "./model/table.js";

/** A model for a table. */
export interface ModelOptions extends Hypothesis, RecordOptions {
  /**
   * Further sums that the model fixes: a row of whole weights for each, and a column for each cell,
   * the last factor running fastest. Without `margins` or `formula`, it is the whole model.
   */
  readonly designMatrix?: DesignMatrix;
  /** Stops the work, which then rejects with the signal's reason. It adds to the session's own. */
  readonly signal?: AbortSignal;
}

/** The model, and how the chain runs. */
export interface FiberOptions extends ModelOptions {
  /** Any whole number. The same seed gives the same result. By default, a random one. */
  readonly seed?: number;
  /** The chain's moves, as tables like those of `markovBasis`. They must at least span the lattice. */
  readonly moves?: readonly Counts[];
  /** Milliseconds of processor time to spend on a Markov basis before going on without: 8,000 unless given. */
  readonly basisTimeout?: number;
}

export const modelFields = {
  ...hypothesisFields,
  ...recordFields,
  designMatrix: z
    .union([z.instanceof(Matrix), z.array(z.array(z.unknown()))])
    .describe("a Matrix, or a list of rows"),
  signal: z.instanceof(AbortSignal).describe("an AbortSignal"),
};

export const fiberFields = {
  ...modelFields,
  seed: z.int().describe("a whole number"),
  moves: z.array(z.array(z.unknown())).describe("a list of tables"),
  basisTimeout: z
    .union([z.number().nonnegative(), z.literal(Infinity)])
    .describe("a number of milliseconds"),
};

/** A checked table with its model. */
export interface Problem extends Pick<FiberOptions, "basisTimeout"> {
  readonly givenMoves: FiberOptions["moves"];
  readonly design: Design;
  readonly counts: Float64Array;
  readonly seed: number;
}

/** The tables that share a table's margins, with the model's fit to them. */
export interface Fiber extends Problem, Fit {
  /** The cells that are no structural zeros, and lie in no margin that is 0. */
  readonly live: readonly number[];
  /** The model's junction tree, if it is decomposable and no structural zero gets in the way. */
  readonly splits: readonly Split[] | undefined;
}

/** Checks a table against its model. The fields of `options` have been checked. */
export function readProblem(table: TableInput, options: FiberOptions): Problem {
  const { cells, counts, structuralZeros: own = [] } = readTable(table, options);
  const { formula, designMatrix, structuralZeros = [], moves, basisTimeout } = options;
  const { seed = Math.floor(Math.random() * 2 ** 31) } = options;
  const margins = options.margins ?? (designMatrix && formula === undefined ? [] : undefined);
  if (cells.factors.length === 1 && (margins ?? formula) === undefined) {
    throw invalidArgument(
      "Independence needs a table of two or more factors. To test that the cells of a one-way table are equally likely, pass { margins: [] }.",
    );
  }
  const hierarchical = designFor(cells, {
    margins,
    formula,
    structuralZeros: [...own, ...structuralZeros],
  });
  const extraRows = designMatrix ? readDesignMatrix(designMatrix, hierarchical) : [];
  const design = { ...hierarchical, extraRows };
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
  return { design, counts, seed, givenMoves: moves, basisTimeout };
}

/** Fits the model. */
export function* fiberOf(problem: Problem): Work<Fiber> {
  const { design, counts } = problem;
  const isLive = liveness(design, counts);
  const live = design.possible.filter(isLive);
  // A structural zero breaks the decomposition, unless a zero margin empties its cell anyway.
  const isUnrestricted = counts.filter((_, cell) => isLive(cell)).length === live.length;
  const splits = isUnrestricted ? junctionSplits(design) : undefined;
  const support = splits ? live : yield* supportOf(design, counts, live);
  return { ...problem, ...(yield* fit(design, counts, support)), live, splits };
}
