-- The route msolve, to a grevlex basis or an elimination ideal.
--
-- msolve is only a witness. The client checks each of its bases modulo a prime (check.ts), which takes
-- a tenth of the time that M2 would. Over QQ, the answer must also reduce to such a basis. That comes
-- from a run of its own with a prime of ours, since msolve repeats the steps of its first prime with all its others.
--
-- needs: ../heavy/outcomes.m2, ../heavy/plan.m2, ../heavy/primes.m2, ../heavy/rings.m2, ../heavy/text.m2
-- needs: ./input.m2
-- asks: ./verdict.js#verdictOnBasis
-- exports: startMsolve

-- Where the degrees could grow past msolve's exponents, it is asked to list those that it reaches.
mayOverflow := row -> bezoutBound(degreesIn row, numgens ring row) >= SafeDegree

-- A line of that list has the degree, two counts of pairs, and the size of a matrix.
isDegreeSafe := output -> match("^deg +sel +pairs", output) and
    all(select("^ *([0-9]+) +[0-9]+ +[0-9]+ +[0-9]+ x ", "$1", output), d -> value d < SafeDegree)

-- The text between the brackets that msolve puts round a basis, or null.
basisIn := output -> (
    (opening, closing) := (regex("^\\[", output), regex("\\]:", output));
    if opening === null or closing === null then return null;
    (start, end') := (1 + first first opening, first first closing);
    if start <= end' then substring(start, end' - start, output))

-- One run on a row: a hash table with the "row" and the "job".
startRun := (row, k, isOwnPrime) -> hashTable {"row" => row, "job" => startMsolveOn(msolveInput row, join(
    {"-g", "2"},
    if k > 0 then {"-e", toString k} else {},
    -- With a large prime of ours, its quicker linear algebra by random combinations will do.
    if isOwnPrime then {"-l", "44"} else {},
    if char ring row > 0 and mayOverflow row then {"-v", "2"} else {}))}

-- The basis that a run has written, or an outcome; null while it goes on.
basisOfRun := run' -> if (result := run'#"job"#"poll"()) =!= null then (
    (row, text) := (run'#"row", basisIn result#"output");
    if result#"problem" =!= null then broken result#"problem"
    else if text === null then broken "it wrote no basis"
    else if char ring row > 0 and mayOverflow row and not isDegreeSafe result#"output"
    then unconfirmed "its exponents may have overflowed"
    else text)

-- The rows modulo a prime that a task needs: one, or enough for their agreement to show the leading terms.
imagesFor := (task, row) -> (
    if char ring row > 0 then return {row};
    (nextPrime', confidence) := (primeSource("msolve", largePrimes, row), 0);
    while confidence < (if task#"only leads" then Confidence else 1) list (
        (p, weight) := nextPrime'();
        confidence = confidence + weight;
        modulo'(p, row)))

-- The polynomials of a basis that have none of the first k variables.
freeOfFirst := (k, text) -> if k === 0 then text else (
    eliminated' := concatenate("x(", demark("|", apply(k, toString)), ")\\b");
    demark(",", select(polynomialsIn text, f -> not match(eliminated', f))))

-- Asks the client about a basis modulo a prime, and about the basis over QQ with it, if that is not null.
askVerdict := (row, k, text, lifted) -> ask("verdictOnBasis", join(
    apply({char ring row, numgens ring row, k}, toString), {generatorsText row, text}, if lifted === null then {} else {lifted}))

-- A verdict is "right", or "wrong" or "unknown" and then the reason.
outcomeOfVerdict := verdict -> if verdict =!= "right" then (
    reason := replace("\\A[a-z]+ ", "", verdict);
    if match("^wrong", verdict) then refuted reason else unconfirmed reason)

-- The runner for a task.
startMsolve := task -> (
    (row, k) := (task#"row", task#"eliminated");
    lifting := if char ring row === 0 and not task#"only leads" then startRun(row, k, false);
    modular := apply(imagesFor(task, row), image' -> startRun(image', k, char ring row === 0));
    runs := delete(null, prepend(lifting, modular));
    (texts, verdicts) := (new MutableList from apply(runs, run' -> null), null);
    poll := () -> (
        for i to #runs - 1 do if texts#i === null then (
            texts#i = basisOfRun runs#i;
            if instance(texts#i, Outcome) then return texts#i);
        if member(null, toList texts) then return null;
        (images, lifted) := (take(toList texts, -#modular), if lifting =!= null then texts#0);
        if verdicts === null then verdicts = apply(modular, images, (run', text) -> askVerdict(run'#"row", k, text, lifted));
        given := apply(verdicts, verdict -> verdict());
        if member(null, given) then return null;
        for verdict in given do if (outcome := outcomeOfVerdict verdict) =!= null then return outcome;
        if not task#"only leads" then answered freeOfFirst(k, texts#0)
        else if same apply(images, leadsOfText) then answered leadsOfText first images
        else unconfirmed "two primes gave different leading terms");
    hashTable {"poll" => poll, "stop" => () -> for run' in reverse runs do run'#"job"#"stop"()})
