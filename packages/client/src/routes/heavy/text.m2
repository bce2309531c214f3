-- Bases as text, the form in which they leave another process: "3x0x1^2-x2+1,x1^3+5".
-- It is what M2's engine prints, and msolve too, which adds stars and white space.
--
-- The files in this folder are read as one program. A "row" is a matrix with one row of polynomials.

private := name -> value Core#"private dictionary"#name
(raw', rawTerm, rawFromNumber, rawMakeMonomial) := private \ ("raw", "rawTerm", "rawFromNumber", "rawMakeMonomial")

-- A ring in the variables x0, x1, ..., whose symbols no other code can reach.
names := new Dictionary
gradedRing := (K, degrees', steps) -> K(monoid[
    Variables => apply(#degrees', i -> getGlobalSymbol(names, "x" | toString i)), MonomialOrder => steps, Degrees => degrees'])
namedRing := (K, n, steps) -> gradedRing(K, toList(n : 1), steps)

grevlexSteps := n -> {GRevLex => toList(n : 1)}

-- A row in another ring with the same variables, or with further ones after them.
moved := (S, row) -> if ring row === S then row else (map(S, ring row, take(gens S, numgens ring row))) row

rowOf := (R, polynomials) -> if #polynomials === 0 then map(R^1, R^0, 0) else matrix {polynomials}

-- For a polynomial of a named ring.
written := f -> toString raw' f

-- A polynomial with integer coefficients, in characteristic p, as other programs read it: "3*x0^1*x1^2+1".
withStars := (f, p) -> replace("^\\+", "", concatenate for term in listForm f list (
    n := if p === 0 then lift(last term, ZZ) else lift(last term, ZZ) % p;
    if n == 0 then continue;
    (if n > 0 then "+", toString n, for i to #first term - 1 list if term#0#i > 0 then ("*x", toString i, "^", toString term#0#i))))

asText := x -> if x === null or instance(x, String) then x else demark(",", apply(first entries x, written))

polynomialsIn := text -> select(separate(",", text), part -> match("[1-9x]", part))

-- A polynomial's text in pieces, since M2 reads a long list slowly and with deep recursion.
piecesOf := text -> if #text < 50000 then {text} else select("([-+]?[^-+]+){1,200}", text)

-- M2 reads an integer in quadratic time, but not a real. So long ones go by way of exact reals.
integersIn := list' -> (
    longest := max prepend(0, apply(select("[0-9]{60,}", list'), length));
    value if longest === 0 then list' else replace("([0-9]{60,})", "floor($1.p" | toString(4 * longest) | ")", list'))

-- (coefficients, monomials as text). The monomial of a constant term is "".
termsIn := text -> (
    withOnes := if match("(^|[-+\\s])x", text) then replace("(^|[-+\\s])x", "${1}1x", text) else text;
    coefficients' := flatten apply(piecesOf withOnes, piece ->
        delete(null, integersIn concatenate("{", replace("[*x][^-+]*", ",", piece), "}")));
    monomials' := select("x[^-+\\s]*", text);
    (coefficients', if #monomials' < #coefficients' then append(monomials', "") else monomials'))

numberIn := digits -> fold((n, digit) -> 10 * n + digit - 48, 0, ascii digits)

-- Pairs (variable, exponent).
knownPowers := new MutableHashTable
powersIn := monomial -> for power' in select("[0-9^]+", monomial) list if knownPowers#?power' then knownPowers#power' else (
    parts := apply(separate("\\^", power'), numberIn);
    knownPowers#power' = (parts#0, if #parts > 1 then parts#1 else 1))

-- Adding one term at a time would copy the whole sum each time.
balancedSum := terms' -> (
    while #terms' > 1 do terms' = apply(pack(6, terms'), few -> fold(plus, few));
    first terms')

-- The polynomial with some integer coefficients, and monomials as the engine holds them.
sumIn := (R, integers, monomials') -> (
    (rawR, rawK) := (raw' R, raw' coefficientRing R);
    new R from balancedSum apply(toList integers, toList monomials', (c, m) -> rawTerm(rawR, rawFromNumber(rawK, c), m)))

asRow := (R, x) -> if not instance(x, String) then moved(R, x) else (
    known := new MutableHashTable;
    monomialOf := text -> if known#?text then known#text else known#text = rawMakeMonomial powersIn text;
    rowOf(R, apply(polynomialsIn x, text -> (
        (integers, monomials') := termsIn text;
        sumIn(R, integers, apply(monomials', monomialOf))))))

-- The least positive integer that clears the denominators of some rationals.
commonDenominator := numbers -> fold((d, c) -> lcm(d, denominator c), 1, numbers)

-- The same ideal's generators, with none zero and no denominators.
withoutDenominators := row -> (
    polynomials := select(first entries row, f -> f != 0);
    rowOf(ring row, if char ring row > 0 then polynomials
        else apply(polynomials, f -> commonDenominator(last \ listForm f) * f)))
