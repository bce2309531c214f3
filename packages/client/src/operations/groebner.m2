-- A Gröbner basis, as a matrix of one row. `strategy` is null, a name, or the function `fglm`.

byConversion := (I, convert) -> (
    R := ring I;
    S := (coefficientRing R)(monoid[Variables => numgens R]);
    J := (map(S, R, gens S)) I;
    if dim J > 0 then error "the strategy fglm needs an ideal with finitely many points";
    if J == 1 then return matrix {{1_R}};
    T := (coefficientRing R)(monoid[gens S, MonomialOrder => (options R).MonomialOrder]);
    (map(R, T, gens R)) gens convert(gb J, T))

(R, xs, limit, strategy) -> (
    I := idealOf(R, xs);
    -- A copy has no basis cached that would reach past the limit.
    if limit =!= null then return gens gb(idealOf(R, {I_*}), DegreeLimit => limit);
    if strategy === null or I == 0 then return gens gb I;
    found := if instance(strategy, String) then groebnerBasis(I, Strategy => toUpper strategy)
        else byConversion(I, strategy);
    -- These routes neither reduce nor scale and sort their bases as `gb` does. On a basis, it is quick.
    gens gb found)
