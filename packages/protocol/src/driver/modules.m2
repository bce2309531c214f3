-- Reads the code of operations, and the modules that it needs.

usersPath := null
restorePath := () -> if usersPath =!= null then (dictionaryPath = usersPath; usersPath = null)

-- The value of some code, with other dictionaries in reach. After an error or an interrupt, the
-- user's are put back before the next call.
valueWithin := (path', code') -> (
    depth' := loadDepth;
    if usersPath === null then usersPath = dictionaryPath;
    dictionaryPath = path';
    loadDepth = 1; -- below errorDepth, so that errors show no place in it
    result := value code';
    loadDepth = depth';
    restorePath();
    result)

dictionaryOf := (names, values') -> (
    dictionary' := new Dictionary;
    scan(names, values', (name, x) -> (s := getGlobalSymbol(dictionary', name); s <- x; protect s));
    protect dictionary';
    dictionary')

-- What the driver offers to our modules, and the part of it that users' operations see. calls.m2 fills both.
(forModules, forOperations) := (null, null)

-- A module sees M2 as it started, and nothing that the user has defined or loaded since.
startingPath := delete(User#"private dictionary", dictionaryPath)

-- By name, mutable hash tables. "exported" is a dictionary, and is there once the module has been read.
modules := new MutableHashTable

addModule := (name, source', exports, needs', needsLater) -> if not modules#?name then modules#name = new MutableHashTable from {
    "source" => source', "exports" => exports, "needs" => needs', "needs later" => needsLater}

exportsOf := null

-- A dictionary of functions that read a module when they are first called.
standInsFor := (name, exports) -> dictionaryOf(exports, apply(exports, export' -> x -> (value (exportsOf name)#export') x))

fetchModule := name -> (
    answer := ask("module", {name});
    while (data := answer()) === null do nanosleep 200000;
    scan(value data, addModule))

exportsOf = name -> (
    if not modules#?name then fetchModule name;
    module' := modules#name;
    if module'#?"exported" then return module'#"exported";
    -- Every global name that the code does not find lands here.
    module'#"strays" = new Dictionary;
    path' := join({module'#"strays"}, apply(module'#"needs", exportsOf), apply(module'#"needs later", standInsFor),
        {forModules}, startingPath);
    values' := valueWithin(path', concatenate(module'#"source", "\n{", demark(",", module'#"exports"), "}"));
    module'#"exported" = dictionaryOf(module'#"exports", values'))

-- The global names that a module leaks, or uses without needing their module.
straysOf := name -> (exportsOf name; keys modules#name#"strays")

-- Reads an operation's code with some packages and modules in reach, and leaves the user's names as they were.
compile := (code', packages, needs') -> (
    (path', loaded, mine) := (dictionaryPath, loadedPackages, User#"private dictionary");
    exported := apply(packages, name -> (needsPackage name).Dictionary);
    (dictionaryPath, loadedPackages) = (path', loaded);
    strays := new Dictionary;
    (offered, outer) := if #needs' > 0 then (forModules, startingPath) else (forOperations, append(delete(mine, path'), mine));
    result := valueWithin(unique join({strays}, apply(needs', exportsOf), {offered}, exported, outer), code');
    if #needs' > 0 and #keys strays > 0 then error("no module in reach exports ", demark(", ", keys strays));
    result)
