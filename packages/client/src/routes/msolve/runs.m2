-- One run of msolve for a basis.
--
-- needs: ../heavy/outcomes.m2, ../heavy/plan.m2, ../heavy/rings.m2, ./input.m2
-- exports: startRun

-- Where the degrees could grow past msolve's exponents, it is asked to list those that it reaches.
mayOverflow := row -> char ring row > 0 and bezoutBound(degreesIn row, numgens ring row) >= SafeDegree

-- A line of that list has the degree, two counts of pairs, and the size of a matrix.
isDegreeSafe := output -> match("^deg +sel +pairs", output) and
    all(select("^ *([0-9]+) +[0-9]+ +[0-9]+ +[0-9]+ x ", "$1", output), d -> value d < SafeDegree)

-- The text between the brackets that msolve puts round a basis, or null.
basisIn := output -> (
    (opening, closing) := (regex("^\\[", output), regex("\\]:", output));
    if opening === null or closing === null then return null;
    (start, end') := (1 + first first opening, first first closing);
    if start <= end' then substring(start, end' - start, output))

basisOrOutcome := (result, listsDegrees) -> (
    text := basisIn result#"output";
    if result#"problem" =!= null then broken result#"problem"
    else if text === null then broken "it wrote no basis"
    else if listsDegrees and not isDegreeSafe result#"output" then unconfirmed "its exponents may have overflowed"
    else text)

-- Starts msolve on a row, to eliminate its first k variables. The run is a hash table with the "row", a
-- "stop", and a "poll" that gives the text of the basis or an outcome, or null while msolve is at work.
startRun := (row, k, isOwnPrime) -> (
    listsDegrees := mayOverflow row;
    job := startMsolveOn(msolveInput row, join(
        {"-g", "2"},
        if k > 0 then {"-e", toString k} else {},
        -- With a large prime of ours, its quicker linear algebra by random combinations will do.
        if isOwnPrime then {"-l", "44"} else {},
        if listsDegrees then {"-v", "2"} else {}));
    found := null;
    poll := () -> (
        if found === null and (result := job#"poll"()) =!= null then found = basisOrOutcome(result, listsDegrees);
        found);
    hashTable {"row" => row, "poll" => poll, "stop" => job#"stop"})
