-- The dimension of a model whose probabilities add up to 1, and that of the simplex which holds it.
-- A variable that lies in the ideal is a structural zero, and no part of the simplex.
--
-- needs: @m2js/client/internal#routesModule
-- exports: modelDimensions

modelDimensions := I -> (
    R := QQ(monoid[Variables => numgens ring I]);
    J := substitute(I, vars R);
    possible := select(gens R, p -> p % basisOf(J, false) != 0);
    dimensionOf := K -> dim ideal leadsOf(K, false);
    -- Cutting a cone with the simplex lowers its dimension by 1, unless a whole component sums to 0.
    -- Where the sum lowers the dimension, no largest component does.
    onSimplex := if isHomogeneous J and dimensionOf(J + ideal sum gens R) < dimensionOf J then dimensionOf J - 1
        else dimensionOf(J + ideal(sum gens R - 1));
    {onSimplex, #possible - 1})
