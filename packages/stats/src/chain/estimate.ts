import { BatchMeans } from "./batch-means.js";
import type { Ties } from "./statistics.js";
import type { Walk } from "./walk.js";

/** With fewer effectively independent tables, the measured error is itself not to be trusted. */
export const MIN_EFFECTIVE_SIZE = 100;

const MAX_VALUES = 32_768;

/** A p-value as far as the chain has got. */
export interface Estimate {
  readonly pValue: number;
  readonly midPValue: number;
  readonly standardError: number;
  readonly effectiveSampleSize: number;
}

/** Runs a walk, and keeps what is needed to say how far its p-value can be trusted. */
export class Estimator {
  steps = 0;
  hits = 0;
  /** The statistic at evenly spaced steps. */
  values: number[] = [];
  readonly #walk: Walk;
  readonly #ties: Ties;
  readonly #stretchLength: number;
  readonly #hitRates = new BatchMeans();
  readonly #energies = new BatchMeans();
  #tied = 0;
  #energySum = 0;
  #energySquares = 0;
  #stretches = 0;
  #spacing = 1;

  /** `leastSteps` is how long the run will be at least: a short one is recorded more finely. */
  constructor(walk: Walk, ties: Ties, leastSteps: number) {
    // Near its origin the energy's squares keep their digits.
    walk.energy = 0;
    this.#walk = walk;
    this.#ties = ties;
    this.#stretchLength = 2 ** Math.min(7, Math.max(0, Math.floor(Math.log2(leastSteps / 8192))));
  }

  /** Walks on until `steps` steps are recorded in all. */
  advanceTo(steps: number): void {
    while (this.steps < steps) {
      const length = Math.min(this.#stretchLength, steps - this.steps);
      const { hits, tied, mean, meanSquare } = this.#walk.advance(length, this.#ties);
      this.steps += length;
      this.hits += hits;
      this.#tied += tied;
      this.#hitRates.add(hits / length);
      this.#energies.add(mean);
      this.#energySum += mean * length;
      this.#energySquares += meanSquare * length;
      if (this.#stretches++ % this.#spacing === 0) this.values.push(this.#walk.value);
      if (this.values.length === MAX_VALUES) {
        this.values = this.values.filter((_, at) => at % 2 === 0);
        this.#spacing *= 2;
      }
    }
  }

  /** `turnover` is about how many steps it takes to try every move. */
  estimate(turnover: number): Estimate {
    // The observed table is one of the sample, so the p-value is never 0.
    const pValue = (this.hits + 1) / (this.steps + 1);
    const variance = this.#energySquares / this.steps - (this.#energySum / this.steps) ** 2;
    // An energy that never changed says nothing of how the chain mixes.
    const measured =
      variance > 1e-12 ? variance / this.#energies.varianceOfMean : this.steps / turnover;
    const effectiveSampleSize = Math.max(1, Math.min(this.steps, measured));
    const floor = effectiveSampleSize < MIN_EFFECTIVE_SIZE ? 0.25 / effectiveSampleSize : 0;
    // A tail that was seldom or never reached shows no variance, yet may weigh as much as one
    // independent table.
    const unseen = 1 / effectiveSampleSize ** 2;
    const error = Math.sqrt(Math.max(this.#hitRates.varianceOfMean, floor) + unseen);
    const midPValue = pValue - (this.#tied + 1) / (2 * (this.steps + 1));
    return { pValue, midPValue, standardError: Math.min(0.5, error), effectiveSampleSize };
  }
}
