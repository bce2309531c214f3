-- The route of many primes, to a basis over QQ for a graded order.
--
-- needs: ../../host/fork.m2, ../orders.m2, ./engines.m2, ./lifting.m2, ./plan.m2, ./primes.m2, ./rings.m2
-- needs: ./turns.m2
-- exports: imagesFrom, smallImages, largeImages, byManyPrimes

-- An image is (prime, the confidence that its agreement is worth, the basis modulo it). This is a
-- function that gives one after another.
imagesFrom := (nextPrime', basisAt) -> () -> (
    letRivalsRun();
    (p, weight) := nextPrime'();
    (p, weight, basisAt p))

startingWith := (image', nextImage) -> () -> if image' === null then nextImage() else first(image', image' = null)

-- The basis of a row in a named ring over ZZ/p, by whichever F4 there is for it.
overPrimeField := row -> (
    if char ring row < F4Bound then byMathicgb(row, true)
    else if isGrevlex ring row and isFork() then dehomogenized(ring row, byLinearAlgebra homogenized row)
    else gens basisInTurns row)

smallImages := row -> imagesFrom(primeSource("modular", smallPrimes, row), p -> overPrimeField modulo'(p, row))

-- The images of a row from `homogenized`, by M2's own F4.
largeImages := (H, basisOfImage) -> imagesFrom(primeSource("modular", wordPrimes, H), p -> basisOfImage modulo'(p, H))

-- Besides the time of F4, an image costs about this many seconds, and this many for each term.
(ImageCost, TermCost) := (0.005, 2.5e-6)

-- The images of a row over QQ. A prime of a word's length does the work of four small ones, but
-- homogenizing can make that work far harder. So each engine has a try.
imagesOf := row -> (
    small := smallImages row;
    -- Outside a fork, what M2's own F4 prints would reach the user.
    if not isGrevlex ring row or not isFork() then return small;
    -- A time limit is set only for the trial.
    limit' := null;
    large := largeImages(homogenized row, image' -> if limit' === null then byLinearAlgebra image' else byLinearAlgebraWithin(image', limit'));
    if isHomogeneous row then return large;
    -- The first prime of a fork takes about twice as long as later ones.
    start := cpuTime();
    trial := small();
    limit' = 2 * (cpuTime() - start + ImageCost + TermCost * sum(first entries last trial, size));
    found := large();
    limit' = null;
    if last found === null then startingWith(trial, small) else startingWith(found, large))

-- The leading terms that most primes give. A vote takes too few primes for a trial of the engines to pay.
leadsByMajority := row -> (
    (vote, nextImage) := (ballot(), smallImages row);
    while true do (
        (p, weight, image') := nextImage();
        if vote(leads := leadsText image', weight) then return leads))

byManyPrimes := task -> (
    row := task#"row";
    if task#"only leads" then leadsByMajority row else liftedBasis(numgens ring row, imagesOf row, null))
