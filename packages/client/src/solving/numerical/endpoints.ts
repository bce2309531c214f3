import { BigFloat, Complex } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import { inOrder } from "../order.js";
import type { NumericalSolution } from "../types.js";
import { modulus, type Pair, plus } from "./double-complex.js";
import { type Enclosure, encloseSimple, nearlySolves } from "./newton.js";
import type { Endpoint } from "./phcpack.js";
import type { DoubleSystem } from "./square-system.js";

/** A solution that the paths led to. */
export interface Found extends Enclosure {
  readonly multiplicity: number;
}

/** Singular endpoints this close are one solution. */
const TOGETHER = 1e-6;

/** A singular endpoint this far out is on a path to infinity. */
const FAR = 1e6;

/** Coordinates that agree to this many bits are a tie, so that rounding errors decide no order. */
const ORDER_BITS = 30;

function overlap(a: Enclosure, b: Enclosure): boolean {
  return a.point.every(([re, im], k) => {
    const reach = a.radii[k] + b.radii[k];
    return Math.abs(re - b.point[k][0]) <= reach && Math.abs(im - b.point[k][1]) <= reach;
  });
}

/** Adds the new simple solutions among `endpoints` to `simple`, and returns the singular ones. */
export function* sortEndpoints(
  system: DoubleSystem,
  endpoints: readonly Endpoint[],
  simple: Found[],
): Work<Found[]> {
  const groups: (Enclosure & { members: Endpoint[] })[] = [];
  for (const endpoint of endpoints) {
    yield;
    const enclosure = encloseSimple(system, endpoint.point);
    if (enclosure) {
      const isNew = !simple.some((known) => overlap(known, enclosure));
      if (isNew) simple.push({ ...enclosure, multiplicity: 1 });
      continue;
    }
    const { point } = endpoint;
    if (!point.every((x) => modulus(x) < FAR) || !nearlySolves(system, point)) continue;
    const near = { point, radii: point.map((x) => TOGETHER * Math.max(1, modulus(x))) };
    const group = groups.find((known) => overlap(known, near));
    if (group) group.members.push(endpoint);
    else groups.push({ ...near, members: [endpoint] });
  }
  return groups.map(({ members, radii }) => ({
    point: radii.map((_, k): Pair => {
      const [re, im] = members.map(({ point }) => point[k]).reduce(plus);
      return [re / members.length, im / members.length];
    }),
    radii,
    // PHCpack may list a multiple solution once, or once for each path.
    multiplicity: Math.max(members.length, ...members.map(({ paths }) => paths)),
  }));
}

/** The solutions in order. A part that cannot be told from zero is zero. */
export function listSolutions(
  found: readonly Found[],
  variables: readonly string[],
  onlyReal: boolean,
): NumericalSolution[] {
  const entries = found.map(({ point, radii, multiplicity }) => {
    const parts = variables.map((_, k) => point[k].map((x) => (Math.abs(x) <= radii[k] ? 0 : x)));
    const named = variables.map((name, k) => [name, new Complex(parts[k][0], parts[k][1])]);
    const isReal = parts.every(([, im]) => im === 0);
    const floats = parts.flat().map((part) => BigFloat.from(part));
    return {
      solution: { point: Object.freeze(Object.fromEntries(named)), multiplicity, isReal },
      keys: [...floats.map((part) => BigFloat.from(part, ORDER_BITS)), ...floats],
    };
  });
  return inOrder(entries.filter(({ solution }) => solution.isReal || !onlyReal));
}
