// What Macaulay2 finds out about a shape, and a grid of samples cannot.
import { type Ideal, type Polynomial, polynomialRing, type Session, type Solution } from "m2js";
import type { SpaceCurve } from "../geometry/curves.js";
import type { Point } from "../geometry/grid.js";

/** Past these degrees, a search takes longer than a picture is worth. */
export const HIGHEST = {
  criticalInPlane: 8,
  singularInPlane: 20,
  criticalInSpace: 4,
  singularInSpace: 6,
};

/** A point in no special position. */
const SOMEWHERE = ["1/17", "1/23", "1/29"];

/** The landmarks and creases of a shape. */
export interface Features {
  readonly landmarks: Point[];
  readonly creases: SpaceCurve[];
}

/** A solution as a point, if it is real and not too far out to be drawn. */
export function realPoint({ isReal, point }: Solution, axes: readonly string[]): Point[] {
  const coordinates = axes.map((name) => point[name].re);
  return isReal && coordinates.every((value) => Math.abs(value) < 1e100) ? [coordinates] : [];
}

async function realZeros(
  session: Session,
  equations: readonly Polynomial[],
  axes: readonly string[],
): Promise<Point[]> {
  const solutions = await session.solve(equations, { real: true });
  return solutions.flatMap((solution) => realPoint(solution, axes));
}

/** Where the distance from a point is critical on an irreducible curve: on each part, and each singular point. */
async function planeLandmarks(session: Session, f: Polynomial): Promise<Point[]> {
  const axes = f.ring.variables;
  if (f.degree() > HIGHEST.singularInPlane) return [];
  if (f.degree() > HIGHEST.criticalInPlane) return realZeros(session, [f, ...f.gradient()], axes);
  const [fx, fy] = f.gradient();
  const critical = ([a, b]: readonly string[]): Polynomial =>
    fy.multiply(`${axes[0]} - ${a}`).subtract(fx.multiply(`${axes[1]} - ${b}`));
  // On a circle around that very point, all points are critical.
  const near = critical(SOMEWHERE);
  return realZeros(session, [f, near.isZero() ? critical(["0", "0"]) : near], axes);
}

/** The same for the smooth points of a surface, by a Lagrange multiplier. */
async function extremesOf(session: Session, f: Polynomial): Promise<Point[]> {
  if (f.degree() > HIGHEST.criticalInSpace) return [];
  const axes = f.ring.variables;
  const multiplier = ["m", "n", "o", "p"].find((name) => !axes.includes(name)) as string;
  const g = f.toRing(polynomialRing([...axes, multiplier]));
  const conditions = axes.map((name, at) =>
    g.derivative(name).multiply(multiplier).subtract(`${name} - ${SOMEWHERE[at]}`),
  );
  const areFew = (await session.dimension(g, ...conditions)) <= 0;
  return areFew ? realZeros(session, [g, ...conditions], axes) : [];
}

/** Prepares a prime ideal of dimension 1 for tracing. */
async function spaceCurveOf(session: Session, prime: Ideal): Promise<SpaceCurve> {
  const shadows = prime.ring.variables.map(
    async (name) => (await session.eliminate(prime, [name], { ring: prime.ring })).generators[0],
  );
  return { equations: prime.generators, shadows: await Promise.all(shadows) };
}

/** The curves and the real points among some prime ideals in three variables, singular points included. */
export async function spaceFeatures(session: Session, primes: readonly Ideal[]): Promise<Features> {
  const features: Features = { landmarks: [], creases: [] };
  for (const prime of primes) {
    const dimension = await session.dimension(prime);
    if (dimension > 1) continue;
    if (dimension === 1) features.creases.push(await spaceCurveOf(session, prime));
    if (dimension === 1 && (await session.degree(prime)) > HIGHEST.criticalInPlane) continue;
    const { generators } = dimension === 1 ? await session.singularLocus(prime) : prime;
    features.landmarks.push(...(await realZeros(session, generators, prime.ring.variables)));
  }
  return features;
}

/** The features of an irreducible polynomial in two or three variables. */
export async function featuresOf(
  session: Session,
  f: Polynomial,
): Promise<Features & { extremes: Point[] }> {
  if (f.ring.variables.length === 2) {
    return { landmarks: await planeLandmarks(session, f), creases: [], extremes: [] };
  }
  const isSearched = f.degree() > 1 && f.degree() <= HIGHEST.singularInSpace;
  const singular = isSearched ? await session.minimalPrimes(f, ...f.gradient()) : [];
  return { ...(await spaceFeatures(session, singular)), extremes: await extremesOf(session, f) };
}
