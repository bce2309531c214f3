-- A basis over QQ from its images modulo many primes (Arnold, 2003).
--
-- A "lift" is what is known of the basis with some leading terms, as the engine's polynomials over ZZ:
--   "modulus"   the product of its primes
--   "residues"  the monic basis modulo that
--   "lifted"    the first polynomials of the basis over QQ, with no denominators

rawRemoveContent := private "rawRemoveContent"

newLift := () -> new MutableHashTable from {"modulus" => 1, "lifted" => new MutableList, "next try" => 0, "fresh" => 0}

absorb := (lift', p, image') -> (
    M := lift'#"modulus";
    lift'#"residues" = if M === 1 then image' else apply(lift'#"residues", image', (f, g) -> rawChineseRemainder(f, g, M, p));
    lift'#"modulus" = M * p)

isComplete := lift' -> lift'#?"residues" and #lift'#"lifted" === #lift'#"residues"

leadOf := f -> rawToInteger rawLeadCoefficient(raw' ZZ, f)

-- Lifts further polynomials, up to the first for which the modulus is still too short.
advance := lift' -> (
    (lifted, M, common) := (lift'#"lifted", lift'#"modulus", 1);
    while not isComplete lift' do (
        j := #lifted;
        previous := if j === 0 then 1 else leadOf last lifted;
        common = if bitsIn common < 2 * bitsIn previous + 16 then lcm(common, previous) else previous;
        f := reconstructed(lift'#"residues"#j, M, common);
        if f === null then return;
        unlucky := gcd(leadOf f, M);
        if unlucky > 1 then return lift'#"modulus" = M // unlucky;
        -- The engine's remainders may have terms that are zero, which a sum drops.
        lifted#j = rawRemoveContent(f + f)))

-- Tries that come too early take at most a quarter of the time.
advanceIfDue := lift' -> if (start := cpuTime()) >= lift'#"next try" then (
    before := #lift'#"lifted";
    advance lift';
    if #lift'#"lifted" === before then lift'#"next try" = start + 4 * (cpuTime() - start))

-- Whether the lift is complete, and agrees with enough primes that had no part in it, p being the latest.
isConfirmedBy := (lift', p, image') -> isComplete lift' and (
    lifted := toList lift'#"lifted";
    wrong := position(lifted, image', (f, g) -> (rest := balancedModulo(f - timesInteger(leadOf f % p, g), p); rest + rest != 0));
    if wrong =!= null then lift'#"lifted" = new MutableList from take(lifted, wrong);
    lift'#"fresh" = if wrong === null then lift'#"fresh" + log(2, p) else 0;
    lift'#"fresh" >= Confidence)

-- A basis as a row of the named ring S, from the images that a function gives. Those may have a further
-- variable that has homogenized them. The row, over ZZ, passes the test `isRight`, or if that is null,
-- agrees with fresh primes.
liftedBasis := (S, nextImage, isRight) -> (
    (vote, lifts, Z) := (ballot(), new MutableHashTable, ZZ(monoid S));
    liftedRow := lift' -> rowOf(Z, apply(toList lift'#"lifted", f -> new Z from f));
    while true do (
        (p, weight, row) := nextImage();
        key := leadsText row;
        isAhead := vote(key, weight);
        lift' := if lifts#?key then lifts#key else lifts#key = newLift();
        image' := apply(first entries dehomogenized(Z, row), raw');
        if isRight === null and isConfirmedBy(lift', p, image') and isAhead then return liftedRow lift';
        absorb(lift', p, image');
        advanceIfDue lift';
        if isRight =!= null and isComplete lift' then (
            if isRight liftedRow lift' then return liftedRow lift';
            lift'#"lifted" = new MutableList)))
