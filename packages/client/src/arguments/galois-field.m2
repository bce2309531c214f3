-- The field with q elements, whose generator has the given name; null if there is none.
--
-- exports: fieldOfSize

fieldOfSize := (q, name) -> (
    powers := if q > 1 then toList factor q else {};
    if #powers === 1 then (
        (p, n) := toSequence powers#0;
        if n === 1 then ZZ/p else GF(p, n, Variable => getSymbol name)))
