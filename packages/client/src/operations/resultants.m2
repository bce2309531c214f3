-- Resultants and discriminants. Both are polynomials in the coefficients,
-- so they are computed for preimages, in a ring where division is exact.
--
-- Here a polynomial in x is the list of its coefficients from the leading one down; {} is zero.
--
-- needs: ./ambient.m2
-- exports: resultantOf, discriminantOf

withoutLeadingZeros := cs -> (first' := position(cs, c -> c != 0); if first' === null then {} else drop(cs, first'))

coefficientsIn := (f, x) -> (
    if f == 0 then return {};
    (powers, cs) := coefficients(f, Variables => {x});
    byDegree := hashTable apply(first entries powers, flatten entries cs, (m, c) -> ((first exponents m)#(index x), c));
    reverse apply(1 + max keys byDegree, d -> if byDegree#?d then byDegree#d else 0_(ring f)))

-- The remainder by g of f times the leading coefficient of g to the power deg f - deg g + 1.
pseudoRemainderOf := (f, g) -> (
    for turn to #f - #g do (
        c := first f;
        f = for i from 1 to #f - 1 list if i < #g then g#0 * f#i - c * g#i else g#0 * f#i);
    withoutLeadingZeros f)

-- The determinant of the Sylvester matrix, by the subresultant sequence of Collins and Brown.
resultantOfLists := (A, f, g) -> (
    if #f === 0 or #g === 0 then return 0_A;
    over := (a, b) -> if b == 1 then a else exactQuotient(a, b, "resultant");
    swapsSign := (f, g) -> even(#f) and even(#g);
    sign' := 1;
    if #f < #g then ((f, g) = (g, f); if swapsSign(f, g) then sign' = -1);
    (lead, scale) := (1_A, 1_A);
    while #g > 1 do (
        gap := #f - #g;
        if swapsSign(f, g) then sign' = -sign';
        divisor := lead * scale^gap;
        (f, g) = (g, apply(pseudoRemainderOf(f, g), c -> over(c, divisor)));
        lead = first f;
        if gap > 0 then scale = over(lead^gap, scale^(gap - 1)));
    if #g === 0 then 0_A else if #f === 1 then 1_A else sign' * over((first g)^(#f - 1), scale^(#f - 2)))

resultantOf := (R, f, g, x) -> (
    (A, up, back, relations') := ambientOf R;
    back resultantOfLists(A, coefficientsIn(up f, up x), coefficientsIn(up g, up x)))

discriminantOf := (R, f, x) -> (
    (A, up, back, relations') := ambientOf R;
    cs := coefficientsIn(up f, up x);
    n := #cs - 1;
    if n < 1 then error("a discriminant needs a polynomial of degree 1 or more in ", toString x);
    derivative := withoutLeadingZeros apply(n, i -> (n - i) * cs#i);
    -- In a positive characteristic the derivative can have a degree below n - 1.
    padded := resultantOfLists(A, cs, derivative) * (first cs)^(n - #derivative);
    back((-1)^(n * (n - 1) // 2) * exactQuotient(padded, first cs, "discriminant")))
