-- Radicals in any dimension, in a ring from modelOf.
--
-- Components are taken many at a time, and need not be told apart (Laplagne, 2006). While the
-- intersection so far has a polynomial that does not vanish on all of I, saturating by it leaves
-- just the components that are still missing.
--
-- needs: ../../routes/eliminating.m2, ../checked/checks.m2, ../checked/colons.m2, ./dominant.m2, ./points.m2
-- needs: ./primes.m2
-- exports: radicalInModel

-- The radical of those components of J that a largest set of independent variables parametrizes.
dominantRadical := (J, proof) -> (
    if isFewPoints J then return radicalOfPoints J;
    free := independentVariables J;
    dominant := dominantPart(J, free, proof);
    (part', length', exceptions) := (dominant#"ideal", dominant#"length", dominant#"exceptions");
    if length' === 1 then return part';
    -- No component is multiple if the points of one fibre are not.
    fibre := if #free > 0 then fibreOf(part', free, exceptions, 1, proof);
    if fibre =!= null and isFewPoints fibre and isPlainlyRadical fibre then part'
    else based(meetOf(dominantPrimes(dominant, free, proof), proof), proof))

-- The radical lies between `known`, which grows, and `found`, which shrinks.
routedRadical := (I, proof) -> (
    (known, found) := (I, dominantRadical(I, proof));
    while (missing := select(1, basisList found, f -> f % known != 0)) =!= {} do (
        rest := based(saturationByElement(known, first missing, proof), proof);
        if rest == 1 then known = extendedBy(known, missing, proof)
        else found = based(intersectionOf(found, dominantRadical(rest, proof), proof), proof));
    found)

-- For a homogeneous ideal of dimension 1: from its points on one chart after another. Null if they are too many.
radicalOfLines := (I, proof) -> (
    charts := while dim I === 1 list (
        u := first independentVariables I;
        found := partsOfLines(I, u, points -> {radicalOfPoints points}, proof);
        if found === null then return null;
        I = extendedBy(I, {u}, proof);
        first found);
    based(meetOf(charts, proof), proof))

radicalByPrimes := (I, proof) -> (
    primes := primesInModel(I, proof);
    if isPlainlyUnmixed I and sum(primes, degree) === degree I then I else based(meetOf(primes, proof), proof))

radicalInModel := (I, proof) -> (
    if I == 1 or I == 0 or isSquareFree monomialIdeal leadTerm gb I then return I;
    if isFewPoints I then return radicalOfPoints I;
    if #basisList I === 1 then return based(ideal product distinctFactors first basisList I, proof);
    -- Saturating a binomial ideal one polynomial after another can take a hundred times as long as its primes do.
    route := if suitsRoutedPrimes I and not isBinomialGenerated I then routedRadical else radicalByPrimes;
    byCharts := () -> if dim I === 1 and isHomogeneous I then radicalOfLines(I, proof);
    firstRight("radical", {byCharts, () -> route(I, proof)}, J -> gens I % J == 0))
