-- The components of a solution set.
--
-- needs: ../../operations/checked/colons.m2, ../../operations/decomposition/dominant.m2
-- needs: ../../routes/routes.m2, ./triangular.m2
-- exports: parametrization, componentsOf

-- The most sets of free variables that are tried for a parametrization.
mostTries := 200;

-- Variables that no polynomial has come first, and last those that one can be solved for outright.
byFreedom := (unknowns, polynomials) -> (
    rank' := x -> if all(polynomials, f -> diff(x, f) == 0) then 0
        else if any(polynomials, f -> diff(x, f) != 0 and #support diff(x, f) == 0) then 2 else 1;
    apply(sort apply(unknowns, x -> {rank' x, -index x}), key -> (ring first unknowns)_(-key#1)));

-- Whether P seems to have `count` points for general values of `free`. It is only a quick guess,
-- made at one point modulo a prime.
seemsToHave := (P, free, count) -> (
    R := ring P;
    S := (ZZ/2147483647)(monoid [Variables => numgens R]);
    modular := f -> sum(listForm integral f, term -> numerator(term#1) * S_(term#0));
    values' := apply(free, x -> S_(index x) - 48271^(index x + 5) % 2147483647);
    fibre := ideal join(values', apply(select(P_*, f -> f != 0), modular));
    dim fibre == 0 and degree fibre == count);

-- For each variable but the free ones and the constants: {variable, numerator, denominator}. Or null.
parametrization := (P, free, constants, proof) -> (
    dependent := select(gens ring P, x -> not member(x, free | constants));
    if #dependent == 0 then return {};
    T := triangularSet(P, {(GRevLex, dependent), (Lex, constants)}, proof);
    if T === null or any(#dependent, k -> degree(dependent#k, T#k) > 1) then return null;
    apply(#dependent, k -> (x := dependent#k; c := initialOf(T#k, x); {x, c * x - T#k, c})));

-- {free variables, parametrization or null}
freeVariables := (P, unknowns, constants, fieldDegree, equations, proof) -> (
    ordered := byFreedom(unknowns, P_* | equations);
    while binomial(#ordered, dim P) > mostTries do ordered = drop(ordered, -1);
    certain := if P == 0 then gens ring P else support first independentSets(P, Limit => 1);
    for free in append(subsets(ordered, dim P), certain) do if seemsToHave(P, free, fieldDegree) then (
        found := parametrization(P, free, constants, proof);
        if found =!= null then return {free, found});
    {certain, null});

-- I without its solutions in a prime P. One combination of P's generators nearly always takes out no
-- more than all of them do, and a few reductions prove that.
withoutComponent := (I, P, proof) -> (
    if P == 0 then return ideal 1_(ring I);
    J := saturationByElement(I, sum(numgens P, k -> (k^2 + 2 * k + 2) * P_k), proof);
    if numgens P == 1 or all(P_*, f -> agreeOff(based(I, proof), J, {f}, 8)) then J else saturationBy(I, P, proof));

-- {generators for the isolated points, components}. A component is {basis, dimension, degree over QQ,
-- free variables, parametrization, whether each of `nonzero` can vanish on it, `tests` reduced on it}.
componentsOf := (I, nonzero, tests, unknowns, constants, fieldDegree, proof) -> (
    equations := I_*;
    for f in nonzero do I = if f == 0 then ideal 1_(ring I) else saturationByElement(I, f, proof);
    -- The components come off from the largest down. The points are left whole, with their multiplicities.
    large := {};
    while dim based(I, proof) > 0 do (
        free := if I == 0 then gens ring I else independentVariables I;
        for P in dominantPrimes(dominantPart(I, free, proof), free, proof) do (
            large = append(large, based(ideal gens basisOf(P, proof), proof));
            I = withoutComponent(I, last large, proof)));
    {I_*, apply(large, P -> join(
        {apply(P_*, integral), dim P, degree ideal leadTerm P},
        freeVariables(P, unknowns, constants, fieldDegree, equations, proof),
        {apply(nonzero, f -> P + f != 1), applyTable(tests, f -> f % P)}))})
