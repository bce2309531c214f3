-- A basis of the matrix's integer kernel that is short when coordinate i is scaled by weights#i.
--
-- exports: shortKernelBasis

shortKernelBasis := (rows, weights) -> (
    reduced := LLL(diagonalMatrix weights * syz matrix rows);
    apply(entries transpose reduced, v -> apply(v, weights, (a, w) -> a // w)))
