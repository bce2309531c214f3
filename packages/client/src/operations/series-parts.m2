-- The terms of a Hilbert series' numerator, and the degree and power of each factor 1 - T^d of its denominator.
--
-- exports: seriesParts

seriesParts := series -> {
    listForm value numerator series,
    apply(toList denominator series, power -> {first exponents(1 - value power#0), power#1})}
