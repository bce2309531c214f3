-- M2's standard input carries our requests, so code that reads it would wait for ever.
--
-- Most readers ask for a prompt first, and calls.m2 catches them there. `get`, `read "prompt"` and
-- the programs that M2 starts do not, so users' code sees these three in place of M2's own.

overrides := new Dictionary

(m2Get, m2Read, m2Run) := (get, read, run)
refuse := () -> error "Macaulay2 has no standard input here. Pass data in as a value or a file."
withoutInput := command -> "exec </dev/null\n" | command

override' := (name, f) -> (s := getGlobalSymbol(overrides, name); s <- f; protect s)

override'("run", x -> m2Run if class x === String then withoutInput x else x)

override'("read", x -> if x === () or class x === String then refuse() else m2Read x)

override'("get", x -> (
        if x === stdio or x === "-" or x === "/dev/stdin" then refuse();
        m2Get if class x === String and #x > 0 and x#0 === "!" then "!" | withoutInput substring(1, x) else x))

-- Protected, or else it is where M2 would put every new variable.
protect overrides
dictionaryPath = prepend(overrides, dictionaryPath)
