import { createHash } from "node:crypto";
import { Matrix } from "@m2js/algebra-types";

/** Small random inputs in one setting's ring, determined by a seed. */
export class Draw {
  #state: number;

  constructor(
    seed: string,
    readonly setting?,
    readonly ring?,
  ) {
    this.#state = createHash("sha1").update(seed).digest().readUInt32LE() || 1;
  }

  /** From `least` to `most`, both included. */
  integer(least, most) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return least + Math.floor(((this.#state >>> 0) / 2 ** 32) * (most - least + 1));
  }

  pick(items) {
    return items[this.integer(0, items.length - 1)];
  }

  /** An array of `least` to `most` results of `make`. */
  some(least, most, make) {
    return Array.from({ length: this.integer(least, most) }, () => make());
  }

  variable() {
    return this.pick(this.setting.variables);
  }

  /** Text. It may be zero in a small characteristic. */
  coefficient() {
    const { constants } = this.setting;
    const number = `(${this.pick([1, 1, 1, -1, -1, 2, -2, 3, 5])})`;
    return constants.length > 0 && this.integer(0, 3) === 0 ? this.pick(constants) : number;
  }

  polynomial(degree = 2, terms = 3) {
    const term = () => [this.coefficient(), ...this.some(0, degree, () => this.variable())];
    const leading = [this.coefficient(), ...this.some(1, degree, () => this.variable())];
    return this.#sum([leading, ...this.some(0, terms - 1, term)]);
  }

  /** A homogeneous polynomial, in the setting's grading. */
  form(degree = this.integer(1, 3)) {
    const { variables, degrees } = this.setting;
    const term = () => {
      const factors = [this.coefficient()];
      for (let left = degree * (degrees ? 2 : 1); left > 0; ) {
        const index = this.integer(0, variables.length - 1);
        if ((degrees?.[index] ?? 1) > left) continue;
        factors.push(variables[index]);
        left -= degrees?.[index] ?? 1;
      }
      return factors;
    };
    return this.#sum(this.some(1, 3, term));
  }

  /** A product of powers of polynomials. */
  product(most = 2, degree = 2) {
    const power = () => `(${this.polynomial(degree)})^${this.pick([1, 1, 1, 2])}`;
    return this.ring.polynomial(this.some(1, most, power).join(" * "));
  }

  /** Generators that are homogeneous. */
  forms() {
    return this.some(1, 4, () => this.form());
  }

  /** Generators with finitely many points in the variables, often with multiplicities. */
  points() {
    const { variables } = this.setting;
    return variables.map((x) => {
      const degree = this.integer(1, variables.length > 3 ? 2 : 3);
      const lower = degree === 1 ? this.coefficient() : this.polynomial(degree - 1, 2);
      return this.ring.polynomial(`${x}^${degree} + ${lower}`);
    });
  }

  /** Generators that split over each other's roots, so that many components are conjugate. */
  conjugates() {
    const { variables } = this.setting;
    const free = variables.length > 2 && this.integer(0, 1) === 0 ? variables.at(-1) : undefined;
    const value = `${this.coefficient()} * ${free ? this.pick([free, `${free}^2`, `(${free}^2 - 1)`]) : 1}`;
    const degree = variables.length > 3 ? 2 : this.pick([2, 2, 3]);
    return variables
      .filter((x) => x !== free)
      .map((x) => this.ring.polynomial(`${x}^${degree} + ${value}`));
  }

  /** Generators of an ideal of any of the sorts above, or with embedded components. */
  ideal() {
    const linear = () => this.some(1, 2, () => this.polynomial(1));
    const productOf = (fs, gs) => fs.flatMap((f) => gs.map((g) => f.multiply(g)));
    const sorts = [
      () => this.some(1, 3, () => this.polynomial()),
      () => this.some(1, 3, () => this.polynomial(3, 2)),
      () => this.some(1, 2, () => this.product(2, 1)),
      () => productOf(linear(), [...linear(), this.polynomial()]),
      () => this.forms(),
      () => this.points(),
      () => this.conjugates(),
    ];
    return this.pick(sorts)();
  }

  /** A Matrix of any shape up to `most` by `most`, with some zeros. */
  matrix(most = 3, entry = () => this.polynomial(2, 2), ring = this.ring) {
    const width = this.integer(1, most);
    const row = () => this.some(width, width, () => (this.integer(0, 3) === 0 ? 0 : entry()));
    return Matrix.from(this.some(1, most, row), ring);
  }

  #sum(terms) {
    return this.ring.polynomial(terms.map((factors) => factors.join(" * ")).join(" + "));
  }
}
