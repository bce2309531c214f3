-- One variable t eliminated from two polynomials f and g, where f is monic in t.
--
-- The quotient by f is then free over the other variables, and the determinant of multiplication by g
-- is the resultant. It generates the elimination ideal if it is squarefree: a factor by which it is too
-- large would divide all the next smaller minors, and so divide the determinant twice.

-- The determinant takes 2^d products for a degree d in t.
HighestResultantDegree := 8

-- (f, g) if a row of polynomials, whose first variable is to go, suits this route; else null.
monicPair := row -> if numcols row === 2 then (
    heightOf := f -> max prepend(0, apply(exponents f, first));
    isMonic := f -> (d := heightOf f; 0 < d and d <= HighestResultantDegree and all(exponents f, e -> first e < d or sum e === d));
    pairs' := select({(row_(0, 0), row_(0, 1)), (row_(0, 1), row_(0, 0))}, (f, g) -> isMonic f);
    if #pairs' > 0 then pairs'#(minPosition apply(pairs', (f, g) -> heightOf f)))

-- A polynomial is squarefree if it is so, with the same degree, on some line modulo some prime.
isSquarefree := f -> (
    S := ring f;
    K := if char S > 0 then coefficientRing S else ZZ/(first (primeSource(smallPrimes, matrix {{1_S}}))());
    L := namedRing(K, 1, grevlexSteps 1);
    r := (map(L, S, apply(numgens S, i -> randomBelow char K * L_0 + randomBelow char K))) f;
    r != 0 and degree r === degree f and ideal(r, diff(L_0, r)) == 1)

-- For a row in a named grevlex ring: the elimination ideal's basis, or null if this cannot tell it.
byResultant := row -> (
    (S, n) := (ring row, numgens ring row);
    (f, g) := monicPair moved(namedRing(coefficientRing S, n, {Lex => 1, GRevLex => n - 1}), row);
    (t, d) := ((ring f)_0, first first exponents f);
    G := forceGB matrix {{f}};
    r := g % G;
    remainders := withoutDenominators matrix {prepend(r, for i from 1 to d - 1 list r = t * r % G)};
    if numcols remainders < d then return null;
    -- Products over ZZ need no gcd for each term.
    P := if char S > 0 then ring f else ZZ(monoid ring f);
    columns := last coefficients(moved(P, remainders), Variables => {P_0}, Monomials => apply(d, i -> P_0^i));
    -- In an exterior algebra the engine finds each minor once.
    E := P(monoid[Variables => d, SkewCommutative => true]);
    wedge := fold(times, 1_E, first entries(vars E * promote(columns, E)));
    if wedge == 0 then return null;
    resultant' := reducedBasis moved(S, matrix {{leadCoefficient wedge}});
    if isSquarefree resultant'_(0, 0) then resultant')
