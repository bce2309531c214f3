import type { BigFloat } from "@m2js/algebra-types";

function compare(a: BigFloat, b: BigFloat): number {
  const { mantissa } = a.subtract(b);
  return mantissa < 0n ? -1 : Number(mantissa > 0n);
}

/** Real solutions first; then by their keys, of which the first that differs decides. */
export function inOrder<S extends { readonly isReal: boolean }>(
  entries: readonly { readonly solution: S; readonly keys: readonly BigFloat[] }[],
): S[] {
  return [...entries]
    .sort((a, b) => {
      let order = Number(b.solution.isReal) - Number(a.solution.isReal);
      for (let k = 0; order === 0 && k < a.keys.length; k++) order = compare(a.keys[k], b.keys[k]);
      return order;
    })
    .map(({ solution }) => solution);
}
