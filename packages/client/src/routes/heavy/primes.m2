-- Random primes, and how much their agreement shows.

-- A generator of our own leaves the session's random seed alone.
randomState := 0
randomBelow := bound -> (
    noise := floor(1e9 * cpuTime()) + (currentTime() << 32) + (processID() << 16);
    randomState = (6364136223846793005 * (randomState + noise) + 1442695040888963407) % 2^64;
    (randomState >> 24) % bound)

-- F4 in M2 takes primes below 2^16, and msolve those below 2^31.
F4Bound := 2^16
smallPrimes := hashTable {"from" => 2^15, "to" => F4Bound, "count" => 3030}
largePrimes := hashTable {"from" => 2^30, "to" => 2^30 + 2^28, "count" => 12800000}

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
        if left < 8 * suspects or left < 500 then (pool = largePrimes; left = pool#"count");
        while not isPrime(p := pool#"from" + randomBelow(pool#"to" - pool#"from")) or used#?p do null;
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

-- The text that most primes give. `textsAt` takes a list of primes, since no one prime is enough.
byMajority := (textsAt, nextPrime') -> (
    (vote, count) := (ballot(), 2);
    while true do (
        drawn := apply(count, i -> nextPrime'());
        texts := textsAt apply(drawn, first);
        for i to count - 1 do if vote(texts#i, last drawn#i) then return texts#i;
        count = 1))

-- A row with integer coefficients, modulo p.
modulo' := (p, row) -> moved((ZZ/p)(monoid ring row), row)

leadsText := row -> demark(",", apply(first entries row, f -> written leadMonomial f))
