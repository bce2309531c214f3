-- Whether polynomials vanish on a branch, decided exactly in arithmetic on a few long integers.
--
-- Put the branch's fractions into a polynomial and clear denominators. That gives some E in ZZ[t],
-- and the question is whether the irreducible f divides it. If so, f(X) divides E(X) for every
-- integer X. For a large enough power of two, the converse holds as well, in either of two ways:
-- * The digits of E(X) / f(X) in base X are so short that they are the coefficients of E / f.
-- * f(X) is past Hadamard's bound on the resultant of f and E. It divides that, which is then zero.
-- The second needs twice the digits in X, but can work modulo f(X), and so suits high degrees.
--
-- A term is {coefficient, exponents of the fractions, exponent of t}.
--
-- exports: vanishOnBranches

HighDegree := 7;

-- A quotient is rarely more than this many bits longer than its dividend less its divisor.
LikelyGrowth := 32;

bitsOf := n -> if n == 0 then 0 else size2 n;
normOf := p -> sum(p, abs);
termDegree := term -> sum term#1;

-- The value at 2^bits of a list of coefficients, by pairs.
packed := (p, bits) -> (
    while #p > 1 do (
        p = for i to (#p - 1) // 2 list if p#?(2 * i + 1) then p#(2 * i) + (p#(2 * i + 1) << bits) else p#(2 * i);
        bits = 2 * bits);
    sum p);

-- (the function that gives a monomial's value, the same passed through `shorten`). Products are kept
-- both as they are, to be added up, and shortened, to be multiplied again.
monomialsAt := (valueOf, shorten) -> (
    local reduced;
    monomial := memoize(m -> (
        wanted := (sum m + 1) // 2;
        half := for e in m list (taken := min(e, wanted); wanted = wanted - taken; taken);
        if sum m == 0 then 1
        else if sum m == 1 then valueOf position(m, e -> e > 0)
        else reduced half * reduced(m - half)));
    reduced = memoize(m -> shorten monomial m);
    (monomial, reduced));

-- Whether E(X) passes the test `isMultiple` for each polynomial. The last of the `forms` is the denominator.
allPass := (forms, polynomials, bits, shorten, isMultiple) -> (
    (monomial, reduced) := monomialsAt(k -> packed(forms#k, bits), shorten);
    denominatorTo := e -> reduced append(toList(#forms - 1 : 0), e);
    all(polynomials, terms' -> (
        byDegree := partition(termDegree, terms');
        degrees' := sort keys byDegree;
        (total, reached) := (0, first degrees');
        for e in degrees' do (
            if e > reached then total = shorten total * denominatorTo(e - reached);
            total = total + sum(byDegree#e, term -> (term#0 * monomial append(term#1, 0)) << (bits * term#2));
            reached = e);
        isMultiple total)));

-- For polynomials of the one degree d in the fractions. `sizes` has the bits of each form's norm.
allVanish := (f, forms, sizes, polynomials, d) -> (
    termBits := term -> bitsOf term#0 + sum(append(term#1, d - termDegree term), sizes, times);
    valueBits := max apply(polynomials, terms' -> bitsOf(#terms') + max apply(terms', termBits));
    valueDegree := d * (max apply(forms, length) - 1) + max apply(flatten polynomials, last);
    (n, height) := (#f - 1, bitsOf normOf f);
    if d >= HighDegree then (
        bits := 4 + height + valueBits + (max(0, valueDegree - n + 1) * height) // n;
        modulus := abs packed(f, bits);
        return allPass(forms, polynomials, bits, x -> x % modulus, x -> x % modulus == 0));
    hasShortQuotients := growth -> (
        bits := 4 + max(height, valueBits + growth);
        (modulus, ones) := (abs packed(f, bits), packed(toList(max(1, valueDegree - n + 1) : 1), bits));
        offset := ones << (bits - height - 2);
        mask := 2 * offset - ones;
        allPass(forms, polynomials, bits, identity, x -> (
            (quotient', rest) := quotientRemainder(x, modulus);
            digits := quotient' + offset;
            rest == 0 and digits >= 0 and (digits & mask) == digits)));
    -- Mignotte's bound allows for any true quotient.
    mostGrowth := max(valueDegree, n);
    mostGrowth > 2 * LikelyGrowth and hasShortQuotients LikelyGrowth or hasShortQuotients mostGrowth);

-- The terms over ZZ, once each fraction is its numerator over its scale.
unscaled := (terms', scales) -> (
    fractions := apply(terms', term -> term#0 / product(scales, term#1, (c, e) -> c^e));
    common := lcm prepend(1, apply(fractions, denominator));
    apply(terms', fractions, (term, c) -> replace(0, numerator(c * common), term)));

-- For each branch {f, scales, numerators..., denominator}, whether all the polynomials vanish on it.
vanishOnBranches := (branches, polynomials) -> (
    byDegree := memoize(scales -> partition(terms' -> max apply(terms', termDegree), apply(polynomials, terms' -> unscaled(terms', scales))));
    for branch in branches list (
        lists := apply(branch, value);
        (f, own, forms) := (lists#0, byDegree lists#1, drop(lists, 2));
        sizes := apply(forms, p -> bitsOf normOf p);
        all(sort keys own, d -> allVanish(f, forms, sizes, own#d, d))))
