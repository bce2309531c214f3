-- The components that some variables parametrize, in a ring from modelOf.
--
-- The method is that of Gianni, Trager and Zacharias: over the rational functions in a largest set
-- of independent variables, the components that those parametrize are finitely many points.
--
-- needs: ../../routes/eliminating.m2, ../../routes/orders.m2, ../../routes/quick.m2, ../../routes/routes.m2
-- needs: ../checked/checks.m2, ../checked/colons.m2, ../factoring/factors.m2, ../factoring/large-primes.m2
-- needs: ./points.m2
-- exports: based, basisList, extendedBy, distinctFactors, independentVariables, isFreeOver, isPlainlyUnmixed
-- exports: leadingOver, dominantPart, fibreOf, dominantPrimes

-- Most of the many bases on the way are found before another route would have paid for its start.
based := (I, proof) -> (if proof then distrust I; if firstTry(I, 0.1) === null then basisOf(I, proof); I)

basisList := I -> first entries gens gb I

extendedBy := (I, polynomials, proof) -> based(ideal join(polynomials, basisList I), proof)

distinctFactors := f -> apply(last factorsOf f, pair -> madeMonic first pair)

-- For a curve it is the last that will do, which is the cheapest to divide by in grevlex.
independentVariables := I -> (
    leading := monomialIdeal leadTerm gb I;
    support if dim I === 1 then min independentSets leading else first independentSets(leading, Limit => 1))

-- Whether R/I is a free module over the polynomials in `free`, as its leading monomials show.
isFreeOver := (I, free) -> all(support leadTerm gb I, x -> not member(x, free))

-- True only for an ideal whose components all have one dimension, and so none is embedded.
isPlainlyUnmixed := I -> numgens I === codim I or isFreeOver(I, independentVariables I)

-- (the leading monomials of I over K(free), the irreducible factors of their coefficients)
leadingOver := (I, free, proof) -> (
    R := ring I;
    if isFreeOver(I, free) then return (first entries leadTerm gb I, {});
    ordered := join(select(gens R, x -> not member(x, free)), free);
    S := kept(R, ("m2js: in two blocks", #free), () ->
        (coefficientRing R)(monoid[Variables => numgens R, MonomialOrder => {numgens R - #free, #free}]));
    there := map(S, R, apply(gens R, x -> S_(position(ordered, y -> y == x))));
    (monomials', coefficients') := ({}, {});
    for leading in first entries (map(R, S, ordered)) leadTerm(1, basisRowOf(there I, proof)) do (
        m := substitute(leadMonomial leading, apply(free, u -> u => 1_R));
        if all(monomials', earlier -> m % earlier != 0) then (
            monomials' = append(monomials', m);
            coefficients' = append(coefficients', leading // m)));
    (monomials', unique flatten apply(unique coefficients', distinctFactors)))

-- A hash table: the "ideal" of the components of I in which `free` is independent, their "length" over
-- K(free), and "exceptions", polynomials in `free` whose product vanishes on all other components.
dominantPart := (I, free, proof) -> (
    (monomials', exceptions) := leadingOver(I, free, proof);
    for h in exceptions do I = saturationByElement(I, h, proof);
    hashTable {"ideal" => based(I, proof), "exceptions" => exceptions,
        "length" => degree monomialIdeal join(apply(monomials', leadMonomial), free)})

-- The points over some values of `free` at which no exception vanishes; null if one does.
fibreOf := (I, free, exceptions, attempt, proof) -> (
    K := coefficientRing ring I;
    values' := apply(#free, k -> free#k - if K === QQ then scattered(attempt, k) % 19 + 2 else someCoefficient(K, attempt, k));
    if all(exceptions, h -> h % ideal values' != 0) then extendedBy(I, values', proof))

-- The minimal polynomial over K(free) of a variable x plus `rest`, as a polynomial in x and `free`.
eliminantOver := (I, free, x, rest, proof) -> (
    others := select(gens ring I, y -> y != x and not member(y, free));
    (gens gb eliminationOf(substitute(I, x => x - rest), others, proof))_(0, 0))

dominantPrimes := null

-- In characteristic p, a component may be inseparable over K(free). It is not over K of their p-th
-- roots, taken often enough, and that extension has the same primes (Kemper).
primesOverRoots := (I, free, proof) -> (
    R := ring I;
    roots' := map(R, R, apply(gens R, x -> if member(x, free) then x^(char R) else x));
    rooted := (dominantPart(based(roots' I, proof), free, proof))#"ideal";
    apply(dominantPrimes(dominantPart(rooted, free, proof), free, proof), P -> based(preimage(roots', P), proof)))

-- The primes of a result of dominantPart.
dominantPrimes = (dominant, free, proof) -> (
    (I, length', exceptions) := (dominant#"ideal", dominant#"length", dominant#"exceptions");
    if length' === 1 then return {I};
    if #free === 0 and isFewPoints I then return primesOfPoints I;
    -- A fibre that is one point proves the whole irreducible, and is far cheaper than an eliminant.
    if #free > 0 then for attempt from 1 to 2 do (
        fibre := fibreOf(I, free, exceptions, attempt, proof);
        if fibre =!= null and isFewPoints fibre and isOnePoint fibre then return {I});
    R := ring I;
    unknowns := reverse select(gens R, x -> not member(x, free));
    for attempt from 0 do (
        round' := attempt - #unknowns + 1;
        x := unknowns#(if round' > 0 then 0 else attempt);
        -- A small field has too few constants, so later forms have polynomials as coefficients.
        weight := k -> if char R === 0 then (round' + 1)^k else someCoefficient(coefficientRing R, round', k) + (
            if round' < 3 then 0 else (first append(free, last unknowns))^(k * (round' - 2)));
        rest := if round' > 0 then 0_R + sum(1 .. #unknowns - 1, k -> weight k * unknowns#k) else 0_R;
        factors := last factorsOf eliminantOver(I, free, x, rest, proof);
        if not isOneSimpleFactor factors then return flatten for pair in factors list (
            part := extendedBy(I, {substitute(first pair, x => x + rest)}, proof);
            dominantPrimes(dominantPart(part, free, proof), free, proof));
        irreducible := first first factors;
        if degree(x, irreducible) === length' then return {I};
        if diff(x, irreducible) == 0 then return primesOverRoots(I, free, proof)))
