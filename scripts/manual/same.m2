-- Whether a value that came back from the client equals the original, by M2's own tests.
-- A whole real goes back as an integer, so containers are compared item by item.
same := null
same = (a, b) -> (
    a === b
    or instance(a, Number) and instance(b, Number) and (a == b or not isANumber a and not isANumber b)
    or class a === class b and (
        if instance(a, BasicList) and not instance(a, Vector)
        then #a === #b and all(#a, i -> same(a#i, b#i))
        else if member(class a, {HashTable, Set, Tally})
        then #a === #b and all(pairs a, p -> any(pairs b, q -> same(p, q)))
        -- Ring maps have no ==, and === tells b*d/c from the equal c^2/d over a quotient ring.
        else if class a === RingMap
        then source a === source b and target a === target b and entries a.matrix == entries b.matrix
        else try (a == b) === true else false))

returned -> same(oo, returned#0)
