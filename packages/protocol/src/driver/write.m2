-- Writes any object for the client, as nested strings. What has no exact form there becomes a Ref.

writers := new MutableHashTable -- by exact class: an instance of a subclass would lose its type
customTypes := new MutableHashTable -- class => (name, function that takes an instance apart)
MaximumDepth := 200
nesting := 0

typeName := x -> try toString class x else "Thing"

refParts := x -> (
    handle := hold x;
    getGlobalSymbol(dictionary, refName handle) <- x;
    (writeInteger handle, writeString refName handle, writeString typeName x))

writeRef := x -> ("(Ref ", refParts x, ")")

-- The client can later pass the object back by its number, with all that M2 has cached in it.
remembered := (x, text) -> if text =!= null then ("(Held ", writeInteger hold x, text, ")")

write := null
node := (tag, items) -> (
    nesting = nesting + 1;
    text := ("(", tag, " ", apply(items, write), ")");
    nesting = nesting - 1;
    text)

customType := T -> if customTypes#?T then customTypes#T else if T =!= Thing then customType parent T

-- Joined at once, here and below: M2's collector slows down with each small object that is alive.
writeElements := (R, elements') -> concatenate("{", apply(elements', first codecOf R), "}")

-- `entries` of a Matrix walks down a column for each entry, which is quadratic in the rows.
rowsOf := m -> entries if numgens target m < 64 then m else mutableMatrix(m, Dense => true)

writeElement := f -> if formOf class f =!= null then (
    R := class f;
    text := concatenate("(Element ", writeRing R, (first codecOf R) f, ")");
    if class R === PolynomialRing and size f > 32 then remembered(f, text) else text)

writeMatrix := null
writeModule := M -> (
    "(Module ", writeRing ring M, "{", apply(degrees ambient M, writeIntegers), "}",
    if M.?generators then writeMatrix M.generators else "n",
    if M.?relations then writeMatrix M.relations else "n", ")")

writeMatrix = m -> (
    "(Matrix ", writeModule target m, writeModule source m, writeIntegers degree m,
    writeInteger numgens source m, "{", apply(rowsOf m, row -> writeElements(ring m, row)), "})")

writeVector := v -> (
    if formOf ring v =!= null
    then ("(Vector ", writeModule class v, writeElements(ring v, flatten rowsOf v#0),
        writeIntegers first degrees source v#0, writeIntegers degree v#0, ")"))

write = x -> (
    T := class x;
    custom := if #customTypes > 0 then customType T;
    text := (
        if nesting > MaximumDepth and (instance(x, BasicList) or instance(x, HashTable)) then null
        else if custom =!= null then node("Custom", {custom#0, custom#1 x})
        else if writers#?T then writers#T x
        else if instance(x, RingElement) then writeElement x
        else if instance(x, Ring) then (if formOf x =!= null then writeRing x)
        else if instance(T, Module) then writeVector x);
    if text === null then writeRef x else text)

writers#ZZ = writeInteger
writers#QQ = first codecOf QQ
writers#RR = writeReal
writers#CC = writeComplex
writers#String = writeString
writers#Nothing = x -> "n"
writers#Boolean = x -> if x then "t" else "f"
writers#List = x -> node("List", x)
writers#Sequence = x -> node("Sequence", x)
writers#Array = x -> node("Array", toList x)
writers#Option = x -> if #x === 2 then node("Option", toList x)

-- Keys that differ here, such as two rings made alike, may be equal there. The client then takes the Ref.
writeTable := (x, items) -> ("(Table ", refParts x, node("List", items), ")")
writers#Set = x -> writeTable(x, keys x)
writers#Tally = x -> writeTable(x, pairs x)
writers#HashTable = x -> if parent x === Nothing then writeTable(x, pairs x)

writers#BettiTally = x -> (
    isEntry := (key, n) -> instance(key, Sequence) and apply(key, class) === (ZZ, List, ZZ)
        and all(append(key#1, n), i -> instance(i, ZZ) and abs i < 2^53);
    if all(pairs x, isEntry) then node("BettiTally", pairs x))

-- Only a global symbol can be found again by its name.
writers#Symbol = s -> (
    name := toString s;
    if isGlobalSymbol name and getGlobalSymbol name === s then ("(Symbol ", writeString name, ")"))

overKnownRing := writer -> x -> if formOf ring x =!= null then remembered(x, writer x)
idealWriter := tag -> overKnownRing(I -> ("(", tag, " ", writeRing ring I, writeElements(ring I, I_*), ")"))
writers#Ideal = idealWriter "Ideal"
writers#MonomialIdeal = idealWriter "MonomialIdeal"
-- A map along a ring map has two rings.
writers#Matrix = m -> if ring source m === ring target m then (overKnownRing writeMatrix) m
writers#Module = overKnownRing writeModule

-- A degree map is a function, so a ring map with one of its own cannot be rebuilt from its images.
hasPlainDegrees := f -> try (
    plain := map(target f, source f, flatten entries f.matrix);
    all(entries id_(ZZ^(degreeLength source f)), d -> f.cache.DegreeMap d === plain.cache.DegreeMap d)) else false

writers#RingMap = f -> (
    (S, R) := (target f, source f);
    if formOf S =!= null and formOf R =!= null and hasPlainDegrees f
    then remembered(f, ("(RingMap ", writeRing S, writeRing R, writeElements(S, flatten entries f.matrix), ")")))
