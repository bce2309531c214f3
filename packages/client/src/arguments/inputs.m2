-- What the operations share: turning their arguments into polynomials and ideals of one ring R.
--
-- exports: allVariables, into, polynomialOf, generatorsOf, isListOfIdeals, idealOf, eachIdeal, idealsOf
-- exports: moduleOf

-- The ring's variables, then those of its coefficients: pairs of name and element.
allVariables := null
allVariables = R -> (
    if numgens R === 0 and not instance(R, PolynomialRing) then return {};
    inner := if instance(R, FractionField) then last R.baseRings
        else if instance(R, QuotientRing) or instance(R, GaloisField) then ambient R else coefficientRing R;
    own := if instance(R, PolynomialRing) then apply(gens R, x -> (toString x, x)) else {};
    join(own, apply(allVariables inner, (name, x) -> (name, promote(x, R)))))

-- A Ref may be in a ring that only equals R, or equals a ring that R is built on.
into := (R, x) -> (
    S := ring x;
    if S === R then return x;
    try promote(x, R) else (
        images := hashTable allVariables R;
        image' := (name, variable) -> if images#?name then images#name
            else error("an argument belongs to another ring, which has the variable ", name);
        variables := allVariables S;
        if #variables === 0 then substitute(x, R) else (map(R, S, apply(variables, image'))) x))

polynomialOf := (R, f) -> (
    if instance(f, RingElement) or instance(f, Number) then into(R, f)
    else error("expected a polynomial, but got a value of type ", toString class f))

generatorsOf := null
generatorsOf = (R, x) -> (
    if instance(x, VisibleList) then flatten apply(toList x, y -> generatorsOf(R, y))
    else if instance(x, Ideal) or instance(x, GroebnerBasis) then generatorsOf(R, gens x)
    else if instance(x, Matrix) then flatten entries into(R, x)
    else {polynomialOf(R, x)})

isListOfIdeals := x -> instance(x, VisibleList) and all(x, y -> instance(y, Ideal))

-- The ideal that an argument list generates. One that is given whole stays the same object, with
-- its Gröbner basis if it has one.
idealOf := (R, xs) -> (
    if #xs === 1 and instance(xs#0, Ideal) and ring xs#0 === R then return xs#0;
    if any(xs, x -> isListOfIdeals x and #x > 1) then error(
        "expected one ideal, but got a list of ideals: pass one at a time, or combine them with idealSum or intersect");
    generators' := generatorsOf(R, xs);
    if #generators' === 0 then ideal map(R^1, R^0, 0) else ideal generators')

-- One ideal for each argument.
eachIdeal := (R, xs) -> apply(xs, x -> idealOf(R, {x}))

-- The same, but a list that holds ideals or lists stands for its items. So does a lone empty list.
idealsOf := (R, xs) -> eachIdeal(R, flatten apply(xs, x ->
    if instance(x, VisibleList) and (#x === 0 and #xs === 1 or any(x, y -> instance(y, Ideal) or instance(y, VisibleList)))
    then toList x else {x}))

-- The module that an argument list stands for: a module itself, or else R modulo the ideal.
moduleOf := (R, xs) -> if #xs === 1 and instance(xs#0, Module) then xs#0 else comodule idealOf(R, xs)
