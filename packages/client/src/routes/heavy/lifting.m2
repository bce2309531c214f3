-- A basis over QQ from its images modulo many primes (Arnold, 2003).
--
-- A "lift" is what is known of the basis with some leading terms:
--   "supports"  for each polynomial, its monomials as one text: "x0^2+x1+1"
--   "images"    pairs of a modulus and, for each polynomial, the residues of those monomials' coefficients
--   "lifted"    the integer coefficients of the first polynomials
-- Polynomials over ZZ would be simpler, but M2 takes longer to make them than F4 takes to find the basis.

(rawPairs, rawToInteger) := private \ ("rawPairs", "rawToInteger")

residuesOf := f -> toList apply(first rawPairs(raw' coefficientRing ring f, raw' f), rawToInteger)

-- For a polynomial whose leading coefficient is 1, or whose coefficients are positive.
supportOf := f -> (
    bare := replace("[-+][0-9]*", "+", "+" | written f);
    substring(1, if bare#-1 === "+" then bare | "1" else bare))

monomialsIn := support -> separate("\\+", support)

-- Coefficients for the monomials of one support, with zeros for the others of a larger one.
spread := (coefficients', support, larger) -> (
    known := hashTable apply(monomialsIn support, coefficients', identity);
    apply(monomialsIn larger, m -> if known#?m then known#m else 0))

newLift := polynomials -> new MutableHashTable from {
    "supports" => new MutableList from apply(polynomials, supportOf),
    "images" => {}, "lifted" => new MutableList, "next try" => 0, "fresh" => 0}

-- The residues of polynomial j of an image. Now and then a prime divides a coefficient, so that
-- this image or the earlier ones lack a monomial.
aligned := (lift', j, f, S) -> (
    (known, own) := (lift'#"supports"#j, supportOf f);
    if own === known then return residuesOf f;
    both := supportOf sum first entries asRow(S, known | "," | own);
    if both =!= known then (
        lift'#"supports"#j = both;
        for image' in lift'#"images" do (last image')#j = spread((last image')#j, known, both);
        if j < #lift'#"lifted" then lift'#"lifted"#j = spread(lift'#"lifted"#j, known, both));
    spread(residuesOf f, own, both))

modulusOf := lift' -> product(lift'#"images", first)

-- By the Chinese remainder theorem: the function that gives, modulo all the moduli, the residues of
-- polynomial j at some positions, or at all for null.
combining := lift' -> (
    M := modulusOf lift';
    weights := apply(lift'#"images", (m, residues) -> (M // m) * (gcdCoefficients(M // m % m, m))#1);
    (j, places) -> sum(lift'#"images", weights, (image', w) ->
        apply(if places === null then (last image')#j else (last image')#j_places, c -> w * c)))

-- Small integers take far more memory than one long one.
MostImages := 8
absorb := (lift', p, residues) -> (
    lift'#"images" = append(lift'#"images", (p, new MutableList from residues));
    if #lift'#"images" > MostImages then (
        (M, residuesAt) := (modulusOf lift', combining lift');
        lift'#"images" = {(M, new MutableList from apply(#residues, j -> apply(residuesAt(j, null), c -> c % M)))}))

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
        integers := reconstructed(places -> residuesAt(j, places), #(last first lift'#"images")#j, M, common);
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

liftedText := lift' -> demark(",", apply(toList lift'#"lifted", toList lift'#"supports",
    (integers, support) -> sumText(integers, monomialsIn support)))

-- The text of a basis in the named ring S. `basisAt` gives the reduced basis modulo a prime.
-- The text passes the test `isRight`, or if that is null, agrees with fresh primes.
liftedBasis := (S, basisAt, nextPrime', isRight) -> (
    (vote, lifts) := (ballot(), new MutableHashTable);
    while true do (
        (p, weight) := nextPrime'();
        row := basisAt p;
        (polynomials, key) := (first entries row, leadsText row);
        isAhead := vote(key, weight);
        lift' := if lifts#?key then lifts#key else lifts#key = newLift polynomials;
        residues := apply(#polynomials, j -> aligned(lift', j, polynomials#j, S));
        if isRight === null and isConfirmedBy(lift', p, residues) and isAhead then return liftedText lift';
        absorb(lift', p, residues);
        advanceIfDue lift';
        if isRight =!= null and isComplete lift' then (
            if isRight(text := liftedText lift') then return text;
            lift'#"lifted" = new MutableList)))
