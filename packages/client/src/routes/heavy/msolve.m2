-- msolve, a separate program, where the host has it.

-- Some builds of M2 bring their own.
msolvePath := () -> if getenv "M2JS_NO_MSOLVE" =!= "1" then (
    folders := join(separate(":", getenv "PATH"), if prefixDirectory === null then {} else {prefixDirectory | currentLayout#"programs"});
    found := select(1, folders, folder -> match("^/", folder) and fileExecutable(folder | "/msolve"));
    if #found > 0 then first found | "/msolve")

quoted := word -> "'" | demark("'\\''", separate("'", word)) | "'"

-- What msolve writes, or null. It runs in a race, whose referee ends it along with its fork.
msolveOutput := (words, input') -> (
    file := suffix -> raceFolder | "/" | toString processID() | suffix;
    file ".in" << input' << close;
    command := demark(" ", apply(join({msolvePath(), "-f", file ".in", "-o", file ".out"}, words), quoted));
    status' := run concatenate("echo $$ >", quoted file ".program", "; exec ", command, " </dev/null >/dev/null 2>&1");
    output := if status' === 0 and fileExists file ".out" then get file ".out";
    for suffix in {".program", ".in", ".out"} do if fileExists file suffix then removeFile file suffix;
    output)

-- For a row with integer coefficients, in characteristic p.
msolveInput := (row, p) -> (
    variables := apply(numgens ring row, i -> "x" | toString i);
    termText := (exponents', c) -> (
        n := if p === 0 then lift(c, ZZ) else lift(c, ZZ) % p;
        if n != 0 then (if n > 0 then "+", toString n,
            apply(variables, exponents', (x, e) -> if e > 0 then ("*", x, "^", toString e))));
    sums := apply(first entries row, f -> replace("^\\+", "", concatenate apply(listForm f, termText)));
    concatenate(demark(",", variables), "\n", toString p, "\n", demark(",\n", delete("", sums)), "\n"))

-- The grevlex basis, in characteristic p, of what is left when the first k variables are eliminated.
msolveText := (row, p, k, words) -> (
    output := msolveOutput(join(words, if k > 0 then {"-e", toString k} else {}), msolveInput(row, p));
    if output === null or not match("\\]:\\s*\\z", substring(-8, output)) then error "msolve has failed";
    start := 1 + first first regex("^\\[", output);
    text := substring(start, #output - 8 + first first regex("\\]", substring(-8, output)) - start, output);
    if k === 0 then return text;
    eliminated := concatenate("x(", demark("|", apply(k, toString)), ")\\b");
    demark(",", select(polynomialsIn text, f -> not match(eliminated, f))))

-- With so large a prime, msolve's quicker linear algebra by random combinations is as good as exact.
ByCombinations := {"-l", "44"}

msolveLeads := row -> byMajority(p -> msolveText(row, p, 0, join({"-g", "1"}, ByCombinations)), primeSource(largePrimes, row))

-- Modulo a prime, msolve writes the exponent 1.
shapeOf := monomials' -> replace("\\^1\\b", "", demark("+", monomials'))

leadIn := text -> (place := regex("x[^-+\\s]*", text); if place === null then "" else substring(place#0, text))

isMultipleModulo := (f, g, p) -> (
    (cs, own) := termsIn f;
    (residues, others) := termsIn g;
    scale := first cs % p;
    #cs === #residues and shapeOf own === shapeOf others and all(cs, residues, (c, r) -> (c - scale * r) % p === 0))

-- M2 reads digits more slowly than msolve finds them, so only about this many are compared.
ComparedLength := 60000

-- Whether a basis over QQ has the leading terms of a basis modulo p, and its coefficients in as many
-- polynomials as ComparedLength allows: the last, and others at random.
agreesModulo := (text, image', p) -> (
    (own, others) := (polynomialsIn text, polynomialsIn image');
    if #own =!= #others or shapeOf apply(own, leadIn) =!= shapeOf apply(others, leadIn) then return false;
    (left, budget, at) := (toList(0 .. #own - 1), ComparedLength, #own - 1);
    while #left > 0 and budget > 0 do (
        if not isMultipleModulo(own#(left#at), others#(left#at), p) then return false;
        budget = budget - #own#(left#at);
        left = drop(left, {at, at});
        at = randomBelow max(1, #left));
    true)

-- Over QQ msolve confirms its fractions with further primes, but for each it repeats the steps that its
-- first prime took. A prime of ours starts afresh. It may divide a coefficient, so there is a second try.
msolveBasis := (row, k) -> (
    p := char ring row;
    text := msolveText(row, p, k, {"-g", "2"});
    if p > 0 then return text;
    nextPrime' := primeSource(largePrimes, row);
    for attempt to 1 do (
        q := first nextPrime'();
        if agreesModulo(text, msolveText(row, q, k, join({"-g", "2"}, ByCombinations)), q) then return text);
    error "a fresh prime does not confirm the answer of msolve")
