-- Runs routes in forks of this M2, and takes the first answer.
--
-- A fork can be killed, where F4 or one long reduction would ignore an interrupt. Its crash costs no
-- session, and its garbage is never collected. And no route wins everywhere, so several can try.

-- Only on Linux does M2's garbage collector promise to work in a fork.
canFork := match("^Linux", version#"operating system")

-- The folder of the race that this process runs in.
raceFolder := null
isFork := false

-- Pairs (referee, folder). A referee may outlive its call by a moment, so the next race clears up.
races := {}

removeFolder := folder -> if isDirectory folder then try (
    for name in readDirectory folder do if name =!= "." and name =!= ".." then removeFile(folder | "/" | name);
    removeDirectory folder)

-- `wait` on a list does not block. It gives 0 or -2 for a child that is still running.
hasEnded := pid -> not member(first wait {pid}, {0, -2})

clearUp := () -> (races = select(races, (pid, folder) -> (
    isOver := pid === null or hasEnded pid;
    if isOver then removeFolder folder;
    not isOver)))

-- `exit` would run the session's own clean-up.
vanish := () -> kill processID()

compete := (route, referee) -> (
    -- The last words of a route that crashes are of no use, as another takes over.
    try callC("close", {2}) else try close stderr;
    try openOut "/dev/null";
    tuneMemory();
    try (
        answer := route();
        if answer =!= null then (
            draft := raceFolder | "/" | toString processID();
            draft << answer << close;
            linkFile(draft, raceFolder | "/answer");
            for i to 1000 when not fileExists(raceFolder | "/ready") do nanosleep 1000000;
            exec {"sh", "-c", "kill -s USR1 " | toString referee}));
    vanish())

becomeReferee := (folder, routes, kind) -> (
    (raceFolder, isFork) = (folder, true);
    referee := processID();
    try (
        pids := for route in routes list (
            pid := try fork() else -1;
            if pid === 0 then compete(route, referee);
            if pid < 0 then continue;
            toString pid);
        exec join({"sh", "-c", refereeScript, "m2js-referee", folder, kind}, pids));
    vanish())

awaitAnswer := (referee, folder) -> (
    (asked, answer, pause) := (folder | "/asked", folder | "/answer", 500000);
    while not fileExists answer and not hasEnded referee do (
        if fileExists asked then try removeFile asked;
        nanosleep pause;
        pause = min(pause + 20000, 4000000));
    if fileExists answer then first(get answer, removeFile answer))

hasForked := false

-- For when the session has work to do after a race. An answer that it only passes on need not wait.
settle := () -> if hasForked then (
    for i to 200 when (clearUp(); #races > 0) do nanosleep 1000000;
    if #races === 0 then reclaimMemory();
    hasForked = false)

newFolder := () -> (
    clearUp();
    try (name := temporaryFileName(); mkdir name; name))

-- The text that a route gives in this process, or null if it fails.
runHere := route -> if (raceFolder = newFolder()) =!= null then (
    races = append(races, (null, raceFolder));
    answer := try route();
    clearUp();
    answer)

-- The first text that one of some functions gives; null if all fail. referee.sh says how each
-- `kind` of race shares out the time. Where M2 cannot fork, the first runs here.
race := (routes, kind) -> (
    if not canFork then return runHere first routes;
    folder := newFolder();
    if folder === null then return null;
    stdio << flush;
    stderr << flush;
    referee := try fork() else -1;
    -- Only the fork is shielded, and for good. With no terminal, M2 exits when it leaves a shield that
    -- has held back an interrupt. A fork that is interrupted before this is ended by the driver.
    if referee === 0 then shield becomeReferee(folder, routes, kind);
    races = append(races, (if referee > 0 then referee, folder));
    if referee < 0 then return runHere first routes;
    hasForked = true;
    awaitAnswer(referee, folder))
