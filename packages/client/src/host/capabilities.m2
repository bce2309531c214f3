-- What this M2 and its host can do. Each capability is looked for once, when it is first asked about.
--
-- For one that is missing there is a "lack": a hash table with a "message" that gives the cause, the
-- cost and the remedy, and "is chosen", which is true if the user has turned it off.
--
-- needs: ./fork.m2, ./helpers.m2
-- exports: once, lackOf, warnOfLack, whyLacking

lack := message -> hashTable {"message" => concatenate message, "is chosen" => false}

turnedOff := (name, variable) -> if getenv variable === "1" then hashTable {
    "message" => concatenate(name, " turned off, by ", variable, "=1."), "is chosen" => true}

privateLack := (purpose, cost) -> if #(missing := missingFor purpose) > 0 then lack(
    "Macaulay2 ", version#"VERSION", " lacks the private ", if #missing > 1 then "functions " else "function ",
    demark(", ", missing), ", so ", cost, ". Use another version, and report this one to m2js.")

WithoutRoutes := "every Gröbner basis takes Buchberger's algorithm, which can be far slower"

routesLack := () -> (
    found := delete(null, apply({"polynomials", "routes"}, purpose -> privateLack(purpose, WithoutRoutes)));
    if #found > 0 then first found
    else if not isEngineRight() then lack("The private functions for polynomials have changed in Macaulay2 ",
        version#"VERSION", ", so ", WithoutRoutes, ". Use another version, and report this one to m2js."))

forksLack := () -> (
    if (off := turnedOff("Forks are", "M2JS_NO_FORKS")) =!= null then return off;
    -- Only on Linux does M2's garbage collector promise to work in a fork.
    cause := if not match("^Linux", version#"operating system") then "on any system but Linux"
        else if not all(ForkFunctions, canCall) then "in a build that cannot call C"
        else if not isDirectory "/proc/self/fd" then "without /proc";
    if cause =!= null then lack("Macaulay2 cannot fork ", cause,
        ". So the routes to a Gröbner basis take turns instead of racing, and a timeout during a long step can cost the session."))

flintLack := () -> if not canCall "fmpz_mpoly_resultant" then lack(
    "This build of Macaulay2 cannot call the library FLINT, so one variable is eliminated from two polynomials more slowly.")

-- Earlier versions give wrong bases modulo some primes, or lack an option that m2js uses.
OldestMsolve := {0, 7, 0}

msolveLack := () -> (
    if (off := turnedOff("msolve is", "M2JS_NO_MSOLVE")) =!= null then return off;
    if helperPath "msolve" === null then return lack(
        "msolve is not installed where Macaulay2 runs, and large Gröbner bases are several times faster with it. ",
        "Put it on the PATH there, or set M2JS_NO_MSOLVE=1 there to do without it.");
    (found, oldest) := (helperVersion "msolve", demark(".", apply(OldestMsolve, toString)));
    cause := if found#?"problem" then found#"problem"
        else if apply(separate("\\.", found#"version"), value) < OldestMsolve
        then "its version is " | found#"version" | ", and versions that old give wrong answers";
    if cause =!= null then lack(helperPath "msolve", " is left out, because ", cause, ". m2js needs a working msolve ", oldest, " or later."))

once := find -> (found := null; () -> (if found === null then found = {find()}; first found))

-- helpers.m2 remembers what it has found of msolve.
lackFinders := hashTable {
    "routes" => once routesLack,
    "F4" => once(() -> privateLack("F4", "large Gröbner bases do without its fastest algorithm")),
    "foreign calls" => once(() -> privateLack("foreign calls", "it cannot call C, which forks and resultants need")),
    "forks" => once forksLack,
    "FLINT" => once flintLack,
    "msolve" => msolveLack}

-- Null if the session has the capability.
lackOf := name -> lackFinders#name()

-- For when a lack first costs time.
warnOfLack := name -> if (found := lackOf name) =!= null and not found#"is chosen" then warnOnce found#"message"

-- Why the session lacks a capability, or null.
whyLacking := name -> if (found := lackOf name) =!= null then found#"message"
