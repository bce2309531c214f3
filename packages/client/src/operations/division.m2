-- Common divisors, and division with remainder.
--
-- needs: ./ambient.m2
-- exports: gcdOf, lcmOf, divided

-- Monic over a field, and with a positive leading coefficient over ZZ.
normalized := f -> (
    if f == 0 then return f;
    c := f;
    while ring c =!= ZZ and not isField ring c do c = leadCoefficient c;
    f * (if ring c === ZZ then (if c < 0 then -1 else 1) else 1 / c))

-- The library behind M2's gcd aborts from the characteristic 2^29 up, and knows no number fields.
suitsFactory := A -> (
    K := groundOf A;
    K === ZZ or K === QQ or isFinitePrimeField K and char K < 2^29)

-- The syzygies of f and g are the multiples of (g, -f) divided by their gcd.
gcdBySyzygy := (f, g) -> (
    multipliers := gens gb (syz matrix {{f, g}})^{0};
    confirm(numColumns multipliers === 1, "gcd");
    exactQuotient(g, multipliers_(0, 0), "gcd"))

-- The gcd of two nonzero polynomials of R, as a function.
gcdIn := R -> (
    (A, up, back, relations') := ambientOf R;
    if relations' == 0 then return (f, g) -> back (if suitsFactory A then gcd else gcdBySyzygy)(up f, up g);
    -- The client has checked that there are no zero divisors.
    if dim coefficientRing R > 0
    then error "greatest common divisors need coefficients that are a field, ZZ, or polynomials over those";
    -- M2 does not know that those are a field, but a reduced basis over them is monic.
    (f, g) -> (gens gb ideal gcdBySyzygy(f, g))_(0, 0))

gcdOf := (R, fs) -> (
    gcd' := gcdIn R;
    nonzero := select(fs, f -> f != 0);
    if #nonzero === 0 then return 0_R;
    -- The first is paired with itself, so that a lone polynomial is made monic over any field.
    d := fold((f, g) -> if f == 1 then f else gcd'(f, g), first nonzero, if #nonzero === 1 then nonzero else drop(nonzero, 1));
    confirm(all(nonzero, f -> f % d == 0), "gcd");
    normalized d)

lcmOf := (R, fs) -> (
    if any(fs, f -> f == 0) then return 0_R;
    gcd' := gcdIn R;
    m := fold((f, g) -> f * exactQuotient(g, gcd'(f, g), "lcm"), 1_R, fs);
    normalized if last ambientOf R == 0 then m else (gens gb ideal m)_(0, 0))

-- The division algorithm: each step uses the first divisor whose leading term divides that of the rest.
divided := (f, divisors) -> (
    R := ring f;
    demandOrdinary R;
    overIntegers := coefficientRing R === ZZ;
    leads := apply(divisors, g -> if g != 0 then
        hashTable {"powers" => first exponents leadMonomial g, "coefficient" => leadCoefficient g});
    quotients := new MutableList from apply(divisors, g -> 0_R);
    (rest, remainder') := (f, 0_R);
    while rest != 0 do (
        (powers, c) := (first exponents leadMonomial rest, leadCoefficient rest);
        i := position(leads, lead -> lead =!= null and all(powers, lead#"powers", (m, n) -> m >= n)
            and (not overIntegers or c % lead#"coefficient" == 0));
        if i === null then (
            remainder' = remainder' + leadTerm rest;
            rest = rest - leadTerm rest)
        else (
            term := (if overIntegers then c // leads#i#"coefficient" else c / leads#i#"coefficient") * R_(powers - leads#i#"powers");
            quotients#i = quotients#i + term;
            rest = rest - term * divisors#i));
    (toList quotients, remainder'))
