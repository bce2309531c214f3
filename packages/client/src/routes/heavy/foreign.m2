-- Calls to C functions in the libraries that M2 is linked with. In a build without them, each is an error.

WordBits := 8 * version#"pointer size"

typeOf := x -> if instance(x, ZZ) then (private "ffiIntegerType")(WordBits, true) else private "ffiPointerType"
addressOf := x -> if instance(x, ZZ) then (private "ffiIntegerAddress")(x, WordBits, true) else (private "ffiPointerAddress") x

-- The address of the result of a function whose arguments are integers, strings and pointers.
callC := (name, arguments) -> (
    signature := (private "ffiPrepCif")(private "ffiPointerType", apply(arguments, typeOf));
    (private "ffiCall")(signature, (private "dlsym") name, WordBits // 8, apply(arguments, addressOf)))

pointerAt := address -> (private "ffiPointerValue") address
stringAt := address -> (private "ffiStringValue") address
wordAt := address -> (private "ffiIntegerValue")(address, WordBits, true)
-- Of C's type int, which is shorter than a word.
isTrueAt := address -> wordAt address % 2^32 =!= 0

-- A pointer to a C array of integers, or of strings.
arrayOf := items -> pointerAt (private "ffiPointerAddress")(typeOf first items, apply(items, addressOf))
