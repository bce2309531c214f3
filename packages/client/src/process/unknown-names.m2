-- What M2 knows of a name that has no value. Merely reading a name makes it a symbol.
--
-- exports: unknownAmong, namesStarting

hasValue := s -> value s =!= s or not mutable s

namesWithValues := () -> unique flatten apply(dictionaryPath, dictionary' ->
    select(keys dictionary', name -> hasValue dictionary'#name and not match("\\$|^m2js", name)))

-- Each installed package has a database of its manual, with a key for every name that it exports.
-- Loading the packages instead would take minutes.
isDocumentedIn := (package', name) -> (
    folder := prefixDirectory | replace("PKG", package', currentLayout#"packagecache");
    isDirectory folder and any(readDirectory folder, file -> match("\\.db$", file) and (
            manual := openDatabase(folder | file);
            found := manual#?name;
            close manual;
            found)))

packagesWith := name -> (
    files := readDirectory(prefixDirectory | currentLayout#"packages");
    packages := for file in sort files list if match("\\.m2$", file) then replace("\\.m2$", "", file) else continue;
    select(packages, package' -> package' =!= "Macaulay2Doc" and try isDocumentedIn(package', name) else false))

-- For each of some names that has no value, the packages that have it. Then the names with values.
unknownAmong := names -> (
    unknown := select(names, name -> isGlobalSymbol name and not hasValue getGlobalSymbol name);
    longer := select(unknown, name -> #name > 2);
    {apply(unknown, name -> {name, if member(name, longer) then try packagesWith name else {} else {}}),
        if #longer > 0 then namesWithValues() else {}})

namesStarting := start -> select(namesWithValues(), name -> substring(0, #start, name) === start)
