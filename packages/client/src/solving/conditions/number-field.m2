-- A basis of I together with m(form), where m has these coefficients, from the leading one down.
--
-- exports: basisWithRelation

basisWithRelation := (I, form, coefficients') -> (
    image' := 0_(ring I);
    for c in coefficients' do image' = (image' * form + c) % I;
    first entries gens gb(I + ideal image'))
