-- Minimal primes in any dimension, in a ring from modelOf.
--
-- needs: ../checked/checks.m2, ../checked/workarounds.m2, ../factoring/factors.m2
-- needs: ../factoring/large-primes.m2, ./dominant.m2, ./points.m2
-- exports: partsOfLines, suitsRoutedPrimes, primesInModel, isPrimeInModel

-- Those of some primes that contain no other, each once.
minimalAmong := primes -> (
    distinct := values hashTable apply(primes, P -> (set apply(basisList P, madeMonic), P));
    byDimension := partition(dim, distinct);
    minimal := {};
    for d in rsort keys byDimension do
        minimal = join(minimal, select(byDimension#d, P -> all(minimal, Q -> gens Q % P != 0)));
    minimal)

-- (f, x) for a polynomial of degree 2 or more that gives a variable x in terms of the others.
solvedVariable := polynomials -> for f in polynomials do if totalDegree f > 1 then
    for x in support part(1, f) do if degree(x, f) === 1 and isScalar diff(x, f) then return (f, x)

-- The parts of a homogeneous ideal of dimension 1 on which u is not 0: `split` of its points with u = 1.
partsOfLines := (I, u, split, proof) -> (
    points := extendedBy(I, {u - 1}, proof);
    if isFewPoints points then for P in split points list
        based(ideal homogenize(matrix(ring I, {select(basisList P, f -> leadMonomial f != u)}), u), proof))

routedPrimes := null
routedPrimes = (I, proof) -> (
    found := {};
    known := new MutableHashTable;
    factorsOfKnown := f -> if known#?f then known#f else known#f = distinctFactors f;
    search := null;
    -- The components of J on which one of some polynomials vanishes.
    branch := (J, polynomials, nonzero) -> for i from 0 to #polynomials - 1 do
        search(extendedBy(J, {polynomials#i}, proof), join(nonzero, take(polynomials, i)));
    -- Finds all minimal primes of I that contain J and none of `nonzero`, and perhaps other primes.
    search = (J, nonzero) -> (
        -- By Krull's theorem, no minimal prime has a codimension above the number of generators.
        G := gb J;
        if codim J > numgens I or any(nonzero, f -> f % G == 0) or any(found, P -> gens P % G == 0) then return;
        if isFewPoints J then return found = join(found, primesOfPoints J);
        polynomials := apply(sort apply(join(I_*, basisList J), f -> (size f, f)), last);
        for f in polynomials do if f != 0 then (
            factors := select(factorsOfKnown f, g -> not member(g, nonzero));
            if all(factors, g -> g % G != 0) then return branch(J, factors, nonzero));
        if (solved := solvedVariable polynomials) =!= null then (
            (f, x) := solved;
            rest := substitute(ideal unique polynomials, x => x - f // diff(x, f));
            return found = join(found, apply(routedPrimes(based(rest, proof), proof), P -> extendedBy(P, {f}, proof))));
        free := if J == 0 then gens ring J else independentVariables J;
        if #free === 1 and isHomogeneous J and (lines' := partsOfLines(J, free#0, primesOfPoints, proof)) =!= null then (
            found = join(found, lines');
            return branch(J, free, nonzero));
        dominant := dominantPart(J, free, proof);
        found = join(found, dominantPrimes(dominant, free, proof));
        if gens dominant#"ideal" % J != 0 then branch(J, select(dominant#"exceptions", h -> not member(h, nonzero)), nonzero));
    search(I, {});
    minimalAmong found)

-- Whether routedPrimes is the faster route. M2's own is better at sparse polynomials of several terms.
suitsRoutedPrimes := I -> (
    isFewPoints I or dim I === 1 and isHomogeneous I or isBinomialGenerated I
    or isFreeOver(I, independentVariables I))

-- The minimal primes of an ideal with its basis attached, with theirs.
primesInModel := (I, proof) -> (
    if I == 1 then return {};
    if I == 0 then return {I};
    if #basisList I === 1 then return apply(distinctFactors first basisList I, f -> based(ideal f, proof));
    own := () -> if (primes := macaulayPrimes I) =!= null then apply(primes, P -> based(P, proof));
    routes := {() -> routedPrimes(I, proof), own};
    firstRight("minimalPrimes", if suitsRoutedPrimes I then routes else reverse routes,
        primes -> all(primes, P -> gens I % P == 0) and max apply(primes, dim) === dim I))

isPrimeInModel := (I, proof) -> (
    if isFewPoints I then return isOnePoint I;
    if I == 1 or any(basisList I, f -> sum(last factorsOf f, last) > 1) then return false;
    primes := primesInModel(I, proof);
    #primes === 1 and gens primes#0 % I == 0)
