-- The routes that M2 itself computes, other than Buchberger's algorithm.
--
-- needs: ./engines.m2, ./guided.m2, ./hilbert-driven.m2, ./modular.m2, ./order-change.m2, ./resultant.m2
-- needs: ./rings.m2, ./task.m2
-- exports: computationOf

computations := hashTable {
    "guided" => byGuidedBasis,
    "f4" => task -> wantedPart(byMathicgb(task#"row", true), task),
    "mgb" => task -> wantedPart(byMathicgb(task#"row", false), task),
    "linear algebra" => task -> dehomogenized(ring task#"row", byLinearAlgebra homogenized task#"row"),
    "modular" => byManyPrimes,
    "resultant" => byResultant,
    "fglm" => byOrderChange,
    "hilbert" => byHilbertSeries}

-- The function of a route. It takes a task, and gives a row, text or an outcome.
computationOf := route -> computations#route
