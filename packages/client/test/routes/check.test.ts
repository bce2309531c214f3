// Needs: node
// The check of msolve's bases, against the definition: every generator and every S-pair is divided out.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  fractionsSoFar,
  verdictOnBasis,
  verdictOnFractions,
} from "../../src/routes/msolve/verdict.js";

const VARIABLES = 3;

/** What the client is told in one call of M2's. */
function inOneCall() {
  const context = { signal: new AbortController().signal, memory: new Map() };
  return (answerer, ...parts) => answerer(parts.map(String), context);
}

async function verdict(prime, generators, basis, { block = 0, lifted = [] } = {}) {
  const ask = inOneCall();
  const said = await ask(verdictOnBasis, prime, VARIABLES, block, generators, basis);
  return lifted.length > 0 ? ask(verdictOnFractions, ...lifted) : said;
}

/** Polynomials modulo a prime as lists of terms `{ c, e }`, from the leading one down. */
function algebra(prime, block) {
  const p = BigInt(prime);
  const sum = (list) => list.reduce((a, b) => a + b, 0);
  const key = (e) =>
    [e.slice(0, block), e.slice(block)].flatMap((part) => [
      sum(part),
      ...part.toReversed().map((n) => -n),
    ]);
  const compare = (a, b) =>
    key(a)
      .map((n, k) => n - key(b)[k])
      .find((d) => d !== 0) ?? 0;
  const collected = (terms) => {
    const sums = new Map();
    for (const { c, e } of terms)
      sums.set(String(e), { c: ((((sums.get(String(e))?.c ?? 0n) + c) % p) + p) % p, e });
    return [...sums.values()].filter(({ c }) => c !== 0n).sort((a, b) => compare(b.e, a.e));
  };
  const power = (a, n) => (n === 0n ? 1n : (power((a * a) % p, n / 2n) * (n % 2n ? a : 1n)) % p);
  const monic = (f) => f.map(({ c, e }) => ({ c: (c * power(f[0].c, p - 2n)) % p, e }));
  /** The multiple of a monic f whose leading term is c times the monomial m. */
  const multiple = (f, c, m) =>
    f.map((t) => ({ c: t.c * c, e: t.e.map((n, k) => n + m[k] - f[0].e[k]) }));
  const divides = (a, b) => a.every((n, k) => n <= b[k]);
  function remainder(f, G) {
    for (const { c, e } of f) {
      const g = G.find((each) => divides(each[0].e, e));
      if (g) return remainder(collected([...f, ...multiple(g, -c, e)]), G);
    }
    return f;
  }
  function sPair(f, g) {
    const m = f[0].e.map((n, k) => Math.max(n, g[0].e[k]));
    return collected([...multiple(f, 1n, m), ...multiple(g, -1n, m)]);
  }
  function reduced(polynomials) {
    for (const [k, f] of polynomials.entries()) {
      const others = polynomials.toSpliced(k, 1);
      const rest = remainder(f, others);
      if (rest !== f) return reduced(rest.length > 0 ? [...others, monic(rest)] : others);
    }
    return polynomials.toSorted((f, g) => compare(f[0].e, g[0].e));
  }
  const leftOver = (G) =>
    G.flatMap((f, k) => G.slice(0, k).map((g) => remainder(sPair(f, g), G))).filter(
      (f) => f.length > 0,
    );
  /** The reduced sets that Buchberger's algorithm goes through. Only the last is a basis. */
  function stages(polynomials) {
    const G = reduced(polynomials);
    const [next] = leftOver(G).sort((f, g) => compare(f[0].e, g[0].e));
    return next ? [G, ...stages([...G, monic(next)])] : [G];
  }
  const isBasisOver = (G, generators) =>
    leftOver(G).length === 0 && generators.every((f) => remainder(f, G).length === 0);
  return { collected, monic, reduced, stages, isBasisOver };
}

const textOf = (polynomials) =>
  polynomials
    .map((f) =>
      f
        .map(({ c, e }) => [c, ...e.flatMap((n, k) => (n > 0 ? [`x${k}^${n}`] : []))].join("*"))
        .join("+"),
    )
    .join(",\n");

const term = fc.record({
  c: fc.bigInt(1n, 2n ** 31n),
  e: fc
    .array(fc.nat(2), { minLength: VARIABLES, maxLength: VARIABLES })
    .filter((e) => e[0] + e[1] + e[2] <= 3),
});
const system = fc.array(fc.array(term, { minLength: 2, maxLength: 3 }), {
  minLength: 2,
  maxLength: 3,
});

