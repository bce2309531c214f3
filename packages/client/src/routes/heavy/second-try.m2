-- What the session does itself after the first try, because it takes less time than a race.

-- A race costs about these seconds, besides the algebra.
RaceCost := 0.2

-- For a grevlex basis in few variables msolve has no rival, and as a separate program it answers an
-- interrupt. So the forks are saved, unless the caller watches the progress that the rival reports.
FewVariables := 16
needsNoRace := (row, wishes) -> numgens ring row <= FewVariables and gbTrace === 0 and usesMsolve(row, wishes)

-- The size of a guided basis goes with the product of the degrees.
isWithinGuidedReach := row -> (numcols row)^2 * product degreesIn row <= if char ring row > 0 then 10000 else 4000

-- Buchberger's algorithm is about ten times as slow over QQ as modulo a prime. If that is done in these
-- seconds, it may have as long as a race would take with its many primes.
(ProbeTime, ManyPrimesCost) := (0.06, 0.5)

-- The basis of a row in grevlex, or null. `begun` is the ideal or row on which the first try has worked.
grevlexHere := (row, begun, wishes) -> if not usesMsolve(row, wishes) then (
    if isWithinGuidedReach row and (guided := guidedBasis(row, RaceCost)) =!= null then return guided;
    isPromising := char ring row === 0 and basisWithin(modulo'(32749, row), ProbeTime) =!= null;
    if isPromising and (G := basisWithin(begun, ManyPrimesCost)) =!= null then moved(ring row, gens G))

-- Up to this many points, the session can change the order itself.
FewPoints := 256

changedHere := (row, wishes) -> (
    graded := wishes#"tried" = namedRow(ideal row, grevlexSteps numgens ring row);
    known := wish(wishes, "grevlex", null);
    G := wishes#"grevlex" = if known =!= null then moved(ring graded, known)
        else if isQuick graded then gens gb graded else grevlexHere(graded, graded, wishes);
    if G =!= null and (count := pointsOf G) > 0 and count <= FewPoints
    then byOrderChange(G, count, ring row, wish(wishes, "eliminated", 0), true))

-- The answer for an ideal and its row from `namedRow`, or null. What it learns on the way goes into the wishes.
secondTry := (I, row, steps, wishes) -> (
    (n, k) := (numgens ring row, wish(wishes, "eliminated", 0));
    if steps === grevlexSteps n then (
        if needsNoRace(row, wishes) then runHere(() -> byMsolve(row, wishes))
        else if (found := grevlexHere(row, I, wishes)) =!= null then wishedPart(found, wishes))
    else if k === 0 and not isGraded(steps, n) or k > 0 and numcols row === n then changedHere(row, wishes)
    -- So many generators mostly come from bases, as in an intersection, and Buchberger's algorithm has little left to do.
    else if k > 0 and numcols row > n and (G := basisWithin(I, RaceCost)) =!= null then moved(ring row, wishedPart(gens G, wishes)))
