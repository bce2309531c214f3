-- The one way to an elimination ideal, and what rests on it.
-- M2's own `eliminate`, `saturate` and `intersect` fail on exponents from 2^15 up.
--
-- needs: ./heavy/entry.m2, ./orders.m2, ./quick.m2, ./routes.m2
-- exports: eliminationOrText, eliminationOf, saturationOf, intersectionOf

-- The part of the reduced basis of J that is free of the first k variables, which its ring's order
-- eliminates. It is a row, or the text that another process has written of it.
eliminatedOrText := (J, k, proof) -> (
    text := if hasRoutes ring J and not isQuick J then routedText(J, proof, {"eliminated" => k});
    if text === null then selectInSubring(1, gens byBuchberger J) else text)

asReducedRow := (S, found) -> if instance(found, String) then reducedBasis rowOfText(S, found) else found

eliminatedPart := (J, k, proof) -> asReducedRow(ring J, eliminatedOrText(J, k, proof))

movedToFront := (indices', n) -> join(indices', select(n, i -> not member(i, indices')))

-- (there, back): the maps to and from R with some variables moved to the front, in an order that eliminates them.
eliminatingRing := (R, indices') -> kept(R, ("m2js: eliminating", indices'), () -> (
    moved := movedToFront(indices', numgens R);
    S := (coefficientRing R)(monoid[Variables => numgens R, MonomialOrder => Eliminate(#indices'),
        Degrees => (options R).Degrees_moved, DegreeRank => (options R).DegreeRank]);
    (map(S, R, (gens S)_(inversePermutation moved)), map(R, S, (gens R)_moved))))

MostTermsToTrim := 500

-- Fewer generators for the ideal of a basis. Finding them takes a second basis, so a long row is
-- left as it is, unless it is homogeneous. Over ZZ, M2 may drop too many.
fewerGenerators := row -> (
    polynomials := first entries row;
    if #polynomials > 1 and sum(polynomials, size) > MostTermsToTrim and not isHomogeneous ideal row then return row;
    fewer := mingens ideal row;
    if isField coefficientRing ring row or row % ideal matrix(ring row, entries fewer) == 0 then fewer else row)

-- Whether the text of a basis shows that `fewerGenerators` would leave it as it is. An element of the
-- basis with a constant term is not homogeneous.
staysWhole := text -> not match(",", text) or #select("[-+]", text) > MostTermsToTrim and match("[-+][0-9]+\\s*(,|\\z)", text)

-- The polynomials of I that are free of a list of variables, in the same ring. If another process has
-- written their generators, this is {that text, the index in the ring of each of its variables,
-- a function that gives the ideal}.
eliminationOrText := (I, variables, proof) -> (
    R := ring I;
    if #variables === 0 or not instance(R, PolynomialRing) or not isCommutative R
    or not (coefficientRing R === ZZ or isField coefficientRing R) then return eliminate(variables, I);
    indices' := unique apply(variables, index);
    (there, back) := eliminatingRing(R, indices');
    J := there I;
    if not hasRoutes R and isHomogeneous I then poincare J = poincare I;
    found := eliminatedOrText(J, #indices', proof);
    whole := () -> ideal fewerGenerators back asReducedRow(ring J, found);
    if instance(found, String) and staysWhole found then {found, movedToFront(indices', numgens R), whole} else whole())

eliminationOf := (I, variables, proof) -> (
    found := eliminationOrText(I, variables, proof);
    if instance(found, List) then (last found)() else found)

-- What is left of the ideal `build(t, there)` once t is eliminated, in R with a new variable t.
throughNewVariable := (R, build, proof) -> (
    (t, there, back) := kept(R, "m2js: with a new variable", () -> (
        S := (coefficientRing R)(monoid[Variables => numgens R + 1, MonomialOrder => Eliminate 1]);
        (S_0, map(S, R, drop(gens S, 1)), map(R, S, prepend(0_R, gens R)))));
    ideal back eliminatedPart(build(t, there), 1, proof))

-- These two work in a commutative polynomial ring over ZZ or a field, and give a grevlex basis.
saturationOf := (I, f, proof) -> throughNewVariable(ring I, (t, there) -> there I + ideal(t * there f - 1), proof)
intersectionOf := (I, J, proof) -> throughNewVariable(ring I, (t, there) -> t * there I + (1 - t) * there J, proof)
