-- Primary decomposition in a ring from modelOf. It follows primes.m2.
--
-- Components are found layer by layer, after Kawazoe and Noro. While the intersection C of those so far
-- is not I, the minimal primes of I : C are further associated primes. So the result is never
-- redundant, and the end of the loop is the check that it is whole.

-- The components of J at all its minimal primes.
isolatedComponents := (J, primes, proof) -> (
    largest := select(primes, P -> dim P === dim J);
    areLargestReduced := sum(largest, degree) === degree J;
    saturations := new MutableHashTable;
    for P in primes list (
        if areLargestReduced and dim P === dim J then continue P;
        (Q, used) := (J, {});
        others := select(primes, other -> other =!= P);
        while #others > 0 and gens P % Q != 0 do (
            separator := first select(1, basisList first others, f -> f % P != 0);
            used = append(used, separator);
            if not saturations#?used then saturations#used = based(saturationByElement(Q, separator, proof), proof);
            Q = saturations#used;
            others = select(others, other -> separator % other != 0));
        if gens P % Q == 0 then P else if dim P === 0 then Q
        else first dominantPart(Q, independentVariables P, proof)))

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
    C := meetOf(components', proof);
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
    else if #basisList I === 1 then apply(last factorsOf first basisList I, pair -> based(ideal pair#0^(pair#1), proof))
    else if isFewPoints I then primaryOfPoints I
    else first layeredComponents(I, proof))

associatedInModel := (I, proof) -> (
    if I == 1 or I == 0 or #basisList I === 1 or dim I === 0 then primesInModel(I, proof)
    else last layeredComponents(I, proof))
