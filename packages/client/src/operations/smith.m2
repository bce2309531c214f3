-- The Smith normal form over ZZ, a field, or polynomials in one variable.
--
-- needs: ./checked/checks.m2, ./checked/workarounds.m2
-- exports: smithForm

-- (D, P, Q) with D = P*M*Q diagonal, by Euclid's algorithm on rows and columns.
euclideanDiagonal := M -> (
    R := ring M;
    (m, n) := (numRows M, numColumns M);
    (D, P, Q) := (mutableMatrix M, mutableIdentity(R, m), mutableIdentity(R, n));
    measure := x -> if R === ZZ then abs x else if isField R then 0 else totalDegree x;
    for k from 0 to min(m, n) - 1 do while true do (
        places := select(toList((k, k) .. (m - 1, n - 1)), place -> D_place != 0);
        if #places === 0 then break;
        (row, column) := places#(minPosition apply(places, place -> measure D_place));
        for A in {D, P} do rowSwap(A, k, row);
        for A in {D, Q} do columnSwap(A, k, column);
        for i from k + 1 to m - 1 do (q := D_(i, k) // D_(k, k); for A in {D, P} do rowAdd(A, i, -q, k));
        for j from k + 1 to n - 1 do (q := D_(k, j) // D_(k, k); for A in {D, Q} do columnAdd(A, j, -q, k));
        if all(k + 1 .. m - 1, i -> D_(i, k) == 0) and all(k + 1 .. n - 1, j -> D_(k, j) == 0) then break);
    (matrix D, matrix P, matrix Q))

-- Replaces the vectors at i and j by two combinations of them.
mix := (vectors, i, j, first', second) -> (
    (u, v) := (vectors#i, vectors#j);
    vectors#i = first'#0 * u + first'#1 * v;
    vectors#j = second#0 * u + second#1 * v)

-- From a diagonal form to the normal one: M2 leaves diag(2, 3) as it is, or from 1.25 on gives (1, 6).
-- Each pair of entries in which the second does not divide the first is replaced by their lcm and gcd.
normalDiagonal := (D, P, Q) -> (
    R := ring D;
    (rows, columns) := (new MutableList from entries P, new MutableList from entries transpose Q);
    d := new MutableList from select(apply(min(numRows D, numColumns D), i -> D_(i, i)), x -> x != 0);
    if not isField R then for i from 0 to #d - 2 do for j from i + 1 to #d - 1 do if d#i % d#j != 0 then (
        (g, s, t) := toSequence gcdCoefficients(d#i, d#j);
        (a, b) := (d#i // g, d#j // g);
        mix(rows, i, j, {-b, a}, {s, t});
        mix(columns, i, j, {-t * b, s * a}, {1, 1});
        d#i = a * d#j;
        d#j = g);
    for i from 0 to #d - 1 do (
        unit := if R === ZZ then (if d#i < 0 then -1 else 1)
            else if isField R then 1 / d#i else promote(1 / leadCoefficient d#i, R);
        rows#i = unit * rows#i;
        d#i = unit * d#i);
    square := list' -> if #list' === 0 then id_(R^0) else matrix(R, toList list');
    diagonal := map(R^(#rows), R^(#columns), (i, j) -> if i === j and i < #d then d#i else 0_R);
    (diagonal, square rows, transpose square columns))

isInvertible := (P, n) -> (
    if numRows P =!= n or numColumns P =!= n then return false;
    d := det P;
    if ring P === ZZ then abs d === 1 else d != 0 and (isField ring P or totalDegree d === 0))

isSmithFormOf := M -> (D, P, Q) -> (
    d := apply(min(numRows D, numColumns D), i -> D_(i, i));
    plain := A -> map((ring A)^(numRows A), (ring A)^(numColumns A), entries A);
    isInvertible(P, numRows M) and isInvertible(Q, numColumns M)
    and entries(plain P * plain M * plain Q) === entries D
    and all(0 .. #d - 2, i -> d#(i + 1) == 0 or d#i != 0 and (isField ring M or d#i % d#(i + 1) == 0)))

smithForm := M -> (
    normal := diagonal -> if diagonal =!= null then normalDiagonal diagonal;
    routes := {() -> normal ownDiagonal M, () -> normal euclideanDiagonal M};
    firstRight("smithNormalForm", routes, isSmithFormOf M))
