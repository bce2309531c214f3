-- Runs the client's calls, and marks in the output where each begins, replies and ends.
--
-- A request is one statement at M2's top level:  reply(begin(...), what to evaluate).
-- Only there does an error print its message and leave M2 running; `try` would swallow it.

running := false
callLine := 0
replyAs := null
functions := new MutableHashTable
usersRecursionLimit := null
sessionID := processID()

-- The source of the random primes, which the client chooses.
seed := 0

-- M2 code cannot catch an interrupt. So what must not outlive a call is ended from here, newest first.
cleanUps := {}
atCallEnd := f -> (cleanUps = prepend(f, cleanUps);)
cleanUp := () -> while #cleanUps > 0 do (
    (first cleanUps)();
    cleanUps = drop(cleanUps, 1))

-- M2 asks for a prompt whenever it is about to wait for input, and only we listen to the answer.
onPrompt := line -> (
    -- A fork that comes back to the prompt would take the session's requests.
    if processID() =!= sessionID then kill processID();
    if isListening and line === callLine then return "";
    kind := (
        if running and line === callLine then "I" -- the call itself wants input
        else if currentFileName =!= "stdio" then return "" -- `capture` and `input` prompt too
        else if interpreterDepth > 1 then "N" -- the call started a debugger or another interpreter
        else (if running then (alarm 0; running = false; cleanUp()); "E"));
    stdio << secret << kind << "0;" << flush;
    "")

promptKeys := select(keys ZZ, k -> class k === List and k#0 === Standard and match("Prompt$", toString k#1))

offers := hashTable {
    "reportProgress" => reportProgress, "relayProgress" => relayProgress, "traceProgress" => traceProgress,
    "reportStart" => reportStart, "reportEnd" => reportEnd, "warn" => warn, "warnOnce" => warnOnce, "ask" => ask,
    "atCallEnd" => atCallEnd, "sessionSeed" => () -> seed, "straysOf" => straysOf,
    "private" => private, "missingFor" => missingFor, "isEngineRight" => isEngineRight,
    "WordBits" => WordBits, "canCall" => canCall, "callC" => callC, "cArrayOf" => cArrayOf}
forModules = dictionaryOf(keys offers, apply(keys offers, name -> offers#name))
forOperations = dictionaryOf({"reportProgress", "traceProgress"}, {reportProgress, traceProgress})

takeOverTopLevel := () -> (
    if #cleanUps > 0 then cleanUp();
    restorePath();
    stopTracing();
    topLevelMode = Standard;
    for key in promptKeys do ZZ#key = onPrompt;
    loadDepth = 3;
    debuggingMode = stopIfError = false;
    if usersRecursionLimit =!= null then recursionLimit = usersRecursionLimit;
    usersRecursionLimit = null)

-- Deep values need more recursion than M2 allows by default.
withRoom := f -> (
    usersRecursionLimit = recursionLimit;
    recursionLimit = recursionLimit + 20 * MaximumDepth;
    result := f();
    (recursionLimit, usersRecursionLimit) = (usersRecursionLimit, null);
    result)

begin := (number, how, watched, traced, accepted, releases, data) -> (
    takeOverTopLevel();
    (running, callLine, callNumber, replyAs, nesting) = (true, lineNumber, number, how, 0);
    (isWatched, isTraced, isListening) = (watched, traced, false);
    mark("B", number) << flush;
    if lastHandle =!= accepted then releaseAbove accepted;
    scan(items releases, release);
    argumentsSymbol <- if #data === 0 then data else withRoom(() -> apply(items data, build));)

-- At M2's prompt `x := 1` lasts, but in `value` it does not. Code with a := starts by handing us a
-- closure over its scope, whose variables then live on as globals.
keepLocals := closure -> for s in values (localDictionaries closure)#0 do (
    name := toString s;
    if not match("^m2jsValue", name) then userSymbol(name, new Dictionary) <- value s)

-- An error's place shows the load depth at which its code was read. The client picks one for each
-- call, and so tells this code's places from those in functions defined earlier.
evaluate := (depth', code') -> (
    loadDepth = depth';
    result := value code';
    if instance(value argumentsSymbol, Function) then keepLocals value argumentsSymbol;
    result)

-- Applies the first function to the arguments, and each further one to the result so far.
call := numbers -> (
    x := unsequence toSequence value argumentsSymbol;
    for number in numbers do x = functions#number x;
    x)

define := (number, code', packages, needs', newModules) -> (
    scan(newModules, addModule);
    f := compile(code', packages, needs');
    if not instance(f, Function) then error "the code of an operation must end with a function";
    functions#number = f;)

defineType := (name, takeApart, putTogether, packages) -> (
    T := compile(name, packages, {});
    if not instance(T, Type) then error(name, " is not a type");
    customTypes#T = (name, compile(takeApart, packages, {}));
    customReaders#name = compile(putTogether, packages, {});)

writeDisplay := x -> (
    if x === null then return "{ns7:Nothing}";
    wrap' := lookup(Wrap, class x);
    picture := net x;
    ("{", writeString toString(if wrap' === null then picture else wrap' picture), writeString typeName x, "}"))

replies := hashTable {
    "value" => write,
    "quiet" => write,
    "ref" => writeRef,
    "display" => writeDisplay,
    "text" => x -> if x === null then "n" else try writeString toExternalString x else "n"}

reply := (ignored, x) -> (
    alarm 0; -- or else one that the call has set would go off in a later call
    argumentsSymbol <- {};
    -- As at M2's prompt, a command such as `restart` or `clearAll` runs without parentheses.
    if instance(x, Command) and replyAs =!= "quiet" then x = x();
    if x =!= null and replyAs =!= "quiet" then (
        if ooo =!= symbol ooo then symbol oooo <- ooo;
        if oo =!= symbol oo then symbol ooo <- oo;
        symbol oo <- x);
    takeOverTopLevel();
    text := withRoom(() -> concatenate replies#replyAs x);
    running = false;
    mark("R", #text) << text;)

-- Answers only once a signal that was on its way has had time to land.
settle := number -> reply(begin(number, "quiet", false, false, lastHandle, {}, {}), (nanosleep 50000000;))

-- M2 1.24 files all that it reads in readline's history, even with --no-readline, and for good.
limitHistory := () -> if #missingFor "history" === 0 and canCall "stifle_history" then callC("stifle_history", {16})

-- In a small session M2 collects garbage after every few megabytes, which takes half of its time.
collectLessOften := () -> if canCall "GC_set_min_bytes_allocd" then callC("GC_set_min_bytes_allocd", {32 * 2^20})

start := (secret', seed') -> (
    limitHistory();
    collectLessOften();
    seed = seed';
    secret = ascii 30 | secret';
    -- Our statements give null, which must not push the results out of ooo and oooo.
    Nothing#AfterEval = identity;
    -- Over a pipe M2 would keep printed lines to itself until it has 4 KB of them.
    manipulate := lookup(symbol <<, File, Manipulator);
    File << Manipulator := (file, m) -> (
        result := manipulate(file, m);
        if m === endl and file === stdio then flush file;
        result);
    -- After `restart`, a new M2 without this driver would be reading the requests.
    addEndFunction(() -> mark("X", 0) << flush);
    -- Far from the lines that `capture` counts from zero.
    lineNumber = 1000000;
    takeOverTopLevel();)

keywords := () -> select(keys Core.Dictionary, name -> class Core.Dictionary#name === Keyword)

(start, keywords, begin, reply, evaluate, call, define, defineType, settle)
