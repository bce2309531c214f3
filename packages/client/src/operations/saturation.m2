-- It follows flattening.m2.
(R, xs) -> flatly(R, eachIdeal(R, xs), Is -> (
    (I, J) := toSequence Is;
    S := ring I;
    -- Elsewhere, M2's own choice of method can fail.
    if instance(S, PolynomialRing) and coefficientRing S =!= ZZ and not instance(coefficientRing S, FractionField)
    then return saturate(I, J);
    while (larger := I : J) != I do I = larger;
    I))
