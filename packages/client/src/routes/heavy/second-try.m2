-- What the session does itself after the first try, because it takes less time than a race.

-- A race costs about these seconds, besides the algebra.
RaceCost := 0.2

-- For a grevlex basis in few variables msolve has no rival, and as a separate program it answers an
-- interrupt. So the forks are saved, unless the caller watches the progress that the rival reports.
FewVariables := 16
needsNoRace := (row, wishes) -> numgens ring row <= FewVariables and gbTrace === 0 and usesMsolve(row, wishes)

-- The size of a guided basis goes with the product of the degrees.
isWithinGuidedReach := row -> (numcols row)^2 * product degreesIn row <= if char ring row > 0 then 10000 else 4000

guidedHere := (row, wishes) -> if not usesMsolve(row, wishes) and isWithinGuidedReach row then guidedBasis(row, RaceCost)

-- The grevlex basis on the way to another, or null. Over QQ it would take many primes in a race.
grevlexHere := (row, wishes) -> (
    if isQuick row then return gens gb row;
    if (guided := guidedHere(row, wishes)) =!= null then return guided;
    if char ring row === 0 and not usesMsolve(row, wishes) and (G := basisWithin(row, RaceCost)) =!= null then return gens G;
    wishes#"begun" = row;)

-- Up to this many points, the session can change the order itself.
FewPoints := 256

changedHere := (row, wishes) -> (
    graded := namedRow(ideal row, grevlexSteps numgens ring row);
    known := wish(wishes, "grevlex", null);
    G := wishes#"grevlex" = if known === null then grevlexHere(graded, wishes) else moved(ring graded, known);
    if G =!= null and (count := pointsOf G) > 0 and count <= FewPoints
    then byOrderChange(G, count, ring row, wish(wishes, "eliminated", 0), true))

-- The answer for an ideal and its row from `namedRow`, or null. What it learns on the way goes into the wishes.
secondTry := (I, row, steps, wishes) -> (
    (n, k) := (numgens ring row, wish(wishes, "eliminated", 0));
    if steps === grevlexSteps n then (
        if needsNoRace(row, wishes) then runHere(() -> byMsolve(row, wishes))
        else if (guided := guidedHere(row, wishes)) =!= null then wishedPart(guided, wishes))
    else if k === 0 and not isGraded(steps, n) or k > 0 and numcols row === n then changedHere(row, wishes)
    -- So many generators mostly come from bases, as in an intersection, and Buchberger's algorithm has little left to do.
    else if k > 0 and numcols row > n and (G := basisWithin(I, RaceCost)) =!= null then moved(ring row, wishedPart(gens G, wishes)))
