-- Lists, tests and clears global variables. `m2jsArguments` is the driver's, and so is its dictionary.
--
-- exports: onVariables

isSet := s -> value s =!= s
mine := () -> User#"private dictionary"
namesIn := dictionary' -> select(keys dictionary', name -> isSet dictionary'#name)

onVariables := (request, argument) -> (
    if request === "ls" then sort join(
        namesIn mine(), if argument then namesIn dictionary symbol m2jsArguments else {})
    else if request === "exists" then apply(argument, name -> isGlobalSymbol name and (
            s := getGlobalSymbol name;
            isSet s or not mutable s))
    else (
        for name in argument do (
            if not (mine())#?name and isGlobalSymbol name
            then error(name, " is not a variable of yours, so it cannot be removed"));
        -- Unlike `<-`, this also takes the name away from a ring that it held.
        for name in argument do if (mine())#?name then globalAssign((mine())#name, (mine())#name)))
