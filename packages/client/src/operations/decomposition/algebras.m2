-- The algebra A = R/I of finitely many points, as matrices. It follows factors.m2.
--
-- An algebra is a pair: its standard monomials from 1 upwards, and for each variable the matrix that
-- multiplies by it. Its quotients come from linear algebra, far faster than from Gröbner bases.

denseMatrix := M -> mutableMatrix(M, Dense => true)

stackedRows := matrices -> denseMatrix matrix apply(matrices, M -> {matrix M})

-- (the nonzero rows of the reduced echelon form, the columns in which they start)
echelonRows := M -> (
    E := reducedRowEchelonForm M;
    pivots := {};
    for column from 0 to numColumns E - 1 when #pivots < numRows E do
        if E_(#pivots, column) != 0 then pivots = append(pivots, column);
    (E^(toList(0 ..< #pivots)), pivots))

-- The same for the least row space that holds M's and that each of some matrices maps into itself.
closedRows := (M, maps) -> (
    (rows, pivots) := echelonRows M;
    while #pivots > 0 do (
        (more, morePivots) := echelonRows stackedRows prepend(rows, apply(maps, F -> rows * F));
        if #morePivots === #pivots then break;
        (rows, pivots) = (more, morePivots));
    (rows, pivots))

algebraOf := I -> (
    R := ring I;
    B := sort matrix {first entries cover basis comodule monomialIdeal leadTerm gb I};
    onBasis := row -> denseMatrix lift(last coefficients(row % gb I, Monomials => B), coefficientRing R);
    (first entries B, apply(gens R, x -> onBasis(x * B))))

-- The quotient that some rows, from echelonRows, map A onto.
quotientAlgebra := (A, rows, pivots) -> ((A#0)_pivots, apply(A#1, M -> rows * M_pivots))

-- The ideal of an algebra, with its basis attached: each least monomial that is not standard, less its value.
idealOfAlgebra := A -> (
    (standard, multipliers) := A;
    R := ring first standard;
    place := hashTable apply(#standard, k -> (standard#k, k));
    leading := sort (monomialIdeal select(flatten apply(gens R, x -> x * standard), m -> not place#?m))_*;
    values' := for m in leading list (
        x := last support m;
        matrix (multipliers#(index x))_{place#(m // x)});
    I := ideal(matrix {leading} - matrix {standard} * promote(matrix {values'}, R));
    forceGB gens I;
    I)

-- The rows v, v M, v M^2, and so on.
krylovRows := (v, M, count) -> stackedRows prepend(v, for k from 2 to count list v = v * M)

-- One row for each of some polynomials in the ring's last variable: its first `count` coefficients.
coefficientRows := (polynomials, count) -> (
    T := last gens ring first polynomials;
    columns := last coefficients(matrix {polynomials}, Monomials => apply(count, k -> T^k));
    transpose denseMatrix lift(columns, coefficientRing ring T))

-- (m, powers) for the matrix of an element t: its minimal polynomial, written in the ring's last
-- variable, and the rows of 1, t, t^2, and so on.
minimalPolynomial := (A, t) -> (
    T := last gens ring A#0#0;
    one := denseMatrix matrix(ring t, {apply(#A#0, k -> if k === 0 then 1 else 0)});
    powers := krylovRows(one, transpose t, #A#0 + 1);
    (rows, pivots) := echelonRows transpose powers;
    d := #pivots;
    (T^d - sum(d, k -> rows_(k, d) * T^k), powers))

-- A modulo the ideal of the element that a row gives.
algebraModulo := (A, row) -> (
    multiples := first closedRows(row, apply(A#1, transpose));
    (rows, pivots) := echelonRows transpose nullSpace multiples;
    quotientAlgebra(A, rows, pivots))
