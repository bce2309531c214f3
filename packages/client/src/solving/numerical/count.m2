-- {dimension, number of solutions with multiplicity}, or null if `seconds` of processor time were
-- not enough. A coefficient is {real part, imaginary part}, both rational.
--
-- The Gröbner basis is taken modulo a prime, where coefficients cannot grow. All but finitely many
-- primes give the same answer as QQ does.
--
-- needs: ../system/system.m2
-- exports: countSolutions

countSolutions := (n, equations, seconds) -> (
    numbers := select(flatten apply(flatten equations, first), c -> c != 0);
    divides := p -> any(numbers, c -> (numerator c * denominator c) % p == 0);
    p := 1926481573;
    while p % 4 != 1 or not isPrime p or divides p do p = p + 1;
    K := ZZ/p;
    -- A square root of -1, from any number that is not a square.
    base := 2;
    while powermod(base, (p - 1) // 2, p) == 1 do base = base + 1;
    unit := promote(powermod(base, (p - 1) // 4, p), K);
    residue := c -> promote(numerator c, K) / promote(denominator c, K);
    R := K(monoid [Variables => n]);
    complexResidue := c -> residue first c + unit * residue last c;
    I := idealFrom(R, applyTable(equations, term -> {complexResidue first term, last term}));

    -- M2 resumes a Gröbner basis where it stopped. Its status says when it has finished.
    deadline := cpuTime() + seconds;
    limit := 0;
    while not match("done", status gb(I, PairLimit => (limit = limit + 16))) do (
        if cpuTime() > deadline then return null);
    leading := monomialIdeal leadTerm gb I;
    if 1_R % leading == 0 then {-1, 0} else {dim leading, degree leading})
