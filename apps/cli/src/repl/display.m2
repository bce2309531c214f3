-- Prints a result by the methods that M2's own prompt uses, and keeps it as o1, o2, ...
-- Those methods take the number from lineNumber, which m2js also uses, so it is put back.
--
-- exports: printAsPrompt

printAsPrompt := (x, number, isQuiet, columns) -> (
    if x === null then return;
    getGlobalSymbol(OutputDictionary, "o" | toString number) <- x;
    if columns > 0 then printWidth = columns - 1;
    ours := lineNumber;
    lineNumber = number;
    for stage in (if isQuiet then {NoPrint, AfterNoPrint} else {Print, AfterPrint}) do (
        printer := lookup({Standard, stage}, class x);
        if printer =!= null then printer x);
    lineNumber = ours;)
