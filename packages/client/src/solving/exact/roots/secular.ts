// For any distinct nodes b, a polynomial is its leading coefficient times
//   ∏ (x - b_j) · (1 + Σ w_j / (x - b_j)),   where w_j = p(b_j) / (leading · ∏_{k≠j} (b_j - b_k)).
// The closer the nodes are to the roots, the better doubles can tell the roots from this form, however
// badly the coefficients behave (Bini and Robol, 2014).
import type { Work } from "@m2js/algebra-types/internal";

/** Complex doubles. */
export interface Points {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** More sweeps than this gain less than new weights would. */
const SWEEPS = 24;

const NOISE = 2 ** -48;

/**
 * Aberth's iteration, from the nodes, for the `moving` ones. The weights are scaled so that the 1 of
 * the formula is `one`.
 */
export function* secularRoots(
  nodes: Points,
  weights: Points,
  one: number,
  moving: readonly number[],
): Work<Points> {
  const roots = { re: nodes.re.slice(), im: nodes.im.slice() };
  let left = moving;
  for (let sweep = 0; sweep < SWEEPS && left.length > 0; sweep++) {
    const still: number[] = [];
    for (const index of left) {
      if (step(index, roots, nodes, weights, one)) still.push(index);
      yield;
    }
    left = still;
  }
  return roots;
}

/** Moves one root. False if it cannot improve any more. */
function step(index: number, roots: Points, nodes: Points, weights: Points, one: number): boolean {
  const x = roots.re[index];
  const y = roots.im[index];
  // Over the other nodes: the sum in the formula, its slope, the size of its terms, and what the
  // nodes add to p'/p less what the other roots do.
  let [sumRe, sumIm, slopeRe, slopeIm, bulk, pullRe, pullIm] = [one, 0, 0, 0, one, 0, 0];
  for (let j = 0; j < nodes.re.length; j++) {
    if (j === index) continue;
    const nodeRe = x - nodes.re[j];
    const nodeIm = y - nodes.im[j];
    const nodeScale = 1 / (nodeRe * nodeRe + nodeIm * nodeIm);
    const inverseRe = nodeRe * nodeScale;
    const inverseIm = -nodeIm * nodeScale;
    const termRe = weights.re[j] * inverseRe - weights.im[j] * inverseIm;
    const termIm = weights.re[j] * inverseIm + weights.im[j] * inverseRe;
    sumRe += termRe;
    sumIm += termIm;
    bulk += Math.abs(termRe) + Math.abs(termIm);
    slopeRe -= termRe * inverseRe - termIm * inverseIm;
    slopeIm -= termRe * inverseIm + termIm * inverseRe;
    const rootRe = x - roots.re[j];
    const rootIm = y - roots.im[j];
    const rootScale = 1 / (rootRe * rootRe + rootIm * rootIm);
    pullRe += inverseRe - rootRe * rootScale;
    pullIm += inverseIm + rootIm * rootScale;
  }

  // With its own node multiplied out, the formula has no pole where the iteration starts.
  const [ownRe, ownIm] = [x - nodes.re[index], y - nodes.im[index]];
  const valueRe = ownRe * sumRe - ownIm * sumIm + weights.re[index];
  const valueIm = ownRe * sumIm + ownIm * sumRe + weights.im[index];
  const length = Math.hypot(valueRe, valueIm);
  if (!(length > NOISE * Math.hypot(ownRe, ownIm) * bulk)) return false;
  const belowRe = sumRe + ownRe * slopeRe - ownIm * slopeIm + valueRe * pullRe - valueIm * pullIm;
  const belowIm = sumIm + ownRe * slopeIm + ownIm * slopeRe + valueRe * pullIm + valueIm * pullRe;
  const below = Math.hypot(belowRe, belowIm);
  const [cos, sin] = [belowRe / below, belowIm / below];
  if (!(length / below < Infinity)) return false;
  roots.re[index] -= (valueRe * cos + valueIm * sin) / below;
  roots.im[index] -= (valueIm * cos - valueRe * sin) / below;
  return length / below > NOISE * Math.hypot(x, y);
}
