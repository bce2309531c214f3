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

-- The client says that it has an answer with an empty line, which does no harm if the call has ended.
-- The driver then notes "send", and gets the length, a semicolon, the answer and a newline. The client
-- holds back any interrupt until the note "heard", since M2 would run the rest of that text as code.
isListening := false

-- M2 prompts again only after a newline that `getc` has read.
nextCharacter := () -> (
    isListening = true;
    character := getc stdio;
    isListening = false;
    if character === null then error "the client is gone";
    -- The call that follows an interrupt starts with a space, and can overtake the signal.
    if character === " " then (nanosleep 100000000; error "interrupted");
    character)

-- It is null if the empty line was for an earlier question.
receiveAnswer := () -> (
    note {"send"};
    digits := while (character := nextCharacter()) =!= ";" list if match("[0-9]", character) then character;
    left := value concatenate digits;
    pieces := while left > 0 list (
        if (piece := read(stdio, left)) === "" then error "the client is gone";
        left = left - #piece;
        piece);
    nextCharacter();
    note {"heard"};
    if #pieces > 0 then concatenate pieces)

-- Asks the client, and gives a function whose value is null until the answer has come. A question
-- ends the one before it, so nothing that is loaded later may be called while an answer is awaited.
ask := (topic, parts) -> (
    note join({"question", topic}, parts);
    () -> if isReady stdio then (nextCharacter(); receiveAnswer()))
