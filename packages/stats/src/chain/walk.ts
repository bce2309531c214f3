import type { Work } from "@m2js/algebra-types/internal";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Ground } from "./choose-moves.js";
import { type MoveSet, type RandomBits, uniform } from "./moves.js";
import {
  CELL_TERMS,
  type CellTerm,
  cellTerms,
  leastSurprise,
  measure,
  type Statistic,
  surprise,
  type Ties,
} from "./statistics.js";

/** The longest jump, in standard deviations: near the best for a uniform Metropolis proposal. */
const REACH = 3.5;

/** The most steps between two chances to pause. */
export const SLICE_STEPS = 8192;

/** A crossing that has not come back to the fibre after this many steps is undone. */
const LONGEST_CROSSING = 2048;

const NO_TIES: Ties = { low: Infinity, high: Infinity };

/** What a stretch of steps saw. */
interface Stretch {
  /** The steps after which the statistic was as extreme as the observed one. */
  readonly hits: number;
  /** Those of them after which it was tied with it. */
  readonly tied: number;
  /** The mean of the energy, and of its square. */
  readonly mean: number;
  readonly meanSquare: number;
}

/**
 * The Diaconis–Sturmfels chain: a Metropolis walk on a fibre, under which a table's probability is
 * proportional to 1 / Π count!. A step proposes a random multiple of a move, up to a few standard
 * deviations along it, so that counts in the millions mix as fast as counts in the tens.
 *
 * Moves that are no Markov basis may not connect the fibre. With those the walk may leave it, at a
 * penalty for each count that cannot be, and a whole crossing until it is back is one step (after
 * Bunea and Besag, 2000). A crossing is as likely as its reverse, so the probabilities stay right.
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
  /** The energy of each unit by which a count is negative, or is not 0 in an empty cell. */
  #penalty: number;
  /** How many cells now have such a count. */
  #outside = 0;
  /** The cells that the present crossing has changed, each followed by the count that it had. */
  readonly #changes: number[] = [];
  #crossingSteps = 0;

  constructor(start: Ground, statistic: Statistic, seed: number) {
    const { counts, fitted } = start;
    this.counts = counts.slice();
    this.value = measure(statistic, counts, fitted);
    this.#term = CELL_TERMS[statistic];
    this.#moves = start.moves;
    this.#penalty = start.source === "markov-basis" ? Infinity : Math.log(counts.length) + 6;
    this.#fitted = fitted;
    this.#logFitted = fitted.map(Math.log);
    this.#surprises = fitted.map((_, cell) => this.#surpriseOf(cell, counts[cell]));
    this.#leastSurprises = fitted.map(leastSurprise);
    this.#terms = cellTerms(statistic, counts, fitted);
    this.#proposed = new Float64Array(counts.length);
    // The generator takes 32 bits, and its first outputs for neighbouring seeds are alike.
    const random = xoroshiro128plus(seed ^ Math.trunc(seed / 2 ** 32));
    random.jump();
    this.#random = random;
  }

  /** Takes `steps` steps. */
  advance(steps: number, { low, high } = NO_TIES): Stretch {
    if (this.accepted >= this.#resumAt) {
      // Rounding errors would pile up in a running sum, and then break ties.
      this.value = this.#terms.reduce((sum, term) => sum + term);
      this.#resumAt = this.accepted + 1024;
    }
    let hits = 0;
    let tied = 0;
    let sum = 0;
    let squares = 0;
    for (let step = 0; step < steps; step++) {
      this.#step();
      if (this.#outside > 0) this.#cross();
      if (this.value >= low) {
        hits++;
        if (this.value < high) tied++;
      }
      sum += this.energy;
      squares += this.energy * this.energy;
    }
    return { hits, tied, mean: sum / steps, meanSquare: squares / steps };
  }

  /** Lowers the penalty until crossings take about as many steps as the rest of the walk. */
  *tuneCrossings(): Work<void> {
    if (this.#penalty === Infinity) return;
    const steps = 1024;
    for (let round = 0; round < 200; round++) {
      this.#crossingSteps = 0;
      this.advance(steps);
      const change = this.#crossingSteps > steps ? 0.25 : -0.125;
      this.#penalty = Math.max(1, this.#penalty + change);
      yield;
    }
  }

  #isOutside(cell: number, count: number): boolean {
    return count < 0 || (count > 0 && this.#fitted[cell] === 0);
  }

  #surpriseOf(cell: number, count: number): number {
    const mean = this.#fitted[cell];
    if (this.#isOutside(cell, count)) return mean + this.#penalty * Math.abs(count);
    return mean === 0 ? 0 : surprise(count, mean, this.#logFitted[cell]);
  }

  /** Gives a cell a count, whose surprise is known. */
  #set(cell: number, count: number, itsSurprise: number): void {
    const mean = this.#fitted[cell];
    this.#outside +=
      Number(this.#isOutside(cell, count)) - Number(this.#isOutside(cell, this.counts[cell]));
    this.counts[cell] = count;
    this.#surprises[cell] = itsSurprise;
    const term =
      count < 0 || mean === 0
        ? 0
        : this.#term(count, mean, itsSurprise - this.#leastSurprises[cell]);
    this.value += term - this.#terms[cell];
    this.#terms[cell] = term;
  }

  /** Walks on from outside the fibre until it is back, or else goes back to where it left. */
  #cross(): void {
    const { accepted } = this;
    const changes = this.#changes;
    for (let step = 0; step < LONGEST_CROSSING && this.#outside > 0; step++) {
      this.#crossingSteps++;
      this.#step();
    }
    this.accepted = accepted;
    if (this.#outside === 0) return;
    this.accepted--;
    for (let at = changes.length - 2; at >= 0; at -= 2) {
      const [cell, count] = [changes[at], changes[at + 1]];
      const restored = this.#surpriseOf(cell, count);
      this.energy += restored - this.#surprises[cell];
      this.#set(cell, count, restored);
    }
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
      if (count < 0 && this.#penalty === Infinity) return;
      this.#proposed[k] = this.#surpriseOf(cell, count);
      rise += this.#proposed[k] - this.#surprises[cell];
    }
    // Ties draw a number too: otherwise rounding would decide which numbers later steps get.
    if (uniform(this.#random) >= Math.exp(-rise)) return;

    this.accepted++;
    this.energy += rise;
    if (this.#penalty < Infinity) {
      if (this.#outside === 0) this.#changes.length = 0;
      for (const cell of cells) this.#changes.push(cell, counts[cell]);
    }
    for (let k = 0; k < cells.length; k++)
      this.#set(cells[k], counts[cells[k]] + multiple * amounts[k], this.#proposed[k]);
  }
}
