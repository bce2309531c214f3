-- Matrices and their normal forms. It follows inputs.m2.

matrixOf := (R, x) -> (
    if instance(x, Matrix) then into(R, x)
    else if instance(x, List) and all(x, row -> instance(row, List))
    then matrix(R, applyTable(x, entry -> polynomialOf(R, entry)))
    else error("expected a matrix, but got a value of type ", toString class x))

-- LLL keeps a zero column for each dependency.
reducedBasis := M -> if M == 0 then M_{} else compress LLL M

-- Replaces the vectors at i and j by two combinations of them.
mix := (vectors, i, j, first', second) -> (
    (u, v) := (vectors#i, vectors#j);
    vectors#i = first'#0 * u + first'#1 * v;
    vectors#j = second#0 * u + second#1 * v)

-- M2's smithNormalForm only makes the matrix diagonal: it leaves diag(2, 3) as it is. Each pair of
-- entries in which the second does not divide the first is then replaced by their lcm and gcd.
smithForm := M -> (
    R := ring M;
    (D, P, Q) := smithNormalForm M;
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
