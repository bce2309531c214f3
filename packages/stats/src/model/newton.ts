import { parameterWeights } from "./design-matrix.js";
import type { Design } from "./model.js";

/** Solves a positive definite system, given with its right-hand side as a last column. */
function solve(system: Float64Array[]): number[] {
  const { length } = system;
  for (const [k, pivot] of system.entries()) {
    for (const row of system) {
      const factor = row === pivot ? 0 : row[k] / pivot[k];
      if (factor !== 0) for (let j = k; j <= length; j++) row[j] -= factor * pivot[j];
    }
  }
  return system.map((row, k) => row[length] / row[k]);
}

/**
 * Improves `fitted` in place by one step of Newton's method on the log-linear parameters.
 * `parameters` are independent rows of the design matrix, as `independentRows` numbers them.
 */
export function newtonStep(
  design: Design,
  counts: Float64Array,
  fitted: Float64Array,
  parameters: readonly number[],
): void {
  const parametersOf = parameterWeights(design, parameters);
  const support = [...fitted.keys()].filter((cell) => fitted[cell] > 0);
  const system = parameters.map(() => new Float64Array(parameters.length + 1));
  for (const cell of support) {
    const own = parametersOf(cell);
    for (const [i, a] of own) {
      for (const [j, b] of own) system[i][j] += a * b * fitted[cell];
      system[i][parameters.length] += a * (counts[cell] - fitted[cell]);
    }
  }
  const step = solve(system);
  const logChanges = support.map((cell) =>
    parametersOf(cell).reduce((sum, [i, weight]) => sum + weight * step[i], 0),
  );
  // Far from the optimum a full step overshoots, so no cell may change by more than a factor of e.
  const largest = logChanges.reduce((most, change) => Math.max(most, Math.abs(change)), 1);
  if (!Number.isFinite(largest)) return;
  for (const [at, cell] of support.entries()) fitted[cell] *= Math.exp(logChanges[at] / largest);
}
