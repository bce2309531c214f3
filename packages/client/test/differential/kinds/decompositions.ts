import type { Kind } from "../compare.js";
import { overField } from "../settings.js";
import { ideal, ideals } from "../singular.js";

const onIdeal = (operation, holds): Kind => ({
  operation,
  over: overField,
  draw(draw) {
    const I = draw.ideal();
    return { args: [I], holds: (result) => holds(result, ideal(I)) };
  },
});

export const decompositions = [
  onIdeal("radical", (J, I) => `same(${ideal(J)}, meet(primesOf(${I})))`),
  onIdeal("isRadical", (is, I) => `same(${I}, meet(primesOf(${I}))) == ${Number(is)}`),
  onIdeal("isPrime", (is, I) => `isPrimeIdeal(${I}) == ${Number(is)}`),
  onIdeal("minimalPrimes", (Ps, I) => `sameIdeals(${ideals(Ps)}, primesOf(${I}))`),
  onIdeal("primaryDecomposition", (Qs, I) => `isDecomposition(${ideals(Qs)}, ${I})`),
];
