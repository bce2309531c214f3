-- What a call tells the client on its way: progress, warnings, routes and questions.

secret := null -- the start of every mark; user code does not know it, so cannot print one

mark := (kind, number) -> stdio << flush << secret << kind << toString number << ";"

-- Some texts, of which the first says what kind of note they are.
note := parts -> (
    header := demark(",", apply(parts, part -> toString(#part))) | ";";
    mark("Q", #header + sum(parts, length)) << header;
    for part in parts do stdio << part;
    stdio << flush;)

-- Whether the running call has a listener for its progress, and one for its routes.
(isWatched, isTraced) := (false, false)

-- reportProgress("basis", {"primes" => 3})
reportProgress := (stage, figures) -> if isWatched then (
    text := demark(";", prepend(stage, apply(figures, figure -> figure#0 | "=" | toString figure#1)));
    mark("P", #text) << text << flush;)

-- Passes on the progress that a fork has printed.
relayProgress := printed -> if isWatched then (stdio << printed << flush;)

usersTrace := null
stopTracing := () -> if usersTrace =!= null then (gbTrace = usersTrace; usersTrace = null; mark("T", 0) << flush;)

-- traceProgress("basis", () -> gb I) has the client read degrees and pairs off the engine's trace.
traceProgress := (stage, compute) -> (
    if not isWatched or usersTrace =!= null then return compute();
    mark("P", #stage) << stage;
    mark("T", 1) << flush;
    usersTrace = gbTrace;
    gbTrace = if stage === "resolution" then 1 else 3;
    result := compute();
    stopTracing();
    result)

reportStart := route -> if isTraced then note {"start", route}

-- The outcome is "answered", "lost", "failed" or "rejected". The reason may be null.
reportEnd := (route, outcome, reason) -> if isTraced then note delete(null, {"end", route, outcome, reason})

warn := message -> note {"warning", concatenate message}

-- For a lack that lasts as long as the session.
warned := new MutableHashTable
warnOnce := message -> (
    text := concatenate message;
    if not warned#?text then (warn text; warned#text = true));

-- The client answers a question with the line "-- NUMBER ANSWER". That is a comment to M2, so it
-- does no harm if it comes after the call has ended. An interrupt could cut a long line, whose rest would
-- be code. So the client first answers "...", and holds back any interrupt from "send" to "heard".
(questionCount, heard, isListening) := (0, "", false)

readInput := () -> (
    isListening = true;
    text := read stdio;
    isListening = false;
    if text === "" then error "the client is gone";
    text)

longAnswer := number -> (
    note {"send"};
    pieces := while (piece := readInput(); not match("\n", piece)) list piece;
    note {"heard"};
    line := concatenate(pieces, piece);
    substring(#number + 4, #line - #number - 5, line))

-- Asks the client, and gives a function whose value is null until the answer has come.
ask := (topic, parts) -> (
    number := toString(questionCount = questionCount + 1);
    heard = "";
    note join({"question", number, topic}, parts);
    () -> (
        while isReady stdio do heard = heard | readInput();
        answers := select("^-- " | number | " (.*)\n", "$1", heard);
        if #answers === 0 then null else if first answers === "..." then longAnswer number else first answers))
