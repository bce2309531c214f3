import { arrayOf } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { BigFloat } from "../numbers/big-float.js";
import { Rational } from "../numbers/rational.js";
import { variableIndex } from "../rings/variables.js";
import type { Polynomial } from "./polynomial.js";

/**
 * Lays `f` out in typed arrays: each power that occurs is computed once per call, and each term
 * lists the powers that it multiplies. No code is generated, so it runs under any content policy.
 */
export function compile(
  f: Polynomial,
  variables: readonly string[],
): (...values: number[]) => number {
  if (!["integers", "rationals", "reals"].includes(f.ring.coefficientRing.definition.kind)) {
    throw invalidArgument(
      `compile needs coefficients in ZZ, QQ or RR, not ${f.ring.coefficients}. Use evaluate.`,
    );
  }
  const positions = arrayOf(variables, "variables").map((name) => variableIndex(f.ring, name));
  if (new Set(positions).size < positions.length)
    throw invalidArgument(`A variable occurs twice in ${variables.join(", ")}.`);
  const slots = new Map<string, number>();
  const powers: { argument: number; exponent: number }[] = [];
  const termSlots = f.terms.map(({ exponents }) =>
    exponents.flatMap((exponent, index) => {
      if (exponent === 0) return [];
      const key = `${index}^${exponent}`;
      if (!slots.has(key)) {
        const argument = positions.indexOf(index);
        if (argument < 0)
          throw invalidArgument(`${f.ring.variables[index]} occurs, so it must be an argument.`);
        slots.set(key, powers.length);
        powers.push({ argument, exponent });
      }
      return slots.get(key) as number;
    }),
  );
  const coefficients = Float64Array.from(f.coefficients(), (c) =>
    c instanceof Rational || c instanceof BigFloat ? c.toNumber() : Number(c),
  );
  const factors = Uint32Array.from(termSlots.flat());
  const counts = Uint32Array.from(termSlots, (list) => list.length);
  const table = new Float64Array(powers.length);

  return (...values) => {
    if (values.length !== variables.length || values.some((value) => typeof value !== "number")) {
      throw invalidArgument(`Expected ${variables.length} numbers, for ${variables.join(", ")}.`);
    }
    for (let slot = 0; slot < table.length; slot++) {
      let base = values[powers[slot].argument];
      let result = 1;
      for (let bits = powers[slot].exponent; bits > 0; bits >>>= 1) {
        if (bits & 1) result *= base;
        base *= base;
      }
      table[slot] = result;
    }
    let sum = 0;
    for (let term = 0, at = 0; term < coefficients.length; term++) {
      let product = coefficients[term];
      for (const end = at + counts[term]; at < end; at++) product *= table[factors[at]];
      sum += product;
    }
    return sum;
  };
}
