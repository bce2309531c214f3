-- Primary decomposition in a ring from modelOf.
--
-- Components are found layer by layer, after Kawazoe and Noro. While the intersection C of those so far
-- is not I, the minimal primes of I : C are further associated primes. So the result is never
-- redundant, and the end of the loop is the check that it is whole.
--
-- needs: ../../routes/eliminating.m2, ../../routes/orders.m2, ../checked/checks.m2, ../checked/colons.m2
-- needs: ../factoring/factors.m2, ./dominant.m2, ./points.m2, ./primes.m2
-- exports: primaryInModel, associatedInModel

-- The P-primary component of an ideal whose only minimal prime is P.
withoutEmbedded := (Q, P, proof) -> (
    if gens P % Q == 0 then P else if dim P === 0 then Q
    else (dominantPart(Q, independentVariables P, proof))#"ideal")

-- The component of J at a minimal prime P. Polynomials that vanish on the others remove those, and
-- `known` keeps such saturations for the next prime.
componentBySeparators := (P, J, primes, known, proof) -> (
    (Q, used) := (J, {});
    others := select(primes, other -> other =!= P);
    while #others > 0 and gens P % Q != 0 do (
        separator := first select(1, basisList first others, f -> f % P != 0);
        used = append(used, separator);
        Q = kept(known, used, () -> based(saturationByElement(Q, separator, proof), proof));
        others = select(others, other -> separator % other != 0));
    withoutEmbedded(Q, P, proof))

-- The same, at a cost that does not grow with the number of primes. By Nakayama's lemma, powers of P's
-- generators lie in the component once higher powers give no larger degree.
componentByPowers := (P, J, proof) -> (
    (Q, power) := (P, 1);
    while true do (
        power = power + max(1, power // 3);
        thicker := withoutEmbedded(extendedBy(J, apply(basisList P, f -> f^power), proof), P, proof);
        if degree thicker === degree Q then return Q;
        Q = thicker))

componentAt := (P, J, primes, known, proof) -> (
    suitsPowers := #primes > 3 and sum(basisList P, size) <= 2 * numgens ring P;
    if dim J === 1 and isHomogeneous J then (
        u := first independentVariables P;
        byPowers := points -> {componentByPowers(extendedBy(P, {u - 1}, proof), points, proof)};
        found := if suitsPowers then partsOfLines(J, u, byPowers, proof)
            else kept(known, u, () -> partsOfLines(J, u, primaryOfPoints, proof));
        if found =!= null then return first select(1, found, Q -> gens Q % P == 0));
    if suitsPowers then componentByPowers(P, J, proof) else componentBySeparators(P, J, primes, known, proof))

-- The components of J at all its minimal primes. The degrees of the largest add up to J's, so one that
-- has no room left for a multiplicity is its own prime.
isolatedComponents := (J, primes, proof) -> (
    if #primes > 1 and isFewPoints J then (
        found := primaryOfPoints J;
        return apply(primes, P -> first select(1, found, Q -> gens Q % P == 0)));
    isLargest := P -> dim P === dim J;
    room := degree J - sum(select(primes, isLargest), degree);
    (known, components') := (new MutableHashTable, new MutableList from primes);
    for key in sort apply(#primes, i -> (degree primes#i, i)) do (
        P := primes#(last key);
        if isLargest P and degree P > room then continue;
        Q := components'#(last key) = withPrime(componentAt(P, J, primes, known, proof), P);
        if isLargest P then room = room - (degree Q - degree P));
    if room =!= 0 then blameMacaulay2 "primaryDecomposition";
    toList components')

-- An ideal J with the given minimal primes, those of `colon` = I : C, such that C meets J in I.
-- By the lemma of Artin and Rees, a high enough power of each generator of their radical can join I.
separatingIdeal := (I, C, colon, primes, proof) -> (
    J := I;
    for f in (simplified meetOf(primes, proof))_* do (
        power := 1;
        while f^power % colon != 0 or gens intersectionOf(C, J + ideal f^power, proof) % I != 0
        do power = power + max(1, power // 2);
        J = extendedBy(J, {f^power}, proof));
    J)

-- (the components, their primes)
layeredComponents := (I, proof) -> (
    primes := primesInModel(I, proof);
    components' := isolatedComponents(I, primes, proof);
    isWhole := isPlainlyUnmixed I or isSquareFree monomialIdeal leadTerm gb I;
    C := if isWhole then I else meetOf(components', proof);
    while gens C % I != 0 do (
        colon := based(colonOf(I, simplified C, proof), proof);
        embedded := primesInModel(colon, proof);
        if any(embedded, P -> any(primes, Q -> P == Q)) then blameMacaulay2 "primaryDecomposition";
        layer := isolatedComponents(separatingIdeal(I, C, colon, embedded, proof), embedded, proof);
        (primes, components') = (join(primes, embedded), join(components', layer));
        C = meetOf(prepend(C, layer), proof));
    if any(components', Q -> gens I % Q != 0) then blameMacaulay2 "primaryDecomposition";
    (components', primes))

primaryInModel := (I, proof) -> (
    if I == 1 then {}
    else if I == 0 then {I}
    else if #basisList I === 1 then apply(last factorsOf first basisList I, pair ->
        withPrime(based(ideal raisedFactor pair, proof), based(ideal first pair, proof)))
    else if isFewPoints I then primaryOfPoints I
    else first layeredComponents(I, proof))

associatedInModel := (I, proof) -> (
    if I == 1 or I == 0 or #basisList I === 1 or dim I === 0 then primesInModel(I, proof)
    else last layeredComponents(I, proof))
