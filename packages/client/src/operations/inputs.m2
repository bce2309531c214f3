-- What the operations share: turning their arguments into polynomials and ideals of one ring R.

-- The client has checked that x fits in R. A Ref may still be in another ring that equals R.
into := (R, x) -> (
    S := ring x;
    if S === R then x
    else try promote(x, R) else (if numgens S === numgens R then (map(R, S, gens R)) x else substitute(x, R)))

polynomialOf := (R, f) -> (
    if instance(f, RingElement) or instance(f, Number) then into(R, f)
    else error("expected a polynomial, but got a ", toString class f))

generatorsOf := null
generatorsOf = (R, x) -> (
    if instance(x, VisibleList) then flatten apply(toList x, y -> generatorsOf(R, y))
    else if instance(x, Ideal) or instance(x, GroebnerBasis) then generatorsOf(R, gens x)
    else if instance(x, Matrix) then flatten entries into(R, x)
    else {polynomialOf(R, x)})

-- An ideal that is given whole stays the same object, with its Gröbner basis if it has one.
idealOf := null
idealOf = (R, x) -> (
    if instance(x, Ideal) and ring x === R then return x;
    if instance(x, List) and #x === 1 then return idealOf(R, x#0);
    generators' := generatorsOf(R, x);
    if #generators' === 0 then ideal map(R^1, R^0, 0) else ideal generators')

-- The ideals in an argument list: each argument is one, unless the only argument lists ideals.
isListOfIdeals := x -> instance(x, VisibleList) and all(x, y -> instance(y, Ideal))
idealsOf := (R, xs) -> apply(if #xs === 1 and isListOfIdeals xs#0 then toList xs#0 else xs, x -> idealOf(R, x))

-- The module that an argument list stands for: a module itself, or else R modulo the ideal.
moduleOf := (R, xs) -> if #xs === 1 and instance(xs#0, Module) then xs#0 else comodule idealOf(R, xs)
