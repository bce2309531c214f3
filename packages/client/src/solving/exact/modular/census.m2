-- A system modulo a prime: {dimension, number of solutions, basis}. The last two are there only for
-- dimension 0, and the basis only if it is wanted. It follows system.m2 and routes.m2.
--
-- Each polynomial that must not vanish gets a further variable for its reciprocal.
(n, equations, nonzero, p, wantsBasis) -> (
    R := (ZZ/p)(monoid [Variables => n + #nonzero]);
    widened := terms' -> apply(terms', term -> {term#0, join(term#1, #nonzero : 0)});
    reciprocals := apply(#nonzero, k -> R_(n + k) * polynomialFrom(R, widened nonzero#k) - 1);
    I := ideal join({0_R}, apply(equations, f -> polynomialFrom(R, widened f)), reciprocals);
    G := basisOf(I, true);
    if 1_R % G == 0 then return {-1};
    leads := monomialIdeal leadTerm G;
    if dim leads > 0 then return {dim leads};
    {0, degree leads, if wantsBasis then first entries gens G else {}})
