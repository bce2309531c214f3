-- The operation factorInteger.
--
-- needs: ../checked/checks.m2
-- exports: factoredInteger

factoredInteger := n -> (
    if not instance(n, ZZ) then error("expected an integer, but got a value of type ", toString class n);
    isRight := found -> value found === n and (
        n === 0 or all(toList if instance(found, Minus) then found#0 else found, power -> isPseudoprime power#0));
    firstRight("factor", {() -> factor n}, isRight))
