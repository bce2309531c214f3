-- Polynomials arrive as lists of {coefficient, exponents}, and live in rings with anonymous
-- variables. So no name of the user's reaches M2, and none of their variables is rebound.
--
-- exports: polynomialFrom, idealFrom

polynomialFrom := (R, termList) -> (
    if #termList == 0 then 0_R else sum(termList, term -> promote(term#0, R) * R_(term#1)));

idealFrom := (R, equations) -> ideal prepend(0_R, apply(equations, f -> polynomialFrom(R, f)));
