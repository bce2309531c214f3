-- Buchberger's algorithm for generators whose forms of highest degree are a regular sequence. Their
-- degrees then give the Hilbert series, which spares it most of the pairs that reduce to zero.
--
-- needs: ./outcomes.m2, ./rings.m2, ./task.m2, ./turns.m2
-- exports: byGuidedBasis

-- Whether those forms meet in as low a dimension as their number allows. A prime can only raise that
-- dimension, so true is proven.
isRegular := row -> (
    image' := if char ring row > 0 then row else modulo'(32749, row);
    highest := rowOf(ring image', apply(degreesIn row, first entries image', part));
    leads := monomialIdeal leadTerm basisInTurns highest;
    leads != 1 and codim leads === numcols row)

-- For a task in grevlex. The series must be certain, since M2 aborts on a wrong one.
byGuidedBasis := task -> (
    row := task#"row";
    if numcols row === 0 or not isRegular row then return declined "the forms of highest degree are no regular sequence";
    H := homogenized row;
    T := (degreesRing ring H)_0;
    gb(H, Hilbert => product(degreesIn row, d -> 1 - T^d), StopBeforeComputation => true);
    wantedPart(dehomogenized(ring row, gens basisInTurns H), task))
