-- Random primes, and how much their agreement shows.
--
-- needs: ./text.m2
-- exports: randomSource, smallPrimes, largePrimes, wordPrimes, Confidence, bitsIn, primeSource, ballot
-- exports: leadsText

-- A function that gives random integers below a bound. They depend only on the session's seed and the
-- name, so the user's random numbers are left alone, and a seed repeats them whichever route has won before.
randomSource := name -> (
    state := fold((n, byte) -> 256 * n + byte, sessionSeed(), ascii name);
    -- The generator is SplitMix64 (Steele, Lea and Flood, 2014).
    mixed := (z, shift, factor') -> (z ^^ (z >> shift)) * factor' % 2^64;
    state = state % (2^64 - 59);
    bound -> (
        state = (state + 11400714819323198485) % 2^64;
        mixed(mixed(mixed(state, 30, 13787848793156543929), 27, 10723151780598845931), 31, 1) % bound))

-- mathicgb takes primes below 2^16, msolve those below 2^31, and the rest of M2 those of a word.
smallPrimes := hashTable {"from" => 2^15, "to" => 2^16, "count" => 3030}
largePrimes := hashTable {"from" => 2^30, "to" => 2^30 + 2^28, "count" => 12800000}
wordPrimes := if WordBits < 64 then largePrimes else hashTable {"from" => 2^62 - 2^48, "to" => 2^62, "count" => 6 * 10^12}

-- An answer is taken once the chance that all its primes mislead is estimated below 2^-Confidence.
Confidence := 30

bitsIn := n -> if n == 0 then 0 else size2 abs n

-- An unlucky prime divides a determinant in the coefficients. So an input can be built to make about
-- as many primes unlucky as fit into the longest coefficients of its polynomials.
suspectsIn := row -> 1 + sum(first entries row, f -> 4 * max apply(select("[0-9]+", written f), length)) / 15

-- A function that gives pairs: a new prime, and the bits of confidence that its agreement is worth.
-- `name` is the route's. The primes come from `pool` while most of that is unused and beyond suspicion.
primeSource := (name, pool, row) -> (
    (randomBelow, used, suspects) := (randomSource name, new MutableHashTable, suspectsIn row);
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

leadsText := row -> demark(",", apply(first entries row, f -> written leadMonomial f))
