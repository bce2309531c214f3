const MAX_BATCHES = 1024;

const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The autocovariance of `values` as a function of the lag. At lag 0 it is their variance. */
function autocovariance(values: readonly number[]): (lag: number) => number {
  const mean = meanOf(values);
  const centred = values.map((value) => value - mean);
  return (lag) => {
    let sum = 0;
    for (let at = lag; at < centred.length; at++) sum += centred[at] * centred[at - lag];
    return sum / centred.length;
  };
}

/** A series of any length in bounded memory: the means of batches, which double as it grows. */
export class BatchMeans {
  #means: number[] = [];
  #batchSize = 1;
  #pendingSum = 0;
  #pendingCount = 0;

  add(value: number): void {
    this.#pendingSum += value;
    if (++this.#pendingCount < this.#batchSize) return;
    this.#means.push(this.#pendingSum / this.#batchSize);
    this.#pendingSum = this.#pendingCount = 0;
    if (this.#means.length < MAX_BATCHES) return;
    const means = this.#means;
    this.#means = means.flatMap((mean, at) => (at % 2 === 0 ? (mean + means[at + 1]) / 2 : []));
    this.#batchSize *= 2;
  }

  /**
   * The variance of the series' mean. Batches of a slow chain are still correlated, so their
   * autocovariances are added while they stand above the noise (Geyer's initial monotone sequence).
   */
  get varianceOfMean(): number {
    const { length } = this.#means;
    const covariance = autocovariance(this.#means);
    let total = -covariance(0);
    for (let lag = 0, pair = Infinity; lag < length; lag += 2) {
      pair = Math.min(pair, covariance(lag) + covariance(lag + 1));
      if (pair <= 0) break;
      total += 2 * pair;
    }
    return Math.max(total, covariance(0)) / length;
  }
}
