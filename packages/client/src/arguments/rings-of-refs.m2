-- The rings of the objects behind some Refs, each ring once. A list counts by its items.
--
-- exports: ringsOfRefs

ringsOf := null
ringsOf = x -> (
    if instance(x, VisibleList) then flatten apply(toList x, ringsOf)
    else if instance(x, Ring) then {x}
    else {try ring x else error("expected an ideal, a matrix or polynomials, but a Ref holds a value of type ", toString class x)})

ringsOfRefs := refs -> unique ringsOf refs
