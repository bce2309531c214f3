-- What the operations share: turning their arguments into polynomials and ideals of one ring R.

-- The client has checked that x fits in R. A Ref may still be in another ring that equals R.
into := (R, x) -> (
    S := ring x;
    if S === R then x
    else try promote(x, R) else (if numgens S === numgens R then (map(R, S, gens R)) x else substitute(x, R)))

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
