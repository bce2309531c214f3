-- Bases as text, the form in which they leave another process: "3x0x1^2-x2+1,x1^3+5".
-- It is what M2's engine prints, and msolve too, which adds stars and white space.
--
-- needs: ./rings.m2
-- exports: raw', written, asText, leadsOfText, polynomialsIn, sumIn, asRow

(raw', rawTerm, rawFromNumber, rawMakeMonomial) := private \ ("raw", "rawTerm", "rawFromNumber", "rawMakeMonomial")

-- For a polynomial of a named ring.
written := f -> toString raw' f

asText := x -> if instance(x, String) then x else demark(",", apply(first entries x, written))

-- The leading monomials of a basis, each written as M2 writes it.
leadsOfText := text -> replace("\\^1\\b|[*\\s]|(?<![0-9x^])[-+]?[0-9]+\\*?(?=x)", "", replace("(x[^-+,\\s]*)[^,]*", "$1", text))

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

asRow := (R, x) -> if not instance(x, String) then movedTo(R, x) else (
    if match("[^-+*^,x0-9\\s]", x) then error("expected polynomials, but got ", format substring(0, 60, x));
    known := new MutableHashTable;
    monomialOf := text -> if known#?text then known#text else known#text = rawMakeMonomial powersIn text;
    rowOf(R, apply(polynomialsIn x, text -> (
        (integers, monomials') := termsIn text;
        sumIn(R, integers, apply(monomials', monomialOf))))))
