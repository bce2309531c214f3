-- Chooses among the routes. The wishes of a caller are a hash table, in which only "proof" is needed:
--   "proof"       whether to use proven routes alone
--   "eliminated"  k, for only the part of the basis that is free of the first k variables
--   "leads"       true, for only the leading monomials
--   "grevlex"     the ideal's grevlex basis, if that is known
--   "strategy"    the name of the one route to take
--   "engine"      for many primes, "mathicgb" or "linear algebra", where a trial would choose

-- msolve keeps an exponent in 16 bits and does not check it, and F4 is at its worst in high degrees.
HighestDegree := 128
-- The change of order holds square matrices of this size.
MostPoints := 4096

wish := (wishes, key, otherwise) -> if wishes#?key and wishes#key =!= null then wishes#key else otherwise

-- Whether an order compares a degree in all variables first. F4 is slow in others.
isGraded := (steps, n) -> (weights := last first steps; instance(weights, VisibleList) and #weights === n and min weights > 0)

usesMsolve := (row, wishes) -> (
    strategy := wish(wishes, "strategy", "msolve");
    strategy === "msolve" and msolvePath() =!= null and (char ring row > 0 or not wishes#"proof"))

byMsolve := (row, wishes) -> if wish(wishes, "leads", false) then msolveLeads row else msolveBasis(row, 0)

-- The basis for a graded order, as a row or as text.
gradedBasis := (row, isGrevlex, wishes) -> (
    onlyLeads := wish(wishes, "leads", false);
    if isGrevlex and usesMsolve(row, wishes) then (
        text := try byMsolve(row, wishes);
        if text =!= null then return text;
        if wishes#?"strategy" then error "msolve has failed");
    if char ring row > 0 then return overPrimeField(row, isGrevlex);
    if wishes#"proof" then return if isGrevlex and (G := guidedBasis(row, infinity)) =!= null then G else gens gb row;
    nextImage := imagesOf(row, isGrevlex, wish(wishes, "engine", null));
    if not onlyLeads then return liftedBasis(ring row, nextImage, null);
    byMajority(count -> apply(count, i -> ((p, weight, image') := nextImage(); (leadsText image', weight)))))

-- For a row in a named grevlex ring. Where the generators are nearly a basis already, no primes are needed.
grevlexBasis := (row, wishes) -> (
    known := wish(wishes, "grevlex", null);
    if known =!= null then return moved(ring row, known);
    if not wishes#?"strategy" and not wishes#?"grevlex is slow" and isQuick row then return gens gb row;
    reducedBasis asRow(ring row, gradedBasis(row, true, wishes)))

-- For a basis: how many points it has, or infinity.
pointsOf := G -> (leads := monomialIdeal leadTerm G; if leads == 1 then 0 else if dim leads === 0 then degree leads else infinity)

-- The basis for any other order, or an elimination, by way of grevlex.
convertedBasis := (row, steps, k, wishes) -> (
    G := if k > 0 then graphBasis(row, k);
    if G === null then G = grevlexBasis(row, wishes);
    count := pointsOf G;
    if count === 0 then return "1";
    if count <= MostPoints then byOrderChange(G, count, namedRing(coefficientRing ring G, numgens ring G, steps), k, false)
    else if char ring G > 0 then hilbertDriven(G, steps, k)
    else convertedOverRationals(G, steps, k, wishes#"proof"))

-- The generators of I in a named ring with some order. They are moved before the fork, which is cheaper.
namedRow := (I, steps) -> withoutDenominators moved(namedRing(coefficientRing ring I, numgens ring I, steps), gens I)

-- The routes that may pay for a row from `namedRow`, the likeliest first. Each is a function that gives
-- a row, text or null.
fastRoutes := (row, steps, wishes) -> (
    (K, n, k) := (coefficientRing ring row, numgens ring row, wish(wishes, "eliminated", 0));
    strategy := wish(wishes, "strategy", null);
    if strategy === "f4" or strategy === "mgb" then return {() -> byMathicgb(row, strategy === "f4")};
    isGrevlex := steps === grevlexSteps n;
    if k === 0 and isGraded(steps, n) and (isGrevlex or strategy === null or strategy === "modular") then (
        gains := strategy =!= null or isGrevlex or if K === QQ then not wishes#"proof" else char K < F4Bound;
        return if gains then {() -> gradedBasis(row, isGrevlex, wishes)} else {});
    graded := namedRow(ideal row, grevlexSteps n);
    converted := () -> convertedBasis(graded, steps, k, wishes);
    if k === 0 or k === n or last steps =!= first grevlexSteps n then return {converted};
    delete(null, {
        if k === 1 and hasMonicPair graded then () -> byResultant graded,
        if usesMsolve(row, wishes) then () -> msolveBasis(graded, k),
        converted}))

-- Buchberger's algorithm, which goes on from where it stopped before the fork.
plainRoute := (I, S, wishes) -> () -> (
    G := gens gb I;
    part' := if wish(wishes, "eliminated", 0) > 0 then selectInSubring(1, G) else G;
    moved(S, if wish(wishes, "leads", false) then leadTerm part' else part'))

-- Binomials stay binomials, and then there is nothing for linear algebra or primes to gain.
isForBuchberger := I -> all(I_*, f -> size f <= 2) or any(I_*, f -> any(exponents f, e -> sum e > HighestDegree))

-- For a grevlex basis in few variables msolve has no rival, and as a separate program it answers an
-- interrupt. So the forks are saved, unless the caller watches the progress that the rival reports.
FewVariables := 16
needsNoRace := (row, steps, wishes) -> (
    n := numgens ring row;
    steps === grevlexSteps n and n <= FewVariables and gbTrace === 0 and usesMsolve(row, wishes))

-- A fork costs about these seconds in all.
ForkCost := 0.2

-- Whether a guided basis is likely to take less. Its size goes with the product of the degrees.
isWithinGuidedReach := row -> (numcols row)^2 * product degreesIn row <= if char ring row > 0 then 10000 else 4000

-- The grevlex basis of a row from `namedRow`, if the session finds it sooner than a fork would; else null.
grevlexHere := (row, isGrevlex, wishes) -> (
    if wish(wishes, "grevlex", null) =!= null then return moved(ring row, wishes#"grevlex");
    if not isGrevlex and isQuick row then return gens gb row;
    if usesMsolve(row, wishes) then return null;
    if isWithinGuidedReach row and (guided := guidedBasis(row, ForkCost)) =!= null then return guided;
    -- Many primes would cost the time of a second fork.
    if not isGrevlex and char ring row === 0 and (G := basisWithin(row, ForkCost)) =!= null then gens G)

-- Up to this many points, the session can change the order itself.
FewPoints := 256

-- (the text of the answer, if the session finds it itself; the wishes, with what it has learnt)
secondTry := (row, steps, wishes) -> (
    (n, k) := (numgens ring row, wish(wishes, "eliminated", 0));
    isGrevlex := steps === grevlexSteps n;
    if needsNoRace(row, steps, wishes) then return (runHere(() -> byMsolve(row, wishes)), wishes);
    isConverted := if k === 0 then not isGraded(steps, n) else numcols row >= n;
    if not isGrevlex and not isConverted then return (null, wishes);
    G := grevlexHere(namedRow(ideal row, grevlexSteps n), isGrevlex, wishes);
    learnt := (key, value') -> merge(wishes, hashTable {key => value'}, last);
    if G === null then return (null, learnt("grevlex is slow", true));
    if isGrevlex then return (asText if wish(wishes, "leads", false) then leadTerm G else G, wishes);
    count := pointsOf G;
    changed := if count > 0 and count <= FewPoints then byOrderChange(G, count, ring row, k, true);
    (asText changed, learnt("grevlex", G)))

-- The text of the basis of I, whose ring has the order `steps`; null if no route has found it.
basisText := (I, steps, wishes) -> (
    isForced := wishes#?"strategy";
    if not isForced and isForBuchberger I then return null;
    (row, text) := (namedRow(I, steps), null);
    if not isForced then (text, wishes) = secondTry(row, steps, wishes);
    if text =!= null then return text;
    -- Only one route can trace its progress on the output.
    fast := apply(fastRoutes(row, steps, wishes), route -> () -> (gbTrace = 0; route()));
    if #fast === 0 then return null;
    routes := if isForced then fast else append(fast, plainRoute(I, ring row, wishes));
    race(apply(routes, route -> () -> asText route()), if usesMsolve(gens I, wishes) then "favourite" else "open"))

-- A fork that has worked for this many seconds takes up no further prime.
BatchTime := 0.25

-- How many runs of msolve go side by side.
MostPrograms := 4

-- One fork serves several primes, since F4 often takes less time than the fork does.
basesModulo := (row, primes, isEnough) -> (
    named := moved(namedRing(QQ, numgens ring row, grevlexSteps numgens ring row), row);
    I := ideal modulo'(first primes, named);
    proven := hashTable {"proof" => true};
    batch := basisAt -> (
        (start, isDone) := (cpuTime(), false);
        demark(";", for p in primes when not isDone list (
            G := basisAt p;
            isDone = p === first primes and isEnough G or cpuTime() - start > BatchTime;
            asText G)));
    byBuchberger' := p -> gens gb if p === first primes then I else ideal modulo'(p, named);
    mayRunMsolve := usesMsolve(gens I, proven) and not isForBuchberger I;
    -- One run of msolve takes little longer than a whole first try.
    text := if (if mayRunMsolve and #primes === 1 then basisWithin(I, 0.005) else quickBasis I) =!= null then batch byBuchberger'
        else if isForBuchberger I then null
        else if mayRunMsolve and (texts := runHere(() -> msolveImages(named, take(primes, MostPrograms)))) =!= null
        then demark(";", texts)
        else if max primes < F4Bound then race({() -> batch(p -> overPrimeField(modulo'(p, named), true))}, "favourite")
        else basisText(I, grevlexSteps numgens ring I, proven);
    separate(";", if text === null then batch byBuchberger' else text))

hashTable {
    "basis" => basisText,
    "basesModulo" => basesModulo,
    "read" => (R, text) -> (settle(); asRow(R, text)),
    "apart" => compute -> race({compute}, "favourite"),
    "hasMsolve" => () -> msolvePath() =!= null,
    "runMsolve" => (words, input') -> runHere(() -> first msolveOutputs {(words, input')})}
