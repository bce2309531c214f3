-- The objects that the client can name by number: Refs, rings and remembered values.

-- The only globals of ours: the Refs, and the values interpolated into a template.
dictionary := new Dictionary
dictionaryPath = append(dictionaryPath, dictionary)
argumentsSymbol := getGlobalSymbol(dictionary, "m2jsArguments")
argumentsSymbol <- {}

held := new MutableHashTable
lastHandle := 0

-- What we know of a ring is stored in the ring, so that it goes when the ring does.
handleKey := local handleKey

refName := handle -> "m2jsRef" | toString handle

hold := x -> (lastHandle = lastHandle + 1; held#lastHandle = x; lastHandle)

release := handle -> if held#?handle then (
    x := held#handle;
    remove(held, handle);
    if instance(x, Ring) and x#?handleKey and x#handleKey === handle then remove(x, handleKey);
    if dictionary#?(refName handle) then (
        s := dictionary#(refName handle);
        s <- s;
        erase s))

-- Numbers above the last one that the client took in belong to a call that it gave up on.
releaseAbove := accepted -> (
    for handle from accepted + 1 to lastHandle do release handle;
    lastHandle = accepted)

holdAs := (handle, x) -> (lastHandle = max(lastHandle, handle); held#handle = x)
