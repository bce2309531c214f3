// Checks that some polynomials modulo a prime are the reduced Gröbner basis of an ideal that holds
// some generators. It is Buchberger's criterion, with one random linear form in place of each division.
import type { Work } from "@m2js/algebra-types/internal";
import { compareInBlocks, divides, type Exponents, maskOf } from "./monomials.js";
import { type Modular, RandomForm } from "./random-form.js";

/** The ring of a basis. Its order is grevlex on the first `block` variables, and then on the others. */
export interface Setting {
  readonly prime: number;
  readonly variables: number;
  readonly block: number;
}

function isAscending(monomials: readonly Exponents[], block: number): boolean {
  return monomials.every((m, k) => k === 0 || compareInBlocks(m, monomials[k - 1], block) > 0);
}

/**
 * The earlier leading monomials whose S-pairs with number `j` must be looked at: those with the least
 * multiples of it, unless the two are coprime. The other pairs follow from these (Gebauer and Möller, 1988).
 */
function partnersOf(leads: readonly Exponents[], j: number): number[] {
  const own = leads[j];
  const candidates = leads.slice(0, j).map((lead, index) => {
    const factor = lead.map((e, k) => Math.max(0, e - own[k]));
    const degree = factor.reduce((sum, e) => sum + e, 0);
    return { index, factor, degree, mask: maskOf(factor, 0, own.length) };
  });
  const least: typeof candidates = [];
  for (const candidate of candidates.sort((a, b) => a.degree - b.degree)) {
    const isMultiple = least.some(
      ({ factor, mask }) => (mask & ~candidate.mask) === 0 && divides(factor, candidate.factor),
    );
    if (!isMultiple) least.push(candidate);
  }
  return least
    .map(({ index }) => index)
    .filter((i) => leads[i].some((e, k) => e > 0 && own[k] > 0));
}

function* isReduced(basis: readonly Modular[], form: RandomForm): Work<boolean> {
  const standard = new Set<Exponents>();
  for (const [j, { monomials }] of basis.entries()) {
    if (basis.some((f, i) => i < j && divides(f.monomials[0], monomials[0]))) return false;
    for (const monomial of monomials.slice(1)) {
      if (!standard.has(monomial) && form.isReducible(monomial)) return false;
      standard.add(monomial);
    }
    yield;
  }
  return true;
}

/** What is wrong with a basis of monic polynomials; `undefined` if nothing is. */
export function* faultOf(
  basis: readonly Modular[],
  generators: readonly Modular[],
  { prime, variables, block }: Setting,
  randomWord: () => number,
): Work<string | undefined> {
  const leads = basis.map(({ monomials }) => monomials[0]);
  if (!isAscending(leads, block)) return "its polynomials are out of order";
  for (const { monomials } of basis) {
    if (!isAscending(monomials.toReversed(), block)) return "its terms are out of order";
    yield;
  }
  const form = new RandomForm(basis, variables, prime, randomWord);
  if (!(yield* isReduced(basis, form))) return "its basis is not reduced";
  for (const f of generators) {
    if (!(yield* form.vanishesOn(f))) return "a generator does not reduce to zero";
  }
  for (const [j, lead] of leads.entries()) {
    for (const i of partnersOf(leads, j)) {
      const multiple = lead.map((e, k) => Math.max(e, leads[i][k]));
      const vanishes =
        (yield* form.vanishesOnMultiple(i, multiple)) &&
        (yield* form.vanishesOnMultiple(j, multiple));
      if (!vanishes) return "an S-pair does not reduce to zero";
    }
    yield;
  }
  return undefined;
}
