-- Buchberger's algorithm for generators whose forms of highest degree are a regular sequence. Their
-- degrees then give the Hilbert series, which spares it most of the pairs that reduce to zero.

degreesIn := row -> apply(first entries row, f -> first degree f)

-- Whether those forms meet in as low a dimension as their number allows. A prime can only raise that
-- dimension, so true is proven. It is false if some seconds do not tell.
isRegular := (row, seconds) -> numcols row <= numgens ring row and (
    image' := if char ring row > 0 then row else modulo'(32749, row);
    G := basisWithin(ideal apply(degreesIn row, first entries image', part), seconds);
    G =!= null and (leads := monomialIdeal leadTerm G) != 1 and codim leads === numcols row)

-- The basis of a row in a named grevlex ring; null if the row is not regular, or that takes over some seconds.
-- The series must be certain, since M2 aborts on a wrong one.
guidedBasis := (row, seconds) -> if isRegular(row, if seconds === infinity then seconds else seconds / 4) then (
    H := homogenized row;
    T := (degreesRing ring H)_0;
    gb(H, Hilbert => product(degreesIn row, d -> 1 - T^d), StopBeforeComputation => true);
    G := basisWithin(H, seconds);
    if G =!= null then dehomogenized(ring row, gens G))