test.each([
  [2, 0],
  [3, 1],
  [32003, 0],
  [2 ** 31 - 1, 1],
])(
  "modulo %d, with a first block of %d, the verdict is that of the definition",
  async (prime, block) => {
    const { collected, monic, reduced, stages, isBasisOver } = algebra(prime, block);
    const seen = new Set();
    const property = fc.asyncProperty(system, fc.nat(), async (drawn, place) => {
      const generators = drawn
        .map(collected)
        .filter((f) => f.length > 0)
        .map(monic);
      fc.pre(generators.length > 0);
      const all = stages(generators);
      const basis = all.at(-1);
      const k = place % basis.length;
      const altered = collected([...basis[k], { c: 1n, e: [0, 0, 0] }]);
      const spoilt = [
        basis.toSpliced(k, 1),
        ...(altered.length > 0 ? [reduced(basis.with(k, monic(altered)))] : []),
      ];
      for (const G of [...all, ...spoilt].filter((each) => textOf(each) !== "1")) {
        const said = await verdict(prime, textOf(generators), textOf(G), { block });
        expect(said === "right", said).toBe(isBasisOver(G, generators));
        seen.add(said);
      }
    });
    await fc.assert(property, { seed: prime % 1000, numRuns: 40 });
    expect([...seen].sort()).toEqual([
      "right",
      "wrong a generator does not reduce to zero",
      "wrong an S-pair does not reduce to zero",
    ]);
  },
);

describe("for x0^2 - x1 and x1^2 - 2", () => {
  const GENERATORS = "x0^2-x1,\nx1^2-2";
  const BASIS = "1*x1^2+99,\n1*x0^2+100*x1^1";

  test.each([
    [BASIS, "right"],
    ["x0^2-x1,x1^2-2", "wrong its polynomials are out of order"],
    ["x1^2-2,x0^2-1-x1", "wrong its terms are out of order"],
    ["x1^2-2,x0^2+x1^2-x1-2", "wrong its basis is not reduced"],
    ["x1^2-2,x0^2-x1,x1^3-2*x1", "wrong its basis is not reduced"],
    ["101*x2,x1^2-2,x0^2-x1", "wrong it has a zero in it"],
    ["", "wrong a generator does not reduce to zero"],
    ["1", "unknown no check can tell whether the basis 1 is right"],
  ])("%j is %s", async (basis, expected) => {
    expect(await verdict(101, GENERATORS, basis)).toBe(expected);
  });

  test.each([
    "foo bar,\n baz",
    "x1^2-2,",
    "x1^2--2",
    "x3",
    "x0^",
    "x0*x0",
    "x0 x1",
    "1/2*x0",
    "*x0",
    "x0*2",
    "x0+",
    "1e5",
  ])("%j is no list of polynomials", async (text) => {
    expect(await verdict(101, GENERATORS, text)).toMatch(
      /^wrong it wrote .*which is no polynomial$/,
    );
  });

  test("a basis over QQ must reduce to the one modulo the prime, in every digit", async () => {
    const n = 10n ** 60n + 7n;
    const over = (constant) =>
      verdict(101, GENERATORS, BASIS, { lifted: [`${n}*x1^2-${constant}, \nx0^2-1*x1\n`] });
    expect(await over(2n * n)).toBe("right");
    expect(await over(2n * n + 10n ** 30n)).toMatch(/^wrong its basis over QQ/);
    expect(await verdict(101, GENERATORS, BASIS, { lifted: ["x1^2-2"] })).toMatch(
      /^wrong its basis over QQ/,
    );
  });
});

test("a basis that is too large to check is not taken", async () => {
  expect(await verdict(2, "x0^9000", "x0+x1+x2")).toBe("unknown its basis is too large to check");
});

describe("fractions from a few primes", () => {
  const PRIMES = [
    1073741827, 1073741831, 1073741833, 1073741839, 1073741843, 1073741857, 1073741891,
  ];
  const MONOMIALS = ["*x0^2", "*x1^1", "*x2^1", ""];
  const written = (integers) =>
    integers
      .map((n, k) => n + MONOMIALS[k])
      .join("+")
      .replaceAll("+-", "-");

  /** The answers to one prime after another, up to the first that is right. */
  async function answersFor(integersAt) {
    const ask = inOneCall();
    const imageAt = (prime) => written(integersAt(prime).map((n) => n % BigInt(prime)));
    const [first, ...others] = PRIMES;
    await ask(verdictOnBasis, first, VARIABLES, 0, imageAt(first), imageAt(first));
    const answers = [await ask(fractionsSoFar)];
    for (const prime of others) {
      if (!answers.at(-1).startsWith("right"))
        answers.push(await ask(fractionsSoFar, prime, imageAt(prime)));
    }
    return answers;
  }

  test("are those that the images came from, and are confirmed by a further prime", async () => {
    const integer = fc.oneof(
      fc.bigInt(1n, 99n),
      fc.bigInt(-(10n ** 15n), -1n),
      fc.bigInt(1n, 10n ** 20n),
    );
    const property = fc.asyncProperty(
      fc.array(integer, { minLength: 4, maxLength: 4 }),
      async (integers) => {
        const answers = await answersFor(() => integers);
        expect(answers.length).toBeGreaterThan(1);
        const found = answers
          .at(-1)
          .replace("right ", "")
          .replace(/x\d(\^\d)?/g, " ")
          .split(" ")
          .map(BigInt);
        expect(found.map((n) => n * integers[0])).toEqual(integers.map((n) => n * found[0]));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });

  test("are never confirmed by images that have nothing in common", async () => {
    const answers = await answersFor((prime) => [1n, 2n, 3n, BigInt(prime) ** 3n / 7n ** 20n]);
    expect(answers.filter((answer) => answer.startsWith("right"))).toEqual([]);
  });
});
