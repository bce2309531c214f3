import type { Pacer } from "../chain/pacer.js";
import { marginalSums } from "./cells.js";
import { independentRows } from "./design-matrix.js";
import type { Design } from "./model.js";
import { newtonStep } from "./newton.js";

const MAX_SWEEPS = 500;

/** After this many sweeps Newton's method joins in, for models whose linear systems are small. */
const NEWTON = { afterSweeps: 50, maxParameters: 500 };

/** A table of expected counts. */
export interface Fit {
  readonly fitted: Float64Array;
  /** The cells whose fit is above 0. */
  readonly support: readonly number[];
  readonly degreesOfFreedom: number;
  readonly converged: boolean;
}

/**
 * The maximum-likelihood fit, by iterative proportional fitting. Cells outside `support` are 0.
 * With the true support it converges geometrically, also when it lies on the model's boundary.
 * Close to the boundary that can still take millions of sweeps, which Newton's method cuts short.
 */
export async function fit(
  design: Design,
  counts: Float64Array,
  support: readonly number[],
  pacer: Pacer,
): Promise<Fit> {
  const { margins } = design;
  const parameters = independentRows(design, support);
  const degreesOfFreedom = support.length - parameters.length;
  const targets = margins.map((margin) => marginalSums(margin, counts));
  const fitted = new Float64Array(counts.length);
  for (const cell of support) fitted[cell] = 1;
  let converged = false;
  for (let sweep = 0; sweep < MAX_SWEEPS && !converged; sweep++) {
    if (sweep >= NEWTON.afterSweeps && parameters.length <= NEWTON.maxParameters) {
      newtonStep(design, counts, fitted, parameters);
    }
    converged = true;
    for (const [index, margin] of margins.entries()) {
      const [sums, target] = [marginalSums(margin, fitted), targets[index]];
      converged &&= sums.every((sum, at) => Math.abs(sum - target[at]) <= 1e-12 * target[at]);
      for (const cell of support) {
        const entry = margin.entryOf[cell];
        fitted[cell] = (fitted[cell] * target[entry]) / sums[entry];
      }
    }
    if (pacer.isDue) await pacer.pause();
  }
  return { fitted, support, degreesOfFreedom, converged };
}
