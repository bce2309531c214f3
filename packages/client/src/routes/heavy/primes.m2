-- Random primes, and how much their agreement shows.

-- A generator of our own leaves the session's random seed alone.
randomState := 0
randomBelow := bound -> (
    noise := floor(1e9 * cpuTime()) + (currentTime() << 32) + (processID() << 16);
    randomState = (6364136223846793005 * (randomState + noise) + 1442695040888963407) % 2^64;
    (randomState >> 12) % bound)

-- mathicgb takes primes below 2^16, msolve those below 2^31, and the rest of M2 those of a word.
F4Bound := 2^16
smallPrimes := hashTable {"from" => 2^15, "to" => F4Bound, "count" => 3030}
largePrimes := hashTable {"from" => 2^30, "to" => 2^30 + 2^28, "count" => 12800000}
wordPrimes := if WordBits < 64 then largePrimes else hashTable {"from" => 2^62 - 2^48, "to" => 2^62, "count" => 6 * 10^12}

-- An answer is taken once the chance that all its primes mislead is estimated below 2^-Confidence.
Confidence := 30

bitsIn := n -> if n == 0 then 0 else size2 abs n

-- An unlucky prime divides a determinant in the coefficients. So an input can be built to make about
-- as many primes unlucky as fit into the longest coefficients of its polynomials.
suspectsIn := row -> 1 + sum(first entries row, f -> max apply(listForm f, term -> bitsIn numerator last term)) / 15

-- A function that gives pairs: a new prime, and the bits of confidence that its agreement is worth.
-- The primes come from `pool` while most of that is unused and beyond suspicion.
primeSource := (pool, row) -> (
    (used, suspects) := (new MutableHashTable, suspectsIn row);
    () -> (
        left := pool#"count" - #used;
        if pool === smallPrimes and (left < 8 * suspects or left < 500) then (pool = largePrimes; left = pool#"count");
        while not isPrime(p := (pool#"from" + randomBelow(pool#"to" - pool#"from")) | 1) or used#?p do null;
        used#p = true;
        (p, max(1, log(2, left / suspects)))))

-- Counts votes for keys. It says whether the key now leads all others together by enough.
ballot := () -> (
    (votes, total, count) := (new MutableHashTable, 0, 0);
    (key, weight) -> (
        votes#key = weight + if votes#?key then votes#key else 0;
        (total, count) = (total + weight, count + 1);
        reportProgress("basis", {"primes" => count});
        votes#key - (total - votes#key) >= Confidence))

-- The text that most primes give. `ballotsOf` takes a count, and gives that many pairs (text, weight).
byMajority := ballotsOf -> (
    (vote, count) := (ballot(), 2);
    while true do (
        ballots := ballotsOf count;
        if last apply(ballots, vote) then return first last ballots;
        count = 1))

-- A row with integer coefficients, modulo p.
modulo' := (p, row) -> moved((ZZ/p)(monoid ring row), row)

leadsText := row -> demark(",", apply(first entries row, f -> written leadMonomial f))
