-- One variable t eliminated from two polynomials f and g, where f is monic in t.
--
-- The quotient by f is then free over the other variables, and the determinant of multiplication by g
-- is the resultant. It generates the elimination ideal if it is squarefree: a factor by which it is too
-- large would divide all the next smaller minors, and so divide the determinant twice.
--
-- The work is done by FLINT, the library behind M2's own matrices and factoring.

-- Whether a row of polynomials, whose first variable is to go, suits this route.
hasMonicPair := row -> numcols row === 2 and any(first entries row, f -> (
    d := max apply(exponents f, first);
    d > 0 and all(exponents f, e -> first e < d or sum e === d)))

-- Room for any of FLINT's structures. It is never freed, as the fork ends with the route.
newStructure := () -> pointerAt callC("calloc", {1, 8192})

FlintGrevlex := 2

-- For a row in a named grevlex ring: the text of the elimination ideal's basis, or null if this cannot tell it.
byResultant := row -> if isFork then (
    (n, p, context) := (numgens ring row, char ring row, newStructure());
    prefix := if p === 0 then "fmpz_mpoly_" else "nmod_mpoly_";
    callC(prefix | "ctx_init", join({context, n, FlintGrevlex}, if p === 0 then {} else {p}));
    flint := (name, arguments) -> callC(prefix | name, append(arguments, context));
    check' := (name, arguments) -> if not isTrueAt flint(name, arguments) then error "FLINT has failed";
    (f, g, r, factors) := apply(1 .. 4, i -> newStructure());
    for polynomial in {f, g, r} do flint("init", {polynomial});
    names' := arrayOf apply(n, i -> "x" | toString i);
    for i to 1 do if isTrueAt flint("set_str_pretty", {(f, g)#i, withStars(row_(0, i), p), names'}) then return null;
    check'("resultant", {r, f, g, 0});
    if isTrueAt flint("is_zero", {r}) then return null;
    flint("factor_init", {factors});
    check'("factor_squarefree", {factors, r});
    for i to wordAt flint("factor_length", {factors}) - 1 do
        if wordAt flint("factor_get_exp_si", {factors, i}) > 1 then return null;
    stringAt flint("get_str_pretty", {r, names'}))
