-- Radicals and decompositions of an ideal of any ring.
--
-- needs: ../../arguments/flattening.m2, ../../routes/orders.m2, ../checked/checks.m2
-- needs: ../checked/workarounds.m2, ../factoring/models.m2, ./dominant.m2, ./points.m2, ./primary.m2
-- needs: ./primes.m2, ./radical.m2
-- exports: primesOf, primaryOf, associatedPrimesOf, radicalOf, isRadicalIdeal, isPrimeIdeal

-- Whether modelOf works for R. For any other ring, M2's own function answers or says why not.
hasModel := R -> (
    F := first flattenRing R;
    P := if instance(F, QuotientRing) then ambient F else F;
    isOrdinaryRing P and (K := coefficientRing P;
        K === QQ or isFinitePrimeField K or instance(K, GaloisField) or instance(K, FractionField)))

isOwnModel := R -> isOrdinaryRing R and not isOverFractions R and all(degrees R, d -> d === {1}) and isGrevlex R

hasShortBasis := I -> sum(basisList I, size) <= 150

-- Ideals of a model as ideals of R, sorted as M2 sorts them. Where that is cheap, their generators are
-- few and come from a basis in the order of R.
presented := (R, parts, back, proof) -> (
    if isOverFractions R or not isOwnModel R and not isLayered R and all(parts, hasShortBasis) then (
        moved := Q -> based(back Q, proof);
        parts = apply(parts, Q -> if primeOf Q === Q then moved Q else withPrime(moved Q, moved primeOf Q));
        parts = select(parts, Q -> Q != 1);
        back = identity);
    for key in sort apply(#parts, i -> (codim(parts#i, Generic => true), basisList primeOf parts#i, i)) list (
        P := parts#(last key);
        generated := ideal matrix(ring P, {basisList P});
        ideal compress back gens if hasShortBasis P or isHomogeneous generated then trim generated else generated))

-- A list of ideals that belongs to I. `own` is M2's function for it, which is right and quick for
-- monomials. Only a finished result is kept with I.
decomposedBy := (name, own, inModel) -> (I, proof) -> (
    key := ("m2js", name, proof);
    if I.cache#?key then return I.cache#key;
    R := ring I;
    isOwnFit := not hasModel R or isOrdinaryRing R and not isOverFractions R and numgens I > 0 and isMonomialIdeal I;
    I.cache#key = if gens I == 0 and isOrdinaryRing R then {I} else if isOwnFit then own freshCopy I else (
        (J, back) := if isOwnModel R then (I, identity) else modelOf I;
        presented(R, inModel(based(J, proof), proof), back, proof)))

primesOf := decomposedBy("primes", minimalPrimes, primesInModel)

primaryOf := decomposedBy("primary", primaryDecomposition, primaryInModel)

associatedPrimesOf := decomposedBy("associated", associatedPrimes, associatedInModel)

radicalInList := decomposedBy("radical", I -> {radical I}, (I, proof) -> {radicalInModel(I, proof)})

radicalOf := (I, proof) -> first append(radicalInList(I, proof), ideal 1_(ring I))

-- Whether `question` of I's model holds, if that is the same question, and else `otherwise()`.
askModel := (I, question, otherwise, proof) -> (
    R := ring I;
    if not hasModel R or isOverFractions R or isMonomialGenerated I and not isLayered R then otherwise()
    else question based(if isOwnModel R then I else first modelOf I, proof))

isRadicalIdeal := (I, proof) -> askModel(I,
    J -> gens radicalInModel(J, proof) % J == 0,
    () -> liesIn(radicalOf(I, proof), I, proof), proof)

isPrimeIdeal := (I, proof) -> askModel(I,
    J -> isPrimeInModel(J, proof),
    () -> (primes := primesOf(I, proof); #primes === 1 and liesIn(primes#0, I, proof)), proof)
