-- All that the light part of the routes calls. M2 reads this folder only when an ideal first needs it.
--
-- needs: ../../host/capabilities.m2, ../orders.m2, ../quick.m2, ./plan.m2, ./race.m2, ./task.m2, ./text.m2
-- exports: byRoutes, rowOfText

-- For another order, the grevlex basis gets a first try too.
withQuickGrevlex := task -> (
    if task#"basis" =!= null or task#"route" =!= null or isGrevlex ring task#"row" then return task;
    I := (grevlexTask task)#"ideal";
    if isForBuchberger shapeOf task then return task;
    reportStart "buchberger (grevlex)";
    G := basisWithin(I, FirstTryTime);
    if G === null then reportEnd("buchberger (grevlex)", "lost", "the first try ran out of time") else reportEnd("buchberger (grevlex)", "answered", null);
    if G === null then task else changed(task, {"basis" => gens G}))

-- A hash table with the "text" of what some options ask of an ideal's basis, and the "route" that gave
-- it. It is null if Buchberger's algorithm is to do the work in the session. task.m2 has the options.
byRoutes := (I, options') -> (
    if lackOf "routes" =!= null then (warnOfLack "routes"; return null);
    winner := traceProgress("basis", () -> race withQuickGrevlex taskFor(I, options'));
    if winner =!= null then hashTable {"text" => asText winner#"answer", "route" => winner#"route"})

-- The row in any ring that the text of a basis stands for.
rowOfText := (R, text) -> asRow(R, text)
