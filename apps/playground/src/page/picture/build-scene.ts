import type { Relation } from "@m2js/parser/internal";
import { Ideal, type Polynomial, polynomialRing, type Session, type Solution } from "m2js";
import type { Path } from "../geometry/path.js";
import type { Answers } from "../system/answers.js";
import { describeSolution } from "../system/solutions.js";
import { isInequality, isRational, type Parametrization, type System } from "../system/system.js";
import { realPoint, spaceFeatures } from "./features.js";
import { realFunction, regionOf } from "./real-values.js";
import type { Meeting, Scene } from "./scene.js";
import {
  always,
  branchTest,
  completed,
  factorsOf,
  normOf,
  notesOn,
  plainShape,
  shapeOf,
} from "./shapes.js";

const drawn = ({ relations }: System): Relation[] => relations.filter(({ sign }) => sign !== "!=");

/** The scene of a system, from a polynomial in the unknowns for each relation that is drawn. */
function outline(
  system: System,
  zeros: readonly Polynomial[],
  solutions: readonly Solution[],
): Scene {
  const axes = system.unknowns;
  const inequalities = system.relations.filter(isInequality);
  return {
    axes,
    shapes: drawn(system).map((relation, at) => shapeOf(system, relation, zeros[at])),
    region: inequalities.length > 0 ? regionOf(system, inequalities, axes) : undefined,
    marks: solutions.flatMap((solution) =>
      realPoint(solution, axes).map((point) => ({
        point,
        title: describeSolution(solution, axes),
      })),
    ),
    notes: notesOn(zeros),
  };
}

/** What can be drawn with no call to Macaulay2, if anything can: it lacks the isolated points. */
export function sketchOf(system: System, solutions: readonly Solution[]): Scene | undefined {
  const { unknowns, roots, denominators, parametrization } = system;
  if (unknowns.length !== 2 || parametrization || roots.length + denominators.length > 0) return;
  const numerators = drawn(system).map(({ numerator }) => numerator);
  return outline(system, numerators, solutions);
}

/** The curves of solutions in space, from the system's minimal primes. */
async function meetingOf(
  session: Session,
  system: System,
  primes: readonly Ideal[],
): Promise<Meeting> {
  const space = polynomialRing(system.unknowns);
  const roots = system.roots.map(({ name }) => system.ring.polynomial(name));
  const projected = primes.map(async (prime) => {
    const { generators } = roots.length > 0 ? await session.eliminate(prime, roots) : prime;
    const moved = generators.map((f) => f.toRing(space));
    return new Ideal(space, moved);
  });
  const { creases, landmarks } = await spaceFeatures(session, await Promise.all(projected));
  const equations = system.relations.filter(({ sign }) => sign === "=");
  const allows = regionOf(system, system.relations.filter(isInequality), system.unknowns);
  return { curves: creases, landmarks, isOn: branchTest(system, equations), allows };
}

/** The scene of a system in two or three unknowns. Curves of solutions in space need its `primes`. */
async function sceneOf(
  session: Session,
  system: System,
  solutions: readonly Solution[],
  primes?: readonly Ideal[],
): Promise<Scene> {
  const norms = (polynomials: readonly Polynomial[]): Promise<Polynomial[]> =>
    Promise.all(polynomials.map((f) => normOf(session, system, f)));
  const scene = outline(system, await norms(drawn(system).map((r) => r.numerator)), solutions);
  // A denominator with a root in it is zero on a part of its norm's curve only.
  const divisors = system.denominators.filter((f) =>
    system.roots.every(({ name }) => f.degree(name) <= 0),
  );
  const factored = await Promise.all((await norms(divisors)).map((f) => factorsOf(session, f)));
  const shapes = scene.shapes.map((shape) => completed(session, shape, factored.flat()));
  return {
    ...scene,
    shapes: await Promise.all(shapes),
    meeting: primes && (await meetingOf(session, system, primes)),
  };
}

/** A curve's points for the values of its parameter that the inequalities allow. */
function pathOf(system: System, { parameters, formulas }: Parametrization): Path {
  const coordinates = [...formulas.values()].map((f) => realFunction(system, f, parameters));
  const inequalities = system.relations.filter(isInequality);
  const allows = regionOf(system, inequalities, [...parameters, ...formulas.keys()]);
  return (t) => {
    const point = coordinates.map((f) => f(t));
    return allows([t, ...point]) ? point : point.map(() => Number.NaN);
  };
}

/** The scene of a parametrization with two or three coordinates, whose implicit ideal is known. */
async function parametricScene(
  session: Session,
  system: System,
  parametrization: Parametrization,
  implicit: Ideal,
): Promise<Scene> {
  const axes = [...parametrization.formulas.keys()];
  const { generators } = implicit;
  const path =
    parametrization.parameters.length === 1 ? pathOf(system, parametrization) : undefined;
  if (generators.length === 1) {
    const shape = { ...plainShape(generators[0]), isFaint: path !== undefined };
    const shapes = [await completed(session, shape)];
    const notes = path
      ? []
      : [
          "These are the real points of the implicit equation. The parameters may not reach them all.",
        ];
    return { axes, shapes, path, marks: [], notes: [...notes, ...notesOn(generators)] };
  }
  if (path) return { axes, shapes: [], path, marks: [], notes: [] };
  const { creases, landmarks } = await spaceFeatures(
    session,
    await session.minimalPrimes(implicit),
  );
  const meeting = { curves: creases, landmarks, isOn: always, allows: always };
  return { axes, shapes: [], meeting, marks: [], notes: [] };
}

/** The picture of a system, if it has two or three real coordinates. */
export async function sceneFor(
  session: Session,
  system: System,
  answers: Answers,
): Promise<Scene | undefined> {
  const { parametrization, unknowns } = system;
  const axes = parametrization ? [...parametrization.formulas.keys()] : unknowns;
  if (!isRational(system) || axes.length < 2 || axes.length > 3) return undefined;
  if (parametrization) {
    const ring = polynomialRing(axes);
    const generators = (await answers.implicit()).generators.map((f) => f.toRing(ring));
    return parametricScene(session, system, parametrization, new Ideal(ring, generators));
  }
  const { points } = await answers.solved();
  const hasCurves = axes.length === 3 && (await answers.dimension()) > 0;
  return sceneOf(session, system, points, hasCurves ? await answers.primes() : undefined);
}
