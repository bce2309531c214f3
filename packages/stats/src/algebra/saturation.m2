-- A minimal Markov basis without 4ti2: the binomials of a lattice basis, saturated by each variable.
-- The ideal is homogeneous, so dividing a reverse-lexicographic Gröbner basis by the last variable
-- saturates by it. Turning binomials into vectors does that division, and rotating the vectors
-- makes each variable the last in turn. M2's own `saturate` takes far longer.
--
-- exports: movesWithin

saturatedMoves := rows -> (
    A := matrix rows;
    moves := entries transpose LLL syz A;
    if #moves == 0 then return {};
    x := local x;
    -- Differences of monomials stay such in any field, so the fastest one will do.
    S := (ZZ/32003)(monoid[Variables => numColumns A, VariableBaseName => x]);
    binomials := vectors -> ideal apply(vectors, v ->
        S_(apply(v, a -> max(a, 0))) - S_(apply(v, a -> max(-a, 0))));
    vectorsOf := M -> apply(first entries M, f -> difference toSequence exponents f);
    for i from 1 to numColumns A do
        moves = apply(vectorsOf gens gb binomials moves, v -> append(drop(v, 1), first v));
    vectorsOf mingens binomials moves)

-- With `seconds` above 0, the answer is null if it takes longer than that.
movesWithin := (rows, seconds) -> if seconds === 0 then saturatedMoves rows else (
    timed := elapsedTiming try (alarm seconds; saturatedMoves rows);
    -- An error that comes too early is not the alarm, so the work is done again to show it.
    if last timed === null and first timed < seconds - 0.5 then saturatedMoves rows else last timed)
