// Checks that some polynomials modulo a prime are the reduced Gröbner basis of an ideal that holds
// some generators. It is Buchberger's criterion, with one random linear form in place of each division.
import type { Work } from "@m2js/algebra-types/internal";
import type { Modular } from "./modular.js";
import { compareInBlocks, divides, type Exponents, maskOf } from "./monomials.js";
import { RandomForm } from "./random-form.js";

/** The ring of a basis. Its order is grevlex on the first `block` variables, and then on the others. */
export interface Setting {
  readonly prime: number;
  readonly variables: number;
  readonly block: number;
}

const NOT_REDUCED = "its basis is not reduced";

/** Whether each monomial is below the one before it. */
function isDescending(monomials: readonly Exponents[], block: number): boolean {
  for (let k = 1; k < monomials.length; k++) {
    if (compareInBlocks(monomials[k - 1], monomials[k], block) <= 0) return false;
  }
  return true;
}

/** An earlier polynomial, and what another's leading monomial lacks to be a multiple of its own. */
interface Partner {
  readonly index: number;
  readonly factor: Exponents;
  readonly mask: number;
}

const isFactorOf = (a: Partner, b: Partner): boolean =>
  (a.mask & ~b.mask) === 0 && divides(a.factor, b.factor);

/**
 * The earlier polynomials whose S-pairs with number `j` must be looked at: those with the least factors.
 * The other pairs follow from these (Gebauer and Möller, 1988).
 */
function partnersOf(leads: readonly Exponents[], j: number): Partner[] {
  const own = leads[j];
  let least: Partner[] = [];
  let factor = own.slice();
  for (let index = 0; index < j; index++) {
    for (let k = 0; k < own.length; k++) factor[k] = Math.max(0, leads[index][k] - own[k]);
    const candidate = { index, factor, mask: maskOf(factor, 0, own.length) };
    let at = 0;
    while (at < least.length && !isFactorOf(least[at], candidate)) at++;
    if (at < least.length) continue;
    least = least.filter((other) => !isFactorOf(candidate, other));
    least.push(candidate);
    factor = own.slice();
  }
  return least;
}

function hasReducedTail(
  { monomials }: Modular,
  form: RandomForm,
  standard: Set<Exponents>,
): boolean {
  for (let k = 1; k < monomials.length; k++) {
    if (standard.has(monomials[k])) continue;
    if (form.isReducible(monomials[k])) return false;
    standard.add(monomials[k]);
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
  if (!isDescending(leads.toReversed(), block)) return "its polynomials are out of order";
  for (const { monomials } of basis) {
    if (!isDescending(monomials, block)) return "its terms are out of order";
    yield;
  }
  const form = new RandomForm(basis, variables, prime, randomWord);
  const standard = new Set<Exponents>();
  for (const f of basis) {
    if (!hasReducedTail(f, form, standard)) return NOT_REDUCED;
    yield;
  }
  for (const f of generators) {
    if (!(yield* form.vanishesOn(f))) return "a generator does not reduce to zero";
  }
  for (let j = 0; j < leads.length; j++) {
    for (const { index, factor, mask } of partnersOf(leads, j)) {
      if (mask === 0) return NOT_REDUCED;
      // The S-pair of coprime leading monomials always reduces to zero.
      if (divides(leads[index], factor)) continue;
      const multiple = factor.map((e, k) => e + leads[j][k]);
      if (!(yield* form.vanishesOnPair(index, j, multiple)))
        return "an S-pair does not reduce to zero";
    }
    yield;
  }
  return undefined;
}
