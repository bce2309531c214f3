-- Chooses among the routes.

-- msolve keeps an exponent in 16 bits and does not check it, and F4 is at its worst in high degrees.
HighestDegree := 128

-- Binomials stay binomials, and then there is nothing for linear algebra or primes to gain.
isForBuchberger := I -> (
    ones := toList(numgens ring I : 1);
    all(I_*, f -> size f <= 2) or any(I_*, f -> f != 0 and last weightRange(ones, f) > HighestDegree))

-- The routes that may pay for a row from `namedRow`, the likeliest first. Each is a function that gives
-- a row, text or null. Their rings are made before the fork, where that is cheaper.
fastRoutes := (row, steps, wishes) -> (
    (K, n, k) := (coefficientRing ring row, numgens ring row, wish(wishes, "eliminated", 0));
    strategy := wish(wishes, "strategy", null);
    if strategy === "f4" or strategy === "mgb" then return {() -> byMathicgb(row, strategy === "f4")};
    isGrevlex := steps === grevlexSteps n;
    if k === 0 and isGraded(steps, n) and (isGrevlex or strategy === null or strategy === "modular") then (
        gains := strategy =!= null or isGrevlex or if K === QQ then not wishes#"proof" else char K < F4Bound;
        return if gains then {() -> gradedBasis(row, isGrevlex, wishes)} else {});
    graded := if wishes#?"tried" then wishes#"tried" else namedRow(ideal row, grevlexSteps n);
    keepsGrevlex := k > 0 and k < n and last steps === first grevlexSteps n;
    delete(null, {
        if keepsGrevlex and k === 1 and hasMonicPair graded then () -> byResultant graded,
        if keepsGrevlex and usesMsolve(row, wishes) then () -> msolveBasis(graded, k),
        () -> convertedBasis(graded, steps, k, wishes),
        if wishes#?"tried" and wishes#"grevlex" === null and K === QQ and not wishes#"proof" then () -> converted(gens gb graded, steps, k, false)}))

-- The text of the basis of I, whose ring has the order `steps`; null if no route has found it.
basisText := (I, steps, wishes) -> (
    isForced := wishes#?"strategy";
    if not isForced and isForBuchberger I then return null;
    row := namedRow(I, steps);
    if not isForced and (found := secondTry(I, row, steps, wishes)) =!= null then return asText found;
    -- Only one route can trace its progress on the output.
    fast := apply(fastRoutes(row, steps, wishes), route -> () -> (gbTrace = 0; route()));
    if #fast === 0 then return null;
    -- Buchberger's algorithm goes on from where it stopped before the fork.
    routes := if isForced then fast else append(fast, () -> moved(ring row, wishedPart(gens gb I, wishes)));
    race(apply(routes, route -> () -> asText route()), if usesMsolve(row, wishes) then "favourite" else "open"))
