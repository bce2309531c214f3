import type { Work } from "@m2js/algebra-types/internal";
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
  /** Independent rows of the design matrix on those cells. */
  readonly parameters: readonly number[];
  readonly degreesOfFreedom: number;
  readonly converged: boolean;
}

const weightedSum = (weights: Float64Array, table: Float64Array): number =>
  weights.reduce((sum, weight, cell) => sum + weight * table[cell], 0);

/**
 * The maximum-likelihood fit, by iterative proportional fitting. Cells outside `support` are 0.
 * With the true support it converges geometrically, also when it lies on the model's boundary.
 * Close to the boundary that can still take millions of sweeps, which Newton's method cuts short.
 */
export function* fit(design: Design, counts: Float64Array, support: readonly number[]): Work<Fit> {
  const { margins, extraRows } = design;
  const parameters = independentRows(design, support);
  const degreesOfFreedom = support.length - parameters.length;
  const targets = margins.map((margin) => marginalSums(margin, counts));
  const fitted = new Float64Array(counts.length);
  for (const cell of support) fitted[cell] = 1;
  let converged = false;
  for (let sweep = 0; sweep < MAX_SWEEPS && !converged; sweep++) {
    const isSlow = sweep >= NEWTON.afterSweeps && parameters.length <= NEWTON.maxParameters;
    // Scaling fits only margins, so further sums need Newton's method from the start.
    if (isSlow || (extraRows.length > 0 && sweep > 0))
      newtonStep(design, counts, fitted, parameters);
    converged = extraRows.every((weights) => {
      const target = weightedSum(weights, counts);
      return Math.abs(weightedSum(weights, fitted) - target) <= 1e-12 * Math.max(1, target);
    });
    for (const [index, margin] of margins.entries()) {
      const [sums, target] = [marginalSums(margin, fitted), targets[index]];
      converged &&= sums.every((sum, at) => Math.abs(sum - target[at]) <= 1e-12 * target[at]);
      for (const cell of support) {
        const entry = margin.entryOf[cell];
        fitted[cell] = (fitted[cell] * target[entry]) / sums[entry];
      }
    }
    yield;
  }
  return { fitted, support, parameters, degreesOfFreedom, converged };
}
