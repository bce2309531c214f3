import type { Work } from "@m2js/algebra-types/internal";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { uniform } from "../chain/moves.js";
import { type Statistic, tiesAround } from "../chain/statistics.js";
import type { Fiber } from "../fiber.js";
import type { Range } from "../paper/bounds.js";
import { buildGraph, eachNode } from "./graph.js";
import { chooseLayout, isTwoWay, type Layout } from "./layout.js";
import { type Tails, tailsOf } from "./tail.js";
import { type Network, termOf, weigh } from "./weighing.js";

/** What going through a whole fibre finds. */
export interface Enumeration extends Tails {
  /** How many tables it has. */
  readonly size: number;
  /** The statistic of some tables that were drawn from it, for a histogram. */
  readonly values: readonly number[];
  /** The least and the largest count of each cell, where the network tells. */
  readonly range: Range | undefined;
}

/**
 * How many edges, or values in a layer, are worth trying before a chain is the better way: about a
 * second's work for most models, and a few for two-way tables. `forced` is what memory allows.
 */
const BUDGETS = { twoWay: 1.6e7, other: 4e6, forced: 8e7 };

const MOST_CELLS = 5000;
const DRAWS = 2000;

/** The statistic of tables that are drawn by walking down the network. The draws are always the same. */
function* drawValues({ layers }: Network): Work<Float64Array> {
  const random = xoroshiro128plus(1);
  random.jump();
  const [nodes, values] = [new Int32Array(DRAWS), new Float64Array(DRAWS)];
  for (const layer of layers) {
    const { firstEdge, chances, targets, terms } = layer;
    // A node can have millions of edges, so its running sums are made once, and searched.
    const runningSums = new Map<number, Float64Array>();
    const sumsAt = (node: number): Float64Array => {
      const sums = chances.slice(firstEdge[node], firstEdge[node + 1]);
      for (let at = 1; at < sums.length; at++) sums[at] += sums[at - 1];
      runningSums.set(node, sums);
      return sums;
    };
    yield* eachNode(DRAWS, (draw) => {
      const node = nodes[draw];
      let [low, high] = [0, firstEdge[node + 1] - firstEdge[node] - 1];
      if (high > 0) {
        const sums = runningSums.get(node) ?? sumsAt(node);
        const drawn = uniform(random) * sums[high];
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (sums[middle] <= drawn) low = middle + 1;
          else high = middle;
        }
      }
      const edge = firstEdge[node] + low;
      values[draw] += terms[edge];
      nodes[draw] = targets[edge];
    });
  }
  return values;
}

/** The counts on the edges that lie on some table. The rows must not have been exchanged. */
function* rangeOf({ layers }: Network, { steps }: Layout, size: number): Work<Range> {
  const [lower, upper] = [new Float64Array(size), new Float64Array(size)];
  for (const { cell } of steps) lower[cell] = Infinity;
  for (const { stage, firstEdge, firstCounts, targets, beyond } of layers) {
    const cells = stage.steps.map((step) => steps[step].cell);
    yield* eachNode(firstEdge.length - 1, (node) => {
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        if (beyond.least[targets[edge]] === Infinity) continue;
        for (let k = 0; k < cells.length; k++) {
          const count =
            firstCounts[node * cells.length + k] + stage.slopes[k] * (edge - firstEdge[node]);
          lower[cells[k]] = Math.min(lower[cells[k]], count);
          upper[cells[k]] = Math.max(upper[cells[k]], count);
        }
      }
    });
  }
  return { lower, upper };
}

/**
 * Sums over every table of a fibre, by a network algorithm. It gives `undefined` where that is too much
 * work. The work is counted and not timed, so a table takes the same route on every machine.
 */
export function* enumerate(
  fiber: Fiber,
  statistic: Statistic,
  observed: number,
  isForced: boolean,
): Work<Enumeration | undefined> {
  const { counts, support, degreesOfFreedom } = fiber;
  if (degreesOfFreedom === 0) {
    return {
      atLeast: 1,
      beyond: 0,
      size: 1,
      values: [observed],
      range: { lower: counts, upper: counts },
    };
  }
  if (support.length > MOST_CELLS) return undefined;
  const usual = isTwoWay(fiber) ? BUDGETS.twoWay : BUDGETS.other;
  const budget = isForced ? BUDGETS.forced : usual;
  const layout = chooseLayout(fiber, statistic);
  const graph = yield* buildGraph(layout, budget);
  if (!graph) return undefined;
  const network = yield* weigh(graph, layout, statistic);

  // The network may measure from other means, which shifts every table's value alike.
  const own = layout.steps.reduce(
    (sum, { cell, mean }) => sum + termOf(statistic, counts[cell], mean),
    0,
  );
  const shift = own - observed;
  const { low, high } = tiesAround(observed);
  const tails = yield* tailsOf(network, { low: low + shift, high: high + shift }, budget / 2);
  if (!tails) return undefined;
  const values = Array.from(yield* drawValues(network), (value) => Math.max(0, value - shift));
  const range = fiber.splits ? undefined : yield* rangeOf(network, layout, counts.length);
  return { ...tails, size: network.size, values, range };
}
