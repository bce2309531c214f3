-- The ML degree of a log-linear model: how many points of its toric variety have the margins of
-- generic data. No such point has a zero coordinate, so nothing needs saturating away.
--
-- needs: @m2js/client/internal#routesModule
-- exports: toricMlDegreeOf

toricMlDegreeOf := (rows, moves, data, prime) -> (
    x := local x;
    S := (ZZ/prime)(monoid[Variables => #data, VariableBaseName => x]);
    binomials := apply(moves, v -> S_(apply(v, a -> max(a, 0))) - S_(apply(v, a -> max(-a, 0))));
    margins := apply(rows, row -> sum(#row, i -> row#i * (S_i - data#i)));
    degree ideal leadsOf(ideal(margins | binomials), false))
