-- Buchberger's algorithm for generators whose forms of highest degree are a regular sequence. Their
-- degrees then give the Hilbert series, which spares it most of the pairs that reduce to zero.

degreesIn := row -> apply(first entries row, f -> first degree f)

-- A basis of homogeneous generators, on the word that they are regular; null if that takes over some seconds.
hintedWithin := (row, seconds) -> (
    T := (degreesRing ring row)_0;
    gb(row, Hilbert => product(degreesIn row, d -> 1 - T^d), StopBeforeComputation => true);
    basisWithin(row, seconds))

-- Whether those forms meet in as low a dimension as their number allows. A prime can only raise that
-- dimension, and so can a hint that is wrong, so true is proven. It is false if some seconds do not tell.
isRegular := (row, seconds) -> numcols row <= numgens ring row and (
    image' := if char ring row > 0 then row else modulo'(32749, row);
    forms := apply(degreesIn row, first entries image', part);
    G := if all(forms, f -> f != 0) then try hintedWithin(matrix {forms}, seconds);
    G =!= null and (leads := monomialIdeal leadTerm G) != 1 and codim leads === numcols row)

-- The basis of a row in a named grevlex ring; null if the row is not regular, or that takes over some seconds.
guidedBasis := (row, seconds) -> if isRegular(row, if seconds === infinity then seconds else seconds / 4) then (
    G := hintedWithin(homogenized row, seconds);
    if G =!= null then dehomogenized(ring row, gens G))
