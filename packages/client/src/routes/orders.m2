-- Which rings have routes, and their orders. An order is a list of "steps", such as {GRevLex => {1, 1}}.
--
-- exports: kept, stepsOf, grevlexSteps, isGrevlex, hasRoutes, grevlexRing

-- What `create` gives, kept in a ring or a cache for the next time.
kept := (holder, key, create) -> if holder#?key then holder#key else holder#key = create()

stepsOf := R -> select(toList (options R).MonomialOrder, block -> not member(first block, {MonomialSize, Position}))

grevlexSteps := n -> {GRevLex => toList(n : 1)}

isGrevlex := R -> stepsOf R === grevlexSteps numgens R

-- Whether there is any other route than M2's plain `gb` in this ring.
hasRoutes := R -> instance(R, PolynomialRing) and kept(R, "m2js: has routes", () -> (
    (K, o) := (coefficientRing R, options R);
    (K === QQ or class K === QuotientRing and ambient K === ZZ and char K < 2^31)
    and numgens R > 0 and isCommutative R and not isField R and o.Global and not o.Inverses
    and all(stepsOf R, block -> match("^(GRevLex|Lex|Weights)", toString first block))))

-- The ring with the same variables in grevlex, and the maps there and back.
grevlexRing := R -> kept(R, "m2js: in grevlex", () -> (
    S := (coefficientRing R)(monoid[Variables => numgens R]);
    (S, map(S, R, gens S), map(R, S, gens R))))
