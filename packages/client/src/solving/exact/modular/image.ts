import type { Work } from "@m2js/algebra-types/internal";
import { type Field, padded, type Residues, trimmed } from "./field.js";
import { scatter } from "./primes.js";
import { type BasisElement, Quotient } from "./quotient.js";
import { distinctCount, powerSums, traceOf } from "./traces.js";

/** A parametrization modulo a prime. Its polynomial is monic, and the denominator its derivative. */
export interface Part {
  readonly polynomial: Residues;
  readonly numerators: readonly Residues[];
  readonly multiplicity: number;
}

/** All solutions modulo a prime, by rising multiplicity. */
export interface Image {
  readonly field: Field;
  /** The parameter, as the weights of the unknowns. */
  readonly form: readonly number[];
  readonly parts: readonly Part[];
}

/** A part as vectors whose lengths do not depend on the prime. */
export const vectorsOf = ({ polynomial, numerators }: Part): Residues[] => [
  polynomial,
  ...numerators.map((numerator) => padded(numerator, polynomial.length - 1)),
];

/** Rewrites fractions, at the roots of the monic `factor`, over the derivative of that. */
export function* overDerivativeOf(
  field: Field,
  factor: Residues,
  [denominator, ...numerators]: readonly Residues[],
): Work<Residues[] | undefined> {
  const inverse = field.invertModulo(denominator, factor);
  if (!inverse) return undefined;
  const change = field.multiplyModulo(inverse, field.derivative(factor), factor);
  const rewritten: Residues[] = [];
  for (const numerator of numerators) {
    rewritten.push(field.multiplyModulo(field.remainder(numerator, factor), change, factor));
    yield;
  }
  return rewritten;
}

/** In an algebra of more than this size a try is so costly that only two single unknowns get one. */
const LARGE = 400;

/** Counting the distinct solutions costs about as much as this many tries. */
const TRIES_BEFORE_COUNTING = 3;

/**
 * Single unknowns first and then ever larger weights, since small weights keep the numbers short. The
 * weights differ, as equal ones fail wherever two unknowns can change places.
 */
function* forms(unknowns: number, singles: number): Generator<number[]> {
  const zeros = new Array<number>(unknowns).fill(0);
  for (let k = 1; k <= singles; k++) yield zeros.with(-k, 1);
  const next = scatter();
  for (let bound = unknowns; bound < 2 ** 14; bound = Math.ceil(bound * 1.4)) {
    const weights = new Set<number>();
    while (weights.size < unknowns) weights.add(next(2 * bound + 1) - bound);
    yield [...weights];
  }
}

/** The parts for a form whose power sums these are, and whose distinct values are the roots of `e`. */
function* partsOf(field: Field, sums: readonly Residues[], e: Residues): Work<Part[]> {
  // For each f, the sum over the solutions s of multiplicity(s) f(s) e(T) / (T - t(s)).
  const degree = e.length - 1;
  const fractions: Residues[] = [];
  for (const list of sums) {
    fractions.push(trimmed(field.multiply(e, list.slice(0, degree).reverse()).slice(degree)));
    yield;
  }
  if (degree === sums[0].length - 1) {
    return [{ polynomial: e, numerators: fractions.slice(1), multiplicity: 1 }];
  }
  const parts: Part[] = [];
  const slope = field.derivative(e);
  for (let multiplicity = 1, left = e; left.length > 1; multiplicity++) {
    const polynomial = field.gcd(left, field.add(fractions[0], slope, -multiplicity));
    yield;
    if (polynomial.length === 1) continue;
    const numerators = (yield* overDerivativeOf(field, polynomial, fractions)) as Residues[];
    parts.push({ polynomial, numerators, multiplicity });
    left = field.quotient(left, polynomial);
  }
  return parts;
}

/**
 * The solutions of a zero-dimensional basis, in its first `unknowns` variables, which must determine
 * the others. With a `form`, solutions at which it agrees are run together. Without one, it finds
 * a form that tells all apart, or gives `undefined` if the prime is too small for that.
 */
export function* imageOf(
  field: Field,
  basis: readonly BasisElement[],
  unknowns: number,
  form?: readonly number[],
): Work<Image | undefined> {
  const algebra = yield* Quotient.of(field, basis);
  const trace = yield* traceOf(algebra);
  const singles = algebra.size > LARGE ? Math.min(2, unknowns) : unknowns;
  let best: { form: readonly number[]; sums: Residues[]; e: Residues } | undefined;
  let distinct = algebra.size;
  let tries = 0;
  for (const tried of form ? [form] : forms(unknowns, singles)) {
    const sums = yield* powerSums(algebra, trace, tried);
    const e = field.squarefreePart(field.fromPowerSums(sums[0]));
    if (!best || e.length > best.e.length) best = { form: tried, sums, e };
    const values = best.e.length - 1;
    if (++tries === singles + TRIES_BEFORE_COUNTING && values < distinct) {
      distinct = yield* distinctCount(algebra, trace);
    }
    if (form || values === distinct) {
      return { field, form: best.form, parts: yield* partsOf(field, best.sums, best.e) };
    }
  }
  return undefined;
}
