import type { Work } from "@m2js/algebra-types/internal";
import type { Layout } from "./layout.js";
import { type Stage, stagesOf } from "./stages.js";
import { StateTable } from "./state-table.js";

// A fibre as a network. A node is what is left of the fixed sums after some cells, an edge is a count
// for the next free cell, and a path from the first node to the last is a table.

/** The edges for one stage. Those of a node stand together, for consecutive counts of the free cell. */
export interface Layer {
  readonly stage: Stage;
  /** Where each node's edges start, and then where the last one's end. */
  readonly firstEdge: Int32Array;
  /** For each node, the counts of the stage's cells on its first edge. */
  readonly firstCounts: Float64Array;
  /** The node of the next layer that each edge leads to. */
  readonly targets: Int32Array;
  readonly targetCount: number;
}

/** How many nodes or edges are handled between two chances to pause. */
const BATCH = 1024;

/** Calls `visit` for each of so many nodes. */
export function* eachNode(count: number, visit: (node: number) => void): Work<void> {
  const visitBatch = (start: number): void => {
    for (let node = start; node < Math.min(count, start + BATCH); node++) visit(node);
  };
  for (let start = 0; start < count; start += BATCH) {
    visitBatch(start);
    yield;
  }
}

/** Builds the layers one by one. */
class Builder {
  readonly #layout: Layout;
  /** What is left of each sum at the node in hand. */
  readonly #left: Float64Array;
  /** How many of each sum's cells have been filled in. */
  readonly #filled: Int32Array;
  /** The sums that are begun and not ended, in the order in which a state lists them. */
  #open: readonly number[] = [];
  /** The sums that the stage in hand begins. */
  #begun: readonly number[] = [];
  #nodes = new StateTable(0);

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#left = Float64Array.from(layout.constraints, ({ total }) => total);
    this.#filled = new Int32Array(layout.constraints.length);
    this.#nodes.numberOf(new Float64Array(0));
  }

  #load(node: number): void {
    const open = this.#open;
    const { states } = this.#nodes;
    for (let at = 0; at < open.length; at++) this.#left[open[at]] = states[node * open.length + at];
    for (const row of this.#begun) this.#left[row] = this.#layout.constraints[row].total;
  }

  /** Takes a count for a step's cell off its sums. */
  #fill(step: number, count: number): void {
    const { rows, weights } = this.#layout.steps[step];
    for (let k = 0; k < rows.length; k++) this.#left[rows[k]] -= weights[k] * count;
  }

  /** The largest count that a step's cell can have, by what is left. */
  #most(step: number): number {
    const { rows, weights } = this.#layout.steps[step];
    let most = Infinity;
    for (let k = 0; k < rows.length; k++)
      most = Math.min(most, Math.floor(this.#left[rows[k]] / weights[k]));
    return most;
  }

  /** The least count that it needs, for the later cells to be able to complete each of its sums. */
  #least(step: number): number {
    const { rows, weights } = this.#layout.steps[step];
    let least = 0;
    for (let k = 0; k < rows.length; k++) {
      const later = this.#layout.constraints[rows[k]];
      let short = this.#left[rows[k]];
      for (let at = later.steps.length - 1; at > this.#filled[rows[k]] && short > 0; at--) {
        short -= later.weights[at] * this.#most(later.steps[at]);
      }
      least = Math.max(least, Math.ceil(short / weights[k]));
    }
    return least;
  }

  /** Finds each node's edges: the counts for which no cell and no sum goes below 0, and the ended sums are 0. */
  *#edges(
    { steps, completed, slopes, changes }: Stage,
    isEnded: (row: number) => boolean,
  ): Work<Pick<Layer, "firstEdge" | "firstCounts"> & { count: number }> {
    const nodes = this.#nodes.count;
    const firstEdge = new Int32Array(nodes + 1);
    const firstCounts = new Float64Array(nodes * steps.length);
    const sums = [...changes].map(([row, change]) => ({ row, change, isEnded: isEnded(row) }));
    let [count, least, most] = [0, 0, 0];
    const keepNonnegative = (atZero: number, slope: number): void => {
      if (slope > 0) least = Math.max(least, Math.ceil(-atZero / slope));
      else if (slope < 0) most = Math.min(most, Math.floor(atZero / -slope));
      else if (atZero < 0) most = -1;
    };
    yield* eachNode(nodes, (node) => {
      const start = node * steps.length;
      this.#load(node);
      least = this.#least(steps[0]);
      most = this.#most(steps[0]);
      for (let k = 1; k < steps.length; k++) {
        firstCounts[start + k] = this.#left[completed[k - 1]];
        this.#fill(steps[k], firstCounts[start + k]);
        keepNonnegative(firstCounts[start + k], slopes[k]);
      }
      for (const sum of sums) {
        keepNonnegative(this.#left[sum.row], sum.change);
        if (sum.isEnded) keepNonnegative(-this.#left[sum.row], -sum.change);
      }
      for (let k = 0; k < steps.length; k++) firstCounts[start + k] += slopes[k] * least;
      count += Math.max(0, most - least + 1);
      firstEdge[node + 1] = count;
    });
    return { firstEdge, firstCounts, count };
  }

  /** The layer for the next stage, unless it would have more than `mostEdges`, or states of more than `mostNumbers`. */
  *layer(stage: Stage, mostEdges: number, mostNumbers: number): Work<Layer | undefined> {
    const { steps, changes } = stage;
    const last = steps[steps.length - 1];
    const isEnded = (row: number): boolean =>
      (this.#layout.constraints[row].steps.at(-1) as number) <= last;
    this.#begun = [...changes.keys()].filter((row) => this.#filled[row] === 0);
    const { firstEdge, firstCounts, count } = yield* this.#edges(stage, isEnded);
    if (count > mostEdges) return undefined;
    const targets = new Int32Array(count);
    // The last stage leaves nothing, so all its edges lead to one node.
    if (last === this.#layout.steps.length - 1)
      return { stage, firstEdge, firstCounts, targets, targetCount: 1 };

    const { exchangeable } = this.#layout.steps[last];
    const open = [...new Set([...exchangeable, ...this.#open, ...changes.keys()])].filter(
      (row) => !isEnded(row),
    );
    const slopes = Float64Array.from(open, (row) => changes.get(row) ?? 0);
    const nodes = new StateTable(open.length);
    const state = new Float64Array(open.length);
    // Levels come from the smallest up, so the next nodes will hardly have far fewer edges each than these.
    const edgesEach = count / this.#nodes.count;
    const mostNodes = Math.max(
      1,
      Math.min(mostNumbers / open.length, (16 * mostEdges) / edgesEach),
    );
    let node = -1;
    const link = (start: number, end: number): void => {
      for (let edge = start; edge < end; edge++) {
        if (edge >= firstEdge[node + 1]) {
          while (edge >= firstEdge[node + 1]) node++;
          this.#load(node);
          for (let k = 0; k < steps.length; k++)
            this.#fill(steps[k], firstCounts[node * steps.length + k]);
        }
        for (let at = 0; at < open.length; at++)
          state[at] = this.#left[open[at]] + (edge - firstEdge[node]) * slopes[at];
        sortStart(state, exchangeable.length);
        targets[edge] = nodes.numberOf(state);
      }
    };
    for (let start = 0; start < count; start += BATCH) {
      link(start, Math.min(count, start + BATCH));
      if (nodes.count > mostNodes) return undefined;
      yield;
    }
    for (const step of steps) for (const row of this.#layout.steps[step].rows) this.#filled[row]++;
    this.#open = open;
    this.#nodes = nodes;
    return { stage, firstEdge, firstCounts, targets, targetCount: nodes.count };
  }
}

/** Sorts the first few numbers, by insertion, since they are nearly in order. */
function sortStart(numbers: Float64Array, count: number): void {
  for (let next = 1; next < count; next++) {
    const number = numbers[next];
    let at = next;
    for (; at > 0 && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}

/** The network of a fibre, unless it has more than about `budget` edges. */
export function* buildGraph(layout: Layout, budget: number): Work<Layer[] | undefined> {
  const builder = new Builder(layout);
  const stages = stagesOf(layout);
  const layers: Layer[] = [];
  let left = budget;
  for (const stage of stages) {
    // Many later layers will be at least as large, so a hopeless case shows long before the budget is spent.
    const share = Math.max(1, (stages.length - layers.length) / 4);
    const layer = yield* builder.layer(stage, left / share, budget);
    if (!layer) return undefined;
    layers.push(layer);
    left -= layer.targets.length;
  }
  return layers;
}
