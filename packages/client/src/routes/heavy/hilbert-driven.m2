-- From a grevlex basis to the basis in another order, in any dimension (Traverso, 1996).
-- Homogenized, the basis generates an ideal whose Hilbert series is known. That tells Buchberger's
-- algorithm when a degree is complete, so that it skips the pairs that would reduce to zero.

reducedBasis := row -> gens forceGB row

-- The part that is free of the first k variables of the basis in the order `steps`, as a row.
hilbertDriven := (row, steps, k) -> (
    (K, n) := (coefficientRing ring row, numgens ring row);
    H := namedRing(K, n + 1, join({MonomialSize => 16}, steps, grevlexSteps 1));
    series := substitute(poincare cokernel leadTerm row, degreesRing H);
    found := gens gb(homogenize(moved(H, row), H_n), Hilbert => series);
    T := namedRing(K, n, steps);
    reducedBasis (map(T, H, append(gens T, 1))) if k > 0 then selectInSubring(1, found) else found)

-- The same over QQ, one prime at a time.
liftedHilbertDriven := (row, steps, k) -> (
    leading := apply(first entries row, f -> lift(leadCoefficient f, ZZ));
    basisAt := p -> if all(leading, c -> c % p != 0) then hilbertDriven(modulo'(p, row), steps, k);
    liftedBasis(namedRing(QQ, numgens ring row, steps), basisAt, primeSource(largePrimes, row)))
