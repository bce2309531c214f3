-- One variable t eliminated from two polynomials f and g, where f is monic in t.
--
-- The quotient by f is then free over the other variables, and the determinant of multiplication by g
-- is the resultant. It generates the elimination ideal if it is squarefree: a factor by which it is too
-- large would divide all the next smaller minors, and so divide the determinant twice.
--
-- The work is done by FLINT, the library behind M2's own matrices and factoring.
--
-- needs: ../../host/foreign.m2, ../../host/fork.m2, ../msolve/input.m2, ./outcomes.m2
-- exports: byResultant

-- Room for any of FLINT's structures. It is never freed, as the fork ends with the route.
newStructure := () -> pointerAt callC("calloc", {1, 8192})

FlintGrevlex := 2

-- For a task that eliminates one variable. It runs only in a fork, since FLINT ignores an interrupt.
byResultant := task -> (
    if not isFork() then return declined "it needs a fork";
    row := task#"row";
    (n, p, context) := (numgens ring row, char ring row, newStructure());
    prefix := if p === 0 then "fmpz_mpoly_" else "nmod_mpoly_";
    callC(prefix | "ctx_init", join({context, n, FlintGrevlex}, if p === 0 then {} else {p}));
    flint := (name, arguments) -> callC(prefix | name, append(arguments, context));
    check' := (name, arguments) -> if intAt flint(name, arguments) === 0 then error("overflow in FLINT's ", name);
    (f, g, r, factors) := apply(1 .. 4, i -> newStructure());
    for polynomial in {f, g, r} do flint("init", {polynomial});
    names' := cArrayOf apply(n, i -> "x" | toString i);
    for i to 1 do if intAt flint("set_str_pretty", {(f, g)#i, generatorsText row_{i}, names'}) =!= 0
        then error "FLINT cannot read a polynomial";
    check'("resultant", {r, f, g, 0});
    if intAt flint("is_zero", {r}) =!= 0 then return declined "the resultant is zero";
    flint("factor_init", {factors});
    check'("factor_squarefree", {factors, r});
    for i to wordAt flint("factor_length", {factors}) - 1 do
        if wordAt flint("factor_get_exp_si", {factors, i}) > 1 then return declined "the resultant is not squarefree";
    stringAt flint("get_str_pretty", {r, names'}))
