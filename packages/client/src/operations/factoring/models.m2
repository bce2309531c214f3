-- One polynomial ring over QQ or a finite field in which to factor or decompose.
--
-- needs: ../../arguments/flattening.m2
-- exports: isOverFractions, modelOf

-- A polynomial over a field of fractions times its denominators, in the ring S over the numerators'.
overNumerators := (f, S) -> (
    denominators := unique apply(listForm f, term -> denominator term#1);
    cofactor := c -> product delete(denominator c, denominators);
    0_S + sum(listForm f, (powers, c) -> numerator c * cofactor c * S_powers))

isOverFractions := R -> instance(coefficientRing first flattenRing R, FractionField)

-- (J, back): the preimage of I in a grevlex ring whose variables have degree 1, and the map to the ring
-- of I. The variables of a field of fractions are ordinary ones there, so some of J's components may
-- stand for the unit ideal.
modelOf := I -> (
    (Js, back) := preimages(ring I, {I});
    if not isOverFractions ring I then return (Js#0, back);
    P := ring Js#0;
    S := (last (coefficientRing P).baseRings)(monoid[Variables => numgens P]);
    (Ks, intoS) := preimages(S, {ideal matrix(S, {apply((Js#0)_*, f -> overNumerators(f, S))})});
    W := ring Ks#0;
    images := apply(gens W, x -> back (map(P, S, gens P)) intoS x);
    F := if coefficientRing W === ZZ then QQ(monoid W) else W;
    ((map(F, W, gens F)) Ks#0, map(ring I, F, images)))
