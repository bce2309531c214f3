-- Checked factors of a polynomial, as {unit, {{factor, power}, ...}}.
--
-- needs: ../../arguments/flattening.m2, ../../routes/orders.m2, ../checked/checks.m2
-- needs: ../checked/workarounds.m2, ./large-primes.m2, ./models.m2
-- exports: isScalar, raisedFactor, isOneSimpleFactor, ownFactors, withPowers, isFactorizationOf, factorsOf

isScalar := f -> size f <= 1 and all(exponents f, powers -> all(powers, zero))

raisedFactor := pair -> (first pair)^(last pair)

-- Whether some pairs of a factor and its power are those of an irreducible polynomial.
isOneSimpleFactor := pairs' -> #pairs' === 1 and last first pairs' === 1

-- M2 lists the constant as if it were a factor, and not always in the ring of f.
ownFactors := f -> (
    powers := apply(toList factor f, p -> {promote(p#0, ring f), p#1});
    {1_(ring f) * product(select(powers, p -> isScalar first p), raisedFactor), select(powers, p -> not isScalar first p)})

-- The factorization of f, from its distinct irreducible factors.
withPowers := (f, irreducibles) -> (
    powers := for g in sort select(irreducibles, g -> not isScalar g) list (
        power := 0;
        while f % g == 0 do (f, power) = (f // g, power + 1);
        {g, power});
    {f, powers})

-- Over GF(p^2), each irreducible factor over ZZ/p stays whole or splits into two conjugates.
factorsFromLargerField := f -> (
    R := ring f;
    S := kept(R, "m2js: over a larger field", () -> (GF(char R, 2, Variable => local a))(monoid R));
    conjugate' := g -> sum(listForm g, (powers, c) -> c^(char R) * S_powers);
    descended := g -> sum(listForm g, (powers, c) -> lift(lift(lift(c, ambient ring c), ambient ambient ring c), coefficientRing R) * R_powers);
    unique for pair in last ownFactors (map(S, R, gens S)) f list (
        g := madeMonic pair#0;
        descended if conjugate' g == g then g else g * conjugate' g))

-- The distinct irreducible factors by a route that M2 has not; null where its own is safe.
safeFactors := null
safeFactors = f -> (
    R := ring f;
    if char R === 0 then null
    else if isLayered R or isOverFractions R then (
        (I, back) := modelOf ideal f;
        if (found := safeFactors I_0) =!= null then apply(found, g -> back g))
    else if isBeyondFactory R then largePrimeFactors f
    else if needsLargerField f then factorsFromLargerField f)

isFactorizationOf := f -> found -> (
    (unit, powers) := toSequence found;
    isScalar unit and unit * product(powers, raisedFactor) == f)

factorsOf := f -> (
    if isScalar f then return {f, {}};
    route := () -> if (found := safeFactors f) === null then ownFactors f else withPowers(f, found);
    firstRight("factor", {route}, isFactorizationOf f))
