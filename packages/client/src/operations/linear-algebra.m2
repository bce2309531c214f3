-- Minors, ranks and Hermite forms.
--
-- needs: ../arguments/inputs.m2, ./ambient.m2
-- exports: minorsOf, rankOf, hermiteForm

-- Bareiss's method divides, so it runs on a preimage: the ring itself may have zero divisors.
minorsOf := (k, M) -> (
    R := ring M;
    if k === 0 then return ideal 1_R;
    if k > min(numRows M, numColumns M) then return idealOf(R, {});
    (A, up, back, relations') := ambientOf R;
    found := minors(k, up M, Strategy => if k > 4 then Bareiss else Cofactor);
    idealOf(R, {select((back found)_*, f -> f != 0)}))

-- Elimination without fractions. Each entry is a minor of M, and so the divisions are exact.
rankByElimination := M -> (
    (A, up, back, relations') := ambientOf ring M;
    isNonzero := x -> back x != 0;
    (rows, previous, rank') := (entries up M, 1_A, 0);
    for column to numColumns M - 1 do (
        at := position(rows, row -> isNonzero row#column);
        if at === null then continue;
        pivot := rows#at;
        rows = apply(drop(rows, {at, at}), row -> apply(row, pivot, (x, p) ->
                exactQuotient(pivot#column * x - row#column * p, previous, "rank")));
        (previous, rank') = (pivot#column, rank' + 1));
    rank')

rankOf := M -> (
    R := ring M;
    if M == 0 then return 0;
    if R === ZZ then return rank mutableMatrix promote(M, QQ);
    if R === QQ or isFinitePrimeField R then return rank mutableMatrix M;
    rankByElimination M)

-- (H, U) with H = U M. The rows go in one by one, and all that is above a pivot is reduced after
-- each: that keeps the entries small.
hermiteForm := M -> (
    (R, m, n) := (ring M, numRows M, numColumns M);
    demandOrdinary R;
    if m === 0 then return (M, id_(R^0));
    W := mutableMatrix(matrix(R, apply(entries M, entries id_(R^m), join)), Dense => true);
    reduce := (row, by, column) -> if W_(row, column) != 0 then (
        (a, b) := (W_(row, column), W_(by, column));
        rowAdd(W, row, -(if isField R then a / b else a // b), by));
    unitFor := x -> if R === ZZ then (if x < 0 then -1 else 1)
        else if isField R then 1 / x else promote(1 / leadCoefficient x, R);
    pivotRow := new MutableHashTable;
    for row to m - 1 do (
        for column to n - 1 do (
            if W_(row, column) == 0 then continue;
            if not pivotRow#?column then (pivotRow#column = row; break);
            -- Euclid's algorithm leaves the gcd in the pivot's row.
            while (reduce(row, pivotRow#column, column); W_(row, column) != 0) do rowSwap(W, row, pivotRow#column));
        columns := sort keys pivotRow;
        for column in columns do (
            rowMult(W, pivotRow#column, unitFor W_(pivotRow#column, column));
            for earlier in columns when earlier < column do reduce(pivotRow#earlier, pivotRow#column, column)));
    withPivots := apply(sort keys pivotRow, column -> pivotRow#column);
    rows := (entries W)_(join(withPivots, toList(0 .. m - 1) - set withPivots));
    H := if n === 0 then M else matrix(R, apply(rows, row -> take(row, n)));
    U := matrix(R, apply(rows, row -> drop(row, n)));
    confirm(entries(U * M) == entries H, "hermiteNormalForm");
    (H, U))
