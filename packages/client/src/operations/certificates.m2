-- Why a polynomial lies in an ideal, and the relations among generators.
--
-- needs: ../arguments/inputs.m2, ../routes/routes.m2, ./ambient.m2
-- exports: cofactorsOf, isInRadical, syzygiesOf

-- Most of the work is in following the generators through the basis, so only members get that far.
cofactorsOf := (f, generators', proof) -> (
    R := ring f;
    demandOrdinary R;
    if f == 0 then return apply(generators', g -> 0_R);
    if #generators' === 0 then return null;
    (J, there, back) := withAnyBasis(ideal matrix(R, {generators'}), proof);
    if there f % J != 0 then return null;
    column := back(matrix {{there f}} // there matrix(R, {generators'}));
    found := flatten entries column;
    confirm(sum(found, generators', times) == f, "cofactors");
    found)

-- f vanishes wherever I does exactly if I and 1 - t f have no common zero.
isInRadical := (I, f, proof) -> (
    (A, up, back, relations') := ambientOf ring I;
    n := #variablesIn A;
    P := (groundOf A)(monoid[Variables => n + 1]);
    embed := if n === 0 then x -> promote(x, P) else map(P, A, take(gens P, n));
    J := ideal(embed up gens I | embed gens relations' | matrix {{1 - P_n * embed up f}});
    ideal leadsOf(J, proof) == 1)

syzygiesOf := (R, xs) -> (
    M := if #xs === 1 and instance(xs#0, Matrix) then into(R, xs#0) else gens idealOf(R, xs);
    -- A copy, so that nothing that an interrupted call has left on M is used.
    S := syz map(target M, source M, entries M);
    confirm(M * S == 0, "syzygies");
    S)
