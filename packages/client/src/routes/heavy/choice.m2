-- Chooses among the routes. The wishes of a caller are a hash table, in which only "proof" is needed:
--   "proof"       whether to use proven routes alone
--   "eliminated"  k, for only the part of the basis that is free of the first k variables
--   "leads"       true, for only the leading monomials
--   "grevlex"     the ideal's grevlex basis, if that is known
--   "strategy"    the name of the one route to take

rawMGB := private "rawMGB"

-- F4, or Buchberger's algorithm, in the library mathicgb. Its threads would not survive a fork.
byMathicgb := (row, useF4) -> reducedBasis map(ring row, rawMGB(raw' row, if useF4 then 1 else 0, 0, 1, ""))

overPrimeField := row -> if char ring row < F4Bound then byMathicgb(row, true) else gens gb row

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
    if char ring row > 0 then return overPrimeField row;
    if wishes#"proof" then return gens gb row;
    (basisAt, primes) := (p -> overPrimeField modulo'(p, row), primeSource(smallPrimes, row));
    if onlyLeads then byMajority(ps -> apply(ps, p -> leadsText basisAt p), primes) else liftedBasis(ring row, basisAt, primes, null))

-- A row in a named grevlex ring. Where the generators are nearly a basis already, no primes are needed.
grevlexBasis := (row, wishes) -> (
    S := ring row;
    if wish(wishes, "grevlex", null) =!= null then return moved(S, wishes#"grevlex");
    if not wishes#?"strategy" and isQuick ideal row then return gens gb row;
    reducedBasis asRow(S, gradedBasis(row, true, wishes)))

-- The basis for any other order, or an elimination, by way of grevlex.
convertedBasis := (row, steps, k, wishes) -> (
    G := if k > 0 then graphBasis(row, k);
    if G === null then G = grevlexBasis(row, wishes);
    leads := monomialIdeal leadTerm G;
    if leads == 1 then return "1";
    count := if dim leads === 0 then degree leads else infinity;
    if count <= MostPoints then byOrderChange(G, count, namedRing(coefficientRing ring G, numgens ring G, steps), k)
    else if char ring G > 0 then hilbertDriven(G, steps, k)
    else convertedOverRationals(G, steps, k, wishes#"proof"))

-- The routes that may pay for an ideal, the likeliest first. Each is a function that gives a row, text or null.
fastRoutes := (I, steps, wishes) -> (
    (K, n, k) := (coefficientRing ring I, numgens ring I, wish(wishes, "eliminated", 0));
    rowIn := order -> withoutDenominators moved(namedRing(K, n, order), gens I);
    strategy := wish(wishes, "strategy", null);
    if strategy === "f4" or strategy === "mgb" then return {() -> byMathicgb(rowIn steps, strategy === "f4")};
    isGrevlex := steps === grevlexSteps n;
    if k === 0 and isGraded(steps, n) and (isGrevlex or strategy === null or strategy === "modular") then (
        gains := strategy =!= null or isGrevlex and usesMsolve(gens I, wishes)
            or if K === QQ then not wishes#"proof" else char K < F4Bound;
        return if gains then {() -> gradedBasis(rowIn steps, isGrevlex, wishes)} else {});
    converted := () -> convertedBasis(rowIn grevlexSteps n, steps, k, wishes);
    if k === 0 or k === n or last steps =!= first grevlexSteps n then return {converted};
    delete(null, {
        if k === 1 and monicPair withoutDenominators gens I =!= null then () -> byResultant rowIn grevlexSteps n,
        if usesMsolve(gens I, wishes) then () -> msolveBasis(rowIn grevlexSteps n, k),
        converted}))

-- Buchberger's algorithm, which goes on from where it stopped before the fork.
plainRoute := (I, steps, wishes) -> () -> (
    G := gens gb I;
    part' := if wish(wishes, "eliminated", 0) > 0 then selectInSubring(1, G) else G;
    moved(namedRing(coefficientRing ring I, numgens ring I, steps), if wish(wishes, "leads", false) then leadTerm part' else part'))

-- Binomials stay binomials, and then there is nothing for linear algebra or primes to gain.
isForBuchberger := I -> all(I_*, f -> size f <= 2) or any(I_*, f -> any(exponents f, e -> sum e > HighestDegree))

-- For a grevlex basis in few variables msolve has no rival, and as a separate program it answers an
-- interrupt. So the forks are saved, unless the caller watches the progress that the rival reports.
FewVariables := 16
needsNoRace := (I, steps, wishes) -> (
    n := numgens ring I;
    steps === grevlexSteps n and n <= FewVariables and gbTrace === 0 and usesMsolve(gens I, wishes))

-- The text of the basis of I, whose ring has the order `steps`; null if no route has found it.
basisText := (I, steps, wishes) -> (
    isForced := wishes#?"strategy";
    if not isForced and isForBuchberger I then return null;
    if not isForced and needsNoRace(I, steps, wishes) then (
        row := withoutDenominators moved(namedRing(coefficientRing ring I, numgens ring I, steps), gens I);
        text := runHere(() -> byMsolve(row, wishes));
        if text =!= null then return text);
    -- Only one route can trace its progress on the output.
    fast := apply(fastRoutes(I, steps, wishes), route -> () -> (gbTrace = 0; route()));
    if #fast === 0 then return null;
    routes := if isForced then fast else append(fast, plainRoute(I, steps, wishes));
    race(apply(routes, route -> () -> asText route()), if usesMsolve(gens I, wishes) then "favourite" else "open"))

-- A fork that has worked for this many seconds takes up no further prime.
BatchTime := 0.25

-- One fork serves several primes, since F4 often takes less time than the fork does.
basesModulo := (row, primes, isEnough) -> (
    named := moved(namedRing(QQ, numgens ring row, grevlexSteps numgens ring row), row);
    I := ideal modulo'(first primes, named);
    batch := basisAt -> (
        (start, isDone) := (cpuTime(), false);
        demark(";", for p in primes when not isDone list (
            G := basisAt p;
            isDone = p === first primes and isEnough G or cpuTime() - start > BatchTime;
            asText G)));
    byBuchberger' := p -> gens gb if p === first primes then I else ideal modulo'(p, named);
    text := if isQuick I then batch byBuchberger'
        else if isForBuchberger I then null
        else if max primes < F4Bound then race({() -> batch(p -> overPrimeField modulo'(p, named))}, "favourite")
        else basisText(I, grevlexSteps numgens ring I, hashTable {"proof" => true});
    separate(";", if text === null then batch byBuchberger' else text))

hashTable {
    "basis" => basisText,
    "basesModulo" => basesModulo,
    "read" => asRow,
    "apart" => compute -> race({compute}, "favourite"),
    "hasMsolve" => () -> msolvePath() =!= null,
    "runMsolve" => (words, input') -> runHere(() -> first msolveOutputs {(words, input')})}
