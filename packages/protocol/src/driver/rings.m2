-- Describes rings to the client, and builds them from its descriptions.
--
-- A ring is described only if the client's commutative arithmetic is right for it. Any other, such
-- as a Weyl algebra or a Laurent ring, stays in M2 behind a Ref, and so does all that is over it.

formKey := local formKey
mentionKey := local mentionKey
callNumber := 0

-- A ring's form: its codec, the tag and text of its definition, and the ring that it is built on.
form := (codec, tag, base, text) -> {codec, tag, base, concatenate text}
formOf := null
codecOf := R -> (formOf R)#0

word := "[^[:punct:][:digit:][:space:]]([^[:punct:][:space:]]|')*"
indexPattern := concatenate("(-?[0-9]+|", word, ")")
namePattern := concatenate(
    "^", word, "(_(", indexPattern, "|[({]", indexPattern, "(, ?", indexPattern, ")*[)}]))?$")

variableNames := null
variableNames = R -> (
    if instance(R, PolynomialRing)
    then join(apply(gens R, toString), variableNames coefficientRing R)
    else if instance(R, EngineRing) and R.?baseRings and not instance(R, InexactField)
    then variableNames last R.baseRings
    else {})

-- The steps of a monomial order, or null if it has one that the client does not know.
writeOrder := order -> (
    if last order =!= (Position => Up) then return null;
    steps := for option in drop(toList order, -1) list (
        (name, weights) := (toString option#0, option#1);
        if name === "MonomialSize" then continue;
        kind := if match("^GRevLex", name) then "grevlex" else if match("^Lex", name) then "lex"
            else if name === "Weights" then "weights" else return null;
        if instance(weights, ZZ) then weights = toList(weights : 1);
        if #weights === 0 then continue;
        ("{", writeString kind, writeIntegers toList weights, "}"));
    ("{", steps, "}"))

polynomialForm := R -> (
    (K, o) := (coefficientRing R, options R);
    inherited := if isField K then 0 else degreeLength K;
    if formOf K === null or isField R or o.Inverses or not o.Global or o.Local or o.Constants
        or not isCommutative R or not isFreeModule o.DegreeGroup
        or degreeLength R =!= o.DegreeRank + inherited
        or inherited > 0 and (o.Join === false or o.DegreeMap =!= null)
    then return null;
    (names, order) := (variableNames R, writeOrder o.MonomialOrder);
    if order === null or #unique names < #names or not all(names, name -> match(namePattern, name))
    then return null;
    form(polynomialCodec(R, codecOf K), "Polynomials", K, (
            "{", apply(take(names, numgens R), writeString), "}", order,
            "{", apply(o.Degrees, d -> writeIntegers toList d), "}", writeInteger o.DegreeRank,
            if o.Heft === null then "n" else writeIntegers toList o.Heft)))

quotientForm := (R, tag, Q) -> (
    if class Q =!= QuotientRing or formOf ambient Q === null then return null;
    relations' := presentation Q;
    P := ring relations';
    if class P =!= PolynomialRing then return null;
    write := m -> ("{", apply(flatten entries m, first codecOf P), "}");
    form(quotientCodec(R, P, codecOf P), tag, P, (write relations', write gens gb relations')))

newForm := R -> (
    if R === ZZ then form((writeInteger, identity), "ZZ", null, ())
    else if R === QQ then form((x -> ("q", toString x, ";"), x -> x / 1), "QQ", null, ())
    else if class R === RealField then form((writeReal, readReal), "RR", null, writeInteger precision R)
    else if class R === ComplexField then form((writeComplex, readComplex), "CC", null, writeInteger precision R)
    else if isPrimeField R
    then form((x -> writeInteger lift(x, ZZ), n -> n_R), "PrimeField", null, writeInteger char R)
    else if class R === PolynomialRing then polynomialForm R
    else if class R === QuotientRing then quotientForm(R, "Quotient", R)
    else if class R === GaloisField then (
        if numgens ambient R === 1 and isPrimeField coefficientRing ambient R
        then quotientForm(R, "GaloisField", ambient R))
    else if class R === FractionField and formOf last R.baseRings =!= null
    then form(fractionCodec(R, codecOf last R.baseRings), "Fractions", last R.baseRings, ()))

formOf = R -> if R#?formKey then R#formKey else R#formKey = newForm R

isNumberRing := R -> R === ZZ or R === QQ or instance(R, InexactField)

-- A reply defines a ring where it first mentions it, as the client may have forgotten it since.
writeRing := null
writeRing = R -> (
    if R#?handleKey and R#?mentionKey and R#mentionKey === callNumber
    then return ("(Ring ", writeInteger R#handleKey, ")");
    (codec, tag, base, text) := toSequence formOf R;
    definition := ("(", tag, " ", if base =!= null then writeRing base, text, ")");
    if isNumberRing R then return definition;
    if not R#?handleKey then R#handleKey = hold R;
    R#mentionKey = callNumber;
    ("(Ring ", writeInteger R#handleKey, definition, ")"))

-- A name that M2 has a use for gets a symbol that prints the same but that no code can reach.
userSymbol := (name, spare) -> (
    mine := User#"private dictionary";
    if (if mine#?name then isGlobalSymbol name and getGlobalSymbol name === mine#name and mutable mine#name
        else not isGlobalSymbol name)
    then getGlobalSymbol(mine, name) else getGlobalSymbol(spare, name))

-- Each name is (base, index), with null for no index. In a ring with both u and u_1, the global
-- u can stand for only one of them.
makeVariables := names -> (
    (spare, spareBases) := (new Dictionary, new Dictionary);
    plain := set apply(select(names, name -> name#1 === null), first);
    readIndex := null;
    readIndex = i -> (
        if instance(i, String) then (if isGlobalSymbol i then getGlobalSymbol i else getSymbol i)
        else if instance(i, ZZ) then i
        else apply(i, readIndex));
    apply(names, (base, i) -> (
            if i === null then userSymbol(base, spare)
            else new IndexedVariable from {
                if plain#?base then getGlobalSymbol(spareBases, base) else userSymbol(base, spareBases),
                readIndex i})))

makeOrder := steps -> apply(steps, (kind, weights) -> (
        if kind === "lex" then Lex => #weights
        else if kind === "grevlex" then GRevLex => weights
        else Weights => weights))

-- Applying a ring to a monoid, unlike K[x], leaves the user's variables alone.
makePolynomialRing := (K, names, steps, degrees', rank', heft') -> K(monoid [
    Variables => makeVariables names, MonomialOrder => makeOrder steps,
    Degrees => degrees', DegreeRank => rank', Heft => heft'])

makeQuotient := (P, relations') -> P / ideal map(P^1, , {apply(relations', last codecOf P)})
