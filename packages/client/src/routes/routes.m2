-- The one way to a Gröbner basis. It follows flattening.m2 and quick.m2, and docs/internals/routes.md explains it.
-- With `proof`, no step's correctness rests on a random choice.

-- The routes in heavy/ are read only when an ideal first needs them. They use private functions of
-- M2, so they are null in a version that lacks one.
operationsPath := dictionaryPath
heavyRoutes := null
heavy := () -> (
    if heavyRoutes === null then heavyRoutes = {withPath(prepend(new Dictionary, operationsPath), () -> try value heavySource)};
    heavyRoutes#0)

-- What `create` gives, kept in a ring or a cache for the next time.
kept := (holder, key, create) -> if holder#?key then holder#key else holder#key = create()

stepsOf := R -> select(toList (options R).MonomialOrder, block -> not member(first block, {MonomialSize, Position}))

-- Whether there is any other route than M2's plain `gb` in this ring.
hasRoutes := R -> instance(R, PolynomialRing) and kept(R, "m2js: has routes", () -> (
    (K, o) := (coefficientRing R, options R);
    (K === QQ or class K === QuotientRing and ambient K === ZZ and char K < 2^31)
    and numgens R > 0 and isCommutative R and not isField R and o.Global and not o.Inverses
    and all(stepsOf R, block -> match("^(GRevLex|Lex|Weights)", toString first block))))

isGrevlex := R -> stepsOf R === {GRevLex => toList(numgens R : 1)}

byBuchberger := I -> traceProgress("basis", () -> gb I)

-- What a basis from random primes leaves in its ideal's cache.
unproven := "m2js: the basis is not proven"

-- Forgets all that M2 has derived from a basis, if that is not proven.
distrust := I -> if (gens I).cache#?unproven then
    for cache' in {I.cache, (gens I).cache} do scan(keys cache', key -> remove(cache', key))

-- Makes a row of polynomials the basis that M2 finds for I. Nothing is stored until all is ready.
attach := (I, row, isProven) -> (
    -- M2 reads minimal generators off the basis.
    minimal := if isHomogeneous I then mingens ideal I_*
        else if numcols row < numgens I then row else compress gens I;
    G := declaredBasis(row, minimal);
    -- M2 files a basis under a key of its own, which one for the zero ideal shows.
    zero' := map((ring I)^1, (ring I)^0, 0);
    filed := forceGB zero';
    -- In this order, an interrupt cannot leave a basis that passes for proven.
    if not isProven then (gens I).cache#unproven = true;
    for key in keys zero'.cache do if zero'.cache#key === filed then (gens I).cache#key = G;
    G)

-- The ring with the same variables in grevlex, and the maps there and back.
grevlexRing := R -> kept(R, "m2js: in grevlex", () -> (
    S := (coefficientRing R)(monoid[Variables => numgens R]);
    (S, map(S, R, gens S), map(R, S, gens R))))

copyKey := "m2js: copy in grevlex"
grevlexCopy := I -> kept(I.cache, copyKey, () -> (grevlexRing ring I)#1 I)

-- The grevlex basis of I, if an earlier call has found it and it is good enough.
knownGrevlex := (I, proof) -> if I.cache#?copyKey then (
    copy' := I.cache#copyKey;
    if proof then distrust copy';
    G := gb(copy', StopBeforeComputation => true);
    if isFinished G then gens G)

-- An answer of the routes in heavy/, as text; null if Buchberger's algorithm is to do it here.
-- heavy/wishes.m2 says what `wishes` there are.
heavyText := (I, proof, wishes) -> if heavy() =!= null then traceProgress("basis", () ->
    (heavy())#"basis"(I, stepsOf ring I, new MutableHashTable from join({"proof" => proof, "grevlex" => knownGrevlex(I, proof)}, wishes)))

rowOfText := (R, text) -> (heavy())#"read"(R, text)

-- The reduced basis of I as a GroebnerBasis, or as the text that another process has written of it.
basisOrText := (I, proof) -> (
    if not hasRoutes ring I then return byBuchberger I;
    if proof then distrust I;
    found := quickBasis I;
    if found === null then found = heavyText(I, proof, {});
    if found === null then byBuchberger I else found)

attachText := (I, text, proof) -> attach(I, rowOfText(ring I, text), proof or char ring I > 0)

-- The reduced basis of I. It stays attached, so `gb I`, `dim I` and `f % I` then use it.
basisOf := (I, proof) -> (
    found := basisOrText(I, proof);
    if instance(found, String) then attachText(I, found, proof) else found)

-- (J, there, back): the same ideal in whichever order is quickest, and the maps between the two rings.
inQuickestOrder := (I, proof) -> (
    R := ring I;
    if proof then distrust I;
    if not hasRoutes R or isGrevlex R or not I.cache#?copyKey and isQuick I then return (I, identity, identity);
    prepend(grevlexCopy I, drop(grevlexRing R, 1)))

-- The same, with a basis attached to J. For questions whose answer does not depend on the order.
withAnyBasis := (I, proof) -> (
    found := inQuickestOrder(I, proof);
    basisOf(first found, proof);
    found)

-- A row of the leading monomials of a basis of I. Over QQ they need far fewer primes than the basis.
leadsOf := (I, proof) -> (
    R := ring I;
    key := "m2js: leading monomials";
    if proof or not hasRoutes R or char R > 0 then return leadTerm gens basisOf(I, proof);
    if I.cache#?key then return I.cache#key;
    if (G := quickBasis I) =!= null then return leadTerm gens G;
    text := heavyText(I, proof, {"leads" => true});
    if text === null then leadTerm gens byBuchberger I else I.cache#key = rowOfText(R, text))

-- For a row over QQ with integer coefficients: the texts of its grevlex bases modulo the first of some
-- primes, and modulo the next ones while that is cheap, unless `isEnough` holds of the first basis.
-- It is null in an M2 that lacks the routes.
basesModulo := (row, primes, isEnough) -> if heavy() =!= null then (heavy())#"basesModulo"(row, primes, isEnough)

-- Whether the host has msolve.
hasMsolve := () -> heavy() =!= null and (heavy())#"hasMsolve"()

-- What msolve writes for a list of command-line words and an input text; null if it is missing or fails.
runMsolve := (words, input') -> if hasMsolve() then (heavy())#"runMsolve"(words, input')

-- The text that `compute` gives, found in a fork that an interrupt ends even inside the engine. That
-- costs some 50 ms. If the fork fails, `compute` runs again here, so that its error shows.
interruptibly := compute -> (
    text := if heavy() =!= null then (heavy())#"apart" compute;
    if text === null then compute() else text)
