import type { Polynomial, Ring } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Request } from "./arguments.js";
import { problemOf } from "./problem.js";

/** Polynomials that must vanish and polynomials that must not, in a plain ring over numbers. */
export interface System {
  readonly ring: Ring;
  readonly equations: readonly Polynomial[];
  readonly nonzero: readonly Polynomial[];
}

/** The system of a solver that takes no root and no inequality but `!=`. */
export function systemOf(request: Request): System {
  const { ring, equations, nonzero, roots, inequalities } = problemOf(request);
  if (roots.length + inequalities.length === 0) return { ring, equations, nonzero };
  const what = roots.length > 0 ? "roots" : "inequalities";
  const advice = request.solver === "mixedVolume" ? "Give polynomials" : "Use solve";
  throw invalidArgument(`${request.solver} takes no ${what}. ${advice}.`);
}
