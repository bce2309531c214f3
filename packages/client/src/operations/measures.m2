-- Dimensions and degrees.
--
-- needs: ../arguments/flattening.m2, ../arguments/inputs.m2, ../routes/orders.m2, ../routes/quick.m2
-- needs: ../routes/routes.m2
-- exports: measureEach, dimensionOf, codimensionOf, degreeOf

measureEach := (R, xs, measure) -> (
    if #xs === 1 and isListOfIdeals xs#0 then apply(eachIdeal(R, toList xs#0), measure)
    else if #xs === 1 and instance(xs#0, Module) then measure xs#0
    else measure idealOf(R, xs))

-- The ideal of the leading monomials, which has the same dimension, where M2 would be slow to find them.
initialIdeal := (x, proof) -> if instance(x, Ideal) and hasRoutes ring x and (proof or not isQuick x)
    then ideal leadsOf(first inQuickestOrder(x, proof), proof) else x

dimensionOf := (x, proof) -> dim initialIdeal(x, proof)

-- Without Generic, M2 refuses any ring that is a quotient.
codimensionOf := (x, proof) -> codim(initialIdeal(x, proof), Generic => true)

-- The numerator of the Hilbert series is (1 - T)^c times a polynomial whose value at 1 is the degree.
-- M2's `degree` divides those factors out, which makes the few terms of a high degree into many.
degreeOfGraded := I -> (
    terms' := listForm poincare I;
    if #terms' === 0 then return 0;
    for c from 0 do (
        derivative := sum(terms', (e, a) -> a * binomial(first e, c));
        if derivative != 0 then return abs derivative))

-- Leading terms give the degree of the variety only if all variables have degree 1, and the order
-- compares degrees first or the ideal is homogeneous.
degreeOf := (x, proof) -> (
    R := ring x;
    if not instance(x, Ideal) or not isCommutative R then return degree x;
    if isField R then return if x == 0 then 1 else 0;
    isStandard := not isLayered R and all(degrees R, d -> d === {1}) and (isGrevlex R or isHomogeneous x);
    J := if isStandard then x else if hasRoutes R then grevlexCopy x else first first preimages(R, {x});
    degreeOfGraded ideal leadsOf(first inQuickestOrder(J, proof), proof))
