-- How msolve is called.
--
-- needs: ../../host/helpers.m2, ../../host/program.m2, ../heavy/text.m2
-- exports: startMsolveOn, generatorsText, msolveInput

-- Its hash tables grow as needed. To clear those of its default size takes a short run a third of its time.
FirstTableBits := "13"

-- Starts msolve on some input text, with some further words on its command line. It writes to its standard output.
startMsolveOn := (input', words) -> startProgram(join({helperPath "msolve", "-f", "input", "-s", FirstTableBits}, words), input')

-- The polynomials of a row in a named ring, as msolve reads them: "3*x0*x1^2+1,\nx1".
generatorsText := row -> replace("([0-9])x", "$1*x", demark(",\n", apply(select(first entries row, f -> f != 0), written)))

msolveInput := row -> concatenate(
    demark(",", apply(numgens ring row, i -> "x" | toString i)), "\n", toString char ring row, "\n", generatorsText row, "\n")
