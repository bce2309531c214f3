-- Every private name of M2's that m2js uses, by what it is for. Any version of M2 may lack one.
--
-- The files in this folder are read as one program, and this is the first. Every name in it is local,
-- so users' code can neither see nor change it. docs/internals/architecture.md describes the format on the wire.

privateNames := hashTable {
    "polynomials" => {"raw", "rawPairs", "rawTerm", "rawMakeMonomial"},
    "routes" => {"rawFromNumber", "rawLift", "rawToInteger", "rawSparseListFormMonomial", "rawSplitContent"},
    "F4" => {"rawMGB"},
    "foreign calls" => {"dlsym", "ffiCall", "ffiPrepCif", "ffiIntegerType", "ffiIntegerAddress", "ffiIntegerValue",
        "ffiPointerType", "ffiPointerAddress", "ffiPointerValue", "ffiStringValue"},
    "headlines" => {"headline"},
    -- Only its presence matters. It came with the history that calls.m2 limits.
    "history" => {"getHistory"},
    -- These are in the package MinimalPrimes, and only M2 1.21 is asked for them.
    "minimal primes" => {"BirationalStrat", "IndependentSet", "CharacteristicSets"}}

purposeOf := hashTable flatten apply(pairs privateNames, (purpose, names) -> apply(names, name -> (name, purpose)))

homeOf := name -> (if purposeOf#name === "minimal primes" then MinimalPrimes else Core)#"private dictionary"

-- The names that this M2 lacks for a purpose.
missingFor := purpose -> select(privateNames#purpose, name -> not (homeOf name)#?name)

-- The value of a private name. A missing one is an error only when it is called.
private := name -> (
    if (homeOf name)#?name then value (homeOf name)#name
    else x -> error("this Macaulay2 has no private function ", name))

WordBits := 8 * version#"pointer size"

cTypeOf := x -> if instance(x, ZZ) then (private "ffiIntegerType")(WordBits, true) else private "ffiPointerType"
cAddressOf := x -> if instance(x, ZZ) then (private "ffiIntegerAddress")(x, WordBits, true) else (private "ffiPointerAddress") x

-- Whether M2 can call a C function of this name, in the libraries that it is linked with.
canCall := name -> #missingFor "foreign calls" === 0 and try ((private "dlsym") name; true) else false

-- The address of the result of a C function whose arguments are integers, strings and pointers.
callC := (name, arguments) -> (
    signature := (private "ffiPrepCif")(private "ffiPointerType", apply(arguments, cTypeOf));
    (private "ffiCall")(signature, (private "dlsym") name, WordBits // 8, apply(arguments, cAddressOf)))

-- A pointer to a C array of integers, or of strings.
cArrayOf := items -> (private "ffiPointerValue") (private "ffiPointerAddress")(cTypeOf first items, apply(items, cAddressOf))
