-- Work that would ignore an interrupt.
--
-- needs: ./capabilities.m2, ./fork.m2, ./pipes.m2
-- exports: warnOfRefusedFork, interruptibly

warnOfRefusedFork := () -> warnOnce(
    "The system has refused to fork Macaulay2, for want of memory or of room for a process. ",
    "So the work goes on in the session, where it is slower, and where a timeout can cost the session.")

-- The text that `compute` gives, found in a fork if there can be one.
interruptibly := compute -> (
    if lackOf "forks" =!= null then return compute();
    job := startFork compute;
    if job === null then (warnOfRefusedFork(); return compute());
    result := awaited(job#"poll", infinity);
    job#"stop"();
    if result#?"text" then result#"text"
    else error if result#?"error" then result#"error" else "the computation has failed, because " | result#"crash")
