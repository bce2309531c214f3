-- Waits for other processes, in a way that an interrupt ends at once.
--
-- exports: pause, available, awaited

-- The seconds since a pipe last had anything to read.
quietFor := 0

-- Sleeps for a moment: a short one while text is coming in, since a full pipe holds its writer up.
pause := () -> (
    seconds := min(0.005, 0.0002 + quietFor / 20);
    quietFor = quietFor + seconds;
    nanosleep floor(1e9 * seconds))

-- What a pipe holds now, without waiting for more.
available := pipe -> concatenate while isReady pipe and not atEndOfFile pipe list (quietFor = 0; read pipe)

-- The first value of `poll` that is not null; null if some seconds on the clock pass first.
awaited := (poll, seconds) -> (
    found := null;
    while found === null and seconds > 0 do
        seconds = seconds - first elapsedTiming(if (found = poll()) === null then pause());
    found)
