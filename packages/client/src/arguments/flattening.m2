-- In towers and quotient rings M2 takes short cuts that overlook the coefficients' variables and the
-- relations: in (QQ[u]/(u^2+1))[x] it puts u in the radical of x^2. So the work is done on preimages
-- in one polynomial ring over ZZ or a field.
--
-- exports: isLayered, preimages, flatly

isLayered := R -> isCommutative R and not isField R and (
    instance(R, QuotientRing) or
    instance(R, PolynomialRing) and coefficientRing R =!= ZZ and not isField coefficientRing R)

-- (the preimages of ideals of R in a grevlex ring whose variables have degree 1, the map back to R)
preimages := (R, Is) -> (
    (F, flattening) := flattenRing R;
    A := if instance(F, QuotientRing) then ambient F else F;
    P := (coefficientRing A)(monoid[Variables => numgens A]);
    renaming := map(P, A, gens P);
    relations' := if A === F then ideal 0_A else ideal F;
    (apply(Is, I -> renaming(ideal lift(gens flattening I, A) + relations')),
        map(R, P, apply(gens F, x -> flattening^-1 x))))

-- `compute` of some ideals. It gives an ideal, a list of ideals, or something that has no ring.
flatly := (R, Is, compute) -> (
    if not isLayered R then return compute Is;
    (Js, back) := preimages(R, Is);
    restore := x -> if instance(x, Ideal) then ideal compress gens back x else x;
    result := compute Js;
    if instance(result, List) then apply(result, restore) else restore result)
