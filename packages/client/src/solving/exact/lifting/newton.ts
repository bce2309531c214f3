// Newton's method on all simple solutions at once, from modulo a prime to modulo its powers
// (Giusti, Lecerf and Salvy, 2001). So one Gröbner basis stands in for those of hundreds of primes.
import type { Work } from "@m2js/algebra-types/internal";
import { overDerivative, type Parametrization } from "../branch.js";
import { partialDerivative, type Terms } from "../equations.js";
import type { Field, Residues } from "../modular/field.js";
import type { Part } from "../modular/image.js";
import { reconstructAll } from "../modular/reconstruction.js";
import { Algebra, type Modulus } from "./algebra.js";
import { Digits } from "./digits.js";
import { leftInverse } from "./left-inverse.js";
import { type Spectrum, transforms } from "./transform.js";

function* spectra(algebra: Algebra, elements: readonly Digits[]): Work<Spectrum[]> {
  const list: Spectrum[] = [];
  for (const element of elements) {
    list.push(algebra.spectrum(element));
    yield;
  }
  return list;
}

/** The solutions as one point, whose coordinates are polynomials in a root of the modulus. */
export class Lifting {
  #modulus: Modulus;
  #point: Digits[];
  /** A left inverse of the Jacobian matrix, to fewer digits than the point. */
  #inverse: Digits[][] = [];
  /** The algebra of those digits, and the inverse's spectra in it. */
  #short: Algebra;
  #inverseSpectra: Spectrum[][] = [];
  readonly #transforms = transforms();

