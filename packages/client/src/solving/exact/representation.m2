-- The rational univariate representation of a system over QQ (Rouillier, 1999).
--
-- All of it comes from traces in the algebra A = QQ[x]/I, since the trace of multiplication by f is
-- the sum of f over the solutions, counted with multiplicity. That holds whether or not I is radical.
--
-- A matrix over QQ is kept as a hash table of "integers" and a rational "scale": products over ZZ need
-- no gcd for each entry, which is most of the cost over QQ.
--
-- needs: ../../routes/eliminating.m2, ../../routes/routes.m2, ../system/system.m2, ./factors.m2
-- exports: representationOf

integerMatrix := rows -> mutableMatrix(matrix(ZZ, rows), Dense => true);

withScale := (integers, scale) -> hashTable {"integers" => integers, "scale" => scale};

scaledMatrix := rows -> (
    common := lcm prepend(1, apply(flatten rows, denominator));
    withScale(integerMatrix applyTable(rows, c -> numerator(c * common)), 1 / common));

entriesOfRow := v -> v#"scale" * first entries v#"integers";

-- A row times a matrix, with the content moved to the scale so that the entries stay short.
rowTimes := (v, M) -> (
    row := first entries(v#"integers" * M#"integers");
    common := max(1, gcd prepend(0, row));
    withScale(integerMatrix {apply(row, c -> c // common)}, v#"scale" * M#"scale" * common));

rootCount := factors -> sum(factors, pair -> first degree pair#0);

-- The monic polynomial in T whose roots have the given power sums, by Newton's identities.
fromPowerSums := (sums, T) -> (
    D := #sums - 1;
    c := new MutableList from {1/1};
    for k from 1 to D do c#k = -sum(k, j -> c#j * sums#(k - j)) / k;
    sum(D + 1, k -> c#k * T^(D - k)));

-- Every standard monomial but 1 is a variable times an earlier one: pairs (variable, earlier one).
monomialTree := standard -> (
    place := hashTable apply(#standard, k -> (standard#k, k));
    apply(standard, m -> if m != 1 then (
        variable := last support m;
        (index variable, place#(m // variable)))));

-- The trace as a row on the basis: the sum over k of row k of the matrix of basis element k,
-- by Horner's rule along the tree.
traceRow := (tree, multipliers) -> (
    D := #tree;
    rows := new MutableList from entries id_(QQ^D);
    for k in reverse toList(1 .. D - 1) do (
        (variable, earlier) := tree#k;
        rows#earlier = rows#earlier + entriesOfRow rowTimes(scaledMatrix {rows#k}, multipliers#variable));
    scaledMatrix {rows#0});

-- The number of distinct solutions: the rank of Hermite's form (f, g) -> trace(f g).
distinctCount := (tree, multipliers, traces) -> (
    rows := new MutableList from {traces};
    for k from 1 to #tree - 1 do (
        (variable, earlier) := tree#k;
        rows#k = rowTimes(rows#earlier, multipliers#variable));
    form := matrix(ZZ, apply(toList rows, v -> first entries v#"integers"));
    rankOver := K -> rank mutableMatrix(promote(form, K), Dense => true);
    -- Full rank modulo a prime proves full rank, and is much cheaper.
    if rankOver(ZZ/32749) == #tree then #tree else rankOver QQ);

-- For a zero-dimensional I: {factors of the eliminant, denominator and numerators, factors of each
-- variable's characteristic polynomial}.
represent := (I, T) -> (
    R := ring I;
    standard := sort first entries lift(basis(R/I), R);
    D := #standard;
    B := matrix {standard};
    onBasis := row -> entries lift(last coefficients(row % I, Monomials => B), QQ);
    matrices := apply(gens R, x -> onBasis(x * B));
    multipliers := apply(matrices, scaledMatrix);
    tree := monomialTree standard;
    traces := traceRow(tree, multipliers);

    -- For an element t: the rows f -> trace(t^k f), and its characteristic polynomial in factors.
    study := M -> (
        v := traces;
        rows := prepend(v, for k from 1 to D list v = rowTimes(v, M));
        sums := apply(rows, w -> w#"scale" * (w#"integers")_(0, 0));
        hashTable {"rows" => rows, "factors" => monicFactorsOf fromPowerSums(sums, T)});
    studies := apply(multipliers, study);

    -- t must take another value at each solution. Only finitely many weights fail.
    best := studies#(maxPosition apply(studies, s -> rootCount s#"factors"));
    N := if rootCount best#"factors" == D then D else distinctCount(tree, multipliers, traces);
    weight := 2;
    while rootCount best#"factors" < N do (
        best = study scaledMatrix sum(numgens R, i -> weight^i * matrices#i);
        weight = weight + (weight + 1) // 2);

    -- For f = 1, x_1, ...: the sum over the solutions p of multiplicity(p) f(p) e(T) / (T - t(p)), where
    -- e is the eliminant. Its coefficient of T^j is the sum over k of e_(j+k+1) trace(t^k f).
    e := integerList product(best#"factors", first);
    unknowns := scaledMatrix onBasis(matrix {{1_R}} | vars R);
    mixed := scaledMatrix transpose apply(N, k -> entriesOfRow rowTimes(best#"rows"#k, unknowns));
    shifts := integerMatrix table(N, N, (k, j) -> if j + k < N then e#(j + k + 1) else 0);
    numerators := entries(mixed#"integers" * shifts);
    common := gcd flatten numerators;
    {best#"factors", applyTable(numerators, c -> c // common), apply(studies, s -> s#"factors")});

-- {dimension} unless that is 0; the empty set has dimension -1.
representationOf := (n, equations, nonzero) -> (
    R := QQ(monoid [Variables => n]);
    I := idealFrom(R, equations);
    for termList in nonzero do (
        f := polynomialFrom(R, termList);
        I = if f == 0 then ideal 1_R else saturationOf(I, f, true));
    basisOf(I, true);
    if 1_R % I == 0 then return {-1};
    if dim I > 0 then return {dim I};
    T := (QQ(monoid [Variables => 1]))_0;
    (factors, numerators, candidates) := toSequence(
        if n > 1 then represent(I, T) else (
            -- One unknown is its own parameter. With none, there is the one empty solution.
            own := monicFactorsOf if n == 0 then T else (map(ring T, R, {T})) (gens gb I)_(0, 0);
            {own, take({{1}, {0, 1}}, n + 1), take({own}, n)}));
    listed := pair -> integerList pair#0;
    {0, apply(factors, pair -> {listed pair, pair#1}), numerators, applyTable(candidates, listed)})
