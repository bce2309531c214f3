-- A system modulo a prime: {dimension, number of solutions, basis, whether there is msolve}. All but
-- the first are there only for dimension 0, and the last two only if the basis is wanted. It follows
-- system.m2 and routes.m2.
--
-- Each polynomial that must not vanish gets a further variable for its reciprocal.
(n, equations, nonzero, p, wantsBasis) -> (
    R := (ZZ/p)(monoid [Variables => n + #nonzero]);
    widened := terms' -> apply(terms', term -> {term#0, join(term#1, #nonzero : 0)});
    reciprocals := apply(#nonzero, k -> R_(n + k) * polynomialFrom(R, widened nonzero#k) - 1);
    I := ideal join({0_R}, apply(equations, f -> polynomialFrom(R, widened f)), reciprocals);
    -- The client reads a basis in text much faster than M2 does.
    found := basisOrText(I, true);
    isText := instance(found, String);
    leads := monomialIdeal if isText then rowOfText(R, replace("(x[^-+,\\s]*)[^,]*", "$1", found)) else leadTerm found;
    if leads == 1 then return {-1};
    if dim leads > 0 then return {dim leads};
    if not wantsBasis then return {0, degree leads};
    {0, degree leads, if isText then found else first entries gens found, hasMsolve()})
