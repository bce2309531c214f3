/** Values this close are one. It is far below the tolerance for ties, even over hundreds of cells. */
const SAME = 2e-10;

/** For each node of a layer, the values that the paths on one side of it give, with their chances. */
export class Spectra {
  /** Where each node's values start, and then where the last one's end. They ascend. */
  readonly starts: Int32Array;
  readonly values: Float64Array;
  readonly chances: Float64Array;
  /** The chance of each value or a larger one at its node, `certain` included. */
  readonly tails: Float64Array;
  /** The chance of the paths that are extreme whatever lies on the other side. They are not listed. */
  readonly certain: Float64Array;

  constructor(nodes: number, capacity: number) {
    this.starts = new Int32Array(nodes + 1);
    this.certain = new Float64Array(nodes);
    this.values = new Float64Array(capacity);
    this.chances = new Float64Array(capacity);
    this.tails = new Float64Array(capacity);
  }

  /** At either end of the network: the one empty path. */
  static atEnd(): Spectra {
    const spectra = new Spectra(1, 1);
    spectra.starts[1] = 1;
    spectra.chances[0] = 1;
    spectra.tails[0] = 1;
    return spectra;
  }

  /** Where a node's first value of at least `value` is; its end if there is none. */
  search(node: number, value: number): number {
    let low = this.starts[node];
    let high = this.starts[node + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.values[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The chance of a node's values from a place on. */
  tail(node: number, place: number): number {
    return place < this.starts[node + 1] ? this.tails[place] : this.certain[node];
  }

  /**
   * Finishes a node whose values stand, in ascending runs, from `start` to `end`. They are sorted, merged
   * and moved down to follow those of the node before, which must be finished.
   */
  finish(node: number, start: number, end: number): void {
    const { values, chances, tails } = this;
    this.#sort(start, end);
    const first = this.starts[node];
    let count = first;
    for (let at = start; at < end; at++) {
      if (count > first && values[at] - values[count - 1] <= SAME)
        chances[count - 1] += chances[at];
      else {
        values[count] = values[at];
        chances[count++] = chances[at];
      }
    }
    this.starts[node + 1] = count;
    // Summed from the top, so that a small tail keeps its digits.
    let tail = this.certain[node];
    for (let at = count - 1; at >= first; at--) {
      tail += chances[at];
      tails[at] = tail;
    }
  }

  #spare = { values: new Float64Array(0), chances: new Float64Array(0) };

  /** A merge sort that finds the runs that are in order already. */
  #sort(start: number, end: number): void {
    const { values } = this;
    const runEnd = (from: number): number => {
      let at = Math.min(from + 1, end);
      while (at < end && values[at] >= values[at - 1]) at++;
      return at;
    };
    for (let middle = runEnd(start); middle < end; middle = runEnd(start)) {
      for (let from = start; middle < end; middle = runEnd(from)) {
        const to = runEnd(middle);
        this.#merge(from, middle, to);
        from = to;
      }
    }
  }

  #merge(from: number, middle: number, to: number): void {
    const { values, chances } = this;
    const length = middle - from;
    if (this.#spare.values.length < length) {
      this.#spare = { values: new Float64Array(2 * length), chances: new Float64Array(2 * length) };
    }
    const spare = this.#spare;
    for (let at = 0; at < length; at++) {
      spare.values[at] = values[from + at];
      spare.chances[at] = chances[from + at];
    }
    for (let left = 0, right = middle, at = from; left < length; at++) {
      if (right < to && values[right] < spare.values[left]) {
        values[at] = values[right];
        chances[at] = chances[right++];
      } else {
        values[at] = spare.values[left];
        chances[at] = spare.chances[left++];
      }
    }
  }
}
