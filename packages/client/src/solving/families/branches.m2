-- The solutions of a system for general values of its parameters.
--
-- needs: ../../operations/checked/colons.m2, ../../operations/decomposition/dominant.m2
-- needs: ../../operations/factoring/factors.m2, ./triangular.m2
-- exports: generalBranches

irreducibleFactors := f -> apply(last factorsOf f, pair -> integral pair#0);

-- A polynomial as a list of factors, with a number first. A repeated factor is there repeatedly.
factorList := f -> (
    factors := flatten apply(last factorsOf f, pair -> toList(pair#1 : integral pair#0));
    prepend(f // product factors, factors));

-- {step, a, b, c, d}, if the roots of f are those with x^step = (a ± b sqrt(c))/d. Otherwise null.
-- Both b and c are lists of factors.
formulaParts := (f, x) -> (
    step' := if degree(x, f) <= 2 then 1 else gcd apply(exponents f, e -> e#(index x));
    coefficient' := k -> substitute(contract(x^(k * step'), f), x => 0);
    (C, B, A) := (coefficient' 0, coefficient' 1, coefficient' 2);
    if degree(x, f) == step' then return {step', -C, {}, {}, B};
    if degree(x, f) > 2 * step' then return null;
    square := B^2 - 4 * A * C;
    outside := x^0 * product(last factorsOf square, pair -> (pair#0)^(pair#1 // 2));
    common := gcd(gcd(A, outside), if B == 0 then A else B);
    {step', -B // common, factorList(outside // common), factorList(square // outside^2), 2 * A // common});

-- {dimension, free variables} if there are infinitely many solutions for general parameters. Else
-- {0, what must not vanish, branches}, with a pair of polynomial and formulaParts for each of `main`.
generalBranches := (I, main, shown, proof) -> (
    R := ring I;
    parameters := select(gens R, x -> not member(x, main));
    (leads, exceptions) := leadingOver(based(I, proof), parameters, proof);
    exceptions = apply(exceptions, integral);
    if any(leads, m -> #support m == 0) then return {0, exceptions, {}};
    generic := monomialIdeal join(apply(leads, leadMonomial), parameters, {0_R});
    if dim generic > 0 then
        return {dim generic, if generic == 0 then main else support first independentSets(generic, Limit => 1)};

    -- J leaves out the solutions that exist only where one of the exceptions is zero.
    J := I;
    for h in exceptions do J = saturationByElement(J, h, proof);
    primes := dominantPrimes(hashTable {"ideal" => based(J, proof), "length" => degree generic, "exceptions" => exceptions}, parameters, proof);
    triangles := apply(primes, P -> triangularSet(P, {(Lex, main)}, proof));
    initials := unique flatten flatten apply(triangles, T ->
        apply(#main, k -> irreducibleFactors initialOf(T#k, main#k)));
    nonzero := unique join(initials, exceptions);
    for h in reverse exceptions do
        if not member(h, initials) and agreeOff(I, J, delete(h, nonzero), 3) then nonzero = delete(h, nonzero);
    {0, sort nonzero, apply(triangles, T -> apply(#main, k ->
        {T#k, if member(main#k, shown) then formulaParts(T#k, main#k)}))})
