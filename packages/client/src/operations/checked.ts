// The M2 code that checked operations share, in three layers. Each layer includes those before it.
import { withRoutes } from "../routes/routes.js";
import checks from "./checked/checks.m2";
import colons from "./checked/colons.m2";
import workarounds from "./checked/workarounds.m2";
import algebras from "./decomposition/algebras.m2";
import dominant from "./decomposition/dominant.m2";
import points from "./decomposition/points.m2";
import primary from "./decomposition/primary.m2";
import primes from "./decomposition/primes.m2";
import radical from "./decomposition/radical.m2";
import results from "./decomposition/results.m2";
import factors from "./factoring/factors.m2";
import largePrimes from "./factoring/large-primes.m2";
import models from "./factoring/models.m2";

/** M2 code that can use the routes, and the functions of the files in `checked`. */
export function withChecks(code: string): string {
  return withRoutes([checks, workarounds, colons, code].join("\n"));
}

/** M2 code that can use `factorsOf` as well. */
function withFactors(code: string): string {
  return withChecks([models, largePrimes, factors, code].join("\n"));
}

/** M2 code that can use `primesOf`, `primaryOf`, `associatedPrimesOf` and `radicalOf` as well. */
export function withDecomposition(code: string): string {
  return withFactors(
    [algebras, points, dominant, primes, radical, primary, results, code].join("\n"),
  );
}
