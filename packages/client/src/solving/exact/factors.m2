-- Factoring in one variable. It follows routes.m2.

-- The coefficients, from the constant up, of a monic polynomial's primitive multiple over ZZ.
integerList := f -> (
    known := hashTable apply(listForm f, term -> (term#0#0, term#1));
    common := lcm apply(values known, denominator);
    apply(1 + first degree f, k -> if known#?k then numerator(known#k * common) else 0));

-- Pairs {monic irreducible factor, power}.
factorsOf := f -> for power in toList factor f list (
    if first degree power#0 == 0 then continue;
    {(1 / leadCoefficient power#0) * power#0, power#1});

-- Pairs {irreducible factor, power} for a polynomial over ZZ, all as lists of coefficients.
factorLists := p -> (
    S := QQ(monoid [Variables => 1]);
    build := (low, high) -> if high - low == 1 then p#low * S_{low} else (
        middle := (low + high) // 2;
        build(low, middle) + build(middle, high));
    apply(factorsOf build(0, #p), pair -> {integerList pair#0, pair#1}));
