-- The operation factorPolynomial.
--
-- needs: ../../arguments/inputs.m2, ../checked/checks.m2, ../decomposition/results.m2, ./factors.m2
-- exports: factoredPolynomial

-- Over a field that is a quotient ring, such as QQ[a]/(a^2 - 3), M2 would overlook the relations.
-- The minimal primes of f are principal, and its factors generate them.
factorsOverExtension := f -> (
    if isScalar f then return {f, {}};
    generatorOf := P -> (g := (gens gb P)_(0, 0); g // promote(leadCoefficient g, ring g));
    route := () -> withPowers(f, apply(primesOf(ideal f, true), generatorOf));
    firstRight("factor", {route}, isFactorizationOf f))

-- The result has the form of M2's own, in which a unit other than 1 comes last.
factoredPolynomial := (R, xs, isOverExtension) -> (
    f := polynomialOf(R, xs#0);
    (unit, powers) := toSequence if isOverExtension then factorsOverExtension f else
        if instance(R, PolynomialRing) and isCommutative R and not (options R).Inverses then factorsOf f else ownFactors f;
    if unit != 1 or #powers === 0 then powers = append(powers, {unit, 1});
    new Product from apply(powers, pair -> new Power from pair))
