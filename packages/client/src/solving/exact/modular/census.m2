-- A system modulo some primes. For the first few of them it gives {dimension, number of solutions,
-- basis as text}. It follows system.m2 and routes.m2.
--
-- Each polynomial that must not vanish gets a further variable for its reciprocal.
rings := new MutableHashTable;

(n, equations, nonzero, primes, mostSolutions) -> (
    R := kept(rings, n + #nonzero, () -> QQ(monoid [Variables => n + #nonzero]));
    widened := terms' -> apply(terms', term -> {term#0, join(term#1, #nonzero : 0)});
    reciprocals := apply(#nonzero, k -> R_(n + k) * polynomialFrom(R, widened nonzero#k) - 1);
    row := matrix {join(apply(equations, f -> polynomialFrom(R, widened f)), reciprocals)};
    measure := leads -> if leads == 1 then {-1, 0} else if dim leads > 0 then {dim leads, 0} else {0, degree leads};
    texts := basesModulo(row, primes, G -> measure monomialIdeal leadTerm G === {0, mostSolutions});
    if texts === null then return null;
    measureOf := memoize(leads -> measure monomialIdeal rowOfText(R, leads));
    apply(texts, text -> append(measureOf replace("(x[^-+,\\s]*)[^,]*", "$1", text), text)))
