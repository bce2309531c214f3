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
  /** Each edge's share of the statistic. */
  readonly terms: Float64Array;
  /** From the next layer's nodes to the end. A node that leads to no table reaches from ∞ to −∞. */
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

/** A count's share of the statistic. */
export function termOf(statistic: Statistic, count: number, mean: number): number {
  const excess = surprise(count, mean, Math.log(mean)) - leastSurprise(mean);
  return CELL_TERMS[statistic](count, mean, excess);
}

/** What one cell adds, for each count from `lowest` on. */
interface Shares {
  readonly lowest: number;
  readonly terms: Float64Array;
  readonly surprises: Float64Array;
}

/** The shares of cell `k` of a layer, for all the counts that it has there. */
function* sharesOf(
  { stage, firstEdge, firstCounts }: Layer,
  k: number,
  mean: number,
  statistic: Statistic,
): Work<Shares> {
  let [lowest, highest] = [Infinity, -Infinity];
  yield* eachNode(firstEdge.length - 1, (node) => {
    const edges = firstEdge[node + 1] - firstEdge[node];
    if (edges === 0) return;
    const first = firstCounts[node * stage.steps.length + k];
    const last = first + stage.slopes[k] * (edges - 1);
    lowest = Math.min(lowest, first, last);
    highest = Math.max(highest, first, last);
  });
  const terms = new Float64Array(highest - lowest + 1);
  const surprises = new Float64Array(terms.length);
  const [logMean, least] = [Math.log(mean), leastSurprise(mean)];
  yield* eachNode(terms.length, (at) => {
    surprises[at] = surprise(lowest + at, mean, logMean);
    terms[at] = CELL_TERMS[statistic](lowest + at, mean, surprises[at] - least);
  });
  return { lowest, terms, surprises };
}

/** Sums over the paths from each node of a layer to the end. */
interface Futures {
  readonly reach: Reach;
  /** The log of their weight. Weights themselves lie far outside a double's range. */
  readonly logMasses: Float64Array;
  readonly paths: Float64Array;
}

function* weighLayer(
  plain: Layer,
  shares: readonly Shares[],
  later: Futures,
): Work<{ layer: WeighedLayer; futures: Futures }> {
  const { stage, firstEdge, firstCounts, targets } = plain;
  const count = firstEdge.length - 1;
  const [ahead, beyond] = [emptyReach(count), later.reach];
  const [logMasses, paths] = [new Float64Array(count), new Float64Array(count)];
  const [chances, terms] = [new Float64Array(targets.length), new Float64Array(targets.length)];
  yield* eachNode(count, (node) => {
    const start = firstEdge[node];
    const end = firstEdge[node + 1];
    for (let k = 0; k < shares.length; k++) {
      const { lowest, terms: ownTerms, surprises } = shares[k];
      const slope = stage.slopes[k] | 0;
      let at = (firstCounts[node * shares.length + k] - lowest) | 0;
      for (let edge = start; edge < end; edge++, at += slope) {
        terms[edge] += ownTerms[at];
        chances[edge] -= surprises[at];
      }
    }
    let largest = -Infinity;
    let least = Infinity;
    let most = -Infinity;
    let ways = 0;
    for (let edge = start; edge < end; edge++) {
      const target = targets[edge];
      chances[edge] += later.logMasses[target];
      ways += later.paths[target];
      if (chances[edge] > largest) largest = chances[edge];
      if (terms[edge] + beyond.least[target] < least) least = terms[edge] + beyond.least[target];
      if (terms[edge] + beyond.most[target] > most) most = terms[edge] + beyond.most[target];
    }
    let mass = 0;
    for (let edge = start; edge < end; edge++) {
      chances[edge] = ways > 0 ? Math.exp(chances[edge] - largest) : 0;
      mass += chances[edge];
    }
    if (mass > 0) for (let edge = start; edge < end; edge++) chances[edge] /= mass;
    logMasses[node] = largest + Math.log(mass);
    paths[node] = ways;
    ahead.least[node] = least;
    ahead.most[node] = most;
  });
  return {
    layer: { ...plain, chances, terms, beyond },
    futures: { reach: ahead, logMasses, paths },
  };
}

/** Works back from the last node: how likely each edge is, how far the statistic can go, and how many paths there are. */
export function* weigh(
  graph: readonly Layer[],
  { steps }: Layout,
  statistic: Statistic,
): Work<Network> {
  const layers: WeighedLayer[] = [];
  let later: Futures = {
    reach: NO_REACH,
    logMasses: new Float64Array(1),
    paths: Float64Array.of(1),
  };
  for (const plain of graph.toReversed()) {
    const shares: Shares[] = [];
    for (const [k, step] of plain.stage.steps.entries())
      shares.push(yield* sharesOf(plain, k, steps[step].mean, statistic));
    const { layer, futures } = yield* weighLayer(plain, shares, later);
    layers.unshift(layer);
    later = futures;
  }
  return { layers, size: later.paths[0] };
}
