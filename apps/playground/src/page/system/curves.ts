import type { Polynomial, Session, Solution } from "m2js";
import type { Point } from "./contour.js";
import type { System } from "./read.js";

/** Past this degree, finding landmarks takes longer than a picture is worth. */
const HIGHEST_DEGREE = 8;

/** The real curve of one equation in two variables. */
export interface Curve {
  readonly equation: Polynomial;
  /** Its irreducible factors. Each is traced alone, since a square never changes sign. */
  readonly factors: readonly Polynomial[];
  /** A point on each connected part, which frames the picture and shows isolated points. */
  readonly landmarks: readonly Point[];
}

/** The real solutions of a system in two variables, as points. */
export function realPoints(solutions: readonly Solution[], [x, y]: readonly string[]): Point[] {
  return solutions
    .filter(({ isReal }) => isReal)
    .map(({ point }): Point => [point[x].re, point[y].re])
    .filter((point) => point.every(Number.isFinite));
}

/** Where the distance from a point is critical on the curve `f`, singular points included. */
async function landmarksOf(session: Session, f: Polynomial): Promise<Point[]> {
  if (f.degree() > HIGHEST_DEGREE) return [];
  const { ring } = f;
  const [x, y] = ring.variables;
  const critical = (a: string, b: string): Polynomial =>
    f
      .derivative(y)
      .multiply(`${x} - ${a}`)
      .subtract(f.derivative(x).multiply(`${y} - ${b}`));
  // On a circle around that very point, all points are critical.
  const near = critical("1/17", "1/23");
  const condition = near.isZero() ? critical("0", "0") : near;
  return realPoints(await session.solve([f, condition], { real: true }), ring.variables);
}

/** Prepares each equation for drawing, without the factors that the system divides by. */
export async function curvesOf(session: Session, system: System): Promise<Curve[]> {
  const factorsOf = async (f: Polynomial): Promise<Polynomial[]> =>
    f.isConstant() ? [] : (await session.factorPolynomial(f)).factors.map(({ factor }) => factor);
  const excluded = (await Promise.all(system.denominators.map(factorsOf))).flat();
  return Promise.all(
    system.equations.map(async (equation) => {
      const factors = (await factorsOf(equation)).filter((f) => !excluded.some((g) => f.equals(g)));
      const landmarks = await Promise.all(factors.map((f) => landmarksOf(session, f)));
      return { equation, factors, landmarks: landmarks.flat() };
    }),
  );
}
