-- Starts a route. A runner is a hash table: its "poll" gives the outcome, or null while the route
-- runs, and its "stop" ends it.
--
-- needs: ../../host/apart.m2, ../../host/capabilities.m2, ../../host/fork.m2, ../msolve/msolve.m2
-- needs: ../quick.m2, ./computations.m2, ./outcomes.m2, ./rings.m2, ./task.m2, ./text.m2, ./turns.m2
-- exports: startRoute

buchbergersAnswer := task -> movedTo(ring task#"row", wantedPart(gens gb task#"ideal", task))

-- A fork can only give text, so this stands before the reason why its route has declined.
DeclineMark := "!"

textFromRoute := (compute, task) -> (
    -- Only one route can trace its progress on the output.
    if compute =!= buchbergersAnswer then gbTrace = 0;
    found := compute task;
    if instance(found, Outcome) then DeclineMark | found#"reason" else asText found)

outcomeOfFork := (route, result) -> (
    if result#?"crash" then broken result#"crash"
    else if result#?"text" then (
        text := result#"text";
        if substring(0, 1, text) === DeclineMark then declined substring(1, text) else answered text)
    -- Each engine has its own limit on exponents. Any other error is the ideal's or ours, and ends the call.
    else if match("overflow", result#"error") then declined result#"error"
    else error("the route ", route, " has met an error: ", result#"error"))

-- Null if the system refuses the fork.
inFork := (route, task) -> (
    compute := if route === "buchberger" then buchbergersAnswer else computationOf route;
    job := startFork(() -> textFromRoute(compute, task));
    poll := () -> if (result := job#"poll"()) =!= null then outcomeOfFork(route, result);
    if job =!= null then hashTable {"poll" => poll, "stop" => job#"stop"})

-- In the session, Buchberger's algorithm gets this share of the processor while another route needs it too.
BuchbergersShare := 1/4

-- The seconds for which it may keep the session from looking at the other routes.
SliceTime := 0.003

-- Buchberger's algorithm in the session, a little at each poll.
inSlices := task -> (
    lastTurn := cpuTime();
    owed := 0;
    poll := () -> (
        owed = if isRivalsTurn() then owed + BuchbergersShare * (cpuTime() - lastTurn) else SliceTime;
        start := cpuTime();
        isDone := owed > 0 and basisWithin(task#"ideal", owed) =!= null;
        lastTurn = cpuTime();
        owed = owed - (lastTurn - start);
        if isDone then answered buchbergersAnswer task);
    hashTable {"poll" => poll, "stop" => () -> null})

-- Any other route in the session runs to its end in one poll. It calls `turn` on its way.
inOneGo := (route, task, turn) -> (
    poll := () -> if not isRivalsTurn() then (
        found := withRivals(turn, () -> (computationOf route) task);
        if found === null or instance(found, Outcome) then found else answered found);
    hashTable {"poll" => poll, "stop" => () -> null})

startRoute := (route, task, turn) -> (
    if route === "msolve" then return startMsolve task;
    if lackOf "forks" === null then (
        if (runner := inFork(route, task)) =!= null then return runner;
        warnOfRefusedFork());
    if route === "buchberger" then inSlices task else inOneGo(route, task, turn))
