-- The route msolve, to a grevlex basis or an elimination ideal.
--
-- msolve is only a witness. The client checks its basis modulo a prime (check.ts), in a tenth of the
-- time that M2 would take. Over QQ that prime is ours, and the answer must reduce to that basis.
--
-- The route goes in steps, so that the race can go on meanwhile. A step is a function that gives null
-- while it waits, and then the next step or the outcome. An "attempt" is a mutable hash table with the
-- "task", the "runs" of msolve, a source of "primes", and the "confidence" that those so far are worth.
--
-- needs: ../heavy/outcomes.m2, ../heavy/primes.m2, ../heavy/rings.m2, ../heavy/text.m2, ./input.m2, ./runs.m2
-- asks: ./verdict.js#verdictOnBasis, ./verdict.js#verdictOnFractions, ./verdict.js#fractionsSoFar
-- exports: startMsolve

-- The step that waits for a value of `poll`, and passes it to `next'` unless it is an outcome.
after := (poll, next') -> () -> if (x := poll()) =!= null then (if instance(x, Outcome) then x else next' x)

-- The step that waits for the client's answer, and passes it to `next'` unless it is against msolve.
afterAsking := (topic, parts, next') -> after(ask(topic, parts), answer -> (
    if match("\\Awrong ", substring(0, 8, answer)) then refuted substring(6, answer)
    else if match("\\Aunknown ", substring(0, 8, answer)) then unconfirmed substring(8, answer)
    else next' answer))

launch := (attempt, row) -> (
    task := attempt#"task";
    run' := startRun(row, task#"eliminated", char ring row =!= char ring task#"row");
    attempt#"runs" = append(attempt#"runs", run');
    run')

launchImage := attempt -> (
    (p, weight) := attempt#"primes"();
    attempt#"confidence" = attempt#"confidence" + weight;
    launch(attempt, modulo'(p, attempt#"task"#"row")))

-- The step that waits for a run modulo a prime, has its basis checked, and passes the text on.
afterCheck := (attempt, run', next') -> after(run'#"poll", text -> (
    row := run'#"row";
    setting := apply({char ring row, numgens ring row, attempt#"task"#"eliminated"}, toString);
    afterAsking("verdictOnBasis", join(setting, {generatorsText row, text}), verdict -> next' text)))

-- The polynomials of a basis that are left after the elimination.
keptPart := (attempt, text) -> if (k := attempt#"task"#"eliminated") === 0 then text else (
    eliminated' := concatenate("x(", demark("|", apply(k, toString)), ")\\b");
    demark(",", select(polynomialsIn text, f -> not match(eliminated', f))))

overPrimeFieldByMsolve := attempt -> (
    run' := launch(attempt, attempt#"task"#"row");
    afterCheck(attempt, run', text -> answered keptPart(attempt, text)))

-- Over QQ, the leading terms on which enough primes agree.
leadsByMsolve := attempt -> (
    runs := while attempt#"confidence" < Confidence list launchImage attempt;
    compare := null;
    compare = (leads, rest) -> if #rest === 0 then answered leads else after((first rest)#"poll", text ->
        if leadsOfText text === leads then compare(leads, drop(rest, 1)) else unconfirmed "two primes gave different leading terms");
    afterCheck(attempt, first runs, text -> compare(leadsOfText text, drop(runs, 1))))

-- The client lifts short coefficients from at most this many primes. Each must bring about that share of them.
MostPrimes := 8

-- Over QQ. msolve's own lifting is the quicker for long coefficients, and the client's for short ones,
-- which are usual where the equations are fewer than the unknowns.
basisByMsolve := attempt -> (
    row := attempt#"task"#"row";
    checked := launchImage attempt;
    (whole, ahead) := if numcols row < numgens ring row then (null, launchImage attempt) else (launch(attempt, row), null);
    byOwnLifting := () -> (
        if whole === null then whole = launch(attempt, row);
        after(whole#"poll", text -> afterAsking("verdictOnFractions", {text}, verdict -> answered keptPart(attempt, text))));
    byFurtherPrime := null;
    afterPrimes := count -> answer -> (
        isRight := substring(0, 6, answer) === "right ";
        if isRight and attempt#"confidence" >= Confidence then answered substring(6, answer)
        else if whole =!= null and whole#"poll"() =!= null then byOwnLifting()
        else if ahead =!= null or count < MostPrimes and (isRight or value substring(7, answer) >= count / MostPrimes)
        then byFurtherPrime count else byOwnLifting());
    byFurtherPrime = count -> (
        run' := if ahead === null then launchImage attempt else first(ahead, ahead = null);
        after(run'#"poll", text -> afterAsking("fractionsSoFar", {toString char ring run'#"row", text}, afterPrimes(count + 1))));
    afterCheck(attempt, checked, text -> afterAsking("fractionsSoFar", {}, afterPrimes 1)))

-- The runner for a task.
startMsolve := task -> (
    row := task#"row";
    attempt := new MutableHashTable from {"task" => task, "runs" => {}, "confidence" => 0,
        "primes" => if char ring row === 0 then primeSource("msolve", largePrimes, row)};
    step' := (if char ring row > 0 then overPrimeFieldByMsolve else if task#"only leads" then leadsByMsolve else basisByMsolve) attempt;
    poll := () -> (
        -- A run whose pipe is full would stand still.
        for run' in attempt#"runs" do run'#"poll"();
        while instance(found := step'(), Function) do step' = found;
        found);
    hashTable {"poll" => poll, "stop" => () -> for run' in reverse attempt#"runs" do run'#"stop"()})
