-- The rings that the routes work in, whose variables are x0, x1, ... A "row" is a matrix with one row of polynomials.
--
-- needs: ../orders.m2
-- exports: gradedRing, namedRing, movedTo, rowOf, modulo', commonDenominator, namedRow, degreesIn, bezoutBound
-- exports: homogenized, dehomogenized

-- No other code can reach these symbols.
variableNames := new Dictionary

-- Making a ring takes as long as a small basis, so the latest are kept.
(recent, MostRecent) := (new MutableHashTable, 64)
recently := (key, create) -> (
    if #recent >= MostRecent and not recent#?key then recent = new MutableHashTable;
    kept(recent, key, create))

ringOver := (K, M) -> recently((K, M), () -> K M)

gradedRing := (K, degrees', steps) -> ringOver(K, recently((degrees', steps), () -> monoid[
    Variables => apply(#degrees', i -> getGlobalSymbol(variableNames, "x" | toString i)), MonomialOrder => steps, Degrees => degrees']))

namedRing := (K, n, steps) -> gradedRing(K, toList(n : 1), steps)

-- A row in another ring with the same variables, or with further ones after them.
movedTo := (S, row) -> if ring row === S then row else (map(S, ring row, take(gens S, numgens ring row))) row

rowOf := (R, polynomials) -> if #polynomials === 0 then map(R^1, R^0, 0) else matrix {polynomials}

-- A row with integer coefficients, modulo p. Such a ring is seldom needed twice.
modulo' := (p, row) -> movedTo((ZZ/p)(monoid ring row), row)

-- The least positive integer that clears the denominators of some rationals.
commonDenominator := numbers -> fold((d, c) -> lcm(d, denominator c), 1, numbers)

coefficientsIn := f -> first entries transpose lift(last coefficients f, coefficientRing ring f)

-- The generators of an ideal in a named ring with some order, with none zero and no denominators.
namedRow := (I, steps) -> (
    S := namedRing(coefficientRing ring I, numgens ring I, steps);
    polynomials := select(first entries movedTo(S, gens I), f -> f != 0);
    cleared := f -> if match("/", toString (private "raw") f) then commonDenominator coefficientsIn f * f else f;
    rowOf(S, if char S > 0 then polynomials else apply(polynomials, cleared)))

-- The total degrees, whatever the order.
degreesIn := row -> (ones := toList(numgens ring row : 1); apply(first entries row, f -> last weightRange(ones, f)))

-- The product of the largest `count` of some degrees.
bezoutBound := (degrees', count) -> product apply(take(rsort degrees', count), d -> max(1, d))

-- A row in a named grevlex ring, made homogeneous by one more variable.
homogenized := row -> (
    n := numgens ring row;
    H := namedRing(coefficientRing ring row, n + 1, grevlexSteps(n + 1));
    homogenize(movedTo(H, row), H_n))

dehomogenized := (S, row) -> (map(S, ring row, append(gens S, 1))) row
