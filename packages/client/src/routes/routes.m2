-- The one way to a Gröbner basis and to an elimination ideal. It follows flattening.m2.
-- With `proof`, no step's correctness rests on a random choice.

-- The reduced basis of I. It stays attached, so `gb I`, `dim I` and `f % I` then use it.
basisOf := (I, proof) -> gb I

-- (J, there, back): the same ideal with a basis attached, in whichever order is quickest, and the
-- maps between the two rings. For questions whose answer does not depend on the order.
withAnyBasis := (I, proof) -> (basisOf(I, proof); (I, identity, identity))

-- The polynomials of I that are free of a list of variables, in the same ring.
eliminationOf := (I, variables, proof) -> eliminate(variables, I)

-- Whether the host has msolve.
hasMsolve := () -> run "command -v msolve >/dev/null 2>&1" === 0

-- What msolve writes for a list of command-line words and an input text; null if it is missing or fails.
runMsolve := (words, input') -> if hasMsolve() then (
    (source', target') := (temporaryFileName(), temporaryFileName());
    source' << input' << close;
    quoted := word -> "'" | replace("'", "'\"'\"'", word) | "'";
    status' := run(demark(" ", apply(join({"msolve", "-f", source', "-o", target'}, words), quoted)) | " >/dev/null 2>&1");
    answer := if status' === 0 and fileExists target' then get target';
    for file in {source', target'} do if fileExists file then removeFile file;
    answer)
