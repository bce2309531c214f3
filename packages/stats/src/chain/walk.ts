import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { type MoveSet, type RandomBits, uniform } from "./moves.js";
import {
  CELL_TERMS,
  type CellTerm,
  cellTerms,
  leastSurprise,
  measure,
  type Statistic,
  surprise,
} from "./statistics.js";

/** The longest jump, in standard deviations: near the best for a uniform Metropolis proposal. */
const REACH = 3.5;

/** What a stretch of steps saw. */
interface Stretch {
  /** The steps after which the statistic was at or above the threshold. */
  readonly hits: number;
  /** The mean of the energy, and of its square. */
  readonly mean: number;
  readonly meanSquare: number;
}

/**
 * The Diaconis–Sturmfels chain: a Metropolis walk on a fibre, under which a table's probability is
 * proportional to 1 / Π count!. A step proposes a random multiple of a move, up to a few standard
 * deviations along it, so that counts in the millions mix as fast as counts in the tens.
 */
export class Walk {
  /** The current table. */
  readonly counts: Float64Array;
  /** The current table's statistic. */
  value = 0;
  /**
   * −log of the current table's probability, from an origin that may be reset. It shows how the
   * walk mixes better than X² would, whose rare spikes swamp its variance.
   */
  energy = 0;
  /** Lengthens the jumps by this factor. */
  stride = 1;
  /** How many proposals were taken. */
  accepted = 0;
  readonly #fitted: Float64Array;
  readonly #logFitted: Float64Array;
  readonly #leastSurprises: Float64Array;
  /** Each cell's current share of −log probability, and of the statistic. */
  readonly #surprises: Float64Array;
  readonly #terms: Float64Array;
  readonly #proposed: Float64Array;
  readonly #term: CellTerm;
  readonly #moves: MoveSet;
  readonly #random: RandomBits;
  #resumAt = 0;

  constructor(
    start: { counts: Float64Array; fitted: Float64Array; moves: MoveSet },
    statistic: Statistic,
    seed: number,
  ) {
    const { counts, fitted } = start;
    this.counts = counts.slice();
    this.value = measure(statistic, counts, fitted);
    this.#term = CELL_TERMS[statistic];
    this.#moves = start.moves;
    this.#fitted = fitted;
    this.#logFitted = fitted.map(Math.log);
    this.#surprises = fitted.map((mean, cell) => surprise(counts[cell], mean, Math.log(mean)));
    this.#leastSurprises = fitted.map(leastSurprise);
    this.#terms = cellTerms(statistic, counts, fitted);
    this.#proposed = new Float64Array(counts.length);
    // The generator takes 32 bits, and its first outputs for neighbouring seeds are alike.
    const random = xoroshiro128plus(seed ^ Math.trunc(seed / 2 ** 32));
    random.jump();
    this.#random = random;
  }

  /** Takes `steps` steps. */
  advance(steps: number, threshold = Infinity): Stretch {
    if (this.accepted >= this.#resumAt) {
      // Rounding errors would pile up in a running sum, and then break ties.
      this.value = this.#terms.reduce((sum, term) => sum + term);
      this.#resumAt = this.accepted + 1024;
    }
    let hits = 0;
    let sum = 0;
    let squares = 0;
    for (let step = 0; step < steps; step++) {
      this.#step();
      if (this.value >= threshold) hits++;
      sum += this.energy;
      squares += this.energy * this.energy;
    }
    return { hits, mean: sum / steps, meanSquare: squares / steps };
  }

  #step(): void {
    const { counts } = this;
    const fitted = this.#fitted;
    const { cells, amounts } = this.#moves.draw(this.#random);
    let precision = 0;
    for (let k = 0; k < cells.length; k++)
      precision += (amounts[k] * amounts[k]) / fitted[cells[k]];
    // The reach depends on the fit and not on the current table, so the proposal is symmetric.
    const reach = Math.max(1, Math.floor((REACH * this.stride) / Math.sqrt(precision)));
    const draw = Math.floor(uniform(this.#random) * 2 * reach) - reach;
    const multiple = draw < 0 ? draw : draw + 1;

    let rise = 0;
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      const count = counts[cell] + multiple * amounts[k];
      if (count < 0) return;
      this.#proposed[k] = surprise(count, fitted[cell], this.#logFitted[cell]);
      rise += this.#proposed[k] - this.#surprises[cell];
    }
    // Ties draw a number too: otherwise rounding would decide which numbers later steps get.
    if (uniform(this.#random) >= Math.exp(-rise)) return;

    this.accepted++;
    this.energy += rise;
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      counts[cell] += multiple * amounts[k];
      this.#surprises[cell] = this.#proposed[k];
      const excess = this.#proposed[k] - this.#leastSurprises[cell];
      const term = this.#term(counts[cell], fitted[cell], excess);
      this.value += term - this.#terms[cell];
      this.#terms[cell] = term;
    }
  }
}
