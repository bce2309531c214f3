/** The equations for the cyclic roots in these unknowns. */
export function cyclic(names) {
  const product = (start, length) =>
    Array.from({ length }, (_, k) => names[(start + k) % names.length]).join("*");
  const sums = names
    .slice(1)
    .map((_, i) => names.map((__, start) => product(start, i + 1)).join(" + "));
  return [...sums, `${names.join("*")} - 1`];
}
