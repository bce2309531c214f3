-- Runs four-ti-two.sh on a matrix in 4ti2's text format. The FourTiTwo package evaluates every row of
-- the answer as code, which is slow for a large basis, and fails where a path has a space in it.
(script, matrixText, seconds) -> (
    quoted := text -> "'" | replace("'", "'\"'\"'", text) | "'";
    project := temporaryFileName();
    (project | ".mat") << matrixText << close;
    name := baseFilename project;
    folder := substring(0, #project - #name, project);
    -- Where the user has told M2 to look, and where M2 keeps the programs that come with it.
    programs := demark(":", append(
        if programPaths#?"4ti2" then {programPaths#"4ti2"} else {}, prefixDirectory | currentLayout#"programs"));
    get("!exec sh -c " | demark(" ", apply({script, "sh", folder, name, seconds, programs}, quoted))))
