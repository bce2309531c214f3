import type { Pacer } from "../chain/pacer.js";
import { marginalSums } from "./cells.js";
import type { Design } from "./model.js";

/** How many cell updates a fit may take: a few seconds' worth. */
const MAX_UPDATES = 2e8;

/** A table of expected counts. */
export interface Fit {
  readonly fitted: Float64Array;
  readonly converged: boolean;
}

/**
 * The maximum-likelihood fit, by iterative proportional fitting. Cells outside `support` are 0.
 * With the true support it converges geometrically, also when it lies on the model's boundary.
 */
export async function fit(
  { margins }: Design,
  counts: Float64Array,
  support: readonly number[],
  pacer: Pacer,
): Promise<Fit> {
  const targets = margins.map((margin) => marginalSums(margin, counts));
  const fitted = new Float64Array(counts.length);
  for (const cell of support) fitted[cell] = 1;
  const sweepCost = margins.length * (counts.length + 100);
  for (let updates = 0; updates < MAX_UPDATES; updates += sweepCost) {
    let converged = true;
    for (const [index, margin] of margins.entries()) {
      const [sums, target] = [marginalSums(margin, fitted), targets[index]];
      converged &&= sums.every((sum, at) => Math.abs(sum - target[at]) <= 1e-12 * target[at]);
      for (const cell of support) {
        const entry = margin.entryOf[cell];
        fitted[cell] = (fitted[cell] * target[entry]) / sums[entry];
      }
    }
    if (converged) return { fitted, converged };
    if (pacer.isDue) await pacer.pause();
  }
  return { fitted, converged: false };
}
