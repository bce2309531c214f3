import { M2Error } from "@m2js/algebra-types";
import { perform, type Work } from "@m2js/algebra-types/internal";
import type { Session } from "@m2js/client";
import { checkSession, inTurn } from "./algebra/turn.js";
import { type Ground, groundOf } from "./chain/choose-moves.js";
import { runChain } from "./chain/run.js";
import { SLICE_STEPS, Walk } from "./chain/walk.js";
import { type FiberOptions, fiberFields, fiberOf, readProblem } from "./fiber.js";
import type { Counts } from "./model/cells.js";
import { checkFields, positiveInteger } from "./model/options.js";
import type { TableInput } from "./model/table.js";

/** The model, and which tables `sampleFiber` keeps. */
export interface SampleOptions extends FiberOptions {
  /** How many tables; 1000 unless given. */
  readonly samples?: number;
  /** The steps between two of them. By default, enough to make them nearly independent. */
  readonly thinning?: number;
}

const fields = { ...fiberFields, samples: positiveInteger, thinning: positiveInteger };

const MAX_COUNTS = 5e7;

/** A trial run, which burns in and measures how fast the chain mixes. */
const PILOT = { leastSteps: 2 ** 17, mostSteps: 1e8, standardError: Infinity };

function* draw(ground: Ground, samples: number, thinning: number | undefined): Work<Counts[]> {
  const walk = new Walk(ground, "deviance", ground.seed);
  let gap = 0;
  if (ground.moves.size > 0) {
    const { steps, effectiveSampleSize } = yield* runChain(walk, ground, PILOT);
    // A cell forgets its past at about half the rate of the energy, which is quadratic in it.
    gap = thinning ?? Math.ceil((4 * steps) / effectiveSampleSize);
  }
  const tables: Counts[] = [];
  while (tables.length < samples) {
    for (let left = gap; left >= 0; left -= SLICE_STEPS) {
      walk.advance(Math.min(left, SLICE_STEPS));
      yield;
    }
    tables.push(ground.design.cells.nest(walk.counts));
  }
  return tables;
}

/**
 * Random tables with the same margins as `table`, each as likely as the model makes it (the
 * hypergeometric distribution), as nested arrays. Use them for a statistic of your own.
 * @example const tables = await sampleFiber(s, [[3, 1], [1, 3]], { samples: 100, seed: 1 });
 */
export async function sampleFiber(
  session: Session,
  table: TableInput,
  options: SampleOptions = {},
): Promise<Counts[]> {
  checkSession("sampleFiber", session);
  checkFields("sampleFiber", options, fields);
  const { samples = 1000, thinning } = options;
  const problem = readProblem(table, options);
  const { cells } = problem.design;
  if (samples * cells.size > MAX_COUNTS) {
    throw new M2Error(
      "limit",
      `${samples} tables of ${cells.size} cells are too many to hold. Take at most ${Math.floor(MAX_COUNTS / cells.size)} at a time, with different seeds.`,
    );
  }

  return inTurn(session, options.signal, async (context) => {
    const ground = await groundOf(await perform(fiberOf(problem), context.signal), context);
    if (ground.source === "lattice")
      context.warn(
        "sampleFiber found no Markov basis in time, so its chain is not guaranteed to reach every table.",
      );
    return perform(draw(ground, samples, thinning), context.signal);
  });
}
