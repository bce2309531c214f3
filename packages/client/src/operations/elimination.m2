-- It follows routes.m2. The client has checked those variables that are not behind a Ref.
(R, xs, proof, readsText) -> (
    variables := unique generatorsOf(R, xs#1);
    for x in variables do if not member(x, gens R) then error(toString x, " is not a variable, so it cannot be eliminated");
    (if readsText then eliminationOrText else eliminationOf)(idealOf(R, {xs#0}), variables, proof))
