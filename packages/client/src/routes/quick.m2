-- The first try of every basis, which is all that a small ideal needs.

isFinished := G -> match("^status: done", status G)

-- Whether Buchberger's algorithm finds the basis in less time than another route takes to start.
isQuick := I -> (
    (limit', start) := (12, cpuTime());
    while not isFinished gb(I, PairLimit => limit') do (
        if cpuTime() - start > 0.02 then return false;
        limit' = limit' + 1 + limit' // 8);
    true)
