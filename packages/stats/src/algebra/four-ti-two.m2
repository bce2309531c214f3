-- Runs 4ti2's `markov` on a matrix, given in 4ti2's text format, and gives the text of its answer;
-- null where 4ti2 is missing. The FourTiTwo package evaluates every row of the answer as code,
-- which is slow for a large basis, and cannot say whether the program is there.
program := null;
matrixText -> (
    if program === null then program = findProgram("4ti2", "markov -h", RaiseError => false,
        Prefix => {(".*", "4ti2-"), (".*", "4ti2_")},
        AdditionalPaths => {"/usr/lib/4ti2/bin", "/usr/lib64/4ti2/bin"});
    if program === null then return null;
    project := temporaryFileName();
    (project | ".mat") << matrixText << close;
    -- Machine integers, as newer FourTiTwo asks for: the default of arbitrary precision is slow.
    runProgram(program, "markov", "-q -p 64 '" | replace("'", "'\"'\"'", project) | "'");
    answer := get(project | ".mar");
    scan({".mat", ".mar"}, suffix -> removeFile(project | suffix));
    answer)
