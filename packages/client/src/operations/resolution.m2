-- Free resolutions. M2 makes a ChainComplex or a Complex, and only what both have is used.
--
-- needs: ../arguments/inputs.m2, ./ambient.m2, ./checked/workarounds.m2, ./invariants.m2
-- exports: resolved, resolutionParts

resolutionLength := (C, limit) -> (
    n := min(length C, limit);
    while n > 0 and numgens C_n === 0 do n = n - 1;
    max(n, 0))

-- Multiplying whole maps can take longer than finding them, so each pair is tried on one vector.
isComplex := C -> all(toList(2 .. resolutionLength(C, infinity)), i -> (
        R := ring C;
        probe := map(C_i, R^1, apply(numgens C_i, j -> {promote(j + 1, R)}));
        C.dd_(i - 1) * (C.dd_i * probe) == 0))

-- The first `limit` maps of C, as a complex of the same class.
cutAfter := (C, limit) -> if length C <= limit then C else complexLike(C,
    if limit === 0 then {map(C_0, (ring C)^0, 0)} else apply(limit, i -> C.dd_(i + 1)))

resolved := (R, xs, limit) -> (
    M := moduleOf(R, xs);
    -- A homogeneous ideal may have been given by other generators.
    isGraded := not instance(xs#0, Module) and isHomogeneous idealOf(R, xs);
    if isGraded then M = gradedModuleOf(R, xs, true);
    -- M2 does not notice that a module is zero, and takes the limit 0 for none.
    C := resolutionOf(if M == 0 then R^0 else M, if limit === 0 then 1 else limit);
    confirm(isComplex C, "resolution");
    if limit === null then C else cutAfter(C, limit))

resolutionParts := C -> (
    n := resolutionLength(C, infinity);
    maps := apply(n, i -> C.dd_(i + 1));
    {ring C, apply(n + 1, i -> numgens C_i), maps, if isGradedComplex C then betti C})
