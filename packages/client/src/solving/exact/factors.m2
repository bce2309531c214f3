-- Factoring in one variable.
--
-- needs: ../../host/apart.m2
-- exports: integerList, monicFactorsOf, factorLists

-- The coefficients, from the constant up, of a monic polynomial's primitive multiple over ZZ.
integerList := f -> (
    known := hashTable apply(listForm f, (powers, c) -> (first powers, c));
    common := lcm apply(values known, denominator);
    apply(1 + first degree f, k -> if known#?k then numerator(known#k * common) else 0));

-- The inverse of integerList, but for a factor. A sum by halves is quicker than a flat one.
fromIntegers := (S, p) -> (
    build := (low, high) -> if high - low == 1 then p#low * S_{low} else (
        middle := (low + high) // 2;
        build(low, middle) + build(middle, high));
    build(0, #p));

monic := f -> (1 / leadCoefficient f) * f;

factorsHere := f -> for power in toList factor f list (
    if first degree power#0 == 0 then continue;
    {monic power#0, power#1});

-- `factor` ignores an interrupt. Past this degree, or this many bits in all, it can take seconds.
(QuickDegree, QuickBits) := (256, 2^20);

-- Pairs {monic irreducible factor, power}.
monicFactorsOf := f -> (
    d := first degree f;
    if d == 1 then return {{monic f, 1}};
    if d <= QuickDegree and sum(integerList monic f, c -> size2(1 + abs c)) <= QuickBits then return factorsHere f;
    text := interruptibly(() -> toString apply(factorsHere f, pair -> {integerList pair#0, pair#1}));
    apply(value text, pair -> {monic fromIntegers(ring f, pair#0), pair#1}));

-- Pairs {irreducible factor, power} for a polynomial over ZZ, all as lists of coefficients.
factorLists := p -> apply(monicFactorsOf fromIntegers(QQ(monoid [Variables => 1]), p), pair -> {integerList pair#0, pair#1});
