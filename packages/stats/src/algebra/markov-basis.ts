import type { OperationContext, Session } from "@m2js/client";
import { type M2Function, runHelperScript } from "@m2js/client/internal";
import { type Move, sparseMove } from "../chain/moves.js";
import type { Counts } from "../model/cells.js";
import { designRows, independentRows } from "../model/design-matrix.js";
import { type Design, type Model, readModel } from "../model/model.js";
import fourTiTwoScript from "./four-ti-two.sh";
import saturation from "./saturation.m2";
import shortcuts from "./shortcuts.m2";
import { checkSession, inTurn } from "./turn.js";

const BY_SATURATION = { code: "movesWithin", needs: [saturation] };
const SHORTCUTS = { code: "shortKernelBasis", needs: [shortcuts] };

/** The statuses of a program that its limit on processor time has ended, by SIGKILL or SIGXCPU. */
const OUT_OF_TIME: readonly unknown[] = [128 + 9, 128 + 24];

/** The vectors that 4ti2 has written, if they are as many as it says, in the kernel of the design, and enough to span it. */
function vectorsIn(
  output: string,
  design: Design,
  cells: readonly number[],
): number[][] | undefined {
  const [rows, width] = [designRows(design, cells), cells.length];
  const lines = output.trim().split("\n");
  const [[count], ...vectors] = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const isMove = (vector: readonly number[]): boolean => {
    const used = [...vector.keys()].filter((k) => vector[k] !== 0);
    const keeps = (row: readonly number[]): boolean =>
      used.reduce((sum, k) => sum + row[k] * vector[k], 0) === 0;
    return vector.length === width && used.length > 0 && rows.every(keeps);
  };
  const areEnough = count >= width - independentRows(design, cells).length;
  return vectors.length === count && areEnough && vectors.every(isMove) ? vectors : undefined;
}

async function callForVectors(
  context: OperationContext,
  f: M2Function,
  args: unknown[],
): Promise<number[][] | undefined> {
  return ((await context.apply(f, args)) as bigint[][] | null)?.map((vector) => vector.map(Number));
}

/** A minimal Markov basis for the tables that are 0 outside `cells`, unless that takes more than `seconds`. */
export async function basisWithin(
  context: OperationContext,
  design: Design,
  cells: readonly number[],
  seconds: number,
): Promise<Move[] | undefined> {
  context.progress({ stage: "Markov basis" });
  const rows = designRows(design, cells).filter((row) => row.some((weight) => weight !== 0));
  const matrixText = [[rows.length, cells.length], ...rows].map((row) => `${row.join(" ")}\n`);
  const limit = seconds < 2 ** 31 ? Math.ceil(seconds) : undefined;
  const args = [String(limit ?? "unlimited")];
  const result = await runHelperScript(context, "4ti2", fourTiTwoScript, args, matrixText.join(""));
  if (limit !== undefined && OUT_OF_TIME.includes(result?.status)) return undefined;
  let vectors = result && !result.problem ? vectorsIn(result.output, design, cells) : undefined;
  if (!vectors) {
    const cause = result
      ? `has failed, because ${result.problem ?? "its answer is no list of moves"}`
      : "is not installed where Macaulay2 runs";
    context.warn(`4ti2 ${cause}. Macaulay2 finds the Markov basis alone, which is far slower.`);
    vectors = await callForVectors(context, BY_SATURATION, [rows, limit ?? 0]);
  }
  return vectors?.map((vector) => sparseMove(vector, cells));
}

/** The same, however long it takes. */
export async function minimalBasis(
  context: OperationContext,
  design: Design,
  cells: readonly number[],
): Promise<Move[]> {
  return (await basisWithin(context, design, cells, Infinity)) as Move[];
}

/**
 * Moves on `support` that keep clear of cells with small fitted values where they can. A minimal
 * basis may lead from one likely table to the next only through a cell that is nearly always 0.
 */
export async function shortcutMoves(
  context: OperationContext,
  design: Design,
  support: readonly number[],
  fitted: Float64Array,
): Promise<Move[]> {
  const largest = fitted.reduce((a, b) => Math.max(a, b));
  // A move is short when it is few standard deviations long. M2's reduction needs whole weights.
  const weightOf = (cell: number): number => Math.round(16 * Math.sqrt(largest / fitted[cell]));
  const weights = support.map((cell) => BigInt(Math.min(weightOf(cell), 1e100)));
  const vectors = await callForVectors(context, SHORTCUTS, [designRows(design, support), weights]);
  return (vectors as number[][]).map((vector) => sparseMove(vector, support));
}

/**
 * A minimal Markov basis: moves that, added and subtracted, connect any two tables with the same
 * margins. Each move is a table of integers, with 0 at the structural zeros. It comes from 4ti2,
 * or from Macaulay2 alone where 4ti2 is missing.
 * @example await markovBasis(s, { levels: [2, 2] }); // one move, ±[[1, -1], [-1, 1]]
 */
export async function markovBasis(session: Session, model: Model): Promise<Counts[]> {
  checkSession("markovBasis", session);
  const design = readModel(model);
  const moves = await inTurn(session, undefined, (c) => minimalBasis(c, design, design.possible));
  return moves.map(({ cells, amounts }) => {
    const table = new Int32Array(design.cells.size);
    for (const [k, cell] of cells.entries()) table[cell] = amounts[k];
    return design.cells.nest(table);
  });
}
