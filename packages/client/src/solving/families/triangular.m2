-- Triangular systems for prime ideals over QQ.
--
-- Some variables are main and the rest are parameters. If a prime has finitely many points for
-- general parameters, it is maximal over their fraction field. Its lex basis there has one monic
-- polynomial for each main variable, and a basis in a block order contains their multiples.
--
-- needs: ../../routes/routes.m2
-- exports: integral, initialOf, triangularSet, agreeOff

-- (S, there, back): R with its variables in blocks, each a pair of an order and some variables.
blockRing := (R, blocks) -> (
    listed := flatten apply(blocks, last);
    S := QQ(monoid [Variables => #listed,
        MonomialOrder => for block in blocks list if #last block == 0 then continue else first block => #last block]);
    (S, map(S, R, apply(gens R, x -> S_(position(listed, y -> y == x)))), map(R, S, listed)));

-- The multiple of f with coprime integer coefficients and a positive leading one.
integral := f -> if f == 0 then f else (
    monic' := (1 / leadCoefficient f) * f;
    lcm apply(listForm monic', term -> denominator term#1) * monic');

initialOf := (f, x) -> contract(x^(degree(x, f)), f);

-- A multiple of f, reduced by g until its degree in x is below that of g.
pseudoReduced := (f, g, x) -> (
    (d, c) := (degree(x, g), initialOf(g, x));
    while f != 0 and degree(x, f) >= d do f = c * f - initialOf(f, x) * x^(degree(x, f) - d) * g;
    f);

-- f without the factor that is free of the main variables.
primitive := (f, x, main) -> (
    common := initialOf(f, x);
    for c in flatten entries last coefficients(f, Variables => main) when #support common > 0 do
        common = gcd(common, c);
    integral(f // common));

-- For a prime P: a polynomial for each main variable, in that one, later ones and the parameters.
-- Its initial is in the parameters alone, and where no initial is zero the polynomials generate P.
-- It is null unless P has finitely many points, and some, for general parameters.
triangularSet := (P, blocks, proof) -> (
    R := ring P;
    main := flatten apply(blocks, last);
    (S, there, back) := blockRing(R, append(blocks, (GRevLex, select(gens R, x -> not member(x, main)))));
    G := first entries basisRowOf(there P, proof);
    mainPart := g -> take(first exponents leadMonomial g, #main);
    if any(G, g -> sum mainPart g == 0) then return null;
    choices := apply(#main, k -> select(G, g -> (mainPart g)#k == sum mainPart g));
    if any(choices, list' -> #list' == 0) then return null;
    T := new MutableList from apply(choices, list' -> back first sort list');
    for k in reverse toList(0 .. #main - 1) do (
        for j from k + 1 to #main - 1 do T#k = pseudoReduced(T#k, T#j, main#j);
        T#k = primitive(T#k, main#k, main));
    toList T);

-- Whether the product of some polynomials, to at most this power, takes J into I. Then the two agree
-- where none of them is zero.
agreeOff := (I, J, polynomials, most) -> (
    rest := compress(gens J % I);
    for round' from 1 to most do for h in polynomials do rest = compress(h * rest % I);
    rest == 0);
