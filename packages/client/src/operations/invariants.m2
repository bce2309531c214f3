-- Hilbert series and Betti tables.
--
-- needs: ../arguments/inputs.m2, ../routes/routes.m2, ./checked/workarounds.m2
-- exports: gradedModuleOf, withLeadingTerms, isGradedComplex, bettiOfComplex, bettiOf

-- For anything else, M2 would answer for the leading terms without a word.
graded := M -> if isHomogeneous M then M else error "expected a homogeneous ideal or a graded module"

-- The graded module that an argument list stands for. A homogeneous ideal may have other generators.
gradedModuleOf := (R, xs, proof) -> (
    if #xs === 1 and instance(xs#0, Module) then return graded xs#0;
    I := idealOf(R, xs);
    if proof then distrust I;
    graded comodule if isHomogeneous gens I then I else ideal gens basisOf(I, proof))

-- The same, with the basis attached from which M2 reads a Hilbert series.
withLeadingTerms := (R, xs, proof) -> (
    M := gradedModuleOf(R, xs, proof);
    if isQuotientModule M and not isFreeModule M and ambient M === (ring M)^1
    then (I := ideal relations M; checkSeriesFits leadTerm gens basisOf(I, proof); comodule I) else M)

-- For a ChainComplex or a Complex.
isGradedComplex := C -> isHomogeneous ring C and all(length C, i -> isHomogeneous C.dd_(min C + i + 1))

bettiOfComplex := C -> (
    if isGradedComplex C then betti C else error "this complex is not graded, so it has no Betti table")

bettiOf := M -> (
    checkPositiveGrading ring M;
    betti resolutionOf(if M == 0 then (ring M)^0 else M, null))
