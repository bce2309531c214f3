-- Dimensions and degrees. It follows routes.m2.

measureEach := (R, xs, measure) -> (
    if #xs === 1 and isListOfIdeals xs#0 then apply(eachIdeal(R, toList xs#0), measure)
    else if #xs === 1 and instance(xs#0, Module) then measure xs#0
    else measure idealOf(R, xs))

dimensionOf := (x, proof) -> dim x

-- Without Generic, M2 refuses any ring that is a quotient.
codimensionOf := (x, proof) -> codim(x, Generic => true)

-- M2 reads the degree off the leading terms, and weighs it by the ring's grading. That is the degree
-- of the variety only if all variables have degree 1, and the order compares degrees first.
degreeOf := (x, proof) -> (
    R := ring x;
    if not instance(x, Ideal) or not isCommutative R then return degree x;
    if isField R then return if x == 0 then 1 else 0;
    steps := select(toList (options monoid R).MonomialOrder, part -> not member(first part, {MonomialSize, Position}));
    isStandard := not isLayered R and all(degrees R, d -> d === {1}) and (
        steps === {GRevLex => flatten degrees R} or isHomogeneous x);
    degree if isStandard then x else first first preimages(R, {x}))
