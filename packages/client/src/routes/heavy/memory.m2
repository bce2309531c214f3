-- The memory of a fork, and of the session after one. Where M2 cannot call C, both are only slower.

-- How much a fork may allocate between two collections, each of which goes through all of the session.
Nursery := 96 * 2^20

-- Numbers from the headers of Linux and glibc.
(HugePages, PopulateForWriting, TrimThreshold, MmapThreshold) := (14, 23, -1, -3)

-- M2's settings suit a long session, and cost a fork half its time.
tuneMemory := () -> try (
    callC("GC_set_min_bytes_allocd", {Nursery});
    callC("GC_expand_hp", {Nursery});
    -- The first touch of each page costs more than the algebra in it, so few large pages are better.
    callC("madvise", {0, 2^47 - 2^12, HugePages});
    -- F4 would otherwise give its memory back after each prime, and touch it anew for the next.
    callC("mallopt", {TrimThreshold, Nursery});
    callC("mallopt", {MmapThreshold, 2^25}))

-- M2's heap starts as one block that is larger than this.
LeastHeap := 2^26

-- A fork leaves each page of the session read-only, and a fault on each costs ten times what this does.
reclaimMemory := () -> try for line in select("^[0-9a-f]+-[0-9a-f]+(?= rw-p 0+ 00:00 0 *$)", get "/proc/self/maps") do (
    (low, high) := toSequence apply(separate("-", line), digits -> fold((n, d) -> 16 * n + (d - 48) % 39, 0, ascii digits));
    if high - low > LeastHeap and high - low < 2 * LeastHeap then callC("madvise", {low, high - low, PopulateForWriting}))
