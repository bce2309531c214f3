-- The client has checked those variables that are not behind a Ref.
--
-- needs: ../arguments/inputs.m2, ../routes/eliminating.m2
-- exports: eliminated

eliminated := (R, xs, proof, readsText) -> (
    variables := unique generatorsOf(R, xs#1);
    for x in variables do if not member(x, gens R) then error(toString x, " is not a variable, so it cannot be eliminated");
    (if readsText then eliminationOrText else eliminationOf)(idealOf(R, {xs#0}), variables, proof))
