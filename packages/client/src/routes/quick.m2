-- The first try of every basis, which is all that a small ideal needs, and the way to declare one.

isFinished := G -> match("^status: done", status G)

-- The basis if Buchberger's algorithm finds it in about this many seconds; else null.
basisWithin := (I, seconds) -> (
    (pairs', start) := (16, cpuTime());
    while not isFinished(G := gb(I, PairLimit => pairs')) do (
        if cpuTime() - start > seconds then return null;
        pairs' = pairs' + 1 + pairs' // 8);
    G)

-- The same, in less time than another route takes to start.
quickBasis := I -> basisWithin(I, 0.02)

isQuick := I -> quickBasis I =!= null

-- A row that is known to be a basis, which M2 then reduces, sorts and scales as `gb` does. With its
-- usual change matrix it would leave common factors in.
declaredBasis := (row, minimal) -> forceGB(row, MinimalMatrix => minimal, ChangeMatrix => map((ring row)^0, source row, 0))

reducedBasis := row -> gens declaredBasis(row, row)
