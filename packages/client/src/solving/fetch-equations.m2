-- What a Ref holds, in a form that has a value: a Gröbner basis or matrix stands for its entries.
-- Both argument and result are wrapped in a list, so that a sequence stays one thing.
wrapped -> apply(wrapped, x -> (
    if instance(x, GroebnerBasis) then ideal gens x
    else if instance(x, Matrix) then ideal flatten x
    else x))
