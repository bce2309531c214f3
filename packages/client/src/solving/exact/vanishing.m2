-- Whether polynomials vanish on a branch, decided exactly in arithmetic modulo one integer.
--
-- Put the branch's fractions into a polynomial and clear denominators. That gives some E in ZZ[t],
-- and the question is whether the irreducible f divides it. If so, f(X) divides E(X) for every
-- integer X. If not, their resultant is an integer other than zero, and f(X) can divide E(X) only by
-- dividing it. So one X settles the question, if f(X) is past Hadamard's bound on the resultant.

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
    bits := 2 + bitsOf normOf f + valueBits + (max(0, valueDegree - #f + 2) * bitsOf normOf f) // (#f - 1);
    modulus := abs packed(f, bits);
    valueOf := memoize(k -> packed(forms#k, bits) % modulus);

    -- Products are kept both as they are, to be added up, and reduced, to be multiplied again.
    local reduced;
    monomial := memoize(m -> (
        wanted := (sum m + 1) // 2;
        half := for e in m list (taken := min(e, wanted); wanted = wanted - taken; taken);
        if sum m == 0 then 1
        else if sum m == 1 then valueOf position(m, e -> e > 0)
        else reduced half * reduced(m - half)));
    reduced = memoize(m -> monomial m % modulus);
    denominatorTo := e -> reduced append(toList(#forms - 1 : 0), e);

    all(polynomials, terms' -> (
        byDegree := partition(term -> sum term#1, terms');
        degrees' := sort keys byDegree;
        (total, reached) := (0, first degrees');
        for e in degrees' do (
            total = (total % modulus) * denominatorTo(e - reached);
            total = total + sum(byDegree#e, term -> term#0 * monomial append(term#1, 0));
            reached = e);
        total % modulus == 0)));

-- For each branch {f, denominator, numerators, scales}, whether all the polynomials vanish on it.
(branches, polynomials) -> for branch in branches list (
    (f, denominator', numerators, scales) := toSequence branch;
    own := apply(polynomials, terms' -> unscaled(terms', scales));
    byDegree := partition(terms' -> max apply(terms', term -> sum term#1), own);
    all(sort keys byDegree, d -> allVanish(f, append(numerators, denominator'), byDegree#d, d)))
