-- Intersections, quotients and saturations of ideals in an ordinary ring, from Gröbner bases that
-- the routes compute.
--
-- needs: ../../routes/eliminating.m2, ../../routes/orders.m2, ../../routes/routes.m2, ./checks.m2
-- needs: ./workarounds.m2
-- exports: colonByElement, saturationByElement, meetOf, colonOf, saturationBy, simplified

-- Whether Bayer's method beats elimination, which takes a step for each power of f that it removes.
suitsBayer := (I, f) -> (
    R := ring I;
    isGraded := all(degrees R, d -> d === {1}) and isHomogeneous I and isHomogeneous f;
    isField coefficientRing R and (isGraded or size f === 1 and any(I_*, g -> totalDegree g > 100)))

-- Bayer's method: for homogeneous polynomials in grevlex with a last variable t = f, dividing a basis
-- by t divides the ideal by f. `divide` takes a matrix and that variable. A variable h makes them
-- homogeneous. With a basis as generators, h brings no new components, which would only cost time.
byLastVariable := (I, f, divide, proof) -> (
    R := ring I;
    (n, d) := (numgens R, totalDegree f);
    S := kept(R, ("m2js: with a last variable", d), () ->
        (coefficientRing R)(monoid[Variables => n + 2, Degrees => append(toList(n + 1 : 1), d)]));
    (h, t) := (S_n, S_(n + 1));
    there := row -> homogenize((map(S, ring row, take(gens S, n))) row, h);
    generators' := if isHomogeneous I then gens I else gens gb first withAnyBasis(I, proof);
    G := basisRowOf(ideal there generators' + ideal(t - (there matrix {{f}})_(0, 0)), proof);
    ideal compress (map(R, S, join(gens R, {1_R, f}))) first divide(G, t))

colonByElement := (I, f, proof) -> (
    if support f === {} and isField coefficientRing ring I then I
    else if suitsBayer(I, f) then byLastVariable(I, f, (G, t) -> divideByVariable(G, t, 1), proof)
    else ideal matrix(ring I, {apply((intersectionOf(I, ideal f, proof))_*, g -> g // f)}))

saturationByElement := (I, f, proof) -> (
    if support f === {} and isField coefficientRing ring I then I
    else if suitsBayer(I, f) then byLastVariable(I, f, divideByVariable, proof)
    else saturationOf(I, f, proof))

-- The intersection of a list of ideals. By halves, which keeps the ideals on the way small.
meetOf := null
meetOf = (Is, proof) -> (
    if #Is === 1 then return Is#0;
    half := #Is // 2;
    intersectionOf(meetOf(take(Is, half), proof), meetOf(drop(Is, half), proof), proof))

-- The intersection, over the generators f of J, of an ideal `part f` that contains I : f.
overGenerators := (I, J, part, proof) -> (
    generators' := select(J_*, f -> f != 0);
    if #generators' === 0 then return ideal 1_(ring I);
    common := part first generators';
    for f in drop(generators', 1) do
        if not liesIn(f * common, I, proof) then common = intersectionOf(common, part f, proof);
    common)

colonOf := (I, J, proof) -> overGenerators(I, J, f -> colonByElement(I, f, proof), proof)

saturationBy := (I, J, proof) -> overGenerators(I, J, f -> saturationByElement(I, f, proof), proof)

-- Fewer generators, where they are cheap to find.
simplified := I -> if isHomogeneous I or areSmall {I} then trimmed I else I
