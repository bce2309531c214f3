import { bitLength } from "@m2js/algebra-types/internal";

/** Powers of larger primes are found only if nothing else is left beside them. */
const LARGEST_TRIAL = 5000n;

/** The `index`-th root of a natural number, rounded down. */
function integerRoot(n: bigint, index: number): bigint {
  if (n < 2n) return n;
  const k = BigInt(index);
  let root = 1n << BigInt(Math.ceil(bitLength(n) / index));
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** A positive integer as `root^index · rest`, with as large a root as is quickly found. */
export function splitPowers(n: bigint, index: number): { root: bigint; rest: bigint } {
  const k = BigInt(index);
  let [root, left] = [1n, n];
  for (let trial = 2n; trial <= LARGEST_TRIAL && trial * trial <= left; trial++) {
    for (let count = 1; left % trial === 0n; count++) {
      left /= trial;
      if (count % index === 0) root *= trial;
    }
  }
  const large = integerRoot(left, index);
  if (large ** k === left) root *= large;
  return { root, rest: n / root ** k };
}

/** The distinct integer roots of `z³ + a z² + b z + c`, by bisection where it is monotone. */
export function integerRootsOfCubic(a: bigint, b: bigint, c: bigint): bigint[] {
  const sign = (z: bigint): number => Math.sign(Number(((z + a) * z + b) * z + c));
  const bound = 1n << BigInt(2 + Math.max(...[a, b, c].map((n) => bitLength(n || 1n))));
  const spread = a * a > 3n * b ? integerRoot(a * a - 3n * b, 2) : 0n;
  // Each turning point lies between two neighbours among these.
  const turns = [-spread, spread].flatMap((offset) =>
    [-2n, -1n, 0n, 1n, 2n].map((step) => (offset - a) / 3n + step),
  );
  const stops = [-bound, ...turns, bound].sort((x, y) => Number(x - y));
  const found = new Set(stops.filter((z) => sign(z) === 0));
  for (const [at, start] of stops.slice(0, -1).entries()) {
    let [low, high] = [start, stops[at + 1]];
    if (sign(low) * sign(high) >= 0) continue;
    while (high - low > 1n) {
      const middle = (low + high) / 2n;
      if (sign(middle) === sign(low)) low = middle;
      else high = middle;
    }
    if (sign(high) === 0) found.add(high);
  }
  return [...found];
}
