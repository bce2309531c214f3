-- Matrices, their kernels and lattices.
--
-- needs: ../arguments/inputs.m2, ./checked/checks.m2
-- exports: matrixOf, kernelOf, shortBasis

matrixOf := (R, x) -> (
    if instance(x, Matrix) then into(R, x)
    else if instance(x, List) and all(x, row -> instance(row, List))
    then matrix(R, applyTable(x, entry -> polynomialOf(R, entry)))
    else error("expected a matrix, but got a value of type ", toString class x))

kernelOf := M -> (
    if not isFreeModule source M or not isFreeModule target M then return gens kernel M;
    R := ring M;
    hasFullRank := K -> R =!= ZZ and not isField R or numColumns K === numColumns M - rank M;
    firstRight("kernel", {() -> gens kernel M, () -> gens gb syz gb(M, Syzygies => true)},
        K -> M * map(source M, , K) == 0 and hasFullRank K))

-- LLL keeps a zero column for each dependency. Two bases of a lattice have the same volume.
shortBasis := M -> (
    if M == 0 then return M_{};
    volume := B -> det(transpose B * B);
    isRight := B -> numColumns B === rank M and (numColumns B < numColumns M or volume B === volume M);
    firstRight("LLL", {() -> compress LLL M, () -> compress LLL(M, Strategy => CohenEngine)}, isRight))
