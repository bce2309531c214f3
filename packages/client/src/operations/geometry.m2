-- Jacobians, singular points and projective closures.
--
-- needs: ../arguments/flattening.m2, ../arguments/inputs.m2, ../routes/routes.m2, ./ambient.m2
-- needs: ./checked/colons.m2
-- exports: jacobianOf, singularLocusOf, projectiveClosure

jacobianOf := (R, fs) -> (
    demandOrdinary R;
    if #fs === 0 then map(R^0, R^(numgens R), 0) else matrix(R, table(fs, gens R, (f, x) -> diff(x, f))))

-- The Jacobian criterion needs the codimension, which can differ between components. Ext^c is
-- supported on those of codimension c, and otherwise only on points that are singular anyway.
singularLocusOf := (R, I, proof) -> (
    demandOrdinary R;
    if isField R then return ideal 1_R;
    (preimage', back) := preimages(R, {I});
    J := ideal compress gens first preimage';
    P := ring J;
    if 1_P % basisOf(J, proof) == 0 or J == 0 then return ideal 1_R;
    derivatives := jacobianOf(P, J_*);
    rankBelow := c -> minors(c, derivatives, Strategy => if c > 4 then Bareiss else Cofactor);
    least := codim J;
    locus := J + rankBelow least;
    -- No component has a codimension above the number of equations.
    for c from least + 1 to min(numgens J, numgens P) do (
        support' := annihilator Ext^c(comodule J, P^1);
        if codim support' === c then locus = meetOf({locus, support' + rankBelow c}, proof));
    idealOf(R, {unique select((back locus)_*, f -> f != 0)}))

-- The homogenized generators can vanish on too much at infinity. Those of a basis whose order
-- compares degrees first do not.
projectiveClosure := (R, I, h, proof) -> (
    demandOrdinary R;
    if any(I_*, f -> member(h, support f))
    then error("the ideal already has ", toString h, " in it: homogenize with another variable");
    weights := flatten degrees R;
    P := (coefficientRing R)(monoid[Variables => numgens R, Degrees => weights]);
    basis' := (map(R, P, gens R)) gens basisOf((map(P, R, gens P)) I, proof);
    H := idealOf(R, {apply(first entries basis', f -> homogenize(f, h, weights))});
    confirm(isHomogeneous H, "homogenize");
    H)
