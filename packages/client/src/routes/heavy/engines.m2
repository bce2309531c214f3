-- M2's two kinds of F4, which work modulo a prime, and the choice between them for a basis over QQ.

rawMGB := private "rawMGB"

-- F4, or Buchberger's algorithm, in the library mathicgb. Its threads would not survive a fork.
byMathicgb := (row, useF4) -> reducedBasis map(ring row, rawMGB(raw' row, if useF4 then 1 else 0, 0, 1, ""))

-- A row in a named grevlex ring, made homogeneous by one more variable.
homogenized := row -> (
    n := numgens ring row;
    H := namedRing(coefficientRing ring row, n + 1, grevlexSteps(n + 1));
    homogenize(moved(H, row), H_n))

dehomogenized := (S, row) -> (map(S, ring row, append(gens S, 1))) row

-- M2's own F4 takes primes of up to 64 bits, but only homogeneous input, and is right only in grevlex.
-- For a row from `homogenized`, this is the reduced basis of the ideal that it came from, still
-- homogenized.
byLinearAlgebra := row -> reducedBasis first divideByVariable(gens gb(row, Algorithm => LinearAlgebra), last gens ring row)

-- What `compute` gives, or null if it fails or takes longer than some seconds. M2's `alarm` counts
-- whole ones. `compute` must make no ring, since that cancels the timer.
within := (seconds, compute) -> (
    result := try (
        callC("setitimer", {0, arrayOf {0, 0, floor seconds, floor(1e6 * seconds) % 10^6}, 0});
        first(compute(), alarm 0));
    alarm 0;
    result)

-- The basis of a row in a named ring over ZZ/p, by whichever F4 there is for it.
overPrimeField := (row, isGrevlex) -> (
    if char ring row < F4Bound then byMathicgb(row, true)
    else if isGrevlex and isFork then dehomogenized(ring row, byLinearAlgebra homogenized row)
    else gens gb row)

-- An image is (prime, the confidence that its agreement is worth, the basis modulo it). This is a
-- function that gives one after another.
imagesFrom := (nextPrime', basisAt) -> () -> ((p, weight) := nextPrime'(); (p, weight, basisAt p))

startingWith := (image', nextImage) -> () -> if image' === null then nextImage() else first(image', image' = null)

-- Besides the time of F4, an image costs about this many seconds, and this many for each term.
(ImageCost, TermCost) := (0.005, 2.5e-6)

-- The images of a row over QQ. A prime of a word's length does the work of four small ones, but
-- homogenizing can make that work far harder. So each engine has a try.
imagesOf := (row, isGrevlex, engine) -> (
    small := imagesFrom(primeSource(smallPrimes, row), p -> overPrimeField(modulo'(p, row), isGrevlex));
    -- Outside a fork, what M2's own F4 prints would reach the user.
    if not isGrevlex or not isFork or engine === "mathicgb" then return small;
    (H, nextPrime') := (homogenized row, primeSource(wordPrimes, row));
    large := imagesFrom(nextPrime', p -> byLinearAlgebra modulo'(p, H));
    if isHomogeneous row or engine === "linear algebra" then return large;
    -- The first prime of a fork takes about twice as long as later ones.
    start := cpuTime();
    trial := small();
    seconds := 2 * (cpuTime() - start + ImageCost + TermCost * sum(first entries last trial, size));
    found := (imagesFrom(nextPrime', p -> (image' := modulo'(p, H); within(seconds, () -> byLinearAlgebra image'))))();
    if last found === null then startingWith(trial, small) else startingWith(found, large))
