-- The grevlex bases of one row over QQ modulo several primes, which are the caller's.

-- One fork serves several primes, since F4 often takes less time than the fork does. One that has
-- worked for this many seconds takes up no further prime.
BatchTime := 0.25

-- How many runs of msolve go side by side.
MostPrograms := 4

basesModulo := (row, primes, isEnough) -> (
    steps := grevlexSteps numgens ring row;
    named := moved(namedRing(QQ, numgens ring row, steps), row);
    (I, wishes) := (ideal modulo'(first primes, named), new MutableHashTable from {"proof" => true});
    batch := basisAt -> (
        (start, isDone) := (cpuTime(), false);
        demark(";", for p in primes when not isDone list (
            G := basisAt p;
            isDone = p === first primes and isEnough G or cpuTime() - start > BatchTime;
            asText G)));
    byBuchberger' := p -> gens gb if p === first primes then I else ideal modulo'(p, named);
    hasMsolve := usesMsolve(gens I, wishes);
    -- One run of msolve takes little longer than a whole first try.
    firstTry := if hasMsolve and #primes === 1 then basisWithin(I, 0.005) else quickBasis I;
    text := if firstTry =!= null or isForBuchberger I then null
        else if hasMsolve and (texts := runHere(() -> msolveImages(named, take(primes, MostPrograms)))) =!= null then demark(";", texts)
        else if max primes < F4Bound then race({() -> batch(p -> overPrimeField(modulo'(p, named), true))}, "favourite")
        else basisText(I, steps, wishes);
    separate(";", if text === null then batch byBuchberger' else text))
