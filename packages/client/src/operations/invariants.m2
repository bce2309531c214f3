-- Hilbert series. It follows flattening.m2.

-- For anything else, M2 would answer for the leading terms without a word.
graded := M -> if isHomogeneous M then M else error "expected a homogeneous ideal or a graded module"

-- The terms of the numerator, and the degree and power of each factor 1 - T^d of the denominator.
seriesParts := series -> {
    listForm value numerator series,
    apply(toList denominator series, power -> {first exponents(1 - value power#0), power#1})}
