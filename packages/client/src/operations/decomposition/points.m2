-- Ideals with finitely many points, in a ring from modelOf.
--
-- The minimal polynomial of an element of A = R/I, its eliminant, splits A along its factors. If its
-- degree is the dimension of A, then A is K[T] modulo it, and there is no more to split.
--
-- needs: ../checked/checks.m2, ../factoring/factors.m2, ../factoring/large-primes.m2, ./algebras.m2
-- exports: someCoefficient, isPlainlyRadical, withPrime, primeOf, radicalOfPoints, primesOfPoints
-- exports: primaryOfPoints, isOnePoint, isFewPoints

-- A coefficient that passes for random. Over QQ, larger ones tell more points apart but cost more.
someCoefficient := (K, attempt, k) -> (
    if K === QQ then scattered(attempt, k) % (600 * attempt + 1) - 300 * attempt
    else if instance(K, GaloisField) then sum(K.degree, i -> scattered(attempt, K.degree * k + i) * K_0^i)
    else scattered(attempt, k))

-- The matrix of an element to try. Over a small field no linear form may tell the points apart, so the
-- degree rises with the attempts, which count from 1.
candidate := (A, attempt) -> (
    K := ring first A#"multipliers";
    terms' := append(apply(A#"multipliers", matrix), id_(K^(lengthOf A)));
    form := (stage, count) -> denseMatrix sum(count, k -> someCoefficient(K, attempt, stage * #terms' + k) * terms'#k);
    t := form(0, #A#"multipliers");
    if char K > 0 then for stage from 1 to attempt - 1 do t = t * form(2 * stage - 1, #terms') + form(2 * stage, #terms');
    t)

-- Over QQ the last variable has far shorter numbers than a candidate, so it goes first if it can tell all apart.
elementFor := (A, attempt) -> (
    t := last A#"multipliers";
    if attempt === 1 and ring t === QQ and lengthOf A > FewRows and likelyDegree t === lengthOf A then t else candidate(A, attempt))

isFieldAlgebra := A -> lengthOf A === 1 or for attempt from 1 do (
    m := first minimalPolynomial(A, elementFor(A, attempt));
    factors := last factorsOf m;
    if not isOneSimpleFactor factors then return false;
    if totalDegree m === lengthOf A then return true)

-- A modulo its nilpotent elements. By Seidenberg's lemma, it is enough that each variable has a
-- squarefree eliminant.
reducedAlgebra := A -> (
    for j in reverse toList(0 ..< #A#"multipliers") do (
        (m, powers) := minimalPolynomial(A, A#"multipliers"#j);
        generates := totalDegree m === lengthOf A;
        squarefree := product(last factorsOf m, first);
        if totalDegree squarefree < totalDegree m
        then A = algebraModulo(A, coefficientRows({squarefree}, numRows powers) * powers);
        if generates then break);
    A)

-- The quotients of A by each of some coprime polynomials in t, whose product is its eliminant m.
-- A linear form on A times m/f vanishes on the multiples of f. Enough of them are found when the
-- dimensions add up. A factor that has most of the degree has few multiples, so those are found instead.
algebraParts := (A, t, m, powers, coprimes) -> (
    (K, d) := (ring t, totalDegree m);
    large := position(coprimes, f -> 3 * totalDegree f > 2 * d);
    largeSpace := if large =!= null then formsModulo(A, coefficientRows({coprimes#large}, numRows powers) * powers);
    cofactors := coefficientRows(apply(coprimes, f -> m // f), d);
    spaces := null;
    for attempt from 1 do (
        form := denseMatrix matrix(K, {apply(lengthOf A, k -> someCoefficient(K, attempt, k))});
        forms := cofactors * krylovRows(form, t, d);
        spaces = apply(#coprimes, i -> if i === large then largeSpace else (
            found := krylovRows(forms^{i}, t, totalDegree coprimes#i);
            if attempt > 1 then found = stackedRows {first spaces#i, found};
            if d === lengthOf A then echelonRows found else closedRows(found, A#"multipliers")));
        total := sum(spaces, (rows, pivots) -> #pivots);
        if total > lengthOf A then blameMacaulay2 "a decomposition";
        if total === lengthOf A then return apply(spaces, (rows, pivots) -> quotientAlgebra(A, rows, pivots))))

-- Pairs of a local factor of A and its residue field. The first `tried` attempts are known not to split A.
localAlgebras := null
localAlgebras = (A, tried) -> (
    if lengthOf A === 1 then return {(A, A)};
    mayBeLocal := true;
    for attempt from tried + 1 do (
        t := elementFor(A, attempt);
        (m, powers) := minimalPolynomial(A, t);
        factors := last factorsOf m;
        coprimes := apply(factors, raisedFactor);
        parts := if #factors === 1 then {A} else algebraParts(A, t, m, powers, coprimes);
        isSettled := i -> totalDegree coprimes#i === lengthOf parts#i;
        if #factors > 1 or isSettled 0 then return flatten apply(#parts, i -> (
            if not isSettled i then localAlgebras(parts#i, attempt)
            else {(parts#i, if last factors#i === 1 then parts#i else reducedAlgebra parts#i)}));
        if not isOneSimpleFactor factors and mayBeLocal then (
            reduced := reducedAlgebra A;
            if isFieldAlgebra reduced then return {(A, reduced)};
            mayBeLocal = false)))

-- True only for a radical ideal. Over QQ, a radical reduction modulo a prime proves it.
isPlainlyRadical := I -> (
    if char ring I === 0 then (
        p := 32749;
        monic := apply(first entries gens gb I, madeMonic);
        coefficients' := flatten entries lift(last coefficients matrix {monic}, QQ);
        if any(coefficients', c -> denominator c % p === 0) then return false;
        I = ideal substitute(matrix {monic}, (ZZ/p)(monoid ring I));
        forceGB gens I);
    A := algebraOf I;
    m := first minimalPolynomial(A, candidate(A, 1));
    totalDegree m === lengthOf A and all(last factorsOf m, pair -> last pair === 1))

-- A primary component remembers its prime, by which results are sorted.
withPrime := (Q, P) -> (if Q =!= P then Q.cache#"m2js: prime" = P; Q)

primeOf := Q -> if Q.cache#?"m2js: prime" then Q.cache#"m2js: prime" else Q

-- Each of these takes an ideal with its basis attached, and attaches those of its results.

radicalOfPoints := I -> if isPlainlyRadical I then I else idealOfAlgebra reducedAlgebra algebraOf I

primesOfPoints := I -> apply(localAlgebras(algebraOf I, 0), (A, field) -> idealOfAlgebra field)

primaryOfPoints := I -> apply(localAlgebras(algebraOf I, 0), (A, field) ->
    if lengthOf A === lengthOf field then idealOfAlgebra A else withPrime(idealOfAlgebra A, idealOfAlgebra field))

isOnePoint := I -> isFieldAlgebra algebraOf I

-- Whether I has finitely many points, and not so many for its size that dense matrices are a waste.
isFewPoints := I -> dim I === 0 and degree I <= max(512, sum(first entries gens gb I, size))
