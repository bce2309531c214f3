-- A system modulo some primes, by M2's own routes. What they say confirms msolve, so msolve has no part in it.
--
-- needs: ../../../host/capabilities.m2, ../../../routes/heavy/entry.m2, ../../../routes/heavy/rings.m2
-- needs: ../../../routes/heavy/text.m2, ../../../routes/orders.m2, ../../../routes/quick.m2
-- needs: ../../system/system.m2
-- exports: censusesOf

-- A call that has worked for this many seconds takes up no further prime.
BatchTime := 0.25

-- {dimension, number of solutions with multiplicity}
measureOfLeads := leads -> if leads == 1 then {-1, 0} else if dim leads > 0 then {dim leads, 0} else {0, degree leads}

-- (the text of a row's grevlex basis, the route that gave it). `route` is null, or has won for another prime.
basisAndRoute := (row, route) -> (
    I := ideal row;
    found := if route =!= null or not isQuick I then byRoutes(I, {"proof" => true, "route" => if route === null then ForcedRoute else route});
    if found === null then (asText gens byBuchberger I, null) else (found#"text", found#"route"))

-- For the first few of the primes: {dimension, number of solutions, basis as text}. It is null in an M2
-- that lacks the routes. Each polynomial that must not vanish gets a further variable for its reciprocal.
censusesOf := (n, equations, nonzero, primes, mostSolutions) -> (
    if lackOf "routes" =!= null then (warnOfLack "routes"; return null);
    R := namedRing(QQ, n + #nonzero, grevlexSteps(n + #nonzero));
    widened := terms' -> apply(terms', term -> {first term, join(last term, #nonzero : 0)});
    reciprocals := apply(#nonzero, k -> R_(n + k) * polynomialFrom(R, widened nonzero#k) - 1);
    row := matrix {join(apply(equations, f -> polynomialFrom(R, widened f)), reciprocals)};
    measureOf := memoize(leads -> measureOfLeads monomialIdeal asRow(R, leads));
    (winner, isDone, seconds) := (null, false, 0);
    for p in primes when not isDone list (
        timed := elapsedTiming basisAndRoute(modulo'(p, row), winner);
        (text, route) := last timed;
        measure := measureOf leadsOfText text;
        (winner, seconds) = (route, seconds + first timed);
        isDone = p === first primes and measure === {0, mostSolutions} or seconds > BatchTime;
        append(measure, text)))
