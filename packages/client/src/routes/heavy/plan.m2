-- The one choice of routes: a pure function of three hash tables. docs/reference/bases.md has it as a table.
--
-- The shape of an ideal:
--   "characteristic", "variables"
--   "degrees"           those of its generators
--   "order"             "grevlex"; "graded" if it compares some degree first; "blocks" for two blocks in grevlex; or "other"
--   "is binomial", "has monic pair", "is graph"
--   "points"            null until a basis for a graded order is known; then their number, or infinity
-- The options:
--   "eliminated"        k, for only the part of the basis that is free of the first k variables
--   "proof"             whether to use proven routes alone
--   "route"             null, or the name of the route to insist on
-- The capabilities are each true or false.
--
-- A plan is a list of entrants. Each has a "route", and starts "after" some seconds, or sooner if it
-- is the first in line when another fails. It "gives" the "answer", or only the "grevlex" basis. Once
-- that is known, the plan is made again.
--
-- needs: ./rings.m2
-- exports: PlanCapabilities, F4Bound, SafeDegree, isForBuchberger, planFor

PlanCapabilities := {"F4", "forks", "FLINT", "msolve"}

entrant := (route, gives, after) -> hashTable {"route" => route, "gives" => gives, "after" => after}

-- The seconds for which the likeliest route has no rival. Buchberger's algorithm joins early, so that no
-- basis takes much longer than it does. A third route would slow the others on two processors.
(Soon, Later, Last, InReserve) := (0.12, 0.6, 3, infinity)

-- mathicgb takes primes below this.
F4Bound := 2^16

-- F4 is at its worst in high degrees.
HighestDegree := 128

-- msolve keeps an exponent in 16 bits and does not check it. Degrees that multiply to less than this stay clear of that.
SafeDegree := 2^14

-- The change of order by linear algebra holds square matrices of this size.
MostPoints := 4096

-- Binomials stay binomials, and then there is nothing for linear algebra or primes to gain.
isForBuchberger := shape -> shape#"is binomial" or any(shape#"degrees", d -> d > HighestDegree)

-- The size of a guided basis goes with the product of the degrees. Modulo a prime, F4 is quicker at any size.
isWithinGuidedReach := shape -> shape#"characteristic" === 0 and (#shape#"degrees")^2 * product shape#"degrees" <= 4000

allowsMsolve := (shape, options', capabilities) -> capabilities#"msolve" and not options'#"proof" and #shape#"degrees" > 0

-- M2's own routes to a basis for a graded order, the likeliest first.
ownRoutes := (shape, options', capabilities, isGrevlex') -> (
    p := shape#"characteristic";
    mayGuide := isGrevlex' and #shape#"degrees" <= shape#"variables";
    byPrimes := delete(null, {
        if p === 0 and not options'#"proof" and capabilities#"F4" then "modular",
        if p > 0 and p < F4Bound and capabilities#"F4" then "f4",
        -- M2's own F4 prints as it works, which only a fork can hide.
        if p > 0 and isGrevlex' and capabilities#"forks" then "linear algebra"});
    if not mayGuide then byPrimes
    else if isWithinGuidedReach shape then prepend("guided", byPrimes) else append(byPrimes, "guided"))

-- Entrants that start at some times, and any further ones in reserve.
staggered := (routes, gives, times') -> apply(#routes, i -> entrant(routes#i, gives, if times'#?i then times'#i else InReserve))

-- Without forks, a long step of F4 would keep the session from msolve's answer, and from an interrupt.
afterMsolve := (seconds, capabilities) -> if capabilities#"forks" then seconds else InReserve

toGrevlex := (shape, options', capabilities, gives) -> (
    own := ownRoutes(shape, options', capabilities, true);
    if not allowsMsolve(shape, options', capabilities) then staggered(own, gives, if #own > 0 and first own === "guided" then {0, Later} else {0})
    else staggered(prepend("msolve", join(delete("guided", own), select(own, route -> route === "guided"))), gives,
        {0, afterMsolve(Last, capabilities)}))

-- By way of a basis for a graded order. msolve works at one task at a time.
byConversion := (shape, options', capabilities, isMsolveBusy) -> (
    points := shape#"points";
    if points =!= null then return staggered(if points <= MostPoints then {"fglm", "hilbert"} else {"hilbert"}, "answer", {0});
    left := if isMsolveBusy then merge(capabilities, hashTable {"msolve" => false}, last) else capabilities;
    append(toGrevlex(shape, options', left, "grevlex"), entrant("buchberger", "grevlex", Later)))

delayed := (entrants, seconds) -> apply(entrants, each' -> entrant(each'#"route", each'#"gives", each'#"after" + seconds))

toElimination := (shape, options', capabilities) -> (
    k := options'#"eliminated";
    isInBlocks := shape#"order" === "blocks";
    byResultant' := isInBlocks and k === 1 and shape#"has monic pair" and capabilities#"FLINT" and capabilities#"forks";
    byMsolve' := isInBlocks and allowsMsolve(shape, options', capabilities) and bezoutBound(shape#"degrees", k + 1) < SafeDegree;
    resultant' := staggered(if byResultant' then {"resultant"} else {}, "answer", {0});
    msolve' := staggered(if byMsolve' then {"msolve"} else {}, "answer", {0});
    conversion := byConversion(shape, options', capabilities, byMsolve');
    -- The generators of a graph are a basis already, so a conversion has the shorter way.
    inTurn := select(prepend(resultant', if shape#"is graph" then {conversion, msolve'} else {msolve', conversion}), group -> #group > 0);
    second := if not byMsolve' then Later else if shape#"is graph" then Soon else afterMsolve(Later, capabilities);
    flatten apply(#inTurn, i -> delayed(inTurn#i, {0, second, Last}#i)))

fastRoutes := (shape, options', capabilities) -> (
    if options'#"eliminated" > 0 then return toElimination(shape, options', capabilities);
    if shape#"order" === "grevlex" then return toGrevlex(shape, options', capabilities, "answer");
    own := if shape#"order" === "graded" then ownRoutes(shape, options', capabilities, false) else {};
    isInsisted := options'#"route" =!= null and not member(options'#"route", own);
    if #own > 0 and not isInsisted then staggered(own, "answer", {0}) else byConversion(shape, options', capabilities, false))

-- The route that is insisted on goes first. Of the others, only those run that lead up to it.
insistingOn := (route, entrants) -> (
    isConversion := member(route, {"fglm", "hilbert"});
    (chosen, others) := (select(entrants, each' -> each'#"route" === route), select(entrants, each' -> each'#"route" =!= route));
    isLeadingUp := each' -> isConversion and each'#"gives" === "grevlex";
    join(apply(chosen, each' -> entrant(route, each'#"gives", 0)), select(others, isLeadingUp),
        delayed(select(others, each' -> not isLeadingUp each'), InReserve)))

planFor := (shape, options', capabilities) -> (
    route := options'#"route";
    if route === null and isForBuchberger shape then return {entrant("buchberger", "answer", 0)};
    entrants := append(fastRoutes(shape, options', capabilities), entrant("buchberger", "answer", Soon));
    if route === null then return entrants;
    -- mathicgb takes any order, though its F4 is slow in most.
    p := shape#"characteristic";
    isDirect := member(route, {"f4", "mgb"}) and p > 0 and p < F4Bound and capabilities#"F4";
    insistingOn(route, if isDirect then {entrant(route, "answer", 0), last entrants} else entrants))
