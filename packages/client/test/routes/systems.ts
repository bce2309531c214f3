import fc from "fast-check";

export const VARIABLES = ["x", "y", "z"];

const term = fc
  .tuple(
    fc.integer({ min: -30, max: 30 }),
    fc.array(fc.constantFrom(...VARIABLES), { maxLength: 3 }),
  )
  .map(([coefficient, factors]) => [`(${coefficient})`, ...factors].join("*"));

const polynomial = fc.array(term, { minLength: 1, maxLength: 4 }).map((terms) => terms.join(" + "));

/** Small systems of every dimension, some with fractions and some with multiple points. */
export const smallSystem = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: polynomial },
    { weight: 1, arbitrary: polynomial.map((f) => `(${f})/7 + x/11`) },
    { weight: 1, arbitrary: fc.constantFrom("(x - y + 1)^2", "(z - 2)^2 y") },
  ),
  { minLength: 2, maxLength: 3 },
);

const count = (n, item) => Array.from({ length: n }, (_, k) => item(k));

/** Katsura's system, with 2^n solutions in n + 1 unknowns. */
export function katsura(n) {
  const u = (k) => (Math.abs(k) > n ? "0" : `u${Math.abs(k)}`);
  const sum = (item) => count(2 * n + 1, (k) => item(k - n)).join(" + ");
  const quadrics = count(n, (m) => `${sum((l) => `${u(l)}*${u(m - l)}`)} - ${u(m)}`);
  return { variables: count(n + 1, u), equations: [...quadrics, `${sum(u)} - 1`] };
}

/** The product of the primes in a range, all of which a coefficient can then make unlucky. */
export function productOfPrimes(from, to) {
  let product = 1n;
  for (let n = from; n < to; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) product *= BigInt(n);
  }
  return product;
}

/** Ideals that look different modulo each prime factor of n. */
export const unluckyFor = (n) => [
  // It has no point there.
  ["x + y", `x + (1 + ${n}) y - 1`, "z^2 - x"],
  // It has more points there.
  ["x^2 - y", `x^2 - y + ${n} (z^2 - 3 x)`, "y^2 - z x - 1"],
  // It has the same leading terms there, and another point.
  [`(${n} x - 1)(x + ${n})`, `(${n} x - 1)(x + 2 * ${n})`, "y - 3 x", "z^2 - y - 1"],
  // A term is missing there.
  [`x^2 + ${n} y - 1`, "y^2 - x - 2", "z - x y"],
];

/** Beside these, an elimination is not done in the first try. */
export const PAST_FIRST_TRY = [
  "x^3+2y z w+y^2+2",
  "y^3+x z w+z+3",
  "z^3+x y w+w^2+5",
  "w^3+x y z+x-1",
];
