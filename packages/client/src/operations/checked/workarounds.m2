-- Ways round M2's known faults, each with its reason and the versions that have it. "All" means
-- 1.21 and 1.24.11, with no sign of a repair since.
--
-- needs: ./checks.m2
-- exports: freshCopy, canLoseGenerators, trimmed, areSmall, needsLargerField, isBeyondFactory, macaulayPrimes
-- exports: ownDiagonal, checkSeriesFits, checkPositiveGrading, complexLike, resolutionOf

-- All: an interrupted primaryDecomposition leaves a part of its result in the ideal's cache, and each
-- later call fails. So M2's longer algorithms get a copy, which is dropped if they are interrupted.
freshCopy := x -> (
    if instance(x, MonomialIdeal) then monomialIdeal gens x
    else if instance(x, Ideal) then ideal gens x
    else if isFreeModule x then x
    else subquotient(if x.?generators then x.generators, if x.?relations then x.relations))

-- All: over ZZ, `trim` and `mingens` can drop a generator that is needed, as for
-- (x*y + 1, 2*x^2 + 3*x - 3*y, 2*x + y). M2's quotient, saturate and intersect call them.
canLoseGenerators := R -> coefficientRing R === ZZ

trimmed := I -> (
    fewer := trim I;
    if canLoseGenerators ring I and gens I % fewer != 0 then ideal gens gb I else fewer)

-- All: saturate and intersect work with exponents of 15 bits, and fail beyond them, also midway.
-- Small ideals stay far below that, by Bézout's bound. For larger ones the routes are faster anyway.
areSmall := Is -> (
    R := ring first Is;
    generators' := flatten apply(Is, I -> I_*);
    largest := take(rsort apply(generators', f -> max(1, totalDegree f)), numgens R);
    product largest <= 64 and sum(generators', size) <= 60 and all(flatten degrees R, d -> abs d <= 100))

-- All: FLINT aborts the process on some polynomials in several variables over a prime field that is
-- small for their degree, such as (x^16 + x)*(y^2 + y) + (y^16 + y)*(x^2 + x) over ZZ/2.
-- Over GF(p^2), M2 factors by other code.
needsLargerField := f -> (
    K := coefficientRing ring f;
    isFinitePrimeField K and char K < 100 and totalDegree f >= max(4, char K) and #support f > 1)

-- All: the library that M2 factors with aborts the process from this characteristic up.
isBeyondFactory := R -> char R >= 2^29

-- 1.21: the step SplitTower of minimalPrimes loses components and generators at random, as for
-- (x^2 + 1, y^2 + 1, z^2 + 1) over ZZ/3. 1.22 took it out; here the other steps finish before it.
-- Up to 1.24.05: minimalPrimes fails in a ring with other degrees than 1, so I's must have none.
-- All: it calls `factor` and `saturate`, so this is null wherever those have the faults above.
macaulayPrimes := I -> (
    K := coefficientRing ring I;
    if not (K === QQ or isFinitePrimeField K and char K > 1000) or any(I_*, f -> totalDegree f > 30) then return null;
    if not match("^1\\.21", version#"VERSION") then return minimalPrimes(freshCopy I, MinimalGenerators => false);
    if #missingFor "minimal primes" > 0 then return null;
    steps := Hybrid {private "BirationalStrat", (private "IndependentSet", infinity), private "CharacteristicSets"};
    minimalPrimes(freshCopy I, Strategy => steps, MinimalGenerators => false))

-- Up to 1.24: over polynomials, smithNormalForm gives transforms of the wrong shape for a quarter of
-- the matrices that are not square, such as the column (x^3 + 2, x^2 + 1). Then this is null.
ownDiagonal := M -> (
    (D, P, Q) := smithNormalForm M;
    if numRows D === numRows M and numColumns D === numColumns M then (D, P, Q))

-- All: a Hilbert series has degrees of 31 bits. Beyond them M2 fails, and may crash in a later call.
-- No degree in it exceeds that of the least common multiple of the leading monomials.
checkSeriesFits := leading -> (
    R := ring leading;
    powers := flatten apply(flatten entries leading, exponents);
    weights := apply(degrees R, d -> max prepend(0, apply(d, abs)));
    if #powers > 0 and sum(transpose powers, weights, (column, w) -> max column * w) >= 2^31
    then error "the degrees in this Hilbert series may reach 2^31, which is more than Macaulay2 can hold")

-- All: where a product of variables can have degree 0, `res` is not minimal, and `betti` says nothing.
checkPositiveGrading := R -> if numgens R > 0 and not isField R and heft R === null
    then error "Betti numbers need a positive grading: give each variable a degree above 0"

-- A complex of the same class as C, from its maps. `res` makes a ChainComplex, and from 1.26 a Complex.
complexLike := (C, maps) -> (value getGlobalSymbol if toString class C === "Complex" then "complex" else "chainComplex") maps

-- All: over coefficients with relations that are not homogeneous, `res` fails on a free module.
resolutionOfFree := F -> try res(F, LengthLimit => 1) else complexLike(res ZZ^1, {map(F, (ring F)^0, 0)})

-- From 1.26: `res` asks for a LengthLimit wherever a resolution may be infinite. This is the limit
-- that earlier versions chose by themselves. Null stands for it.
resolutionOf := (M, lengthLimit) -> (
    if isFreeModule M then return resolutionOfFree freshCopy M;
    R := first flattenRing ring M;
    isOverIntegers := R === ZZ or not isField R and coefficientRing R === ZZ;
    usual := numgens R + if isOverIntegers then 2 else 1;
    limit := if lengthLimit === null then usual else lengthLimit;
    traceProgress("resolution", () -> res(freshCopy M, LengthLimit => limit)))
