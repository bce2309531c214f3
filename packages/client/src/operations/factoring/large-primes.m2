-- Factors over ZZ/p for a p too large for M2's own library, and so far above any degree.
--
-- needs: ../checked/checks.m2, ../checked/colons.m2
-- exports: madeMonic, largePrimeFactors

madeMonic := f -> (1 / leadCoefficient f) * f

-- Of two polynomials in the same one variable.
commonDivisor := (f, g) -> (gens gb ideal(f, g))_(0, 0)

powerModulo := (f, exponent, modulus) -> (
    G := gb ideal modulus;
    result := 1_(ring f);
    while exponent > 0 do (
        if odd exponent then result = (result * f) % G;
        (f, exponent) = (f^2 % G, exponent // 2));
    result)

-- Cantor and Zassenhaus: splits a product of distinct irreducible polynomials of degree d in x.
splitEqualDegrees := null
splitEqualDegrees = (f, x, d) -> (
    if totalDegree f === d then return {f};
    for attempt from 0 do (
        sign := powerModulo(x + scattered(attempt, totalDegree f), ((char ring f)^d - 1) // 2, f);
        part := commonDivisor(f, sign - 1);
        if 0 < totalDegree part and totalDegree part < totalDegree f
        then return join(splitEqualDegrees(part, x, d), splitEqualDegrees(f // part, x, d))))

-- The distinct irreducible factors of a polynomial in x alone. Those of degree d divide x^(p^d) - x.
univariateFactors := (f, x) -> (
    (found, frobenius, d) := ({}, x, 1);
    while totalDegree f >= 2 * d do (
        frobenius = powerModulo(frobenius, char ring f, f);
        part := commonDivisor(f, frobenius - x);
        if part != 1 then found = join(found, splitEqualDegrees(part, x, d));
        while (shared := commonDivisor(f, part)) != 1 do f = f // shared;
        d = d + 1);
    apply(if totalDegree f > 0 then append(found, f) else found, madeMonic))

-- Hensel's lemma: from the factors of f where all variables but x are 0 to its factors as power series
-- in those. `upTo(d, g)` drops the terms of g whose degree in them is above d.
liftedFactors := (f, factors, upTo) -> (
    inverses := apply(factors, g -> (1_(ring f) // matrix {{product factors // g, g}})_(0, 0));
    lifted := factors;
    for d from 1 to totalDegree f do (
        excess := upTo(d, f) - fold((g, h) -> upTo(d, g * h), lifted);
        lifted = apply(#factors, i -> lifted#i + (excess * inverses#i) % factors#i));
    lifted)

-- The irreducible factors of f, each of which is the product of some of those series.
recombined := (f, series, x, upTo) -> (
    (found, count) := ({}, 1);
    productOf := some -> upTo(sum(some, g -> degree(x, g)), fold((g, h) -> upTo(totalDegree f, g * h), some));
    while 2 * count <= #series do (
        chosen := select(1, subsets(series, count), some -> f % productOf some == 0);
        if #chosen === 0 then count = count + 1 else (
            found = append(found, productOf chosen#0);
            f = f // last found;
            series = select(series, g -> not member(g, chosen#0))));
    append(found, f))

-- The distinct irreducible factors of f. After a general change of coordinates, it is monic in its
-- first variable x, and the line on which the others are 0 meets it in distinct points.
largePrimeFactors := f -> (
    R := ring f;
    (x, others) := (first support f, drop(support f, 1));
    if #others === 0 then return univariateFactors(f, x);
    weights := apply(gens R, y -> if y == x then 0 else 1);
    upTo := (d, g) -> part(0, d, weights, g);
    for attempt from 0 do (
        slopes := apply(#others, k -> scattered(attempt, 2 * k));
        moved := (g, sign) -> substitute(g, apply(#others, k ->
            others#k => others#k + sign * (slopes#k * x + scattered(attempt, 2 * k + 1))));
        if degree(x, moved(f, 1)) < totalDegree f then continue;
        derivative := diff(x, f) + sum(#others, k -> slopes#k * diff(others#k, f));
        squarefree := madeMonic moved((gens gb colonByElement(ideal f, derivative, true))_(0, 0), 1);
        factors := univariateFactors(upTo(0, squarefree), x);
        if sum(factors, totalDegree) < totalDegree squarefree then continue;
        series := liftedFactors(squarefree, factors, upTo);
        return apply(recombined(squarefree, series, x, upTo), g -> madeMonic moved(g, -1))))
