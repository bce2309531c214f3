-- Runs phc.sh where M2 runs, and returns what it printed. M2's own PHCpack package is not used: it
-- rewrites letters in variable names, and keeps its temporary files until M2 ends.
pipe := null;

(script, arguments, system) -> (
    -- An interrupt cannot be caught, so the call after it closes the pipe that it left.
    if pipe =!= null and isOpen pipe then try close pipe;
    quoted := text -> "'" | demark("'\\''", separate("'", text)) | "'";
    pipe = openInOut("!exec sh -c " | demark(" ", apply(join({script, "phc"}, arguments), quoted)));
    pipe << system << closeOut;
    get pipe)
