-- The ML degree of any model: over its components, the number of solutions of the Lagrange
-- equations u_i = p_i (l_0 + sum_j l_j dg_j/dp_i), for generic data u. The g_j are as many generic
-- combinations of the component's equations as its codimension. Generic data have no solution at a
-- singular point or with a coordinate 0, so nothing needs saturating away.
-- `numbers` seed a generator of our own, so that every call uses the same data.
--
-- needs: @m2js/client/internal#decompositionModule, @m2js/client/internal#routesModule
-- exports: mlDegreeOf

mlDegreeOf := (I, numbers, prime) -> (
    state := first numbers;
    generic := () -> state = (powermod(state, 65537, prime) + last numbers) % prime;
    x := local x;
    rational := QQ(monoid ring I);
    J := substitute(I, vars rational);
    -- A variable that lies in the ideal is a structural zero, at which there are no data.
    possible := positions(gens rational, p -> p % basisOf(J, false) != 0);
    n := #possible;
    sum(primesOf(J, false), component -> (
        c := codim component - (numgens rational - n);
        S := (ZZ/prime)(monoid[Variables => n + c + 1, VariableBaseName => x]);
        images := apply(numgens rational, i -> (k := position(possible, j -> j == i); if k === null then 0_S else S_k));
        cleared := apply(component_*, f -> f * lcm apply(listForm f, (e, a) -> denominator a));
        equations := apply(cleared, f -> sum(listForm f, (e, a) -> lift(a, ZZ) * product(images, e, (p, k) -> p^k)));
        lagrangian := 0_S + sum(c, j -> S_(n + j) * sum(equations, f -> generic() * f));
        critical := apply(n, i -> S_i * (S_(n + c) + diff(S_i, lagrangian)) - generic());
        solutions := ideal(equations | critical | {sum(n, i -> S_i) - 1});
        leads := ideal leadsOf(solutions, false);
        if leads == 1 then 0 else degree leads)))
