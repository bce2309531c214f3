-- A Gröbner basis, as a matrix of one row.
--
-- A basis that another process has written stays text if it can, as the client reads that far sooner
-- than M2. The result is then the list {text, function that gives the matrix}.
--
-- needs: ../arguments/inputs.m2, ../routes/orders.m2, ../routes/quick.m2, ../routes/routes.m2
-- exports: groebnerBasisOf

-- For the strategies in rings that have no routes. `convert` is the function `fglm`.
byFglmPackage := (I, convert) -> (
    R := ring I;
    (S, there, back) := grevlexRing R;
    if there I == 1 then return matrix {{1_R}};
    T := (coefficientRing R)(monoid[gens S, MonomialOrder => (options R).MonomialOrder]);
    (map(R, T, gens R)) gens convert(gb there I, T))

-- These neither reduce nor scale and sort their bases as `gb` does. On a basis, it is quick.
byM2Strategy := (I, strategy, convert) -> gens gb(
    if strategy === "fglm" then byFglmPackage(I, convert) else groebnerBasis(I, Strategy => toUpper strategy))

checkFinite := (I, proof) -> (
    J := first inQuickestOrder(I, proof);
    if dim ideal leadsOf(J, proof) > 0 then error "the strategy fglm needs an ideal with finitely many points")

byStrategy := (I, strategy, proof, convert) -> (
    if proof then distrust I;
    if strategy === "buchberger" or I == 0 then (distrust I; return byBuchberger I);
    if strategy === "fglm" then checkFinite(I, proof);
    if hasRoutes ring I then (
        text := routedText(I, proof, {"route" => strategy});
        return if text === null then byBuchberger I else text);
    if strategy === "modular" or strategy === "msolve" or strategy === "fglm" and convert === null
    then error("the strategy ", strategy, " does not work in this ring: leave it out, and another route is taken");
    byM2Strategy(I, strategy, convert))

groebnerBasisOf := (R, xs, limit', strategy, proof, convert, readsText) -> (
    I := idealOf(R, xs);
    -- A copy has no basis cached that would reach past the limit.
    if limit' =!= null then return gens traceProgress("basis", () -> gb(idealOf(R, {I_*}), DegreeLimit => limit'));
    found := if strategy === null then basisOrText(I, proof) else byStrategy(I, strategy, proof, convert);
    if instance(found, GroebnerBasis) then return gens found;
    if instance(found, Matrix) then return found;
    attached := memoize(() -> gens attachText(I, found, proof));
    -- An ideal that the caller holds keeps its basis.
    if instance(first xs, Ideal) and (gens first xs).cache === (gens I).cache then attached();
    if readsText then {found, attached} else attached())
