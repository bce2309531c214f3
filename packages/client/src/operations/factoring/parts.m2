-- Takes the result of `factor` apart, as {unit, {{factor, power}, ...}}. M2 wraps a negative
-- integer's in Minus, and lists zero and a polynomial's constant as if they were factors.
--
-- exports: factorParts

factorParts := product' -> (
    sign := if instance(product', Minus) then -1 else 1;
    powers := apply(toList if sign < 0 then product'#0 else product', p -> {p#0, p#1});
    isUnit' := p -> p#0 == 0 or instance(p#0, RingElement) and all(exponents p#0, e -> all(e, zero));
    one := if #powers === 0 then 1 else 1_(ring first first powers);
    {sign * one * product(select(powers, isUnit'), p -> p#0^(p#1)), select(powers, p -> not isUnit' p)})
