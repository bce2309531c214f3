import { M2Error } from "@m2js/algebra-types";
import type { Session } from "@m2js/client";
import { checkSession, inTurn } from "./algebra/turn.js";
import { Pacer, SLICE_STEPS } from "./chain/pacer.js";
import { runChain } from "./chain/run.js";
import { Walk } from "./chain/walk.js";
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
  checkFields("the options of sampleFiber", options, fields);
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
    const pacer = new Pacer(context.signal);
    const fiber = await fiberOf(problem, context, pacer);
    const walk = new Walk(fiber, "deviance", problem.seed);
    let gap = 0;
    if (fiber.moves.size > 0) {
      const { steps, effectiveSampleSize } = await runChain(walk, fiber, PILOT, pacer);
      // A cell forgets its past at about half the rate of the energy, which is quadratic in it.
      gap = thinning ?? Math.ceil((4 * steps) / effectiveSampleSize);
    }
    const tables: Counts[] = [];
    while (tables.length < samples) {
      for (let left = gap; left >= 0; left -= SLICE_STEPS) {
        walk.advance(Math.min(left, SLICE_STEPS));
        if (pacer.isDue) await pacer.pause();
      }
      tables.push(cells.nest(walk.counts));
    }
    return tables;
  });
}
