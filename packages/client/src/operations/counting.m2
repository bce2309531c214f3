-- The monomials that an ideal leaves, listed or counted.
--
-- needs: ../routes/routes.m2, ./ambient.m2, ./invariants.m2
-- exports: standardMonomialsOf, hilbertValue

-- In increasing order; "infinite", or "many" if there are more than `limit`.
standardMonomialsOf := (R, I, limit, proof) -> (
    if isField R then return if I == 0 then {1_R} else {};
    (A, up, back, relations') := ambientOf R;
    J := if A === R then I else ideal up gens I + relations';
    leading := ideal leadsOf(J, proof);
    if leading == 1 then return {};
    if dim leading > 0 then return "infinite";
    monomials' := first entries cover basis(comodule leading, Limit => limit + 1);
    if #monomials' > limit then "many" else apply(sort monomials', m -> back m))

hilbertValue := (R, xs, degree', proof) -> (
    if #degree' =!= degreeLength R
    then error("expected a degree with ", toString degreeLength R, " entries, as the ring's variables have");
    M := withLeadingTerms(R, xs, proof);
    if not all(degrees R, d -> d === {1}) or numgens R === 0 then return hilbertFunction(degree', M);
    -- M2 would expand the series that far. Each term of its numerator counts monomials of one degree.
    (d, n) := (first degree', numgens R);
    monomialCount := e -> if e < 0 then 0 else product(n - 1, i -> e + i + 1) // (n - 1)!;
    sum(listForm poincare M, (power, c) -> c * monomialCount(d - power#0)))
