/** log Γ(a + 1), where 2a is a whole number. */
function logFactorial(a: number): number {
  let sum = Number.isInteger(a) ? 0 : Math.log(Math.PI) / 2;
  for (let factor = a; factor > 0; factor--) sum += Math.log(factor);
  return sum;
}

/** The chance that a χ² variable exceeds `value`, with full relative precision far in the tail. */
export function chiSquareTail(value: number, degreesOfFreedom: number): number {
  if (degreesOfFreedom === 0 || value <= 0) return 1;
  const [a, x] = [degreesOfFreedom / 2, value / 2];
  const scale = Math.exp(a * Math.log(x) - x - logFactorial(a));
  if (x < a + 1) {
    // The power series of the lower incomplete gamma function.
    let sum = 0;
    for (let k = 1, term = 1; term > sum * 1e-17; term *= x / (a + k++)) sum += term;
    return 1 - scale * sum;
  }
  // Legendre's continued fraction for the upper one, from a depth at which it has settled.
  let rest = 0;
  for (let k = 200 + degreesOfFreedom; k > 0; k--)
    rest = (k * (a - k)) / (x - a + 2 * k + 1 + rest);
  return (scale * a) / (x - a + 1 + rest);
}
