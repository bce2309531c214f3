import type { Work } from "@m2js/algebra-types/internal";
import type { Layout } from "./layout.js";
import { StateTable } from "./state-table.js";

// A fibre as a network. A node is what is left of the fixed sums after some cells, an edge is a count
// for the next cell, and a path from the first node to the last is a table.

/** The edges for one cell. Those of a node stand together, for consecutive counts. */
export interface Layer {
  /** Where each node's edges start, and then where the last one's end. */
  readonly firstEdge: Int32Array;
  /** The count on each node's first edge. */
  readonly firstCount: Float64Array;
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

  /** The layer for the next step, unless it would have more than `mostEdges`, or states of more than `mostNumbers`. */
  *layer(step: number, mostEdges: number, mostNumbers: number): Work<Layer | undefined> {
    const { count } = this.#nodes;
    const firstEdge = new Int32Array(count + 1);
    const firstCount = new Float64Array(count);
    let edges = 0;
    yield* eachNode(count, (node) => {
      this.#load(node);
      firstCount[node] = this.#least(step);
      edges += Math.max(0, this.#most(step) - firstCount[node] + 1);
      firstEdge[node + 1] = edges;
    });
    if (edges > mostEdges) return undefined;

    const { rows, weights, exchangeable } = this.#layout.steps[step];
    const { constraints } = this.#layout;
    const isOpen = (row: number): boolean => constraints[row].steps.at(-1) !== step;
    const open = [...new Set([...exchangeable, ...this.#open, ...rows])].filter(isOpen);
    const uses = Float64Array.from(open, (row) => weights[rows.indexOf(row)] ?? 0);
    const nodes = new StateTable(open.length);
    const state = new Float64Array(open.length);
    const targets = new Int32Array(edges);
    let node = -1;
    const link = (start: number, end: number): void => {
      for (let edge = start; edge < end; edge++) {
        while (edge >= firstEdge[node + 1]) this.#load(++node);
        const chosen = firstCount[node] + edge - firstEdge[node];
        for (let at = 0; at < open.length; at++)
          state[at] = this.#left[open[at]] - chosen * uses[at];
        // All but the last of the exchangeable ones are sorted already.
        for (let at = exchangeable.length - 1; at > 0 && state[at] < state[at - 1]; at--) {
          const larger = state[at - 1];
          state[at - 1] = state[at];
          state[at] = larger;
        }
        targets[edge] = nodes.numberOf(state);
      }
    };
    for (let start = 0; start < edges; start += BATCH) {
      link(start, Math.min(edges, start + BATCH));
      if (nodes.count * nodes.width > mostNumbers) return undefined;
      yield;
    }
    for (const row of rows) this.#filled[row]++;
    this.#open = open;
    this.#nodes = nodes;
    return { firstEdge, firstCount, targets, targetCount: nodes.count };
  }
}

/** The network of a fibre, unless it has more than about `budget` edges. */
export function* buildGraph(layout: Layout, budget: number): Work<Layer[] | undefined> {
  const builder = new Builder(layout);
  const layers: Layer[] = [];
  let left = budget;
  for (const step of layout.steps.keys()) {
    // Many later layers will be at least as large, so a hopeless case shows long before the budget is spent.
    const share = Math.max(1, (layout.steps.length - step) / 8);
    const layer = yield* builder.layer(step, left / share, budget);
    if (!layer) return undefined;
    layers.push(layer);
    left -= layer.targets.length;
  }
  return layers;
}
