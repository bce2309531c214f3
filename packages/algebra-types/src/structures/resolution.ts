import { arrayOf, demand } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, structuralKey, Value } from "../base/value.js";
import { type JsonWriter, toJSON } from "../json/to-json.js";
import { checkRing, type Ring } from "../rings/ring.js";
import { BettiTally } from "./betti-tally.js";
import { Matrix } from "./matrix.js";

/**
 * A free resolution `F_0 <-- F_1 <-- … <-- F_n`, or the start of one.
 * @example
 * const shapes = (F: Resolution) => F.maps.map((map) => [map.rowCount, map.columnCount]);
 */
export class Resolution extends Value {
  readonly ring: Ring;
  /** The rank of each free module, from `F_0` on. */
  readonly ranks: readonly number[];
  /** `maps[i]` goes from `F_(i+1)` to `F_i`, so there is one map fewer than there are ranks. */
  readonly maps: readonly Matrix[];
  readonly #betti: BettiTally | null;

  /** `betti` is `null` where the maps are not graded. It checks shapes, and not exactness. */
  constructor(
    ring: Ring,
    ranks: readonly number[],
    maps: readonly Matrix[],
    betti: BettiTally | null = null,
  ) {
    super();
    this.ring = checkRing(ring);
    this.ranks = Object.freeze(arrayOf(ranks, "ranks"));
    this.maps = Object.freeze(arrayOf(maps, "matrices"));
    this.#betti = betti;
    this.#checkShapes();
    Object.freeze(this);
  }

  #checkShapes(): void {
    const { ring, ranks, maps } = this;
    for (const rank of ranks)
      demand(Number.isSafeInteger(rank) && rank >= 0, "a natural number as a rank", rank);
    demand(ranks.length === maps.length + 1, `${maps.length + 1} ranks`, ranks.length);
    for (const [index, map] of maps.entries()) {
      demand(map instanceof Matrix, "a Matrix", map);
      const [rows, columns] = [ranks[index], ranks[index + 1]];
      if (map.rowCount !== rows || map.columnCount !== columns || !map.ring.equals(ring))
        throw invalidArgument(`Map ${index} must be a ${rows}×${columns} matrix over ${ring}.`);
    }
    const betti = this.#betti;
    if (betti === null) return;
    demand(betti instanceof BettiTally, "a BettiTally or null", betti);
    const indices = [...ranks.keys(), ...betti.entries.map((entry) => entry.index)];
    if (indices.some((index) => betti.rank(index) !== (ranks[index] ?? 0)))
      throw invalidArgument(`The Betti numbers must add up to the ranks ${ranks.join(", ")}.`);
  }

  /** The number of maps. */
  get length(): number {
    return this.maps.length;
  }

  /** Whether the maps are homogeneous, so that there are graded Betti numbers. */
  get isGraded(): boolean {
    return this.#betti !== null;
  }

  /** The graded Betti numbers. Throws unless `isGraded`. */
  get betti(): BettiTally {
    if (this.#betti) return this.#betti;
    throw invalidArgument(
      "This resolution is not graded, so it has no Betti table. Use its ranks, or homogenize first.",
    );
  }

  /** @internal */
  get key(): string {
    return `Resolution${structuralKey([this.ring, this.ranks, this.maps, this.#betti])}`;
  }

  /** A letter for the ring, which is too long to repeat. */
  get #letter(): string {
    return [..."RSABC"].find((letter) => !this.ring.allVariables.includes(letter)) ?? "R";
  }

  toString(): string {
    const modules = this.ranks.map((rank) => `${this.#letter}^${rank}`);
    return `${modules.join(" <-- ")}, where ${this.#letter} = ${this.ring}`;
  }

  toLatex(): string {
    const modules = this.ranks.map((rank, index) => {
      const arrow = index === 0 ? "" : ` \\xleftarrow{${this.maps[index - 1].toLatex()}} `;
      return `${arrow}${this.#letter}^{${rank}}`;
    });
    return `${modules.join("")},\\quad ${this.#letter} = ${this.ring.toLatex()}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return {
      type: "Resolution",
      ring: writer.ring(this.ring),
      ranks: this.ranks,
      maps: writer.values(this.maps),
      betti: writer.value(this.#betti),
    };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { ring: this.ring, ranks: this.ranks, maps: this.maps, betti: this.#betti };
  }
}
