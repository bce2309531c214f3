-- A basis over QQ from its images modulo many primes (Arnold, 2003).
--
-- A "lift" is what is known of the basis with some leading terms:
--   "supports"  for each polynomial, its monomials as the engine holds them
--   "images"    pairs of a modulus and, for each polynomial, the residues of those monomials' coefficients
--   "lifted"    the integer coefficients of the first polynomials
-- Polynomials over ZZ would be simpler, but M2 takes longer to make them than F4 takes to find the basis.
--
-- needs: ./primes.m2, ./reconstruction.m2, ./rings.m2, ./text.m2
-- exports: liftedBasis

(rawPairs, rawLift, rawToInteger, rawPowers) := private \ ("rawPairs", "rawLift", "rawToInteger", "rawSparseListFormMonomial")

-- Without the lift, M2 would give only the low 32 bits of a residue.
rawIntegers := raw' ZZ
residueOf := c -> rawToInteger rawLift(rawIntegers, c)

-- (coefficients, monomials), both as the engine holds them.
rawTerms := f -> rawPairs(raw' coefficientRing ring f, raw' f)

-- Coefficients for the monomials of one support, with zeros for the others of a larger one.
spread := (coefficients', support, larger) -> (
    known := hashTable apply(toList support, coefficients', identity);
    apply(toList larger, m -> if known#?m then known#m else 0))

newLift := terms' -> new MutableHashTable from {
    "supports" => new MutableList from apply(terms', last),
    "images" => {}, "lifted" => new MutableList, "next try" => 0, "fresh" => 0}

-- The residues of polynomial j of an image in the ring S. Now and then a prime divides a coefficient,
-- so that this image or the earlier ones lack a monomial.
aligned := (lift', j, terms', S) -> (
    (known, own, residues) := (lift'#"supports"#j, last terms', toList apply(first terms', residueOf));
    if own === known then return residues;
    both := last rawTerms sumIn(S, #known + #own : 1, join(known, own));
    if both =!= known then (
        lift'#"supports"#j = both;
        for image' in lift'#"images" do (last image')#j = spread((last image')#j, known, both);
        if j < #lift'#"lifted" then lift'#"lifted"#j = spread(lift'#"lifted"#j, known, both));
    spread(residues, own, both))

modulusOf := lift' -> product(lift'#"images", first)

-- By the Chinese remainder theorem: the function that gives, modulo all the moduli and nearest to zero,
-- d times the residues of polynomial j at some positions, or at all for null.
combining := lift' -> (
    M := modulusOf lift';
    weights := apply(lift'#"images", (m, residues) -> (M // m) * (gcdCoefficients(M // m % m, m))#1);
    (j, places, d) -> (
        sums := null;
        for i to #weights - 1 do (
            (w, residues) := (d * weights#i % M, (last lift'#"images"#i)#j);
            if places =!= null then residues = residues_places;
            sums = if sums === null then for c in residues list w * c else apply(sums, residues, (s, c) -> s + w * c));
        balanced(sums, M)))

-- Small integers take far more memory than one long one.
MostImages := 8
absorb := (lift', p, residues) -> (
    lift'#"images" = append(lift'#"images", (p, new MutableList from residues));
    if #lift'#"images" > MostImages then (
        (M, residuesAt) := (modulusOf lift', combining lift');
        lift'#"images" = {(M, new MutableList from apply(#residues, j -> residuesAt(j, null, 1)))}))

isComplete := lift' -> #lift'#"lifted" === #lift'#"supports"

withoutCommonFactor := integers -> (
    common := 0;
    for c in integers when common =!= 1 do common = gcd(common, c);
    if common === 1 then integers else apply(integers, c -> c // common))

-- Lifts further polynomials, up to the first for which the modulus is still too short.
advance := lift' -> (
    (lifted, M, residuesAt, common) := (lift'#"lifted", modulusOf lift', combining lift', 1);
    while not isComplete lift' do (
        j := #lifted;
        previous := if j === 0 then 1 else first last lifted;
        common = if bitsIn common < 2 * bitsIn previous + 16 then lcm(common, previous) else previous;
        integers := reconstructed((places, d) -> residuesAt(j, places, d), #(last first lift'#"images")#j, M, common);
        if integers === null then return;
        unlucky := gcd(first integers, M);
        if unlucky > 1 then (
            lift'#"images" = apply(lift'#"images", (m, residues) -> (m // gcd(m, unlucky), residues));
            return);
        lifted#j = withoutCommonFactor integers))

-- Tries that come too early take at most a quarter of the time.
advanceIfDue := lift' -> if (start := cpuTime()) >= lift'#"next try" then (
    before := #lift'#"lifted";
    advance lift';
    if #lift'#"lifted" === before then lift'#"next try" = start + 4 * (cpuTime() - start))

-- Whether the lift is complete, and agrees with enough primes that had no part in it, p being the latest.
isConfirmedBy := (lift', p, residues) -> isComplete lift' and (
    lifted := toList lift'#"lifted";
    wrong := position(lifted, residues, (cs, rs) -> (scale := first cs % p; any(cs, rs, (c, r) -> (c - scale * r) % p =!= 0)));
    if wrong =!= null then lift'#"lifted" = new MutableList from take(lifted, wrong);
    lift'#"fresh" = if wrong === null then lift'#"fresh" + log(2, p) else 0;
    lift'#"fresh" >= Confidence)

-- The text in the first n variables. Any further one has homogenized the basis.
liftedText := (lift', n) -> (
    known := new MutableHashTable;
    powerText := (i, e) -> if i < n then ("x", toString i, if e > 1 then ("^", toString e));
    monomialText := m -> if known#?m then known#m else known#m = concatenate apply(rawPowers m, powerText);
    termText := (c, m) -> if c > 0 then ("+", toString c, monomialText m) else if c < 0 then (toString c, monomialText m);
    demark(",", apply(toList lift'#"lifted", toList lift'#"supports",
        (integers, support) -> substring(1, concatenate apply(integers, toList support, termText)))))

liftedRow := (lift', S) -> rowOf(S, apply(toList lift'#"lifted", toList lift'#"supports", (integers, support) -> sumIn(S, integers, support)))

-- The text of a basis in n variables, from the images that a function gives. It agrees with fresh primes,
-- unless there is a test `isRight`. That gets a function which gives the basis as a row in any ring.
liftedBasis := (n, nextImage, isRight) -> (
    (vote, lifts) := (ballot(), new MutableHashTable);
    while true do (
        (p, weight, row) := nextImage();
        (terms', key) := (apply(first entries row, rawTerms), leadsText row);
        isAhead := vote(key, weight);
        lift' := if lifts#?key then lifts#key else lifts#key = newLift terms';
        residues := apply(#terms', j -> aligned(lift', j, terms'#j, ring row));
        if isRight === null and isConfirmedBy(lift', p, residues) and isAhead then return liftedText(lift', n);
        absorb(lift', p, residues);
        advanceIfDue lift';
        if isRight =!= null and isComplete lift' then (
            if isRight(S -> liftedRow(lift', S)) then return liftedText(lift', n);
            lift'#"lifted" = new MutableList)))
