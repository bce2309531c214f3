-- How a fork manages its memory. M2's settings suit a long session, and cost a fork half its time.

-- Calls a C function that takes integers. Where M2 cannot, the fork is only slower.
callC := (name, integers) -> try (
    bits := 8 * version#"pointer size";
    signature := (private "ffiPrepCif")(private "ffiVoidType", apply(integers, n -> (private "ffiIntegerType")(bits, true)));
    (private "ffiCall")(signature, (private "dlsym") name, 0, apply(integers, n -> (private "ffiIntegerAddress")(n, bits, true))))

-- How much a fork may allocate between two collections, each of which goes through all of the session.
Nursery := 96 * 2^20

-- Numbers from the headers of Linux and glibc.
(HugePages, TrimThreshold, MmapThreshold) := (14, -1, -3)

tuneMemory := () -> (
    callC("GC_set_min_bytes_allocd", {Nursery});
    callC("GC_expand_hp", {Nursery});
    -- The first touch of each page costs more than the algebra in it, so few large pages are better.
    callC("madvise", {0, 2^47 - 2^12, HugePages});
    -- F4 would otherwise give its memory back after each prime, and touch it anew for the next.
    callC("mallopt", {TrimThreshold, Nursery});
    callC("mallopt", {MmapThreshold, 2^25}))
