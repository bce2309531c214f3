-- M2's standard input carries our requests, so code that reads it would wait for ever.
--
-- Most readers ask for a prompt first, and calls.m2 catches them there. `get` and the programs that
-- M2 starts do not, so users' code sees these two in place of M2's own.

overrides := new Dictionary

(m2Get, m2Run) := (get, run)
withoutInput := command -> "exec </dev/null\n" | command

override' := (name, f) -> (s := getGlobalSymbol(overrides, name); s <- f; protect s)

override'("run", x -> m2Run if class x === String then withoutInput x else x)

override'("get", x -> (
        if x === stdio or x === "-" or x === "/dev/stdin"
        then error "Macaulay2 has no standard input here. Pass data in as a value or a file.";
        m2Get if class x === String and #x > 0 and x#0 === "!" then "!" | withoutInput substring(1, x) else x))

-- Protected, or else it is where M2 would put every new variable.
protect overrides
dictionaryPath = prepend(overrides, dictionaryPath)
