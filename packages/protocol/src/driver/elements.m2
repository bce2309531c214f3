-- Writes and reads the elements of each kind of ring.
--
-- A codec is a pair of functions for one ring. The first gives an element's text, as nested strings;
-- the second makes an element from the client's data. Neither says which ring it is.

writeInteger := n -> (toString n, ";")
writeIntegers := list' -> ("{", apply(list', writeInteger), "}")
writeString := s -> ("s", toString(#s), ":", s)

-- A real is mantissa * 2^exponent. M2's decimal forms round, inside matrices to six digits.
writeReal := x -> (
    bits := precision x;
    if not isFinite x or x == 0 then (
        special := if not isANumber x then "NaN"
            else if x != 0 then (if x > 0 then "Infinity" else "-Infinity")
            else if (toExternalString x)#0 === "-" then "-0" else "0";
        return ("(Special ", writeInteger bits, writeString special, ")"));
    shift := bits - size2 x;
    ("(Real ", writeInteger bits, writeInteger floor(x << shift), writeInteger(-shift), ")"))

writeComplex := z -> ("(Complex ", writeReal realPart z, writeReal imaginaryPart z, ")")

readReal := data -> (
    (bits, mantissa, shift) := data;
    if instance(mantissa, ZZ) then return toRR(bits, mantissa) << shift;
    nothing := toRR(bits, 0);
    if mantissa === "-0" then -nothing
    else (if mantissa === "NaN" then nothing else toRR(bits, if mantissa === "Infinity" then 1 else -1)) / nothing)

readComplex := data -> toCC(readReal data#0, readReal data#1)

-- The public route for polynomials, which works over any coefficients. The client nests a long
-- list of terms as a tree, because M2 adds a flat list in quadratic time, and quotes its branches,
-- so that M2 never holds the parse tree of the whole.
portableCodec := (R, coefficientCodec) -> (
    (writeCoefficient, readCoefficient) := coefficientCodec;
    readSum := data -> (
        if class data === List then (if #data === 0 then 0_R else sum(data, readSum))
        else if class data === String then readSum value data
        else promote(readCoefficient data#0, R) * product(data#1, (i, e) -> R_i^e));
    writeTerm := (exponents', c) -> ("{", writeCoefficient c, writeIntegers exponents', "}");
    (f -> ("(Terms ", apply(listForm f, writeTerm), ")"), readSum))

-- The engine's own functions are several times faster, but private.
engineCodec := (R, tag) -> (
    (raw, rawPairs, rawTerm, rawMakeMonomial) := private \ ("raw", "rawPairs", "rawTerm", "rawMakeMonomial");
    (rawR, rawK) := (raw R, raw coefficientRing R);
    header := concatenate(tag, toString numgens R, ";");
    readSum := data -> (
        if class data === List then sum(data, readSum)
        else if class data === String then readSum value data
        else rawTerm(rawR, (data#0)_rawK, rawMakeMonomial data#1));
    (f -> (text := toString rawPairs(rawK, raw f); (header, toString(#text), ":", text)),
        data -> if #data === 0 then 0_R else new R from readSum data))

-- So they are tried once, on a known polynomial, before they are trusted.
engineWorks := null
isEngineRight := () -> (
    if engineWorks === null then engineWorks = #missingFor "polynomials" === 0 and (
        R := QQ(monoid[local s, local t]);
        -- Another version of M2 may give these functions other arguments.
        try (
            (write, read') := engineCodec(R, "P");
            f := read' {(-1/2, {(0, 2), (1, 1)}), (3, {})};
            f == 3 - R_0^2 * R_1 / 2 and concatenate write f === "P2;18:((-1/2,3),(ba2,1))") else false);
    engineWorks)

useEngine := () -> (
    if not isEngineRight() then warnOnce("The private functions for polynomials have changed in Macaulay2 ",
        version#"VERSION", ", so polynomials travel several times more slowly. Report this version to m2js.");
    isEngineRight())

isPrimeField := R -> class R === QuotientRing and ambient R === ZZ and isField R

polynomialCodec := (R, coefficientCodec) -> (
    K := coefficientRing R;
    if (K === QQ or K === ZZ or isPrimeField K) and useEngine()
    then engineCodec(R, if K === QQ then "P" else "p")
    else portableCodec(R, coefficientCodec))

-- An element of a quotient or a Galois field travels as its representative in the polynomial ring.
quotientCodec := (R, P, codec) -> (
    (write, read') := codec;
    if class R === GaloisField
    then (f -> write lift(lift(f, ambient R), P), data -> promote(promote(read' data, ambient R), R))
    else (f -> write lift(f, P), data -> promote(read' data, R)))

fractionCodec := (R, codec) -> (
    (write, read') := codec;
    (f -> ("{", write numerator f, write denominator f, "}"),
        data -> promote(read' data#0, R) / promote(read' data#1, R)))
