-- The programs that operations run: where each is, and its version.
--
-- needs: ./program.m2
-- exports: helperPath, helperVersion, runHelperScript

helperPrograms := hashTable {
    "msolve" => hashTable {"commands" => {"msolve"}, "version flag" => "-V"},
    "4ti2" => hashTable {"commands" => {"4ti2-markov", "4ti2_markov", "markov"}, "version flag" => "--version"},
    "PHCpack" => hashTable {"commands" => {"phc"}, "version flag" => "--version"}}

-- Where the user has told M2 to look, the PATH, the programs that some builds of M2 bring, and where
-- some systems keep 4ti2.
foldersFor := name -> select(join(
        if programPaths#?name then {programPaths#name} else {},
        separate(":", getenv "PATH"),
        if prefixDirectory === null then {} else {prefixDirectory | currentLayout#"programs"},
        if name === "4ti2" then {"/usr/lib/4ti2/bin", "/usr/lib64/4ti2/bin"} else {}),
    folder -> match("^/", folder))

-- The path of a helper program, or null. Looking costs little, so one that is installed later is found.
helperPath := name -> for command in helperPrograms#name#"commands" do (
    for folder in foldersFor name do
        if fileExecutable(path' := folder | "/" | command) and not isDirectory path' then return path')

-- No program takes this many seconds to say its version.
VersionTime := 3

knownVersions := new MutableHashTable

-- For a program that is installed: a hash table with its "version", such as "0.7.5", or else a "problem".
helperVersion := name -> (
    path' := helperPath name;
    if knownVersions#?path' then return knownVersions#path';
    -- Some programs say it on stderr, and some end with an error after saying it.
    result := awaitProgram({"/bin/sh", "-c", "\"$@\" 2>&1", "sh", path', helperPrograms#name#"version flag"}, "", VersionTime);
    -- A shortage of processes may pass, so that is not remembered.
    if result =!= null and result#"status" === null then return hashTable {"problem" => result#"problem"};
    found := if result === null then {} else select("[0-9]+\\.[0-9]+\\.[0-9]+", result#"output");
    knownVersions#path' = hashTable {if #found > 0 then "version" => first found else "problem" => "it does not say its version"})

-- Runs a shell script whose first argument is the path of a helper program. It gives {output, exit
-- status, problem} as program.m2 has them, or null if the program is not installed.
runHelperScript := (name, script, arguments, input') -> if (path' := helperPath name) =!= null then (
    result := awaitProgram(join({"/bin/sh", "-c", script, "sh", path'}, arguments), input', infinity);
    {result#"output", result#"status", result#"problem"})
