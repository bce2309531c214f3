import { tieThreshold } from "./statistics.js";

/** One bar of a histogram: how many sampled values lay from `from` up to, but not including, `to`. */
export interface HistogramBin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  /** Whether its values are as extreme as the observed one. These bars make up the p-value. */
  readonly isExtreme: boolean;
}

const BINS = 40;

/** Bins of one width that cover `values`, placed so that none straddles the observed value. */
export function histogramOf(values: readonly number[], observed: number): HistogramBin[] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const width = most - least > 1e-6 ? (most - least) / BINS : 1 / BINS;
  // An edge far from the values would cost the other edges their digits.
  const edge = Math.min(Math.max(tieThreshold(observed), least), most + width / 2);
  const binOf = (value: number): number => Math.floor((value - edge) / width);
  const first = binOf(least);
  const counts = new Array<number>(binOf(most) - first + 1).fill(0);
  for (const value of values) counts[binOf(value) - first]++;
  return counts.map((count, at) => ({
    from: edge + (first + at) * width,
    to: edge + (first + at + 1) * width,
    count,
    isExtreme: first + at >= 0,
  }));
}
