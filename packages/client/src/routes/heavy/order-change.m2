-- From the grevlex basis of finitely many points to the basis in another order, by linear algebra
-- (Faugère, Gianni, Lazard and Mora, 1993). A monomial is a list of exponents here.
--
-- Over QQ a prime only proposes which monomials are standard. The equations are then solved
-- exactly, and a wrong proposal shows. So this step is proven.

dense := m -> mutableMatrix(m, Dense => true)

-- (integers, scale) for a matrix over QQ: products over ZZ need no gcd for each entry. They are quickest
-- on sparse matrices there, and on dense ones modulo a prime.
scaled := m -> if ring m =!= QQ then (dense m, 1) else (
    common := commonDenominator first entries compress flatten m;
    (lift(common * m, ZZ), 1 / common))

withoutContent := (column, scale) -> (
    common := max(1, fold(gcd, 0, first entries transpose column));
    (if common === 1 then column else lift((1 / common) * promote(column, QQ), ZZ), scale * common))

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

-- A dense matrix over the field.
columnsOf := (columnOf, monomials') -> (
    columns := matrix {apply(monomials', e -> matrix first columnOf e)};
    dense if ring columns === ZZ then promote(columns, QQ) else columns)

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
-- first k variables. Runs of monomials are taken to be standard, and then tested all at once.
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
        length' := if isFull then 1 else min(count - #standard, max(16, count // 16, gained));
        trial := {};
        while #waiting > 0 and #trial < length' do (
            at := minPosition apply(waiting, first);
            e := last waiting#at;
            waiting = drop(waiting, {at, at});
            if not isMultiple e then (trial = append(trial, e); waiting = join(waiting, successors e)));
        independent := set if isFull or #trial === 0 then {} else independentAmong columnsOf(columnOf, trial);
        gained = 2 * #independent;
        for i to #trial - 1 do
            if independent#?i then standard = append(standard, trial#i)
            else if not isMultiple trial#i then leads = append(leads, trial#i));
    (standard, leads))

-- The text of the basis with this staircase, or null if there is none.
basisOnStaircase := (columnOf, T, standard, leads) -> (
    if #leads === 0 then return "";
    K := coefficientRing T;
    -- All columns are found in ascending order, which keeps the recursion shallow.
    scales := apply(standard, e -> last columnOf e);
    (A, B) := (columnsOf(columnOf, standard), columnsOf(columnOf, leads));
    solution := solve(A, B, Invertible => K === QQ and numrows A === numcols A);
    if solution === null then return null;
    monomials' := reverse apply(standard, e -> T_e);
    texts := apply(monomials', m -> if m == 1 then "" else written m);
    demark(",", for j to #leads - 1 list (
        (lead', scale) := (T_(leads#j), last columnOf leads#j);
        tail := reverse apply(#standard, i -> if K === QQ then -scale * solution_(i, j) / scales#i else -solution_(i, j));
        highest := position(tail, c -> c != 0);
        if highest =!= null and monomials'#highest > lead' then return null;
        common := if K === QQ then commonDenominator tail else 1;
        sumText(prepend(common, apply(tail, c -> lift(common * c, ZZ))), prepend(written lead', texts)))))

-- The part that is free of the first k variables of the basis in the named ring T. `count` is the number of points.
byOrderChange := (row, count, T, k) -> (
    columnOf := normalForms row;
    if char T > 0 then return basisOnStaircase splice(columnOf, T, staircaseOf(columnOf, coefficientRing T, count, T, k));
    nextPrime' := primeSource(largePrimes, row);
    while true do (
        p := first nextPrime'();
        if any(first entries row, f -> lift(leadCoefficient f, ZZ) % p === 0) then continue;
        text := basisOnStaircase splice(columnOf, T, staircaseOf(normalForms modulo'(p, row), ZZ/p, count, T, k));
        if text =!= null then return text))
