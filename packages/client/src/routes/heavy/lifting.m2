-- A basis over QQ from its images modulo many primes (Arnold, 2003).
--
-- The coefficients of one polynomial share a denominator. A short vector in a lattice finds it from
-- a modulus little longer than the coefficients, where one fraction at a time needs twice that
-- (Bright and Storjohann, 2011). An unlucky prime that has the right leading terms only shows up as
-- a factor of that denominator (Böhm, Decker, Fieker and Pfister, 2015).

(rawMatrixCRA, rawRingElementCRA, rawPairs, rawToInteger, rawRemoveContent) :=
    private \ ("rawMatrixCRA", "rawRingElementCRA", "rawPairs", "rawToInteger", "rawRemoveContent")

integersOf := f -> toList apply(first rawPairs(raw' ZZ, raw' f), rawToInteger)

-- d f with each coefficient taken between -M/2 and M/2.
timesModulo := (d, f, M) -> new ring f from rawRingElementCRA(raw'(d * f), raw' 0_(ring f), M, 1)

heightOf := integers -> max(max integers, -min integers)

-- Whether integers modulo M, one of them a denominator, are too short to be so by chance.
Margin := 10
areShort := (integers, M) -> (
    (own, whole) := (bitsIn heightOf integers, bitsIn M);
    own + Margin < whole and own + Margin < (#integers - 1) * (whole - own - 1))

-- The integers (d, d c_1, d c_2, ...) modulo M, as short as a lattice reduction finds them.
shortMultiple := (residues, M) -> (
    k := #residues;
    lattice := prepend(prepend(1, residues), table(k, k + 1, (i, j) -> if j === i + 1 then M else 0));
    first entries transpose (LLL transpose matrix lattice)_{0})

-- The likeliest denominator of one residue: that before the largest quotient in Euclid's algorithm
-- (Monagan, 2004). It is null if no quotient stands out.
denominatorOf := (residue, M) -> (
    (a, b, u, v) := (M, residue % M, 0, 1);
    (largest, best) := (bitsIn M * 2^(Margin // 2), null);
    while b > 0 and a > largest do (
        (q, r) := quotientRemainder(a, b);
        if q > largest then (largest, best) = (q, abs v);
        (a, b, u, v) = (b, r, v, u - q * v));
    best)

-- A denominator that a few of the residues share, or null. A larger lattice saves primes, but takes
-- long to reduce when the modulus is long.
sharedDenominator := (residues, M) -> if bitsIn M < 4000 then (
    k := min(#residues, if bitsIn M < 1000 then 7 else 3);
    short := shortMultiple(apply(k, i -> residues#(i * #residues // k)), M);
    if first short =!= 0 and areShort(short, M) then abs first short)

-- The multiple of a monic f by d, and by what its coefficients still lack, that is short modulo M; or null.
shortenedBy := (d, f, M) -> while d =!= null and bitsIn d + Margin < bitsIn M do (
    multiple := timesModulo(d, f, M);
    integers := integersOf multiple;
    if areShort(integers, M) then return multiple;
    lacking := denominatorOf(integers#(maxPosition apply(integers, abs)), M);
    d = if lacking =!= null and lacking > 1 then d * lacking)

-- The multiple of a monic f that is short modulo M, or null. `guess` is a likely part of its denominator.
reconstructed := (f, M, guess) -> (
    if size f === 1 then return f;
    g := shortenedBy(guess, f, M);
    if g =!= null then g else shortenedBy(sharedDenominator(drop(integersOf f, 1), M), f, M))

primitivePart := f -> new ring f from rawRemoveContent raw' f

-- What is known of the basis with some leading terms: its residues, and the polynomials lifted so far.
newLift := () -> new MutableHashTable from {"modulus" => 1, "lifted" => new MutableList, "next try" => 0, "fresh" => 0}

absorb := (lift', image', p) -> (
    M := lift'#"modulus";
    lift'#"residues" = if M === 1 then image'
        else map(ring image', rawMatrixCRA(raw' lift'#"residues", raw' image', M, p));
    lift'#"modulus" = M * p)

isComplete := lift' -> #lift'#"lifted" === numcols lift'#"residues"

-- Lifts further polynomials, up to the first for which the modulus is still too short.
advance := lift' -> (
    (lifted, M) := (lift'#"lifted", lift'#"modulus");
    common := 1;
    while not isComplete lift' do (
        previous := if #lifted === 0 then 1 else leadCoefficient last lifted;
        common = if bitsIn common < 2 * bitsIn previous + 16 then lcm(common, previous) else previous;
        g := reconstructed(lift'#"residues"_(0, #lifted), M, common);
        if g === null then return;
        unlucky := gcd(leadCoefficient g, M);
        if unlucky === 1 then lifted#(#lifted) = primitivePart g else M = lift'#"modulus" = M // unlucky))

-- The position of the first lifted polynomial that is not, modulo p, a multiple of its image; or null.
firstWrong := (lift', image', p) -> position(toList lift'#"lifted", first entries image',
    (g, f) -> any(integersOf(g - leadCoefficient g * f), c -> c % p != 0))

-- A row over ZZ in the variables of a named ring. `basisAt` gives the reduced basis modulo a prime.
-- The answer passes the test `isRight`, or if that is null, agrees with primes that had no part in finding it.
liftedBasis := (S, basisAt, nextPrime', isRight) -> (
    (Z, vote, lifts) := (ZZ(monoid S), ballot(), new MutableHashTable);
    while true do (
        (p, weight) := nextPrime'();
        image' := moved(Z, basisAt p);
        key := leadsText image';
        isAhead := vote(key, weight);
        lift' := if lifts#?key then lifts#key else lifts#key = newLift();
        if isRight === null and lift'#"modulus" > 1 and isComplete lift' then (
            wrong := firstWrong(lift', image', p);
            lift'#"fresh" = if wrong === null then lift'#"fresh" + log(2, p) else 0;
            if wrong =!= null then lift'#"lifted" = new MutableList from take(toList lift'#"lifted", wrong)
            else if isAhead and lift'#"fresh" >= Confidence then return rowOf(Z, toList lift'#"lifted"));
        absorb(lift', image', p);
        -- Tries that come too early take at most a third of the time.
        if (start := cpuTime()) >= lift'#"next try" then (
            before := #lift'#"lifted";
            advance lift';
            if #lift'#"lifted" === before then lift'#"next try" = start + 3 * (cpuTime() - start));
        if isRight =!= null and isComplete lift' then (
            candidate := rowOf(Z, toList lift'#"lifted");
            if isRight candidate then return candidate;
            lift'#"lifted" = new MutableList)))
