-- From the grevlex basis of finitely many points to the basis in another order, by linear algebra
-- (Faugère, Gianni, Lazard and Mora, 1993). A monomial is a list of exponents here.
--
-- Over QQ a prime only proposes which monomials are standard. The equations are then solved
-- exactly, and a wrong proposal shows. So this step is proven.
--
-- needs: ../quick.m2, ./rings.m2, ./task.m2, ./text.m2, ./turns.m2
-- exports: byOrderChange

dense := m -> mutableMatrix(m, Dense => true)

-- (integers, scale) for a matrix over QQ: products over ZZ need no gcd for each entry.
scaled := m -> if ring m =!= QQ then (dense m, 1) else (
    common := commonDenominator first entries compress flatten m;
    (dense lift(common * m, ZZ), 1 / common))

rawSplitContent := private "rawSplitContent"

withoutContent := (column, scale) -> if column == 0 then (column, scale) else (
    (common, rest) := rawSplitContent raw' matrix column;
    (dense map(ZZ, rest), scale * (map(ZZ, common))_(0, 0)))

lowered := (e, i) -> replace(i, e#i - 1, e)
raised := (e, i) -> replace(i, e#i + 1, e)

-- The function that gives a monomial's normal form, as a column and a scale. Powers of the last
-- variable make up most of the work, so that has a matrix. Ask for a monomial's divisors first.
normalForms := row -> (
    (S, G) := (ring row, forceGB row);
    (standard, z) := (cover basis cokernel leadTerm row, numgens S - 1);
    coordinates := reduced -> scaled lift(last coefficients(reduced, Monomials => standard), coefficientRing S);
    (timesLast, scale) := coordinates(S_z * standard % G);
    remainderOf := null;
    remainderOf = memoize(e -> (
        i := position(e, power' -> power' > 0, Reverse => true);
        (if i === null then 1_S else S_i * remainderOf lowered(e, i)) % G));
    columnOf := null;
    columnOf = memoize(e -> if e#z === 0 then coordinates matrix {{remainderOf e}} else (
        (column, own) := columnOf lowered(e, z);
        product' := (timesLast * column, scale * own);
        if scale != 1 and e#z % 4 === 0 then withoutContent product' else product')))

-- A dense matrix over the field K.
columnsOf := (columnOf, K, monomials') -> dense promote(matrix {apply(monomials', e -> matrix first columnOf e)}, K)

-- A function that takes some columns at a time, and gives the positions of those that are independent
-- of all earlier ones. It keeps the linear forms that vanish on those.
independenceTest := (K, count) -> (
    forms := mutableIdentity(K, count, Dense => true);
    columns -> (
        values' := forms * columns;
        independent := columnRankProfile values';
        if #independent > 0 and #independent < numrows forms then (
            values' = values'_independent;
            used := rowRankProfile values';
            others := sort toList(set(0 ..< numrows forms) - set used);
            forms = forms^others - values'^others * inverse(values'^used) * forms^used);
        independent))

-- (standard monomials, leading monomials) in the order of T, each ascending, among those free of the
-- first k variables. Runs of monomials are taken to be standard, and then tested all at once over K.
staircaseOf := (columnOf, K, count, T, k) -> (
    (n, standard, leads, independentAmong) := (numgens T, {}, {}, independenceTest(K, count));
    isMultiple := e -> any(leads, lead' -> all(e, lead', (a, b) -> a >= b));
    -- Each monomial comes once: from the one with its last variable lowered.
    successors := e -> for i from max(k, position(prepend(1, e), a -> a > 0, Reverse => true) - 1) to n - 1
        list (T_(raised(e, i)), raised(e, i));
    waiting := {(1_T, toList(n : 0))};
    gained := 0;
    while #waiting > 0 do (
        isFull := #standard === count;
        length' := if isFull then 1 else min(count - #standard, max(8, count // 24, gained));
        trial := {};
        while #waiting > 0 and #trial < length' do (
            at := minPosition apply(waiting, first);
            e := last waiting#at;
            waiting = drop(waiting, {at, at});
            if not isMultiple e then (trial = append(trial, e); waiting = join(waiting, successors e)));
        independent := set if isFull or #trial === 0 then {} else independentAmong columnsOf(columnOf, K, trial);
        gained = if #independent === #trial then 2 * #trial else #independent;
        for i to #trial - 1 do
            if independent#?i then standard = append(standard, trial#i)
            else if not isMultiple trial#i then leads = append(leads, trial#i));
    (standard, leads))

-- Each of some leading monomials less its value in some standard ones, or null if it has none there.
-- The equations in `rows` must determine that.
relationsInBlock := (columnOf, T, standard, leads, rows) -> (
    K := coefficientRing T;
    -- What the columns stand for.
    scaledRow := monomials' -> matrix {apply(monomials', e -> if K === QQ then (1 / last columnOf e) * T_e else T_e)};
    B := columnsOf(columnOf, K, leads);
    if #standard === 0 then return if B == 0 then scaledRow leads;
    A := columnsOf(columnOf, K, standard);
    isWhole := #rows === numrows A;
    solution := if isWhole then solve(A, B, Invertible => true) else solve(A^rows, B^rows, Invertible => true);
    if not isWhole and A * solution != B then return null;
    row := (scaledRow leads) - (scaledRow standard) * promote(matrix solution, T);
    if all(first entries row, leads, (f, e) -> leadMonomial f == T_e) then row)

-- The positions of some sets, in the smallest groups whose sets meet none in another.
overlapping := sets -> (
    groups := {};
    for j to #sets - 1 do (
        meeting := select(groups, group -> any(group, i -> #(sets#i * sets#j) > 0));
        groups = append(select(groups, group -> not member(group, meeting)), append(flatten meeting, j)));
    groups)

-- Triples (standard monomials, leading monomials, rows) for `relationsInBlock`. In a system with a symmetry
-- each relation has only a few of the standard monomials. Over QQ it pays to ask the field K which.
blocksOf := (columnOf, T, K, standard, leads) -> (
    isPlain := char T > 0 and #standard === numrows first columnOf first leads;
    if isPlain then return {(standard, leads, toList(0 ..< #standard))};
    A := columnsOf(columnOf, K, standard);
    if char T > 0 then return {(standard, leads, rowRankProfile A)};
    supports := apply(entries transpose solve(A, columnsOf(columnOf, K, leads)), column -> set positions(column, c -> c != 0));
    for group in overlapping supports list (
        used := sort toList sum supports_group;
        (standard_used, leads_group, if #used === 0 then {} else rowRankProfile A_used)))

-- The basis with the staircase that the field K has given, or null if there is none.
basisOnStaircase := (columnOf, T, K, standard, leads) -> (
    if #leads === 0 then return rowOf(T, {});
    parts := for block in blocksOf(columnOf, T, K, standard, leads) list (
        relations' := relationsInBlock splice(columnOf, T, block);
        if relations' === null then return null;
        relations');
    reducedBasis matrix {parts})

-- For a task with a "basis" of finitely many points.
byOrderChange := task -> (
    (row, T, k) := (task#"basis", ring task#"row", task#"eliminated");
    count := pointsOf row;
    if count === 0 then return "1";
    (columnOf, p) := (normalForms row, 2^30);
    while true do (
        K := if char T > 0 then coefficientRing T else ZZ/(p = nextPrime(p + 1));
        (standard, leads) := staircaseOf(columnOf, K, count, T, k);
        letRivalsRun();
        if (found := basisOnStaircase(columnOf, T, K, standard, leads)) =!= null then return found;
        if char T > 0 then error "the change of order contradicts itself"))
