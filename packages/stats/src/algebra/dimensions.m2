-- The dimension of a model whose probabilities add up to 1, and that of the simplex which holds it.
-- A variable that lies in the ideal is a structural zero, and no part of the simplex.
I -> (
    R := QQ(monoid ring I);
    J := substitute(I, vars R);
    possible := select(gens R, p -> p % J != 0);
    -- Cutting a cone with the simplex lowers its dimension by 1, unless a whole component sums to 0.
    onSimplex := if isHomogeneous J then dim saturate(J, sum gens R) - 1 else dim(J + ideal(sum gens R - 1));
    {onSimplex, #possible - 1})
