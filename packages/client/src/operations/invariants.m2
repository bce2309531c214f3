-- Dimensions, degrees and Hilbert series. It follows inputs.m2.

measureEach := (R, xs, measure) -> (
    if #xs === 1 and isListOfIdeals xs#0 then apply(toList xs#0, measure)
    else if #xs === 1 and instance(xs#0, Module) then measure xs#0
    else measure idealOf(R, xs))

-- Without Generic, M2 refuses any ring that is a quotient.
codimensionOf := x -> codim(x, Generic => true)

-- M2 reads the degree off the leading terms, which is right for an inhomogeneous ideal only if the
-- order compares degrees first.
degreeOf := x -> (
    R := ring x;
    if not instance(x, Ideal) or not instance(R, PolynomialRing) or isHomogeneous x
        or member(GRevLex => flatten degrees R, toList (options R).MonomialOrder)
    then return degree x;
    S := (coefficientRing R)(monoid[Variables => numgens R]);
    degree (map(S, R, gens S)) x)

-- For anything else, M2 would answer for the leading terms without a word.
graded := M -> if isHomogeneous M then M else error "expected a homogeneous ideal or a graded module"

-- The terms of the numerator, and the degree and power of each factor 1 - T^d of the denominator.
seriesParts := series -> {
    listForm value numerator series,
    apply(toList denominator series, power -> {first exponents(1 - value power#0), power#1})}
