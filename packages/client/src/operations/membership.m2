-- Which polynomials lie in an ideal. It follows routes.m2.

isWithin := (smaller, I, proof) -> (
    (J, there, back) := withAnyBasis(I, proof);
    isSubset(there smaller, J))

areEqual := (I, J, proof) -> isWithin(I, J, proof) and isWithin(J, I, proof)
