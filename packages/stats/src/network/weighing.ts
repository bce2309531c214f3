import type { Work } from "@m2js/algebra-types/internal";
import { CELL_TERMS, leastSurprise, type Statistic, surprise } from "../chain/statistics.js";
import { eachNode, type Layer } from "./graph.js";
import type { Layout } from "./layout.js";

/** The least and the most that the paths on one side of each node add to the statistic. */
export interface Reach {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** A layer with its probabilities. */
export interface WeighedLayer extends Layer {
  /** The chance of each edge, given its node; 0 for one that leads to no table. */
  readonly chances: Float64Array;
  /** The cell's share of the statistic, for each count from `lowest` on. */
  readonly terms: Float64Array;
  readonly lowest: number;
  /** From this layer's nodes to the end. A node that leads to no table reaches from ∞ to −∞. */
  readonly ahead: Reach;
  /** From the next layer's nodes to the end. */
  readonly beyond: Reach;
}

export interface Network {
  readonly layers: readonly WeighedLayer[];
  /** How many tables there are. */
  readonly size: number;
}

/** The reach of so many nodes, before any path is known. */
export function emptyReach(count: number): Reach {
  return {
    least: new Float64Array(count).fill(Infinity),
    most: new Float64Array(count).fill(-Infinity),
  };
}

/** The reach of the one node at either end. */
export const NO_REACH: Reach = { least: new Float64Array(1), most: new Float64Array(1) };

/** Add an edge's number to this, for its place in `terms`. */
export function termOffset({ firstCount, firstEdge, lowest }: WeighedLayer, node: number): number {
  return firstCount[node] - lowest - firstEdge[node];
}

/** A count's share of the statistic. */
export function termOf(statistic: Statistic, count: number, mean: number): number {
  const excess = surprise(count, mean, Math.log(mean)) - leastSurprise(mean);
  return CELL_TERMS[statistic](count, mean, excess);
}

/** The least and the largest count on a layer's edges. */
function countRange({ firstCount, firstEdge }: Layer): [lowest: number, highest: number] {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let node = 0; node < firstCount.length; node++) {
    const edges = firstEdge[node + 1] - firstEdge[node];
    if (edges === 0) continue;
    lowest = Math.min(lowest, firstCount[node]);
    highest = Math.max(highest, firstCount[node] + edges - 1);
  }
  return [lowest, highest];
}

/** Works back from the last node: how likely each edge is, how far the statistic can go, and how many paths there are. */
export function* weigh(
  graph: readonly Layer[],
  { steps }: Layout,
  statistic: Statistic,
): Work<Network> {
  const layers: WeighedLayer[] = [];
  let next = { reach: NO_REACH, logMasses: new Float64Array(1), paths: Float64Array.of(1) };
  for (let step = graph.length - 1; step >= 0; step--) {
    const { firstEdge, firstCount, targets } = graph[step];
    const { mean } = steps[step];
    const [lowest, highest] = countRange(graph[step]);
    const terms = new Float64Array(highest - lowest + 1);
    const surprises = new Float64Array(terms.length);
    const [logMean, leastOfAll] = [Math.log(mean), leastSurprise(mean)];
    yield* eachNode(terms.length, (at) => {
      surprises[at] = surprise(lowest + at, mean, logMean);
      terms[at] = CELL_TERMS[statistic](lowest + at, mean, surprises[at] - leastOfAll);
    });

    const count = firstCount.length;
    const { reach: beyond, logMasses: laterMasses, paths: laterPaths } = next;
    const ahead = emptyReach(count);
    const [logMasses, paths] = [new Float64Array(count), new Float64Array(count)];
    const chances = new Float64Array(targets.length);
    const layer = { ...graph[step], chances, terms, lowest, ahead, beyond };
    yield* eachNode(count, (node) => {
      const [start, end, offset] = [firstEdge[node], firstEdge[node + 1], termOffset(layer, node)];
      let largest = -Infinity;
      for (let edge = start; edge < end; edge++) {
        const target = targets[edge];
        chances[edge] = laterMasses[target] - surprises[offset + edge];
        largest = Math.max(largest, chances[edge]);
        paths[node] += laterPaths[target];
        ahead.least[node] = Math.min(
          ahead.least[node],
          terms[offset + edge] + beyond.least[target],
        );
        ahead.most[node] = Math.max(ahead.most[node], terms[offset + edge] + beyond.most[target]);
      }
      // Masses are kept as logs, and scaled by the largest, since they lie far outside a double's range.
      let mass = 0;
      for (let edge = start; edge < end; edge++) {
        chances[edge] = paths[node] > 0 ? Math.exp(chances[edge] - largest) : 0;
        mass += chances[edge];
      }
      logMasses[node] = largest + Math.log(mass);
      if (mass > 0) for (let edge = start; edge < end; edge++) chances[edge] /= mass;
    });
    layers.unshift(layer);
    next = { reach: ahead, logMasses, paths };
  }
  return { layers, size: next.paths[0] };
}
