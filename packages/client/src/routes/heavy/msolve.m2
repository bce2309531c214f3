-- msolve, a separate program, where the host has it.

-- Some builds of M2 bring their own.
msolvePath := () -> if getenv "M2JS_NO_MSOLVE" =!= "1" then (
    folders := join(separate(":", getenv "PATH"), if prefixDirectory === null then {} else {prefixDirectory | currentLayout#"programs"});
    found := select(1, folders, folder -> match("^/", folder) and fileExecutable(folder | "/msolve"));
    if #found > 0 then first found | "/msolve")

-- Its hash tables grow as needed. To clear those of its default size takes a short run a third of its time.
FirstTableBits := "13"

quoted := word -> "'" | demark("'\\''", separate("'", word)) | "'"

-- `run` would hide an interrupt from the session, and `get` starts with a fork, which costs far more.
runScript := script -> if isFork then run script else (
    pipe := try pointerAt callC("popen", {script, "w"});
    if pipe === null or pipe === private "nullPointer" then get("!" | script) else callC("pclose", {pipe}))

-- What msolve writes for each of some jobs (words, input), which run side by side; null where it fails.
-- In a race, the referee ends the programs that the fork's file names.
msolveOutputs := jobs -> (
    file := suffix -> raceFolder | "/" | toString processID() | "." | suffix;
    (inputs, outputs) := (apply(#jobs, i -> file("in" | toString i)), apply(#jobs, i -> file("out" | toString i)));
    starts := for i to #jobs - 1 list (
        inputs#i << last jobs#i << close;
        command := demark(" ", apply(join({msolvePath(), "-f", inputs#i, "-o", outputs#i, "-s", FirstTableBits}, first jobs#i), quoted));
        (command, " & job", toString i, "=$!; printf '%s ' $! >>", quoted file "program", "\n"));
    ends := apply(#jobs, i -> ("wait $job", toString i, " || rm -f ", quoted outputs#i, "\n"));
    -- A shell has the programs that it starts with & ignore an interrupt.
    script := concatenate("exec </dev/null 3>&1 >/dev/null 2>&1; list=", quoted file "program",
        "; trap 'kill $(cat \"$list\"); rm -f \"${list%program}\"*; exit 1' INT\n", starts, ends, "rm -f \"$list\"");
    runScript script;
    texts := apply(outputs, output -> if fileExists output then get output);
    for name in join(inputs, outputs) do if fileExists name then removeFile name;
    texts)

-- For a row with integer coefficients, in characteristic p.
msolveInput := (row, p) -> concatenate(
    demark(",", apply(numgens ring row, i -> "x" | toString i)), "\n", toString p, "\n",
    demark(",\n", delete("", apply(first entries row, f -> withStars(f, p)))), "\n")

-- The basis in what msolve has written, less the polynomials with any of the first k variables.
basisIn := (output, k) -> (
    if output === null or not match("\\]:\\s*\\z", substring(-8, output)) then error "msolve has failed";
    start := 1 + first first regex("^\\[", output);
    text := substring(start, #output - 8 + first first regex("\\]", substring(-8, output)) - start, output);
    if k === 0 then return text;
    eliminated := concatenate("x(", demark("|", apply(k, toString)), ")\\b");
    demark(",", select(polynomialsIn text, f -> not match(eliminated, f))))

-- For each of some characteristics, the grevlex basis of what is left when the first k variables are
-- eliminated. With a large prime of ours, msolve's quicker linear algebra by random combinations will do.
msolveTexts := (row, characteristics, k, onlyLeads) -> (
    words := join({"-g", if onlyLeads then "1" else "2"}, if k > 0 then {"-e", toString k} else {});
    jobs := apply(characteristics, p -> (join(words, if p === char ring row then {} else {"-l", "44"}), msolveInput(row, p)));
    apply(msolveOutputs jobs, output -> basisIn(output, k)))

-- The same by exact linear algebra, for primes of any size.
msolveImages := (row, primes) -> apply(msolveOutputs apply(primes, p -> ({"-g", "2"}, msolveInput(row, p))), output -> basisIn(output, 0))

msolveLeads := row -> (
    nextPrime' := primeSource(largePrimes, row);
    byMajority(count -> (
        drawn := apply(count, i -> nextPrime'());
        apply(msolveTexts(row, apply(drawn, first), 0, true), apply(drawn, last), identity))))

-- Modulo a prime, msolve writes the exponent 1.
shapeOf := monomials' -> replace("\\^1\\b", "", demark("+", monomials'))

leadIn := text -> (place := regex("x[^-+\\s]*", text); if place === null then "" else substring(place#0, text))

isMultipleModulo := (f, g, p) -> (
    (cs, own) := termsIn f;
    (residues, others) := termsIn g;
    scale := first cs % p;
    #cs === #residues and shapeOf own === shapeOf others and all(cs, residues, (c, r) -> (c - scale * r) % p === 0))

-- M2 reads digits more slowly than msolve finds them, so only about this many are compared.
ComparedLength := 20000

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
    if p > 0 then return first msolveTexts(row, {p}, k, false);
    nextPrime' := primeSource(largePrimes, row);
    (q, spare) := (first nextPrime'(), first nextPrime'());
    (text, image') := toSequence msolveTexts(row, {0, q}, k, false);
    if agreesModulo(text, image', q) or agreesModulo(text, first msolveTexts(row, {spare}, k, false), spare) then text
    else error "a fresh prime does not confirm the answer of msolve")
