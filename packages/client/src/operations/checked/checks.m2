-- Checks of what M2 returns.
--
-- needs: ../../arguments/flattening.m2, ../../routes/routes.m2
-- exports: blameMacaulay2, firstRight, liesIn, isOrdinaryRing, totalDegree, isMonomialGenerated
-- exports: isBinomialGenerated, scattered

blameMacaulay2 := what -> error(
    "Macaulay2 ", version#"VERSION", " is at fault: its result for ", what, " failed a check, by each ",
    "route that m2js has. Try a newer Macaulay2, and report this input to m2js")

-- The first result that passes a check. Each route is a function that gives null if it does not apply.
firstRight := (what, routes, isRight) -> (
    for route in routes do (
        result := route();
        if result =!= null and isRight result then return result);
    blameMacaulay2 what)

-- Whether the first ideal lies in the second.
liesIn := (I, J, proof) -> (
    (withBasis, there, back) := withAnyBasis(J, proof);
    there gens I % gb withBasis == 0)

-- Whether R is a polynomial ring as a textbook has it, over ZZ or an exact field.
isOrdinaryRing := R -> (
    instance(R, PolynomialRing) and isCommutative R and numgens R > 0 and not isLayered R
    and precision R === infinity and (options R).Global and not (options R).Inverses)

totalDegree := f -> if f == 0 then 0 else max(0, last weightRange(toList(numgens ring f : 1), f))

isMonomialGenerated := I -> all(I_*, f -> size f <= 1)

isBinomialGenerated := I -> all(I_*, f -> size f <= 2)

-- A fixed sequence that passes for random, and so leaves the user's random numbers alone.
scattered := (attempt, k) -> powermod(48271, 1009 * attempt + k + 7, 2^31 - 1)
