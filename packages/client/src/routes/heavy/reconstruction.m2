-- The rational coefficients of a monic polynomial, from their residues modulo M.
--
-- They share a denominator. A short vector in a lattice finds it from a modulus little longer than
-- the coefficients, where one fraction at a time needs twice that (Bright and Storjohann, 2011). An
-- unlucky prime only shows up as a factor of it (Böhm, Decker, Fieker and Pfister, 2015).

(rawChineseRemainder, rawPairs, rawLeadCoefficient, rawToInteger, rawRing) :=
    private \ ("rawRingElementCRA", "rawPairs", "rawLeadCoefficient", "rawToInteger", "rawRing")

-- These two take the engine's polynomials over ZZ. It is ten times as quick on them as M2 is on lists.
timesInteger := (n, f) -> rawFromNumber(rawRing f, n) * f
balancedModulo := (f, M) -> rawChineseRemainder(f, rawFromNumber(rawRing f, 0), M, 1)

-- Integers modulo M, each taken between -M/2 and M/2.
balanced := (integers, M) -> (half := M // 2; apply(integers, n -> (n + half) % M - half))

-- Whether integers modulo M, the first of them a denominator, are too short to be so by chance.
Margin := 10
areShort := (integers, M) -> (
    (own, whole) := (bitsIn max(max integers, -min integers), bitsIn M);
    own + Margin < whole and own + Margin < (#integers - 1) * (whole - own - 1))

-- The likeliest denominator of one residue: that before the largest quotient in Euclid's algorithm
-- (Monagan, 2004). It is null if no quotient stands out.
denominatorOf := (residue, M) -> (
    (a, b, u, v) := (M, residue % M, 0, 1);
    (largest, best) := (bitsIn M * 2^(Margin // 2), null);
    while b > 0 and a > largest do (
        q := a // b;
        if q > largest then (largest, best) = (q, abs v);
        (a, b, u, v) = (b, a - q * b, v, u - q * v));
    best)

-- d times what the denominator of some residues still lacks, if that makes them short; else null.
completed := (d, residues, M) -> while d =!= null and bitsIn d + Margin < bitsIn M do (
    integers := balanced(d * residues, M);
    if areShort(integers, M) then return d;
    lacking := denominatorOf(integers#(maxPosition apply(integers, abs)), M);
    d = if lacking =!= null and lacking > 1 then d * lacking)

-- The denominator by a lattice. A larger one saves primes, but takes long to reduce when the modulus is long.
byLattice := (residues, M) -> if bitsIn M < 8000 then (
    n := min(#residues, if bitsIn M < 480 then 8 else if bitsIn M < 3000 then 5 else 3);
    lattice := prepend(take(residues, n), table(n - 1, n, (i, j) -> if j === i + 1 then M else 0));
    d := abs (LLL(transpose matrix lattice, Strategy => if bitsIn M < 480 then RealFP else RealXD))_(0, 0);
    if d > 0 and areShort(balanced(d * take(residues, n), M), M) then completed(d, residues, M))

-- Some of the coefficients of the engine's polynomial, the leading one first.
sampleOf := (f, count) -> (
    all' := first rawPairs(raw' ZZ, f);
    few := min(#all', count);
    apply(few, i -> rawToInteger all'#(i * #all' // few)))

-- The polynomial times a common denominator, or null if M is too short. `guess` is a likely part of that.
reconstructed := (f, M, guess) -> (
    -- A few coefficients show at little cost whether it is too early.
    sample := balanced(sampleOf(f, 8), M);
    if #sample === 1 then return balancedModulo(f, M);
    d := completed(guess, sample, M);
    if d === null then d = byLattice(sample, M);
    while d =!= null do (
        g := balancedModulo(timesInteger(d, f), M);
        if balancedModulo(g, M >> Margin) === g then return g;
        wider := completed(d, sampleOf(f, infinity), M);
        d = if wider =!= d then wider))
