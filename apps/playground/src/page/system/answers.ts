import type { Component, Ideal, Session, Solution } from "m2js";
import { unusedName } from "./snippets.js";
import { forSolver, isPlain, isRational, type Parametrization, type System } from "./system.js";

/** The isolated solutions, and the larger parts of the solution set. */
export interface Solved {
  readonly points: readonly Solution[];
  readonly components: readonly Component[];
}

function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}

/** What Macaulay2 says of a system. Each answer is computed when it is first asked for. */
export class Answers {
  readonly #session: Session;
  readonly #system: System;

  constructor(session: Session, system: System) {
    this.#session = session;
    this.#system = system;
  }

  /** The system's ideal, which the console then knows as `I`, in the ring `R`. */
  readonly ideal = once(async (): Promise<Ideal> => {
    const [session, { equations, denominators }] = [this.#session, this.#system];
    const ring = await session.useRing(this.#system.ring);
    let ideal = await session.ideal(equations, { ring });
    for (const denominator of denominators) ideal = await session.saturate(ideal, denominator);
    for (const [name, value] of Object.entries({ R: ring, I: ideal })) {
      await session.evaluate`globalAssign(getSymbol ${unusedName(name, ring)}, ${value});`;
    }
    return ideal;
  });

  readonly dimension = once(async () => this.#session.dimension(await this.ideal()));

  readonly primes = once(async () => this.#session.minimalPrimes(await this.ideal()));

  /** The solutions over the complex numbers, that meet the inequalities. */
  readonly solved = once(async (): Promise<Solved> => {
    const dimension = await this.dimension();
    if (dimension < 0 || !isRational(this.#system)) return { points: [], components: [] };
    const { equations, options } = isPlain(this.#system)
      ? { equations: await this.ideal(), options: {} }
      : forSolver(this.#system);
    if (dimension > 0) return this.#session.solutionSet(equations, options);
    return { points: await this.#session.solve(equations, options), components: [] };
  });

  /** The ideal of a parametrization's image, in a ring of its coordinates. */
  readonly implicit = once(async (): Promise<Ideal> => {
    const { ring, roots, parametrization } = this.#system;
    const { parameters } = parametrization as Parametrization;
    const others = [...parameters, ...roots.map(({ name }) => name)];
    return this.#session.eliminate(await this.ideal(), others, { ring });
  });
}
