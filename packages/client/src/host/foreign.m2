-- Reads what the driver's `callC` gives.
--
-- exports: pointerAt, stringAt, wordAt, intAt

pointerAt := address -> (private "ffiPointerValue") address
stringAt := address -> (private "ffiStringValue") address
wordAt := address -> (private "ffiIntegerValue")(address, WordBits, true)

-- For a result of C's type int, which is shorter than a word.
intAt := address -> (wordAt address + 2^31) % 2^32 - 2^31
