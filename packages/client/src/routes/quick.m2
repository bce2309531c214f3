-- Buchberger's algorithm, which is M2's own `gb`, for a limited time. And the way to declare a basis.
--
-- exports: hasBasis, basisWithin, ForcedRoute, FirstTryTime, firstTry, isQuick, byBuchberger, declaredBasis
-- exports: reducedBasis

isFinished := G -> match("^status: done", status G)

hasBasis := I -> isFinished gb(I, StopBeforeComputation => true)

-- M2 can stop only between two pairs. Once some pairs take this many seconds, they go one at a time.
LongStep := 0.005

-- The basis if Buchberger's algorithm finds it in about this many further seconds; else null.
basisWithin := (I, seconds) -> (
    (start, notes, key) := (cpuTime(), (if instance(I, Ideal) then gens I else I).cache, "m2js: pairs so far, and next");
    (done, step') := if notes#?key then notes#key else (0, 8);
    while true do (
        before := cpuTime();
        G := gb(I, PairLimit => (done = done + step'));
        if isFinished G then return G;
        step' = if cpuTime() - before > LongStep then max(1, step' // 4) else min(2 * step', 4 + done // 8);
        if cpuTime() - start > seconds then (notes#key = (done, step'); return null)))

-- The route that tests force, in place of the first try and the plan's own choice.
ForcedRoute := if getenv "M2JS_ROUTE" =!= "" then getenv "M2JS_ROUTE"

-- Less time than another route takes to start.
FirstTryTime := 0.02

-- The first try of every basis, which is all that a small ideal needs. An ideal gets one.
firstTry := (I, seconds) -> (
    if hasBasis I then return gb I;
    if ForcedRoute =!= null or (gens I).cache#?"m2js: tried" then return null;
    reportStart "buchberger";
    G := basisWithin(I, seconds);
    if G === null then (
        (gens I).cache#"m2js: tried" = true;
        reportEnd("buchberger", "lost", "the first try ran out of time"))
    else reportEnd("buchberger", "answered", null);
    G)

isQuick := I -> firstTry(I, FirstTryTime) =!= null

-- With no limit.
byBuchberger := I -> if hasBasis I then gb I else (
    reportStart "buchberger";
    G := traceProgress("basis", () -> gb I);
    reportEnd("buchberger", "answered", null);
    G)

-- A row that is known to be a basis, which M2 then reduces, sorts and scales as `gb` does. With its
-- usual change matrix it would leave common factors in.
declaredBasis := (row, minimal) -> forceGB(row, MinimalMatrix => minimal, ChangeMatrix => map((ring row)^0, source row, 0))

reducedBasis := row -> gens declaredBasis(row, row)
