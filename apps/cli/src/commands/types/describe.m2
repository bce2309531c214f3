-- What a package says of its functions and classes. description.ts names the parts of the result.
-- It only reads tables: none of the package's functions is called.
--
-- exports: describePackage

-- m2js starts M2 without the user's own folders, so they are searched here.
ownFile := name -> (
    folders := apply({"code/", "local/share/Macaulay2/"}, folder -> applicationDirectory() | folder);
    found := select(apply(folders, folder -> folder | name | ".m2"), fileExists);
    if #found > 0 then first found)

-- Synonyms such as Graphs$graph are left out.
entriesOf := dictionary' -> for name in sort keys dictionary' list (
    if match("\\$", name) then continue else (name, value dictionary'#name))

-- A package that passes on another's class must not count as its home, so `last'` comes last.
packagesInOrder := last' -> (
    loaded := select(unique apply(entriesOf PackageDictionary, last), p -> instance(p, Package));
    unique join({Core}, delete(last', loaded), {last'}))

-- For each function or class, a hash table with its "package" and its "name" there.
homesOf := pkg -> (
    homes := new MutableHashTable;
    note := (p, dictionary') -> for entry in entriesOf dictionary' do (
        (name, x) := entry;
        if not (instance(x, Function) or instance(x, Type)) then continue;
        isTrueName := homes#?x and homes#x#"package" === toString p and toString x === name;
        if not homes#?x or isTrueName then homes#x = hashTable {"package" => toString p, "name" => name});
    for p in packagesInOrder pkg do note(p, p.Dictionary);
    for p in packagesInOrder pkg do if p =!= Core then note(p, p#"private dictionary");
    homes)

isExported := home -> (value PackageDictionary#(home#"package")).Dictionary#?(home#"name")

-- For each function, the keys of its methods. `methods` would search all classes for each function.
methodsIn := (classes, isReachable) -> (
    found := new MutableHashTable;
    for T in classes do for entry in pairs T do (
        (key, method') := entry;
        if instance(key, Function) then key = (key, T);
        if instance(method', Function) and instance(key, Sequence) and #key > 1
        and instance(key#0, Function) and all(drop(key, 1), U -> instance(U, Type) and isReachable U)
        then found#(key#0) = append(if found#?(key#0) then found#(key#0) else {}, key));
    found)

describePackage := (name, file, withHeadlines, valueClasses) -> (
    if file === null and not any(path, folder -> fileExists(folder | name | ".m2")) then file = ownFile name;
    coreClasses := select(apply(entriesOf Core.Dictionary, last), x -> instance(x, Type));
    earlier := hashTable apply(flatten values methodsIn(coreClasses, T -> true), key -> (key, lookup key));
    pkg := if name === "Core" then Core else needsPackage(name, FileName => file);
    homes := homesOf pkg;
    isReachable := T -> homes#?T and (homes#T#"package" === name or isExported homes#T);
    keysByFunction := methodsIn(select(keys homes, x -> instance(x, Type)), isReachable);

    mentioned := new MutableHashTable;
    idOf := null;
    idOf = T -> if not homes#?T then idOf parent T else (
        id' := if homes#T#"package" === "Core" then homes#T#"name" else homes#T#"package" | "$" | homes#T#"name";
        if not mentioned#?T then (mentioned#T = id'; idOf parent T);
        id');
    headlineOf := key -> if withHeadlines then (
        text := try (private "headline") makeDocumentTag key;
        if instance(text, String) then text);
    declared := key -> if typicalValues#?key and instance(typicalValues#key, Type) then idOf typicalValues#key;
    optionsOf := key -> (
        table' := try options key;
        if not instance(table', OptionTable) then return {};
        for entry in pairs table' list {
            toString entry#0, toString class entry#1, try toString entry#1 else ""});

    describeMethod := key -> (
        dispatch := try (methodOptions key#0).Dispatch else {};
        takesClass := i -> instance(dispatch, List) and dispatch#?i and dispatch#i === Type;
        classes := toList drop(key, 1);
        {apply(classes, idOf), apply(#classes, takesClass), declared key, optionsOf key, headlineOf key});
    keysOf := f -> join(
        if (try lookup(1 : f)) =!= null then {1 : f} else {},
        if keysByFunction#?f then keysByFunction#f else {});
    describeFunction := (home, name', f, keys') -> {
        name', home, declared f, optionsOf f, headlineOf f, apply(unique keys', describeMethod)};

    exported := entriesOf pkg.Dictionary;
    own := for entry in exported list (
        if instance(entry#1, Function) then describeFunction(name, entry#0, entry#1, keysOf entry#1) else continue);

    -- Functions from elsewhere that have methods for its classes, as `dim` for a polyhedron,
    -- and those of Core that gained a method for Core's own classes when it was loaded.
    isOurs := T -> homes#?T and homes#T#"package" === name;
    isAdded := key -> not (earlier#?key and earlier#key === lookup key) and all(key, x -> homes#x#"package" === "Core");
    extended := if name === "Core" then {} else for f in keys keysByFunction list (
        if not homes#?f or not isExported homes#f or pkg.Dictionary#?(homes#f#"name") then continue;
        (home, name') := (homes#f#"package", homes#f#"name");
        keys' := select(keysByFunction#f, key -> any(drop(key, 1), isOurs) or isAdded key);
        if #keys' === 0 then continue;
        describeFunction(home, name', f, keys'));

    ownClasses := for entry in exported list (
        T := entry#1;
        if instance(T, Type) then {entry#0, idOf T, headlineOf T} else continue);
    for name' in valueClasses do idOf value Core.Dictionary#name';

    source' := pkg#"source file";
    shippedFile := prefixDirectory | currentLayout#"packages" | name | ".m2";
    isShipped := name === "Core" or fileExists shippedFile and realpath shippedFile === realpath source';
    {if not isShipped then source', if withHeadlines then (options pkg).Headline,
        join(own, extended), ownClasses, apply(pairs mentioned, (T, id') -> {id', idOf parent T})})
