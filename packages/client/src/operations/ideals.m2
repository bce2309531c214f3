-- The operations intersect, quotient and saturate.
--
-- needs: ../arguments/flattening.m2, ../arguments/inputs.m2, ../routes/routes.m2, ./checked/checks.m2
-- needs: ./checked/colons.m2, ./checked/workarounds.m2
-- exports: intersectIdeals, quotientOfIdeals, saturationOfIdeals, columnsColon, columnsSaturation, dividing

-- `own` is M2's function of a list of ideals, and `routed` ours.
checkedIdeal := (what, R, Is, proof, own, routed, isRight) -> flatly(R, Is, Js -> (
    if proof then scan(Js, distrust);
    S := ring first Js;
    if not isOrdinaryRing S then return own Js;
    isOwnFit := not canLoseGenerators S and (all(Js, isMonomialIdeal) or areSmall Js);
    firstRight(what, {() -> if isOwnFit then own Js, () -> simplified routed Js}, K -> isRight(K, Js))))

intersectIdeals := (R, Is, proof) -> (
    if #Is < 2 then return first append(Is, ideal 1_R);
    -- The product of the ideals is too large to test, but not that of their first generators.
    inAll := Js -> if all(Js, J -> numgens J > 0) then product(Js, J -> ideal J_0) else ideal 0_(ring first Js);
    checkedIdeal("intersect", R, Is, proof, intersect, Js -> meetOf(Js, proof),
        (K, Js) -> all(Js, J -> liesIn(K, J, proof)) and liesIn(inAll Js, K, proof)))

quotientOfIdeals := (R, Is, proof) -> checkedIdeal("quotient", R, Is, proof,
    Js -> quotient(freshCopy Js#0, Js#1),
    Js -> colonOf(Js#0, Js#1, proof),
    (K, Js) -> liesIn(Js#0, K, proof) and liesIn(K * Js#1, Js#0, proof))

-- Over ZZ, a fraction field or a ring that is not ordinary, M2's own choice of method can fail.
ownSaturation := (I, J) -> (
    K := if instance(ring I, PolynomialRing) then coefficientRing ring I else ZZ;
    if K =!= ZZ and not instance(K, FractionField) then return saturate(I, J);
    while (larger := I : J) != I do I = larger;
    I)

saturationOfIdeals := (R, Is, proof) -> checkedIdeal("saturate", R, Is, proof,
    Js -> ownSaturation(freshCopy Js#0, Js#1),
    Js -> saturationBy(Js#0, Js#1, proof),
    (K, Js) -> liesIn(Js#0, K, proof))

-- The vectors that J multiplies into the span of the columns of N.
columnsColon := (N, J) -> (
    factors := transpose gens J;
    found := map(target N, , modulo(factors ** target N, target factors ** N));
    isRight := N % found == 0 and (gens J ** found) % N == 0;
    if isRight then found else blameMacaulay2 "a quotient of modules")

columnsSaturation := (N, J) -> (
    while (larger := columnsColon(N, J)) % N != 0 do N = larger;
    N)

-- A submodule grows within its ambient module. A cokernel, like the ring modulo an ideal, stands for
-- its relations: M2's own functions would give it back as it is.
enlargedModule := (M, J, enlarge) -> (
    if isFreeModule M then return M;
    reduced := N -> if numRows N === 0 then N else gens gb N;
    J = ideal into(ring M, gens J);
    if not M.?generators then return cokernel reduced enlarge(relations M, J);
    grown := reduced enlarge(generators M | relations M, J);
    if M.?relations then subquotient(compress(grown % relations M), relations M) else image grown)

-- The code of quotient or saturate, from its forms for ideals and for columns.
dividing := (ofIdeals, ofColumns) -> (R, xs, proof) -> (
    if instance(xs#0, Module) then enlargedModule(xs#0, idealOf(R, {xs#1}), ofColumns)
    else ofIdeals(R, eachIdeal(R, xs), proof))
