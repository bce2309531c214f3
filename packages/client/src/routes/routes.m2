-- The one way to a Gröbner basis, which docs/internals/routes.md explains.
-- With `proof`, no step's correctness rests on a random choice, or on the word of another program.
--
-- needs: ./orders.m2, ./quick.m2
-- needs later: ./heavy/entry.m2
-- exports: distrust, grevlexCopy, routedText, basisOrText, attachText, basisOf, basisRowOf, inQuickestOrder
-- exports: withAnyBasis, leadsOf

-- What a basis from random primes or from msolve leaves in its ideal's cache.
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

copyKey := "m2js: copy in grevlex"
grevlexCopy := I -> kept(I.cache, copyKey, () -> ((S, there, back) := grevlexRing ring I; there I))

-- The grevlex basis of I, if an earlier call has found it and it is good enough.
knownGrevlex := (I, proof) -> if I.cache#?copyKey then (
    copy' := I.cache#copyKey;
    if proof then distrust copy';
    if hasBasis copy' then gens gb copy')

-- The text of what some options ask of the basis of I; null if Buchberger's algorithm is to do it here.
-- heavy/task.m2 says what options there are.
routedText := (I, proof, options') -> (
    found := byRoutes(I, join({"proof" => proof, "basis" => knownGrevlex(I, proof)}, options'));
    if found =!= null then found#"text")

-- The reduced basis of I as a GroebnerBasis, or as the text that another process has written of it.
basisOrText := (I, proof) -> (
    if not hasRoutes ring I then return byBuchberger I;
    if proof then distrust I;
    text := if not isQuick I then routedText(I, proof, {});
    if text === null then byBuchberger I else text)

attachText := (I, text, proof) -> attach(I, rowOfText(ring I, text), proof)

-- The reduced basis of I. It stays attached, so `gb I`, `dim I` and `f % I` then use it.
basisOf := (I, proof) -> (
    found := basisOrText(I, proof);
    if instance(found, String) then attachText(I, found, proof) else found)

-- The same as a row, for an ideal that is then dropped. To attach it can take as long as to find it.
basisRowOf := (I, proof) -> (
    found := basisOrText(I, proof);
    if instance(found, String) then reducedBasis rowOfText(ring I, found) else gens found)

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
    text := if not isQuick I then routedText(I, proof, {"only leads" => true});
    if text === null then leadTerm gens byBuchberger I else I.cache#key = leadTerm rowOfText(R, text))
