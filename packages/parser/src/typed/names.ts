import { BigFloat, Complex, type Ring, type RingElement } from "@m2js/algebra-types";
import { brief } from "@m2js/algebra-types/internal";
import { hasVariable } from "./scanner.js";

function isComplex(ring: Ring): boolean {
  if (ring.coefficientRing !== ring) return isComplex(ring.coefficientRing);
  return ring.definition.kind === "complexes";
}

/** The number that a name stands for in a ring of reals or complexes, if it does. */
export function constantNamed(name: string, ring: Ring): RingElement | undefined {
  const { precision } = ring;
  if (precision === undefined) return undefined;
  if (name === "infinity") return Infinity;
  if (name === "NotANumber") return Number.NaN;
  if (name !== "ii" || !isComplex(ring)) return undefined;
  return new Complex(BigFloat.from(0, precision), BigFloat.from(1, precision));
}

/** Whether a name means anything in the ring. */
export function isKnown(name: string, ring: Ring): boolean {
  return hasVariable(ring, name) || constantNamed(name, ring) !== undefined;
}

/** `name` as variables written together, perhaps with powers: `xy` is `x y`, `x2y` is `x^2 y`. */
export function asProduct(name: string, isVariable: (part: string) => boolean): string | undefined {
  if (name.length > 64) return undefined;
  // readings[i] spells the first i characters.
  const readings: (string | undefined)[] = [""];
  for (let end = 1; end <= name.length; end++) {
    for (let start = 0; start < end && readings[end] === undefined; start++) {
      const [before, part] = [readings[start], name.slice(start, end)];
      if (before === undefined) continue;
      if (isVariable(part)) readings[end] = `${before} ${part}`;
      else if (start > 0 && !/\^\d+$/.test(before) && /^\d+$/.test(part))
        readings[end] = `${before}^${part}`;
    }
  }
  return readings[name.length]?.trim();
}

function advice(name: string, ring: Ring, isCalled: boolean): string {
  const bare = (text: string): string => text.replace(/[_(){},]/g, "").toLowerCase();
  const meant =
    ring.allVariables.find((other) => bare(other) === bare(name)) ??
    asProduct(name, (part) => hasVariable(ring, part));
  if (meant) return ` Did you mean ${meant}?`;
  if (isCalled) return " A polynomial cannot hold a function.";
  if (name === "ii") return " The imaginary unit needs coefficients in CC.";
  return /^[iIj]$/.test(name) && isComplex(ring) ? " The imaginary unit is written ii." : "";
}

/** Says that the ring lacks a name, and what may have been meant. */
export function unknownName(name: string, ring: Ring, isCalled: boolean): string {
  const shown = name.length > 60 ? brief(name) : name;
  return `${shown} is not a variable of ${brief(ring)}.${advice(name, ring, isCalled)}`;
}
