-- The one way to run an outside program. Its answer comes by a pipe, so a full disk cannot cut it.
--
-- A result is a hash table with the program's "output" and its exit "status". Unless that is 0, it has
-- a "problem" too. The status is null if the program could not start, or was lost.
--
-- needs: ./pipes.m2
-- embeds: ./program.sh#programScript
-- exports: dropLifelines, startProgram, awaitProgram

quoted := word -> "'" | demark("'\\''", separate("'", word)) | "'"

-- macOS has no setsid, but it has Perl.
InOwnSession := "if PATH=$PATH:/usr/bin:/bin command -v setsid >/dev/null; " |
    "then set -- \"$(PATH=$PATH:/usr/bin:/bin command -v setsid)\" \"$@\"; " |
    "else set -- /usr/bin/perl -MPOSIX -e 'setsid; exec @ARGV' -- \"$@\"; fi; exec \"$@\""

PipeName := "!: m2js-program; set -- "

-- The pipes to the programs that are running, newest first. A line in one, or its end, tells its program to stop.
-- M2's own list has them from the moment that they are opened, where an interrupt could keep one from ours.
lifelines := () -> select(openFiles(), file -> substring(0, #PipeName, toString file) === PipeName)

-- A process inherits the pipes that are open when it starts, and so keeps them from ending. A fork drops them.
dropLifelines := () -> for pipe in lifelines() do if isOutputFile pipe then closeOut pipe

closePipe := pipe -> (
    -- A later program may still hold the pipe, so a line says it too. The script ends by a signal
    -- to its own process group, or has been killed already. M2 takes both for errors.
    if isOutputFile pipe then (try pipe << "\n" << flush; try closeOut pipe);
    if isInputFile pipe then try closeIn pipe;)

notRun := problem -> hashTable {"output" => "", "status" => null, "problem" => problem}

resultIn := text -> (
    parts := separate("\036", text);
    ending := select("\\A(folder|[0-9]+) ", "$1", last parts);
    if #parts < 2 or #ending === 0 then return notRun "it was ended from outside";
    said := substring(1 + #first ending, last parts);
    if first ending === "folder" then return notRun("it needs a temporary folder, so check TMPDIR and the free space there: " | said);
    status' := value first ending;
    lastWords := if said === "" then "" else ": " | last lines said;
    hashTable {"output" => demark("\036", drop(parts, -1)), "status" => status',
        "problem" => if status' =!= 0 then "it ended with status " | toString status' | lastWords})

-- Starts a command, given as a list of words, with some text in the file `input` of its folder. The job's
-- "poll" gives the result, or null while it runs. The job ends with its "stop", or else with the call.
startProgram := (words, input') -> (
    command := join({"/bin/sh", "-c", programScript, "m2js-program", toString(#input')}, words);
    atCallEnd(() -> scan(lifelines(), closePipe));
    pipe := try openInOut concatenate(PipeName, demark(" ", apply(command, quoted)), "; ", InOwnSession);
    if pipe === null then return hashTable {"poll" => () -> notRun "the system would start no further process", "stop" => () -> null};
    pipe << input' << flush;
    (received, result) := (new MutableList, null);
    poll := () -> if result =!= null then result else (
        if (text := available pipe) =!= "" then received#(#received) = text;
        if atEndOfFile pipe then (result = resultIn concatenate toList received; received = null);
        result);
    hashTable {"poll" => poll, "stop" => () -> closePipe pipe})

-- The result of a command; null if it is still running after some seconds on the clock.
awaitProgram := (words, input', seconds) -> (
    job := startProgram(words, input');
    result := awaited(job#"poll", seconds);
    job#"stop"();
    result)
