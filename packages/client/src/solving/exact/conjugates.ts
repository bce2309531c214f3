import type { Work } from "@m2js/algebra-types/internal";
import { type Ball, evaluate, excludesZero, quotient } from "./ball.js";
import {
  algebraicCoordinates,
  type Coordinate,
  GUARD_BITS,
  rationalCoordinate,
} from "./coordinate.js";
import type { Coefficients } from "./fixed-point.js";
import { Roots } from "./roots.js";

/** How the variables depend on a root `t` of the eliminant. */
interface Parametrization {
  /** Variable `k` is `numerators[k](t) / denominator(t)`. */
  readonly numerators: readonly Coefficients[];
  readonly denominator: Coefficients;
  /** For each variable, distinct irreducible polynomials that include its minimal ones. */
  readonly candidates: readonly (readonly Coefficients[])[];
}

/** The solutions that belong to one irreducible factor of the eliminant, each as its coordinates. */
export function* conjugateSolutions(
  factor: Coefficients,
  { numerators, denominator, candidates }: Parametrization,
  precision: number,
): Work<Coordinate[][]> {
  const degree = factor.length - 1;
  const roots = new Roots(factor);
  // A coordinate lies in the field of t, so its degree divides that of t.
  const possible = candidates.map((list) => list.filter((p) => degree % (p.length - 1) === 0));
  const columns: (Coordinate[] | undefined)[] = numerators.map(() => undefined);

  while (columns.includes(undefined)) {
    const balls = yield* roots.refine(degree > 1 ? precision + 3 * GUARD_BITS : 0);
    const { bits } = roots;
    const bottoms: Ball[] = [];
    for (const ball of balls) bottoms.push(yield* evaluate(denominator, ball, bits));
    if (!bottoms.every(excludesZero)) continue;

    for (const [variable, numerator] of numerators.entries()) {
      if (columns[variable]) continue;
      const values: Ball[] = [];
      for (const [index, ball] of balls.entries()) {
        const top = yield* evaluate(numerator, ball, bits);
        values.push(quotient(top, bottoms[index], bits) as Ball);
      }
      possible[variable] = yield* mayVanish(possible[variable], values[0], bits);
      if (possible[variable].length > 1) continue;
      const [p] = possible[variable];
      columns[variable] =
        p.length === 2
          ? new Array<Coordinate>(degree).fill(rationalCoordinate(p, precision))
          : yield* algebraicCoordinates(p, values, bits, precision);
    }
  }
  return Array.from({ length: degree }, (_, row) =>
    (columns as Coordinate[][]).map((column) => column[row]),
  );
}

function* mayVanish(list: Coefficients[], ball: Ball, bits: number): Work<Coefficients[]> {
  if (list.length === 1) return list;
  const kept: Coefficients[] = [];
  for (const p of list) if (!excludesZero(yield* evaluate(p, ball, bits))) kept.push(p);
  return kept;
}
