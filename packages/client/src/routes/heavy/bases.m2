-- The two main routes: to a basis for a graded order, and from that to a basis for any other.
-- Each takes a row from `namedRow`, and gives a row or text.

-- The generators of an ideal in a named ring with some order.
namedRow := (I, steps) -> withoutDenominators moved(namedRing(coefficientRing ring I, numgens ring I, steps), gens I)

-- Whether an order compares a degree in all variables first. F4 is slow in others.
isGraded := (steps, n) -> (weights := last first steps; instance(weights, VisibleList) and #weights === n and min weights > 0)

byMsolve := (row, wishes) -> if wish(wishes, "leads", false) then msolveLeads row else msolveBasis(row, 0)

gradedBasis := (row, isGrevlex, wishes) -> (
    if isGrevlex and usesMsolve(row, wishes) then (
        text := try byMsolve(row, wishes);
        if text =!= null then return text;
        if wishes#?"strategy" then error "msolve has failed");
    if char ring row > 0 then return overPrimeField(row, isGrevlex);
    if wishes#"proof" then return if isGrevlex and (G := guidedBasis(row, infinity)) =!= null then G else gens gb row;
    if not wish(wishes, "leads", false) then return liftedBasis(numgens ring row, imagesOf(row, isGrevlex, wish(wishes, "engine", null)), null);
    -- A vote takes too few primes for a trial of the engines to pay.
    nextImage := imagesOf(row, isGrevlex, "mathicgb");
    byMajority(count -> apply(count, i -> ((p, weight, image') := nextImage(); (leadsText image', weight)))))

-- Where the generators are nearly a basis already, no primes are needed.
grevlexBasis := (row, wishes) -> (
    known := wish(wishes, "grevlex", null);
    if known =!= null then return moved(ring row, known);
    if not wishes#?"strategy" and not wishes#?"tried" and isQuick row then return gens gb row;
    reducedBasis asRow(ring row, gradedBasis(row, true, wishes)))

-- For a basis: how many points it has, or infinity.
pointsOf := G -> (leads := monomialIdeal leadTerm G; if leads == 1 then 0 else if dim leads === 0 then degree leads else infinity)

-- The change of order holds square matrices of this size.
MostPoints := 4096

-- From a basis for a graded order, the part of the basis for the order `steps` that is free of the first k variables.
converted := (G, steps, k, proof) -> (
    count := pointsOf G;
    if count === 0 then "1"
    else if count <= MostPoints then byOrderChange(G, count, namedRing(coefficientRing ring G, numgens ring G, steps), k, false)
    else if char ring G > 0 then hilbertDriven(G, steps, k)
    else convertedOverRationals(G, steps, k, proof))

-- The same from generators in grevlex.
convertedBasis := (row, steps, k, wishes) -> (
    G := if k > 0 then graphBasis(row, k);
    converted(if G === null then grevlexBasis(row, wishes) else G, steps, k, wishes#"proof"))
