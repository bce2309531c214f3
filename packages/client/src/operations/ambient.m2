-- Towers and quotients as one polynomial ring over ZZ or a field.
--
-- needs: ../arguments/flattening.m2, ../arguments/inputs.m2, ./checked/checks.m2
-- exports: demandOrdinary, ambientOf, variablesIn, groundOf, variableOf, confirm, exactQuotient

-- Weyl algebras, local orders and the like reach an operation only behind Refs.
demandOrdinary := R -> if not isCommutative R or instance(R, PolynomialRing) and ((options R).Inverses or not (options R).Global)
    then error "this operation needs a commutative polynomial ring with a global order, or a quotient of one"

-- (A, up, back, relations): R is A modulo the relations, and A has R's order. `up` chooses a
-- preimage of an element or a matrix, and `back` is the map onto R.
ambientOf := R -> (
    demandOrdinary R;
    if not isLayered R then return (R, identity, identity, ideal map(R^1, R^0, 0));
    (F, flattening) := flattenRing R;
    A := if instance(F, QuotientRing) then ambient F else F;
    (A, x -> lift(flattening x, A), map(R, A, apply(gens F, x -> flattening^-1 x)),
        if A === F then ideal map(A^1, A^0, 0) else ideal F))

-- The variables of such a ring. Those of a field of coefficients do not count.
variablesIn := A -> if instance(A, PolynomialRing) then gens A else {}
groundOf := A -> if instance(A, PolynomialRing) then coefficientRing A else A

variableOf := (R, x) -> (
    variable := polynomialOf(R, x);
    if not member(variable, gens R) then error(toString variable, " is not a variable of the ring");
    variable)

confirm := (holds, name) -> if not holds then blameMacaulay2 name

exactQuotient := (f, g, name) -> (
    q := if isField ring f then f / g else f // g;
    confirm(q * g == f, name);
    q)
