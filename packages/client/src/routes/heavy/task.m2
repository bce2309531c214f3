-- What the routes are asked for. A task is a hash table:
--   "ideal"       the ideal, on which Buchberger's algorithm has begun
--   "row"         its generators in a named ring with the order that is wanted
--   "in grevlex"  a function that gives its generators in a named grevlex ring
--   "basis"       null, or a row that is a basis for some graded order
--   "is graph"    whether that is the row itself, as `graphBasis` has it
--   "eliminated", "proof", "route"   as plan.m2 says
--   "only leads"  whether the leading monomials are enough
--
-- needs: ../../host/capabilities.m2, ../orders.m2, ../quick.m2, ./rings.m2
-- exports: changed, taskFor, grevlexTask, wantedPart, pointsOf, shapeOf

changed := (table', changes) -> merge(table', hashTable changes, last)

-- Generators c y - f(t), one for each variable y that is kept, are a basis already once the y weigh
-- as much as the highest f. This is that basis, or null for generators of another form.
graphBasis := (row, k) -> (
    (polynomials, n) := (first entries row, numgens ring row);
    if k === 0 or k === n or #polynomials =!= n - k then return null;
    keptParts := apply(polynomials, f -> select(exponents f, e -> sum drop(e, k) > 0));
    if #unique keptParts < n - k or any(keptParts, es -> #es =!= 1 or sum first es > 1) then return null;
    weights := join(toList(k : 1), toList(n - k : max degreesIn row));
    order' := join({Weights => weights, Weights => apply(n, i -> if i < k then 0 else 1)}, grevlexSteps n);
    movedTo(gradedRing(coefficientRing ring row, weights, order'), row))

-- The task for an ideal. `options'` are a list of the last four fields, and "basis" if one is known.
taskFor := (I, options') -> (
    given := changed(hashTable {"eliminated" => 0, "only leads" => false, "route" => ForcedRoute, "basis" => null}, options');
    row := namedRow(I, stepsOf ring I);
    inGrevlex := once(() -> movedTo(namedRing(coefficientRing ring I, numgens ring I, grevlexSteps numgens ring I), row));
    graph := graphBasis(row, given#"eliminated");
    basis' := if given#"basis" === null then graph else movedTo(ring inGrevlex(), given#"basis");
    changed(given, {"ideal" => I, "row" => row, "in grevlex" => inGrevlex, "basis" => basis', "is graph" => graph =!= null}))

-- The task of finding the whole grevlex basis, on the way to another.
grevlexTask := task -> (
    row := task#"in grevlex"();
    changed(task, {"ideal" => kept(row.cache, "m2js: ideal", () -> ideal row), "row" => row, "eliminated" => 0, "only leads" => false}))

-- What a task wants of a whole basis.
wantedPart := (G, task) -> (
    part' := if task#"eliminated" > 0 then selectInSubring(1, G) else G;
    if task#"only leads" then leadTerm part' else part')

-- For a basis: how many points it has, or infinity.
pointsOf := G -> (
    leads := monomialIdeal leadTerm G;
    if leads == 1 then 0 else if dim leads === 0 then degree leads else infinity)

orderKind := (steps, n, k) -> (
    weights := last first steps;
    if steps === grevlexSteps n then "grevlex"
    else if k > 0 and k < n and last steps === first grevlexSteps n then "blocks"
    else if k === 0 and instance(weights, VisibleList) and #weights === n and min weights > 0 then "graded"
    else "other")

-- Whether there are two polynomials, and one is monic in the first variable.
hasMonicPair := row -> numcols row === 2 and any(first entries row, f -> (
    d := max apply(exponents f, first);
    d > 0 and all(exponents f, e -> first e < d or sum e === d)))

-- The shape that plan.m2 describes.
shapeOf := task -> (
    row := task#"row";
    hashTable {
        "characteristic" => char ring row,
        "variables" => numgens ring row,
        "degrees" => degreesIn row,
        "order" => orderKind(stepsOf ring row, numgens ring row, task#"eliminated"),
        "is binomial" => all(first entries row, f -> size f <= 2),
        "is graph" => task#"is graph",
        "has monic pair" => task#"eliminated" === 1 and hasMonicPair row,
        "points" => if task#"basis" =!= null then pointsOf task#"basis"})
