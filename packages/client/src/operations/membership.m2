-- Which polynomials lie in an ideal.
--
-- needs: ../routes/routes.m2
-- exports: isWithin, areEqual

isWithin := (smaller, I, proof) -> (
    (J, there, back) := withAnyBasis(I, proof);
    isSubset(there smaller, J))

-- The same generators need no basis.
areEqual := (I, J, proof) -> I_* == J_* or isWithin(I, J, proof) and isWithin(J, I, proof)
