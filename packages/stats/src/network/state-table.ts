/** Numbers the distinct vectors of one length, in flat arrays: there may be millions. */
export class StateTable {
  readonly width: number;
  count = 0;
  /** The vectors, one after the other. */
  states: Float64Array;
  /** An open hash table of numbers plus 1. It is kept under half full. */
  #slots = new Int32Array(64);

  constructor(width: number) {
    this.width = width;
    this.states = new Float64Array(32 * width);
  }

  /** The number of a vector, which is added if it is new. */
  numberOf(state: Float64Array): number {
    const { width, states } = this;
    const mask = this.#slots.length - 1;
    let slot = hash(state, 0, width) & mask;
    for (; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      const number = this.#slots[slot] - 1;
      let same = 0;
      while (same < width && states[number * width + same] === state[same]) same++;
      if (same === width) return number;
    }
    for (let at = 0; at < width; at++) states[this.count * width + at] = state[at];
    this.#slots[slot] = ++this.count;
    if (2 * this.count === this.#slots.length) this.#grow();
    return this.count - 1;
  }

  #grow(): void {
    const { width } = this;
    const states = new Float64Array(2 * this.states.length);
    states.set(this.states);
    const slots = new Int32Array(2 * this.#slots.length);
    for (let number = 0; number < this.count; number++) {
      let slot = hash(states, number * width, width) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number + 1;
    }
    this.states = states;
    this.#slots = slots;
  }
}

function hash(numbers: Float64Array, start: number, length: number): number {
  let mixed = 0;
  for (let at = start; at < start + length; at++) {
    mixed = Math.imul(mixed + (numbers[at] | 0), 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}
