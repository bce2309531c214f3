-- The rational coefficients of a monic polynomial, from their residues modulo M.
--
-- They share a denominator. A short vector in a lattice finds it from a modulus little longer than
-- the coefficients, where one fraction at a time needs twice that (Bright and Storjohann, 2011). An
-- unlucky prime only shows up as a factor of it (Böhm, Decker, Fieker and Pfister, 2015).
--
-- needs: ./primes.m2
-- exports: balanced, reconstructed

-- Integers modulo M, each taken between -M/2 and M/2.
balanced := (integers, M) -> (half := M // 2; for n in integers list if (r := n % M) > half then r - M else r)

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

-- Residues that are nearest to zero, times d, and times what the denominator still lacks, if that makes them short; else null.
shortenedBy := (d, residues, M) -> while d =!= null and bitsIn d + Margin < bitsIn M do (
    integers := if d === 1 then residues else balanced(d * residues, M);
    if areShort(integers, M) then return integers;
    lacking := denominatorOf(integers#(maxPosition apply(integers, abs)), M);
    d = if lacking =!= null and lacking > 1 then d * lacking)

-- The squares of integers with fewer bits fit into doubles.
DoubleRange := 480

-- The same by a lattice. A larger one saves primes, but takes long to reduce when the modulus is long.
shortenedByLattice := (residues, M) -> if bitsIn M < 8000 then (
    n := min(#residues, if bitsIn M < DoubleRange then 8 else if bitsIn M < 3000 then 5 else 3);
    lattice := prepend(take(residues, n), table(n - 1, n, (i, j) -> if j === i + 1 then M else 0));
    d := abs (LLL(transpose matrix lattice, Strategy => if bitsIn M < DoubleRange then RealFP else RealXD))_(0, 0);
    if d > 0 and areShort(balanced(d * take(residues, n), M), M) then shortenedBy(d, residues, M))

-- The coefficients times a common denominator, or null if M is too short. `residuesAt` takes some
-- positions, or null for all, and a factor. `guess` is a likely part of the denominator.
reconstructed := (residuesAt, count, M, guess) -> (
    if count === 1 then return {1};
    -- A few of them show at little cost whether it is too early.
    few := min(count, 8);
    sample := residuesAt(apply(few, i -> i * count // few), 1);
    short := shortenedBy(guess, sample, M);
    if short === null then short = shortenedByLattice(sample, M);
    if short =!= null then shortenedBy(1, residuesAt(null, first short), M))
