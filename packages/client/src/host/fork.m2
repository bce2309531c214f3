-- Computes some text in a fork of this M2.
--
-- A fork can be killed, where F4 or one long reduction would ignore an interrupt. Its crash costs no
-- session, and its garbage goes with it. All that it prints goes into a pipe, and then its answer, with
-- the length in front. A result is a hash table with one of these:
--   "text"    the answer
--   "error"   the message of an error in M2 code
--   "crash"   why the fork gave neither
--
-- needs: ./foreign.m2, ./pipes.m2, ./program.m2
-- exports: ForkFunctions, isFork, startFork

-- The C functions that a fork needs.
ForkFunctions := {"pipe", "dup2", "close", "prctl"}

AnswerMark := "\035"

hasBeenForked := false
isFork := () -> hasBeenForked

-- Numbers from the headers of Linux.
(SetParentDeathSignal, KillSignal) := (1, 9)

-- How much a fork may allocate between two collections. Each goes through all of the session's memory,
-- with one thread. With the session's own setting, the benchmark's bases take about a tenth longer.
Nursery := 96 * 2^20

-- (the file to read from, the descriptor to write to); null if the system gives no pipe.
newPipe := () -> (
    -- Room for C's two ints. The lower descriptor is the end to read from.
    room := cArrayOf {0, 0};
    if intAt callC("pipe", {room}) =!= 0 then return null;
    (reading, writing) := toSequence sort {intAt room, intAt(room + 4)};
    file := try openIn("/proc/self/fd/" | toString reading);
    callC("close", {reading});
    if file === null then (callC("close", {writing});) else (file, writing))

-- After an error or an interrupt, the driver ends the fork.
answerInto := (descriptor, compute) -> (
    for printing in {1, 2} do callC("dup2", {descriptor, printing});
    callC("prctl", {SetParentDeathSignal, KillSignal});
    if canCall "GC_set_min_bytes_allocd" then callC("GC_set_min_bytes_allocd", {Nursery});
    hasBeenForked = true;
    dropLifelines();
    text := compute();
    stdio << flush << AnswerMark << toString(#text) << ";" << text << flush;
    -- `exit` would run the session's own clean-up.
    kill processID())

-- How much of what a fork prints is kept, to tell why it has ended. The frames of a crash's stack are dropped.
KeptLength := 4096

endingOf := (printed, answer) -> (
    header := select("\\A[0-9]+;", substring(0, 20, answer));
    if #header > 0 and #answer === #first header + value substring(0, #first header - 1, first header)
    then return hashTable {"text" => substring(#first header, answer)};
    messages := select(": error: (.*)", "$1", printed);
    if #messages > 0 then return hashTable {"error" => last messages};
    said := select(lines printed, line -> match("[A-Za-z]{3}", line) and not match("-- warning|stack trace", line));
    hashTable {"crash" => if #said === 0 then "its process was ended, perhaps for want of memory" else "its process crashed: " | first said})

-- Starts a fork, or gives null if the system refuses. The job's "poll" gives the result, or null while
-- it runs. The job ends with its "stop", or else with the call.
startFork := compute -> (
    ends := newPipe();
    if ends === null then return null;
    (pipe, descriptor) := ends;
    pid := null;
    closeDescriptor := () -> if (open := descriptor) =!= null then (descriptor = null; callC("close", {open}));
    stop := () -> (
        closeDescriptor();
        child := pid;
        pid = null;
        if child =!= null and child > 0 then kill child;
        if isOpen pipe then close pipe;);
    atCallEnd stop;
    stdio << flush;
    stderr << flush;
    if (pid = fork()) === 0 then answerInto(descriptor, compute);
    closeDescriptor();
    if pid < 0 then return stop();
    (printed, answer) := ("", null);
    receive := text -> if answer =!= null then answer#(#answer) = text else (
        parts := separate(AnswerMark, text);
        relayProgress first parts;
        printed = replace("^ *[0-9]+# .*\n", "", printed | first parts);
        printed = substring(max(0, #printed - KeptLength), printed);
        if #parts > 1 then answer = new MutableList from drop(parts, 1));
    poll := () -> (
        if (text := available pipe) =!= "" then receive text;
        if atEndOfFile pipe then endingOf(printed, if answer === null then "" else concatenate toList answer));
    hashTable {"poll" => poll, "stop" => stop})