  constructor(
    readonly field: Field,
    readonly form: readonly number[],
    readonly equations: readonly Terms[],
    readonly part: Part,
  ) {
    const { polynomial, numerators } = part;
    const degree = polynomial.length - 1;
    const power = new Float64Array(2 * degree - 1).fill(1, -1);
    this.#modulus = {
      tail: Digits.of(field, polynomial, degree),
      reciprocal: Digits.of(field, field.quotient(power, polynomial), degree - 1),
    };
    const inverse = field.invertModulo(field.derivative(polynomial), polynomial) as Residues;
    this.#point = numerators.map((numerator) =>
      Digits.of(field, field.multiplyModulo(numerator, inverse, polynomial), degree),
    );
    this.#short = this.#algebra(1);
  }

  /** How many digits of the point are right. */
  get width(): number {
    return this.#modulus.tail.width;
  }

  /** How many digits a step can add. */
  get stride(): number {
    return this.#short.width;
  }

  #algebra(width: number): Algebra {
    return new Algebra(this.field, this.#modulus, width, this.#transforms);
  }

  /** The derivatives of the equations by one unknown after another. */
  *#jacobianColumns(): Work<Digits[][]> {
    const { equations, form } = this;
    const entries = form.flatMap((_, k) => equations.map((f) => partialDerivative(f, k)));
    const values = yield* this.#short.evaluate(entries, this.#point);
    return form.map((_, k) => values.slice(k * equations.length, (k + 1) * equations.length));
  }

  *#setInverse(inverse: Digits[][]): Work<void> {
    this.#inverse = inverse;
    this.#inverseSpectra = [];
    for (const row of inverse) this.#inverseSpectra.push(yield* spectra(this.#short, row));
  }

  /** False if a solution is singular after all. */
  *start(): Work<boolean> {
    const { field, part } = this;
    const columns = yield* this.#jacobianColumns();
    const matrix = this.equations.map((_, k) => columns.map((column) => column[k].residues(field)));
    const inverse = yield* leftInverse(field, part.polynomial, matrix);
    if (!inverse) return false;
    const { degree } = this.#short;
    yield* this.#setInverse(inverse.map((row) => row.map((x) => Digits.of(field, x, degree))));
    return true;
  }

  /** Takes the inverse X to at most twice its digits, as `X - (X J - 1) X`. */
  *lengthenStride(stride: number): Work<boolean> {
    const { prime } = this.field;
    const [old, oldSpectra] = [this.#short, this.#inverseSpectra];
    const longer = this.#algebra(stride);
    this.#short = longer;
    const columns: { places: number[]; entries: Spectrum[] }[] = [];
    for (const column of yield* this.#jacobianColumns()) {
      const places = [...column.keys()].filter((k) => !column[k].isZero());
      const nonzero = places.map((k) => column[k]);
      columns.push({ places, entries: yield* spectra(longer, nonzero) });
    }

    const inverse: Digits[][] = [];
    for (const [k, row] of this.#inverse.entries()) {
      const rowSpectra = yield* spectra(longer, row);
      const excess: Spectrum[] = [];
      for (const [j, { places, entries }] of columns.entries()) {
        const factors = places.map((place) => rowSpectra[place]);
        const product = longer.dot(factors, entries);
        if (j === k) product.data[0] -= 1;
        const rest = product.lowered(old.width);
        if (!rest) return false;
        excess.push(old.spectrum(rest));
        yield;
      }
      const improved: Digits[] = [];
      for (const [j, entry] of row.entries()) {
        const column = oldSpectra.map((other) => other[j]);
        improved.push(
          entry.resized(stride).add(old.dot(excess, column), -1, old.width).carry(prime),
        );
        yield;
      }
      inverse.push(improved);
    }
    yield* this.#setInverse(inverse);
    return true;
  }

  /** The root less the linear form at the point, if the digits still to be found were zeros. */
  #offset(width: number): Digits {
    const { tail } = this.#modulus;
    const offset = new Digits(tail.rows, width);
    if (tail.rows === 1) offset.add(tail, -1);
    else offset.data[width] = 1;
    for (const [k, weight] of this.form.entries()) offset.add(this.#point[k], -weight);
    return offset.carry(this.field.prime);
  }

  /** One step of Newton's method. False if the last one did not solve the equations. */
  *step(width: number): Work<boolean> {
    const { prime } = this.field;
    const [short, known] = [this.#short, this.width];
    const full = this.#algebra(width);
    const values = yield* full.evaluate(this.equations, this.#point);
    const residuals = values.map((value) => value.lowered(known));
    if (residuals.includes(undefined)) return false;
    const residualSpectra = yield* spectra(short, residuals as Digits[]);

    // After the step, the linear form is off the root by `drift`, so the root must move with it.
    const steps: Digits[] = [];
    const drift = new Digits(short.degree, short.width).add(this.#offset(width), 1, -known);
    for (const [k, row] of this.#inverseSpectra.entries()) {
      steps.push(short.dot(row, residualSpectra));
      drift.add(steps[k], this.form[k]);
      yield;
    }
    const driftSpectrum = short.spectrum(drift.carry(prime));
    const moved = (p: Digits, monic: boolean): Digits => {
      const slope = short.spectrum(p.derivative(prime, short.width, monic));
      return p.resized(width).add(short.dot([slope], [driftSpectrum]), 1, known);
    };
    for (const [k, step] of steps.entries()) {
      this.#point[k] = moved(this.#point[k], false).add(step, -1, known).carry(prime);
      yield;
    }
    const { tail, reciprocal } = full.modulus;
    this.#modulus = { tail: moved(tail, true).carry(prime), reciprocal: reciprocal.resized(known) };
    return true;
  }

  /** The parametrization over QQ, if the digits so far suggest one. */
  *guess(): Work<Parametrization | undefined> {
    const { prime, bigPrime } = this.field;
    const { width } = this;
    const [{ tail }, point] = [this.#modulus, this.#point];
    let timesSlope: ((x: Digits) => Digits) | undefined;
    const multiplier = (): ((x: Digits) => Digits) => {
      const algebra = this.#algebra(width);
      const slope = algebra.spectrum(tail.derivative(prime, width, true));
      return (x) => algebra.dot([slope], [algebra.spectrum(x)]);
    };
    function* residuesOf(index: number): Work<bigint[]> {
      if (index === 0) return [...(yield* tail.integers(prime)), 1n];
      timesSlope ??= multiplier();
      return yield* timesSlope(point[index - 1]).integers(prime);
    }
    const found = yield* reconstructAll(point.length + 1, residuesOf, bigPrime ** BigInt(width));
    return found && overDerivative(found, 1);
  }
}
