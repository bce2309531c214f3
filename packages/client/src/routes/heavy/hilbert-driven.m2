-- From a basis for a graded order to the basis in another order, in any dimension (Traverso, 1996).
-- Homogenized, the basis generates an ideal whose Hilbert series is known. That tells Buchberger's
-- algorithm when a degree is complete, so that it skips the pairs that would reduce to zero.
--
-- needs: ../../host/fork.m2, ../orders.m2, ../quick.m2, ./lifting.m2, ./modular.m2, ./primes.m2, ./rings.m2
-- needs: ./task.m2, ./turns.m2
-- exports: byHilbertSeries

-- Polynomials that become the reduced basis at h = 1. Reducing the tails there would pass through
-- very high degrees. Here they stay short, as h raises their degree a little at a time.
withReducedTails := (G, h) -> (
    leads := mingens monomialIdeal substitute(leadTerm gens G, h => 1);
    byLeads := forceGB leads;
    columns := apply(first entries leads, m -> (
        (power', tail) := (1_(ring h), m % G);
        while tail % byLeads != tail do (power', tail) = (h^4 * power', h^4 * tail % G);
        power' * m - tail));
    rowOf(ring h, columns))

-- The part that is free of the first k variables of the basis in the order `steps`, as a row.
hilbertDriven := (row, steps, k) -> (
    (K, n) := (coefficientRing ring row, numgens ring row);
    -- Short exponents are quicker, but only a fork can give way to another route when they overflow.
    H := gradedRing(K, append(flatten degrees ring row, 1), join({MonomialSize => if isFork() then 16 else 32}, steps, grevlexSteps 1));
    series := substitute(poincare cokernel leadTerm row, degreesRing H);
    generators' := homogenize(movedTo(H, row), H_n);
    gb(generators', Hilbert => series, StopBeforeComputation => true);
    G := basisInTurns generators';
    T := namedRing(K, n, steps);
    reducedBasis dehomogenized(T, if k > 0 then selectInSubring(1, gens G) else withReducedTails(G, H_n)))

-- Whether the polynomials that `rowIn` gives in any ring lie, modulo p, in the ideal of a basis. On a
-- graph over the first k variables a random point shows that far sooner.
vanishesModulo := (p, rowIn, row, k) -> (
    G := modulo'(p, row);
    S := ring G;
    isGraph := all(first entries leadTerm G, m -> (e := first exponents m; sum e === 1 and sum take(e, k) === 0)) and numcols G === numgens S - k;
    if not isGraph then return (rowIn S) % forceGB G == 0;
    randomBelow := randomSource("point " | toString p);
    point := vars S % gb(G | matrix {apply(k, i -> S_i - randomBelow p)});
    (map(coefficientRing S, S, lift(point, coefficientRing S))) rowIn S == 0)

-- `hilbertDriven` over QQ, where it works modulo primes if it may.
convertedOverRationals := (row, steps, k, proof) -> (
    n := numgens ring row;
    -- A prime can only add to an elimination ideal, in each degree. So a lift that lies in the ideal is all of it.
    needsOnlyMembership := k > 0 and last steps === first grevlexSteps n;
    if proof and not needsOnlyMembership then return hilbertDriven(row, steps, k);
    leading := apply(first entries row, f -> lift(leadCoefficient f, ZZ));
    source' := primeSource("hilbert", wordPrimes, row);
    nextPrime' := () -> while true do if (drawn := source'(); all(leading, c -> c % first drawn != 0)) then return drawn;
    liesInIdeal := rowIn -> if proof then (rowIn ring row) % forceGB row == 0 else vanishesModulo(first nextPrime'(), rowIn, row, k);
    liftedBasis(n, imagesFrom(nextPrime', p -> hilbertDriven(modulo'(p, row), steps, k)), if needsOnlyMembership then liesInIdeal))

-- For a task with a "basis".
byHilbertSeries := task -> (
    (G, steps, k) := (task#"basis", stepsOf ring task#"row", task#"eliminated");
    if numcols G === 0 or pointsOf G === 0 then movedTo(ring task#"row", G)
    else if char ring G > 0 then hilbertDriven(G, steps, k)
    else convertedOverRationals(G, steps, k, task#"proof"))
