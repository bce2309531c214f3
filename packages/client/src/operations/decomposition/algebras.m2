-- The algebra A = R/I of finitely many points, as matrices.
--
-- An algebra is a hash table: its "standard" monomials from 1 upwards, and its "multipliers", one matrix
-- for each variable. Its quotients come from linear algebra, far faster than from Gröbner bases.
--
-- exports: lengthOf, denseMatrix, stackedRows, FewRows, echelonRows, closedRows, algebraOf, quotientAlgebra
-- exports: idealOfAlgebra, krylovRows, coefficientRows, likelyDegree, minimalPolynomial, formsModulo
-- exports: algebraModulo

algebraFrom := (standard, multipliers) -> hashTable {"standard" => standard, "multipliers" => multipliers}

-- Its dimension over the field.
lengthOf := A -> #A#"standard"

denseMatrix := M -> mutableMatrix(M, Dense => true)

stackedRows := matrices -> denseMatrix matrix apply(matrices, M -> {matrix M})

-- A matrix over QQ modulo one prime, or null if that divides a denominator. It only ever suggests.
modularImage := M -> (
    (p, whole) := (2^31 - 1, matrix M);
    -- M2 has no quick way to ask for the denominators, so only its refusal shows one that p divides.
    image' := try substitute(whole, ZZ/p) else (
        if all(flatten entries whole, c -> denominator c % p =!= 0) then substitute(whole, ZZ/p));
    if image' =!= null then denseMatrix image')

-- What echelonRows gives, or null if the prime misleads. It proposes the pivots, since solving for the
-- other columns takes a time that goes with their length, and not with that of the steps on the way.
echelonByPrime := M -> (
    image' := modularImage M;
    if image' === null then return null;
    pivots := columnRankProfile image';
    (used, others) := (rowRankProfile image', sort toList(set(0 ..< numColumns M) - set pivots));
    if #pivots === 0 or #others === 0 then return null;
    rest := solve((M^used)_pivots, (M^used)_others, Invertible => true);
    E := denseMatrix (id_(QQ^(#pivots)) | matrix rest)_(inversePermutation join(pivots, others));
    isEchelon := all(#others, j -> all(#pivots, i -> pivots#i < others#j or rest_(i, j) == 0));
    if isEchelon and (#used === numRows M or M_pivots * rest == M_others) then (E, pivots))

-- Up to this many rows, plain elimination is as quick.
FewRows := 8

-- (the nonzero rows of the reduced echelon form, the columns in which they start)
echelonRows := M -> (
    if ring M === QQ and numRows M > FewRows and (found := echelonByPrime M) =!= null then return found;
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
    algebraFrom(first entries B, apply(gens R, x -> onBasis(x * B))))

-- The quotient that some rows, from echelonRows, map A onto.
quotientAlgebra := (A, rows, pivots) -> algebraFrom((A#"standard")_pivots, apply(A#"multipliers", M -> rows * M_pivots))

-- The ideal of an algebra, with its basis attached: each least monomial that is not standard, less its value.
idealOfAlgebra := A -> (
    (standard, multipliers) := (A#"standard", A#"multipliers");
    R := ring first standard;
    place := hashTable apply(#standard, k -> (standard#k, k));
    leading := sort (monomialIdeal select(flatten apply(gens R, x -> x * standard), m -> not place#?m))_*;
    values' := for m in leading list (
        x := last support m;
        matrix (multipliers#(index x))_{place#(m // x)});
    I := ideal(matrix {leading} - matrix {standard} * promote(matrix {values'}, R));
    forceGB gens I;
    I)

-- The rows v, v M, v M^2, and so on. Over QQ each product would look for M's denominator anew.
krylovRows := (v, M, count) -> (
    following := u -> u * M;
    if ring M === QQ and count > FewRows then (
        common := lcm prepend(1, unique apply(first entries compress flatten matrix M, denominator));
        (whole, reciprocal) := (denseMatrix(common * matrix M), denseMatrix matrix {{1 / common}});
        following = u -> reciprocal * (u * whole));
    stackedRows prepend(v, for k from 2 to count list v = following v))

-- One row for each of some polynomials in the ring's last variable: its first `count` coefficients.
coefficientRows := (polynomials, count) -> (
    T := last gens ring first polynomials;
    columns := last coefficients(matrix {polynomials}, Monomials => apply(count, k -> T^k));
    transpose denseMatrix lift(columns, coefficientRing ring T))

-- The rows of 1, t, t^2, and so on, for the matrix of an element t.
powersOf := (t, count) -> krylovRows((mutableIdentity(ring t, numRows t, Dense => true))^{0}, transpose t, count)

-- For a matrix over QQ: the degree of its element's minimal polynomial, or rarely less.
likelyDegree := t -> if (image' := modularImage t) === null then 0 else rank powersOf(image', numRows t)

-- (m, powers) for the matrix of an element t: its minimal polynomial, written in the ring's last
-- variable, and the rows of its powers up to that degree at least.
minimalPolynomial := (A, t) -> (
    T := last gens ring first A#"standard";
    for most in if ring t === QQ and lengthOf A > FewRows then {likelyDegree t, lengthOf A} else {lengthOf A} do (
        powers := powersOf(t, most + 1);
        (rows, pivots) := echelonRows transpose powers;
        d := #pivots;
        if d <= most then return (T^d - sum(d, k -> rows_(k, d) * T^k), powers)))

-- As from echelonRows: the linear forms on A that vanish on the multiples of the element that a row gives.
formsModulo := (A, row) -> (
    multiples := first closedRows(row, apply(A#"multipliers", transpose));
    echelonRows transpose nullSpace multiples)

algebraModulo := (A, row) -> quotientAlgebra prepend(A, formsModulo(A, row))
