// Real roots in doubles, where rounding cannot have changed them. Coefficients start at the constant.

const BISECTIONS = 44;

/** The value of a polynomial. */
export function horner(coefficients: readonly number[], t: number): number {
  let value = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) {
    value = value * t + coefficients[power];
  }
  return value;
}

function bisect(p: readonly number[], from: number, to: number): number {
  const startsAbove = horner(p, from) > 0;
  let [low, high] = [from, to];
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (low + high) / 2;
    if (horner(p, middle) > 0 === startsAbove) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** -1, 1 and the places between where `p` turns. From one to the next it has at most one root. */
function turningPoints(p: readonly number[]): number[] {
  if (p.length <= 2) return [-1, 1];
  const slope = p.slice(1).map((coefficient, at) => (coefficient * (at + 1)) / p.length);
  const roots = signChanges(slope, turningPoints(slope)).map((ends) => bisect(slope, ...ends));
  return [-1, ...roots, 1];
}

function signChanges(p: readonly number[], points: readonly number[]): [number, number][] {
  const isAbove = points.map((t) => horner(p, t) > 0);
  return points
    .slice(1)
    .flatMap((to, at): [number, number][] =>
      isAbove[at] === isAbove[at + 1] ? [] : [[points[at], to]],
    );
}

/**
 * The roots of `p` between -1 and 1, each to within `tolerance`; or `undefined` if rounding leaves
 * a doubt. The polynomial `errors`, at |t|, bounds the error in the value of `p` at t.
 */
export function roundedRoots(
  p: readonly number[],
  errors: readonly number[],
  tolerance: number,
): number[] | undefined {
  const isSure = (t: number): boolean => Math.abs(horner(p, t)) > horner(errors, Math.abs(t));
  const turns = turningPoints(p);
  if (!turns.every(isSure)) return undefined;
  const roots: number[] = [];
  for (const [from, to] of signChanges(p, turns)) {
    const root = bisect(p, from, to);
    const around = [Math.max(from, root - tolerance), Math.min(to, root + tolerance)];
    if (!around.every(isSure)) return undefined;
    roots.push(root);
  }
  return roots;
}
