-- What the doctor asks of the machine where M2 runs.
--
-- needs: @m2js/client/internal#capabilitiesModule, @m2js/client/internal#helpersModule
-- exports: areInstalled, examine

onPath := name -> run("command -v " | name | " >/dev/null 2>&1") === 0

-- M2's own releases bring many programs with them.
isBundled := name -> prefixDirectory =!= null and fileExists(prefixDirectory | currentLayout#"programs" | name)

-- For each list of a program's possible names, whether it is installed.
areInstalled := programs -> apply(programs, names -> any(names, name -> isBundled name or onPath name))

-- {whether it is installed, its version or null, why m2js leaves it out or null}
stateOfHelper := name -> if helperPath name === null then {false, null, null} else (
    found := helperVersion name;
    {true, if found#?"version" then found#"version", if name === "msolve" then whyLacking name})

-- The state of each of m2js's own helper programs, and why each of some capabilities is missing, or null.
examine := (helpers, capabilities) -> {apply(helpers, stateOfHelper), apply(capabilities, whyLacking)}
