-- M2's two kinds of F4, which work modulo a prime.
--
-- needs: ../quick.m2
-- exports: byMathicgb, byLinearAlgebra, byLinearAlgebraWithin

-- F4, or Buchberger's algorithm, in the library mathicgb. Its threads would not survive a fork.
byMathicgb := (row, useF4) -> (
    if numcols row === 0 then row
    else reducedBasis map(ring row, (private "rawMGB")((private "raw") row, if useF4 then 1 else 0, 0, 1, "")))

withoutLastFactor := G -> reducedBasis first divideByVariable(gens G, last gens ring G)

-- M2's own F4 takes primes of up to 64 bits, but only homogeneous input, and is right only in grevlex.
-- For a row from `homogenized`, this is the reduced basis of the ideal that it came from, still homogenized.
byLinearAlgebra := row -> withoutLastFactor gb(row, Algorithm => LinearAlgebra)

-- The same, or null if it takes longer than some seconds. M2's `alarm` counts only whole ones.
byLinearAlgebraWithin := (row, seconds) -> (
    callC("setitimer", {0, cArrayOf {0, 0, floor seconds, floor(1e6 * seconds) % 10^6}, 0});
    -- The timer raises an error in the engine. Any other one shows when this engine is next used, if it is.
    G := try first(gb(row, Algorithm => LinearAlgebra), alarm 0);
    alarm 0;
    if G =!= null then withoutLastFactor G)
