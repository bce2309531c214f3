import type { Work } from "@m2js/algebra-types/internal";
import type { Fiber } from "../fiber.js";
import { parameterWeights } from "../model/design-matrix.js";
import { separatorSums, termSums } from "../model/junction-tree.js";

/** Without a formula, leverages take cells × parameters² steps. This many are a second or so. */
const MOST_STEPS = 1e9;

/** A cell with a leverage this close to 1 is fitted exactly, whatever the counts. */
const EXACT = 1e-9;

/** Haberman's closed form, for a decomposable model. */
function leveragesByFormula(fiber: Fiber): Float64Array {
  const reciprocals = (sums: readonly number[]): number =>
    sums.reduce((total, sum) => total + 1 / sum, 0);
  const [terms, separators] = [termSums(fiber), separatorSums(fiber)];
  return fiber.fitted.map((mean, cell) =>
    mean > 0 ? mean * (reciprocals(terms(cell)) - reciprocals(separators(cell))) : 0,
  );
}

/** Replaces the lower triangle of a positive definite matrix by its Cholesky factor. */
function* factor(matrix: readonly Float64Array[]): Work<void> {
  for (const [i, row] of matrix.entries()) {
    for (let j = 0; j <= i; j++) {
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= row[k] * matrix[j][k];
      // A direction that rounding has wiped out carries no weight.
      row[j] = j < i ? rest / matrix[j][j] : rest > 0 ? Math.sqrt(rest) : Infinity;
    }
    yield;
  }
}

/** The diagonal of the hat matrix: a cell's mean times aᵀ (A M Aᵀ)⁻¹ a, for its column a. */
function* leveragesByMatrix({ design, fitted, support, parameters }: Fiber): Work<Float64Array> {
  const entriesOf = parameterWeights(design, parameters);
  const information = parameters.map(() => new Float64Array(parameters.length));
  for (const cell of support) {
    const entries = entriesOf(cell);
    for (const [i, a] of entries)
      for (const [j, b] of entries) information[i][j] += a * b * fitted[cell];
  }
  yield* factor(information);
  const leverages = new Float64Array(fitted.length);
  for (const cell of support) {
    const solved = new Float64Array(parameters.length);
    for (const [position, weight] of entriesOf(cell)) solved[position] = weight;
    const first = solved.findIndex((entry) => entry !== 0);
    for (let i = first; i < solved.length; i++) {
      for (let k = first; k < i; k++) solved[i] -= information[i][k] * solved[k];
      solved[i] /= information[i][i];
      leverages[cell] += fitted[cell] * solved[i] ** 2;
    }
    yield;
  }
  return leverages;
}

/** (count − fit) / √fit, and 0 where the fit is 0. */
export function pearsonResiduals({ counts, fitted }: Fiber): Float64Array {
  return fitted.map((mean, cell) => (mean > 0 ? (counts[cell] - mean) / Math.sqrt(mean) : 0));
}

/** Pearson's residuals, each over its standard error; `undefined` for a model too large for that. */
export function* adjustedResiduals(fiber: Fiber): Work<Float64Array | undefined> {
  const { splits, parameters, support } = fiber;
  const isTooLarge = support.length * parameters.length ** 2 > MOST_STEPS;
  if (!splits && isTooLarge) return undefined;
  const leverages = splits ? leveragesByFormula(fiber) : yield* leveragesByMatrix(fiber);
  return pearsonResiduals(fiber).map((residual, cell) =>
    leverages[cell] < 1 - EXACT ? residual / Math.sqrt(1 - leverages[cell]) : 0,
  );
}
