-- For each list of a program's possible names, whether it is installed where M2 runs.
onPath := name -> run("command -v " | name | " >/dev/null 2>&1") === 0

-- M2's own releases bring many of these programs with them.
isBundled := name -> prefixDirectory =!= null and fileExists(prefixDirectory | currentLayout#"programs" | name)

programs -> apply(programs, names -> any(names, name -> isBundled name or onPath name))
