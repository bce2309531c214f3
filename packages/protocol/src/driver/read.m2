-- Builds objects from the client's data: integers, rationals, strings, lists and [tag, part, ...].

readers := new MutableHashTable
customReaders := new MutableHashTable -- name => function that puts an instance together

-- M2 parses a long list slowly and with deep recursion, so it comes as a tree of short ones.
-- Those of a very long one are quoted, to be parsed one at a time.
items := null
items = data -> (
    if class data === Array then flatten apply(toList data, items)
    else if class data === String then items value data
    else data)

build := data -> if class data === Array then readers#(data#0) data else data

readElements := (R, data) -> apply(items data, last codecOf R)

readers#"null" = data -> null
readers#"Boolean" = data -> data#1 === 1
readers#"Real" = data -> readReal data#1
readers#"Complex" = data -> readComplex data#1
readers#"List" = data -> apply(items data#1, build)
readers#"Sequence" = data -> toSequence readers#"List" data
readers#"Array" = data -> new Array from readers#"List" data
readers#"Option" = data -> new Option from readers#"List" data
readers#"Set" = data -> set readers#"List" data
readers#"HashTable" = data -> hashTable readers#"List" data
readers#"Tally" = data -> new Tally from hashTable readers#"List" data
readers#"BettiTally" = data -> new BettiTally from hashTable readers#"List" data
readers#"Symbol" = data -> if isGlobalSymbol data#1 then getGlobalSymbol data#1 else getSymbol data#1
readers#"Custom" = data -> customReaders#(data#1) build data#2

readers#"Held" = data -> held#(data#1)
readers#"Keep" = data -> holdAs(data#1, build data#2)

readers#"ZZ" = data -> ZZ
readers#"QQ" = data -> QQ
readers#"RR" = data -> RR_(data#1)
readers#"CC" = data -> CC_(data#1)
readers#"PrimeField" = data -> ZZ / data#1
readers#"Polynomials" = data -> makePolynomialRing(
    build data#1, items data#2, data#3, items data#4, data#5, build data#6)
readers#"Quotient" = data -> makeQuotient(build data#1, items data#2)
readers#"GaloisField" = data -> GF readers#"Quotient" data
readers#"Fractions" = data -> frac build data#1
readers#"Ring" = data -> (
    R := holdAs(data#1, build data#2);
    if formOf R === null then error "Macaulay2 cannot make this ring as it is described";
    if not R#?handleKey then R#handleKey = data#1;
    R)

readers#"Element" = data -> (last codecOf build data#1) data#2

readers#"Ideal" = data -> (
    R := build data#1;
    generators' := readElements(R, data#2);
    ideal if #generators' === 0 then map(R^1, R^0, 0) else matrix(R, {generators'}))
readers#"MonomialIdeal" = data -> monomialIdeal readers#"Ideal" data

readers#"Module" = data -> (
    (R, degrees') := (build data#1, items data#2);
    F := if degreeLength R === 0 or #degrees' === 0 then R^(#degrees') else R^(-degrees');
    (generators', relations') := (build data#3, build data#4);
    if generators' === null and relations' === null then F else subquotient(F, generators', relations'))

readers#"Matrix" = data -> (
    (R, columns) := (build data#1, data#2);
    rows := apply(items data#3, row -> readElements(R, row));
    isEmpty' := #rows === 0 or columns === 0;
    if #data === 4 then return if isEmpty' then map(R^(#rows), R^columns, 0) else matrix(R, rows);
    (M, N) := (build data#4, build data#5);
    map(M, N, if isEmpty' then map(cover M, cover N, 0) else rows, Degree => data#6))

readers#"Vector" = data -> (
    M := build data#1;
    column := apply(readElements(ring M, data#2), entry -> {entry});
    if #column === 0 then 0_M
    else if #data === 3 then vector map(M, , column)
    else new M from {map(M, (ring M)^{-data#3}, column, Degree => data#4)})

readers#"RingMap" = data -> (
    S := build data#1;
    map(S, build data#2, readElements(S, data#3)))

-- Up to 1.25 a resolution is a ChainComplex, and then a Complex.
readers#"Resolution" = data -> (
    (R, maps) := (build data#1, build data#3);
    functionNamed := name -> if isGlobalSymbol name and instance(value getGlobalSymbol name, Function)
        then value getGlobalSymbol name;
    make := functionNamed "chainComplex";
    if make === null then make = functionNamed "complex";
    make if #maps > 0 then maps else {map(R^(data#2), R^0, 0)})
