-- Keeps a result as o1, o2, ..., and gives its class, its text and its LaTeX; or null if none is shown.
-- A text of several lines is wrapped here, since a browser would tear its exponents from their bases.
--
-- exports: displayOf

displayOf := (x, number, isQuiet, columns, longest) -> (
    if x === null then return null;
    getGlobalSymbol(OutputDictionary, "o" | toString number) <- x;
    if isQuiet then return null;
    type := toString class x;
    picture := stack {net x};
    rows := height picture + depth picture;
    isProse := instance(x, String) or instance(x, Function) or type === "DIV";
    isPlain := isProse or instance(x, Net) or instance(x, ZZ) or instance(x, Boolean);
    latex := if not isPlain and rows * width picture <= longest then (try texMath x else null);
    if rows > 1 and not isProse and width picture > columns then picture = wrap(columns, "-", picture);
    {type, toString picture, if instance(latex, String) then latex else null})
