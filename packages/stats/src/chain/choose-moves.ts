import type { OperationContext } from "@m2js/client";
import { basisWithin, shortcutMoves } from "../algebra/markov-basis.js";
import type { Fiber } from "../fiber.js";
import { readMoves } from "../model/own-design.js";
import { basicMoves } from "./basic-moves.js";
import { either, isApplicable, type MoveSet, oneOf } from "./moves.js";
import { swapMoves } from "./swaps.js";

/** Where a chain's moves come from. Only a Markov basis is known to connect the fibre. */
export type MoveSource = "markov-basis" | "lattice" | "given";

/** What a chain walks on. */
export interface Ground extends Fiber {
  /** Of size 0 only if the table is alone in its fibre. */
  readonly moves: MoveSet;
  readonly source: MoveSource;
}

/** Seconds of processor time that a Markov basis may take, unless the caller says otherwise. */
const BASIS_SECONDS = 8;

/** Past this many cells, reducing a lattice basis takes long as well. */
const MOST_CELLS_TO_REDUCE = 200;

/** Past this many cells, a Markov basis is out of reach, and even its matrix is large. */
const MOST_CELLS_FOR_BASIS = 2000;

const NO_MOVES = oneOf([]);

async function latticeMoves(fiber: Fiber, context: OperationContext): Promise<MoveSet> {
  const { design, support, fitted } = fiber;
  const isHierarchical = design.extraRows.length === 0;
  if (isHierarchical && support.length > MOST_CELLS_TO_REDUCE) return basicMoves(design);
  const reduced = oneOf(await shortcutMoves(context, design, support, fitted));
  return isHierarchical ? either(basicMoves(design), reduced) : reduced;
}

/** Finds moves for a fibre: the user's, a Markov basis if one is to be had in time, or else a lattice's. */
export async function groundOf(fiber: Fiber, context: OperationContext): Promise<Ground> {
  const { design, counts, live, support, fitted, givenMoves, basisTimeout } = fiber;
  const on = (moves: MoveSet, source: MoveSource = "markov-basis"): Ground => ({
    ...fiber,
    moves,
    source,
  });
  const own = givenMoves && readMoves(givenMoves, design, support);
  if (fiber.degreesOfFreedom === 0) return on(NO_MOVES);
  if (own) return on(oneOf(own), "given");
  if (fiber.splits) return on(swapMoves(design, fiber.splits, live));

  const seconds = basisTimeout === undefined ? BASIS_SECONDS : basisTimeout / 1000;
  const isWorthTrying =
    seconds > 0 && (live.length <= MOST_CELLS_FOR_BASIS || basisTimeout !== undefined);
  const whole = isWorthTrying ? await basisWithin(context, design, live, seconds) : undefined;
  if (!whole) return on(await latticeMoves(fiber, context), "lattice");
  const face = new Set(support);
  const basis = whole.filter(({ cells }) => cells.every((cell) => face.has(cell)));
  if (!basis.some((move) => isApplicable(move, counts))) return on(NO_MOVES);
  return on(either(oneOf(basis), oneOf(await shortcutMoves(context, design, support, fitted))));
}
