-- Kernels of ring maps, by elimination from the ideal of the graph.
--
-- needs: ../arguments/inputs.m2, ../routes/eliminating.m2, ./ambient.m2
-- exports: mapKernel, implicitIdeal

-- Where the map is graded, so is the graph, and elimination is far quicker.
graphDegrees := (n, images, denominators) -> (
    totalDegrees := f -> unique apply(exponents f, sum);
    isGraded := #denominators === 0 and n > 0 and all(images, f -> (
            ds := totalDegrees f; #ds === 1 and ds#0 > 0));
    if isGraded then join(toList(n : 1), apply(images, f -> first totalDegrees f)))

-- The kernel must vanish on the image. One point of it costs little to try, if it is no pole.
vanishesAtPoint := (kernel', A, tops, bottoms) -> (
    K := groundOf A;
    at := if A === K then identity else map(K, A, apply(numgens A, i -> promote(i^2 + 2, K)));
    if any(bottoms, g -> at g == 0 or K === ZZ and at g != 1) then return true;
    point := apply(tops, bottoms, (f, g) -> if K === ZZ then at f else at f / at g);
    (map(K, ring kernel', join(toList(numgens ring kernel' - #point : 0_K), point))) gens kernel' == 0)

-- The elimination's order had other leading terms. Integer coefficients stay integers.
withPlainLead := f -> if f == 0 then f else (
    c := leadCoefficient f;
    if ring c === ZZ or ring c === QQ then (if c < 0 then -f else f) else (1 / c) * f)

-- A field that is made twice is two rings in M2.
areAlike := (K, L) -> K === L or (
    member(class K, {GaloisField, FractionField}) and class K === class L
    and char K === char L and apply(allVariables K, first) === apply(allVariables L, first)
    and (not instance(K, GaloisField) or toString ideal ambient K === toString ideal ambient L))

-- The relations in S among the fractions tops/bottoms of T, which has S's coefficients. There is
-- one fraction for each variable of S, and then for each variable of its coefficients in a tower.
relationsAmong := (S, T, tops, bottoms, proof) -> (
    (B, ignored, back, ignored') := ambientOf S;
    (A, up, ignored'', relations') := ambientOf T;
    (K, n, m) := (groundOf A, #variablesIn A, #variablesIn B);
    if not areAlike(groundOf B, K) then error "the kernel of a map needs the same coefficients in both rings";
    if m === 0 then return idealOf(S, {});
    (tops, bottoms) = (apply(tops, up), apply(bottoms, up));
    denominators := unique select(bottoms, g -> g != 1);
    -- One more variable inverts the denominators.
    hidden := if #denominators > 0 then n + 1 else n;
    degrees' := graphDegrees(n, tops, denominators);
    P := K(monoid[Variables => hidden + m, Degrees => if degrees' === null then toList(hidden + m : 1) else degrees']);
    embed := if n === 0 then x -> promote(x, P) else map(P, A, take(gens P, n));
    graph := ideal join(
        apply(m, i -> P_(hidden + i) * embed bottoms#i - embed tops#i),
        apply(relations'_*, f -> embed f),
        if hidden > n then {1 - P_n * embed product denominators} else {});
    free := if hidden === 0 then graph else eliminationOf(graph, take(gens P, hidden), proof);
    confirm(relations' != 0 or vanishesAtPoint(free, A, tops, bottoms), "an elimination");
    constants := if groundOf B === K then {} else apply(allVariables K, (name, c) -> into(B, c));
    kernel' := (map(B, P, join(toList(hidden : 0_B), gens B, constants))) free;
    idealOf(S, {select(apply(kernel'_*, f -> back withPlainLead f), f -> f != 0)}))

mapKernel := (f, proof) -> (
    (S, T) := (source f, target f);
    (B, ignored, back, ignored') := ambientOf S;
    K := groundOf B;
    if any(allVariables K, (name, c) -> f promote(c, S) != try into(T, c) else 0_T)
    then error "the kernel of a map needs one that leaves the field of coefficients as it is";
    images := apply(variablesIn B, x -> f back x);
    if instance(T, FractionField) and not areAlike(T, K)
    then relationsAmong(S, last T.baseRings, apply(images, numerator), apply(images, denominator), proof)
    else relationsAmong(S, T, images, apply(images, x -> 1_T), proof))

-- The coefficients' variables in a tower stand for themselves.
implicitIdeal := (S, T, tops, bottoms, proof) -> (
    (A, ignored, back, ignored') := ambientOf coefficientRing S;
    fixed := apply(variablesIn A, x -> into(T, back x));
    relationsAmong(S, T, join(tops, fixed), join(bottoms, apply(fixed, x -> 1_T)), proof))
