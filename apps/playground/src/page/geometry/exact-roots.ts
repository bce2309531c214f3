// Real roots by Sturm's theorem, in integers. Coefficients start at the constant.

/** A root is found to within 2 to the minus this. */
export const ROOT_BITS = 14;

type Integers = readonly bigint[];

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

const trimmed = (p: Integers): Integers => p.slice(0, p.findLastIndex((c) => c !== 0n) + 1);

const derivative = (p: Integers): Integers => p.slice(1).map((c, at) => c * BigInt(at + 1));

/** The value of a polynomial. */
export function exactValue(p: Integers, at: bigint): bigint {
  return p.reduceRight((value, coefficient) => value * at + coefficient, 0n);
}

/** The remainder of `multiplier * a` by `b`, where the multiplier is positive and avoids fractions. */
function pseudoRemainder(a: Integers, b: Integers): { rest: Integers; multiplier: bigint } {
  const lead = b[b.length - 1];
  const multiplier = abs(lead) ** BigInt(a.length - b.length + 1);
  const rest = a.map((coefficient) => coefficient * multiplier);
  for (let shift = a.length - b.length; shift >= 0; shift--) {
    const quotient = rest[shift + b.length - 1] / lead;
    for (const [at, coefficient] of b.entries()) rest[shift + at] -= quotient * coefficient;
  }
  return { rest: trimmed(rest), multiplier };
}

/** Each remainder is divided by the multiplier before it, as in Collins's reduced sequence. */
function sturmSequence(p: Integers): Integers[] {
  const sequence = [p, derivative(p)];
  let divisor = 1n;
  for (;;) {
    const [a, b] = sequence.slice(-2);
    const { rest, multiplier } = pseudoRemainder(a, b);
    if (rest.length === 0) return sequence;
    sequence.push(rest.map((coefficient) => -coefficient / divisor));
    divisor = multiplier;
  }
}

function isPositiveJustAfter(p: Integers, at: bigint): boolean {
  const value = exactValue(p, at);
  return value === 0n ? isPositiveJustAfter(derivative(p), at) : value > 0n;
}

/** The roots between `-reach` and `reach`, multiple ones too. Those too close to part count as two. */
export function exactRoots(coefficients: Integers, reach: number): number[] {
  const p = trimmed(coefficients);
  if (p.length < 2) return [];
  const sequence = sturmSequence(p).map((q) =>
    q.map((coefficient, power) => coefficient << BigInt(ROOT_BITS * (q.length - 1 - power))),
  );
  const changesAt = (at: number): number => {
    const signs = sequence.map((q) => isPositiveJustAfter(q, BigInt(at)));
    return signs.slice(1).filter((sign, before) => sign !== signs[before]).length;
  };
  const search = (from: number, to: number, atFrom: number, atTo: number): number[] => {
    if (atFrom === atTo) return [];
    if (to - from === 1) return Array(Math.min(atFrom - atTo, 2)).fill(from + 0.5);
    const middle = Math.floor((from + to) / 2);
    const atMiddle = changesAt(middle);
    return [...search(from, middle, atFrom, atMiddle), ...search(middle, to, atMiddle, atTo)];
  };
  const end = reach * 2 ** ROOT_BITS;
  return search(-end, end, changesAt(-end), changesAt(end)).map((root) => root / 2 ** ROOT_BITS);
}
