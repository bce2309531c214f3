-- Carries out a plan: starts each route when it is due, and takes the first answer.
--
-- needs: ../../host/capabilities.m2, ../../host/pipes.m2, ../quick.m2, ./outcomes.m2, ./plan.m2, ./runners.m2
-- needs: ./task.m2, ./text.m2
-- exports: race

-- The plan for a task in this session. The user is warned of any lack that changes it.
planHere := task -> (
    shape := shapeOf task;
    planWithout := missing -> planFor(shape, task, hashTable apply(PlanCapabilities, name -> (name, not member(name, missing))));
    best := planWithout {};
    -- Finding a capability takes time, so only those are asked about that could matter.
    matters := name -> if name === "forks" then #best > 1 else planWithout {name} =!= best;
    missing := select(PlanCapabilities, name -> matters name and lackOf name =!= null);
    scan(missing, warnOfLack);
    planWithout missing)

-- As the trace shows it.
labelOf := entrant' -> entrant'#"route" | if entrant'#"gives" === "grevlex" then " (grevlex)" else ""

-- A hash table with the "answer" to a task, as a row or text, and the "route" that gave it. It is null
-- if the work is left to Buchberger's algorithm in the session.
race := task -> (
    waiting := planHere task;
    if #waiting === 1 then return null;
    (running, started, winner, clock) := ({}, new MutableHashTable, null, 0);
    finish := (runner, outcome) -> (
        running = delete(runner, running);
        runner#"stop"();
        reportOutcome(runner#"label", outcome));
    stopAll := (isOver, reason) -> for runner in select(running, isOver) do finish(runner, outrun reason);
    pollAll := null;
    start := null;
    start = entrant' -> (
        label := labelOf entrant';
        waiting = delete(entrant', waiting);
        started#label = true;
        reportStart label;
        -- For a route that runs in the session. The clock stands still meanwhile, so Buchberger's algorithm starts at once.
        turn := () -> (
            scan(select(waiting, other -> other#"route" === "buchberger" and other#"after" < infinity), start);
            pollAll();
            if all(running, runner -> runner#"label" =!= label) then throw null);
        own := if entrant'#"gives" === "grevlex" then grevlexTask task else task;
        runner := startRoute(entrant'#"route", own, turn);
        running = append(running, changed(runner, append(pairs entrant', "label" => label))));
    takeAnswer := (runner, answer) -> if runner#"gives" === "answer" then (
            winner = hashTable {"answer" => answer, "route" => runner#"route"};
            stopAll(other -> true, runner#"label" | " answered first"))
        else (
            stopAll(other -> other#"gives" === "grevlex", runner#"label" | " answered first");
            task = changed(task, {"basis" => reducedBasis asRow(ring task#"in grevlex"(), answer)});
            waiting = select(planHere task, entrant' -> not started#?(labelOf entrant'));
            if #waiting > 0 then start first waiting);
    pollAll = () -> for runner in running do
        if member(runner, running) and (outcome := runner#"poll"()) =!= null then (
            finish(runner, outcome);
            if outcome#?"answer" then takeAnswer(runner, outcome#"answer")
            else if #waiting > 0 then start first waiting);
    while winner === null and #running + #waiting > 0 do clock = clock + first elapsedTiming(
        if #running === 0 then start first waiting;
        scan(select(waiting, entrant' -> entrant'#"after" <= clock), start);
        pollAll();
        if winner === null then pause());
    winner)
