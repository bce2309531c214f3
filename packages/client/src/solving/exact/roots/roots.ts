import type { Work } from "@m2js/algebra-types/internal";
import { type Coefficients, derivative } from "../branch.js";
import { Aberth } from "./aberth.js";
import { type Ball, radius } from "./ball.js";
import { isolateInDoubles } from "./doubles.js";
import { size, subtract } from "./fixed-point.js";
import { CLEARANCE, type Isolated, Root } from "./root.js";
import { Univariate } from "./univariate.js";

function* isolateInBigints(p: Univariate, guesses: Ball[] | undefined): Work<Isolated[]> {
  const aberth = new Aberth(p.coefficients, guesses);
  for (;;) {
    const balls = yield* aberth.refine();
    const isolated: Isolated[] = [];
    for (const ball of balls) {
      const others = balls.filter((other) => other !== ball);
      const distances = others.map((other) => size(subtract(ball, other)) - ball.bits);
      const gap = distances.reduce((a, b) => Math.min(a, b));
      isolated.push({ ball, gap, slope: distances.reduce((a, b) => a + b, p.logs[p.degree]) });
      yield;
    }
    if (isolated.every(({ ball, gap }) => radius(ball) < gap - CLEARANCE)) return isolated;
  }
}

/** The real roots and those above the real axis, of an irreducible polynomial of degree 2 or more. */
export function* upperRoots(coefficients: Coefficients): Work<Root[]> {
  const [p, slope] = [new Univariate(coefficients), new Univariate(derivative(coefficients))];
  const { isolated, guesses } = yield* isolateInDoubles(p);
  const all = isolated ?? (yield* isolateInBigints(p, guesses));
  return all.map((place) => new Root(p, slope, place)).filter((root) => root.isUpper);
}
