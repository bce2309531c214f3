import type { Work } from "@m2js/algebra-types/internal";
import { marginalSums } from "./cells.js";
import { columnOf } from "./design-matrix.js";
import { fit } from "./fit.js";
import type { Design } from "./model.js";
import { Span } from "./span.js";

/** Newton's method has left a cell whose fit tends to 0 far below this by the time that it stops. */
const NEGLIGIBLE = 1e-7;

/** Whether a cell lies in no margin that is 0. */
export function liveness({ margins }: Design, counts: Float64Array): (cell: number) => boolean {
  const sums = margins.map((margin) => marginalSums(margin, counts));
  return (cell) => margins.every(({ entryOf }, margin) => sums[margin][entryOf[cell]] > 0);
}

/** The cells of `live` whose columns of the design matrix are combinations of those of `cells`. */
function* closure(
  design: Design,
  cells: readonly number[],
  live: readonly number[],
): Work<number[]> {
  const span = new Span();
  for (const cell of cells) {
    span.add(columnOf(design, cell));
    yield;
  }
  const closed: number[] = [];
  for (const cell of live) {
    if (span.has(columnOf(design, cell))) closed.push(cell);
    yield;
  }
  return closed;
}

/**
 * The cells whose maximum-likelihood fit is above 0, which are a face of the cone of margins. A face
 * has every cell that its own cells span, and that often settles it. Otherwise the fit to a table of
 * ones and zeros shows it, as the face depends only on which counts are 0.
 */
export function* supportOf(
  design: Design,
  counts: Float64Array,
  live: readonly number[],
): Work<readonly number[]> {
  const occupied = live.filter((cell) => counts[cell] > 0);
  if (occupied.length === live.length) return live;
  if ((yield* closure(design, occupied, live)).length === live.length) return live;
  const { fitted } = yield* fit(design, counts.map(Math.sign), live);
  const kept = live.filter((cell) => counts[cell] > 0 || fitted[cell] > NEGLIGIBLE);
  return kept.length === live.length ? live : yield* closure(design, kept, live);
}
