-- Whether polynomials vanish on a branch, decided exactly in arithmetic on a few long integers.
--
-- Put the branch's fractions into a polynomial and clear denominators. That gives some E in ZZ[t],
-- and the question is whether the irreducible f divides it. If so, f(X) divides E(X) for every
-- integer X. For a large enough power of two, the converse holds as well, in either of two ways:
-- * The digits of E(X) / f(X) in base X are so short that they are the coefficients of E / f.
-- * f(X) is past Hadamard's bound on the resultant of f and E. It divides that, which is then zero.
-- The second needs twice the digits in X, but can work modulo f(X), and so suits high degrees.

HighDegree := 7;

bitsOf := n -> if n == 0 then 0 else size2 n;
normOf := p -> sum(p, abs);

-- The value at 2^bits of a list of coefficients, by halves.
packed := (p, bits) -> if #p <= 1 then sum p else (
    half := #p // 2;
    packed(take(p, half), bits) + (packed(drop(p, half), bits) << (half * bits)));

-- The terms {coefficient, exponents} over ZZ, once each unknown is its numerator over its scale.
unscaled := (terms', scales) -> (
    fractions := apply(terms', term -> term#0 / product(scales, term#1, (c, e) -> c^e));
    common := lcm prepend(1, apply(fractions, denominator));
    apply(terms', fractions, (term, c) -> {numerator(c * common), term#1}));

-- For polynomials of the one degree d. The last of the `forms` is the denominator.
allVanish := (f, forms, polynomials, d) -> (
    sizes := apply(forms, p -> bitsOf normOf p);
    termBits := term -> bitsOf term#0 + sum(append(term#1, d - sum term#1), sizes, times);
    valueBits := max apply(polynomials, terms' -> bitsOf(#terms') + max apply(terms', termBits));
    valueDegree := d * (max apply(forms, length) - 1);
    (n, height) := (#f - 1, bitsOf normOf f);
    -- The digits of a true quotient are short enough by Mignotte's bound.
    bits := 4 + if d < HighDegree then max(height, valueBits + max(valueDegree, n))
        else height + valueBits + (max(0, valueDegree - n + 1) * height) // n;
    modulus := abs packed(f, bits);
    shorten := if d < HighDegree then identity else x -> x % modulus;
    valueOf := memoize(k -> packed(forms#k, bits));
    isMultiple := if d >= HighDegree then x -> x % modulus == 0 else (
        ones := packed(toList(max(1, valueDegree - n + 1) : 1), bits);
        offset := ones << (bits - height - 2);
        mask := 2 * offset - ones;
        x -> (
            (quotient', rest) := quotientRemainder(x, modulus);
            digits := quotient' + offset;
            rest == 0 and digits >= 0 and (digits & mask) == digits));

    -- Products are kept both as they are, to be added up, and shortened, to be multiplied again.
    local reduced;
    monomial := memoize(m -> (
        wanted := (sum m + 1) // 2;
        half := for e in m list (taken := min(e, wanted); wanted = wanted - taken; taken);
        if sum m == 0 then 1
        else if sum m == 1 then valueOf position(m, e -> e > 0)
        else reduced half * reduced(m - half)));
    reduced = memoize(m -> shorten monomial m);
    denominatorTo := e -> reduced append(toList(#forms - 1 : 0), e);

    all(polynomials, terms' -> (
        byDegree := partition(term -> sum term#1, terms');
        degrees' := sort keys byDegree;
        (total, reached) := (0, first degrees');
        for e in degrees' do (
            if e > reached then total = shorten total * denominatorTo(e - reached);
            total = total + sum(byDegree#e, term -> term#0 * monomial append(term#1, 0));
            reached = e);
        isMultiple total)));

-- For each branch {f, scales, numerators..., denominator}, whether all the polynomials vanish on it.
(branches, polynomials) -> for branch in branches list (
    lists := apply(branch, value);
    (f, scales, forms) := (lists#0, lists#1, drop(lists, 2));
    own := apply(polynomials, terms' -> unscaled(terms', scales));
    byDegree := partition(terms' -> max apply(terms', term -> sum term#1), own);
    all(sort keys byDegree, d -> allVanish(f, forms, byDegree#d, d)))
