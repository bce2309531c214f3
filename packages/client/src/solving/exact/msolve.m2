-- msolve's parametrization of finitely many solutions. The client proves each solution, and confirms their number.
--
-- needs: ../../host/capabilities.m2, ../../host/helpers.m2, ../../host/pipes.m2, ../../routes/msolve/input.m2
-- exports: parametrizationByMsolve

-- {what msolve has written, its problem or null}; "missing" if the host has none
-- that will do. It is "late" after some seconds, or with `hasRival`, once the client says that it need not go on.
-- The words ask only for a parametrization, in the last variable if that can be the parameter at all.
parametrizationByMsolve := (input', isLarge, mayChoose, seconds, hasRival) -> (
    if lackOf "msolve" =!= null then (
        if isLarge or helperPath "msolve" =!= null then warnOfLack "msolve";
        return "missing");
    reportStart "msolve";
    reportProgress("msolve", {});
    job := startMsolveOn(input', {"-P", "2", "-d", "4", "-c", if mayChoose then "2" else "0"});
    rival := if hasRival then ask("rival", {}) else () -> null;
    result := awaited(() -> if rival() =!= null then "late" else job#"poll"(), if seconds === null then infinity else seconds);
    job#"stop"();
    if result === null or result === "late" then "late" else {result#"output", result#"problem"})
