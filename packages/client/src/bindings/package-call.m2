-- Calls a function of a package, or tests for one of its classes.
--
-- exports: bindingOf

exportOf := (home, name) -> (
    dictionary' := (value PackageDictionary#home).Dictionary;
    if dictionary'#?name then value dictionary'#name else error(
        "the package ", home, " has no ", name, " in this Macaulay2: write its bindings again with m2js types"))

-- The package's names are out of the user's way, so a symbol sent by name is not yet the package's.
namesake := (packageName, x) -> (
    if not instance(x, Symbol) then return x;
    for dictionary' in {(value PackageDictionary#packageName).Dictionary, Core.Dictionary} do (
        if dictionary'#?(toString x) then return dictionary'#(toString x));
    x)

optionValue := (packageName, x) -> (
    if instance(x, Symbol) then (s := namesake(packageName, x); if mutable s then s else value s)
    else if instance(x, RR) and isInfinite x then (if x > 0 then infinity else -infinity)
    else x)

-- A function may leave its options to its methods.
optionKey := (f, name) -> (
    keyIn := key -> (
        table' := try options key;
        if instance(table', OptionTable) then for k in keys table' do if toString k === name then return k);
    found := keyIn f;
    if found === null then for key in methods f when found === null do found = keyIn key;
    if found === null then error("this Macaulay2 has no option ", name, " for ", toString f);
    found)

callInPackage := packageName -> (home, name, arguments, options') -> (
    f := exportOf(home, name);
    if instance(f, Type) then return (
        x := arguments#0;
        if instance(x, f) then x else error("expected a ", name, ", but got a ", toString class x));
    given := apply(options', option -> optionKey(f, option#0) => optionValue(packageName, option#1));
    f unsequence toSequence join(apply(arguments, x -> namesake(packageName, x)), given))

-- This runs while the operation is defined, so an interrupt cannot leave the package half loaded.
bindingOf := (packageName, packageFile) -> (
    loaded := loadedPackages;
    if packageName =!= "Core" then needsPackage(packageName, FileName => packageFile);
    loadedPackages = loaded;
    callInPackage packageName)
