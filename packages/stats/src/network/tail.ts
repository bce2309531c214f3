import type { Work } from "@m2js/algebra-types/internal";
import type { Ties } from "../chain/statistics.js";
import { eachNode } from "./graph.js";
import { Spectra } from "./spectra.js";
import { emptyReach, type Network, NO_REACH, type Reach, type WeighedLayer } from "./weighing.js";

// The chance of the extreme tables. The statistic's values are carried in from both ends of the network
// until they meet, so each side holds about the square root of the number of tables. A value is
// dropped, or counted for certain, as soon as nothing on the other side can change the verdict.

/** The chances of a table that is at least as extreme as the observed one, and of one that is more so. */
export interface Tails {
  atLeast: number;
  beyond: number;
}

type EdgeVisitor = (node: number, target: number, term: number, chance: number) => void;

/** Visits the edges that lie on some table. */
function eachEdge(layer: WeighedLayer, visit: EdgeVisitor): Work<void> {
  const { firstEdge, targets, chances, terms } = layer;
  return eachNode(firstEdge.length - 1, (node) => {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (chances[edge] > 0) visit(node, targets[edge], terms[edge], chances[edge]);
    }
  });
}

/** For each layer, how far the statistic can have come at its nodes. */
function* reachesBehind({ layers }: Network): Work<Reach[]> {
  const reaches = [NO_REACH];
  for (const [step, layer] of layers.slice(0, -1).entries()) {
    const [before, after] = [reaches[step], emptyReach(layer.targetCount)];
    yield* eachEdge(layer, (node, target, term) => {
      after.least[target] = Math.min(after.least[target], before.least[node] + term);
      after.most[target] = Math.max(after.most[target], before.most[node] + term);
    });
    reaches.push(after);
  }
  return reaches;
}

/** The carrying of some spectra over one layer, in either direction. */
class Crossing {
  /** How many values would arrive. */
  size = 0;
  readonly #from: Spectra;
  readonly #layer: WeighedLayer;
  readonly #isForward: boolean;
  /** What lies on the far side of the nodes at which they arrive. */
  readonly #far: Reach;
  readonly #ties: Ties;
  readonly #sizes: Int32Array;

  constructor(from: Spectra, layer: WeighedLayer, isForward: boolean, far: Reach, ties: Ties) {
    this.#from = from;
    this.#layer = layer;
    this.#isForward = isForward;
    this.#far = far;
    this.#ties = ties;
    this.#sizes = new Int32Array(far.least.length);
  }

  /** Visits each edge with the stretch of values at its start whose verdict is still open at its end. */
  #eachStretch(
    visit: (
      from: number,
      to: number,
      start: number,
      end: number,
      term: number,
      chance: number,
    ) => void,
  ): Work<void> {
    const { least, most } = this.#far;
    const { low, high } = this.#ties;
    return eachEdge(this.#layer, (node, target, term, chance) => {
      const from = this.#isForward ? node : target;
      const to = this.#isForward ? target : node;
      const start = this.#from.search(from, low - term - most[to]);
      const end = Math.max(start, this.#from.search(from, high - term - least[to]));
      visit(from, to, start, end, term, chance);
    });
  }

  *measure(): Work<this> {
    yield* this.#eachStretch((_from, to, start, end) => {
      this.#sizes[to] += end - start;
      this.size += end - start;
    });
    return this;
  }

  *carry(): Work<Spectra> {
    const sizes = this.#sizes;
    const { values, chances } = this.#from;
    const arrived = new Spectra(sizes.length, this.size);
    const ends = new Int32Array(sizes.length);
    for (let node = 1; node < sizes.length; node++) ends[node] = ends[node - 1] + sizes[node - 1];
    yield* this.#eachStretch((from, to, start, end, term, chance) => {
      arrived.certain[to] += chance * this.#from.tail(from, end);
      let place = ends[to];
      for (let at = start; at < end; at++) {
        arrived.values[place] = values[at] + term;
        arrived.chances[place++] = chances[at] * chance;
      }
      ends[to] = place;
    });
    yield* eachNode(sizes.length, (node) =>
      arrived.finish(node, ends[node] - sizes[node], ends[node]),
    );
    return arrived;
  }
}

/** Adds the tables through one edge to the tails. It goes through `few`, and searches `many`. */
function join(
  tails: Tails,
  few: Spectra,
  own: number,
  many: Spectra,
  other: number,
  { low, high }: Ties,
  term: number,
  chance: number,
): void {
  const end = many.starts[other + 1];
  let atLeast = few.certain[own] * many.tail(other, many.starts[other]);
  let beyond = atLeast;
  for (let at = few.starts[own]; at < few.starts[own + 1]; at++) {
    const value = few.values[at] + term;
    let place = many.search(other, low - value);
    atLeast += few.chances[at] * many.tail(other, place);
    while (place < end && many.values[place] < high - value) place++;
    beyond += few.chances[at] * many.tail(other, place);
  }
  tails.atLeast += chance * atLeast;
  tails.beyond += chance * beyond;
}

function* meet(
  front: Spectra,
  layer: WeighedLayer,
  back: Spectra,
  ties: Ties,
  budget: number,
): Work<Tails | undefined> {
  const lengthAt = ({ starts }: Spectra, node: number): number => starts[node + 1] - starts[node];
  let searches = 0;
  // At either end there is one value, so there is at most one search for each edge.
  if (front.values.length > 1 && back.values.length > 1) {
    yield* eachEdge(layer, (node, target) => {
      searches += Math.min(lengthAt(front, node), lengthAt(back, target));
    });
  }
  if (searches > budget) return undefined;
  const tails = { atLeast: 0, beyond: 0 };
  yield* eachEdge(layer, (node, target, term, chance) => {
    if (lengthAt(front, node) <= lengthAt(back, target))
      join(tails, front, node, back, target, ties, term, chance);
    else join(tails, back, target, front, node, ties, term, chance);
  });
  return tails;
}

/** The chances of the extreme tables, unless a layer would hold more than about `budget` values. */
export function* tailsOf(network: Network, ties: Ties, budget: number): Work<Tails | undefined> {
  const { layers } = network;
  const behind = yield* reachesBehind(network);
  let [front, back] = [Spectra.atEnd(), Spectra.atEnd()];
  let [first, last] = [0, layers.length - 1];
  let forward: Crossing | undefined;
  let backward: Crossing | undefined;
  // The time that all layers together may take is that of a few of the largest.
  let left = 4 * budget;
  while (first < last) {
    // Measuring a side costs as much as its edges, so it waits while the other side is smaller than that.
    const [frontEdges, backEdges] = [layers[first].targets.length, layers[last].targets.length];
    if (!forward && frontEdges <= (backward?.size ?? backEdges)) {
      forward = yield* new Crossing(
        front,
        layers[first],
        true,
        layers[first].beyond,
        ties,
      ).measure();
      continue;
    }
    if (!backward && backEdges < (forward?.size ?? frontEdges)) {
      backward = yield* new Crossing(back, layers[last], false, behind[last], ties).measure();
      continue;
    }
    const size = Math.min(forward?.size ?? Infinity, backward?.size ?? Infinity);
    left -= size;
    if (size > budget || left < 0) return undefined;
    if (size === forward?.size) {
      front = yield* forward.carry();
      forward = undefined;
      first++;
    } else {
      back = yield* (backward as Crossing).carry();
      backward = undefined;
      last--;
    }
  }
  return yield* meet(front, layers[first], back, ties, 4 * budget);
}
