import type { OperationContext } from "../../calls/context.js";
import type { Outcome } from "./branch.js";
import { branchesByPrimes } from "./by-primes.js";
import { bezoutBound, type Equations, weightOf } from "./equations.js";
import { randomPrimes } from "./modular/primes.js";
import { provenBranches } from "./proven.js";

/** With no more solutions than this, one call over QQ is as quick as several modulo primes. */
const FEW = 12;

/** Coefficients with more bits than this could make every prime unlucky that lifting can use. */
const TOO_HEAVY = 100_000;

/** The solutions of a system as branches, by the quickest route that `proof` allows. */
export async function branchesOf(
  context: OperationContext,
  system: Equations,
  proof: boolean,
): Promise<Outcome> {
  const isSmall = system.unknowns < 2 || bezoutBound(system) <= FEW;
  const byPrimes = !proof && !isSmall && weightOf(system) <= TOO_HEAVY;
  const outcome = byPrimes && (await branchesByPrimes(context, system, randomPrimes()));
  return outcome || provenBranches(context, system);
}
