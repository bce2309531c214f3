// Where on the circle x² + y² = 3 is f = x²y largest and smallest? At such a point the gradient of
// f is a multiple of the circle's. Solving that exactly finds every candidate, not a local optimum.
//   node examples/lagrange.mjs
import { ring, solve } from "m2js";

const R = await ring(["x", "y", "λ"]);
const f = R.polynomial("x^2 y");
const constraint = R.polynomial("x^2 + y^2 - 3");
const lagrangian = f.subtract(R.polynomial("λ").multiply(constraint));

const gradient = R.variables.map((variable) => lagrangian.derivative(variable));
const candidates = (await solve(gradient, { real: true })).map(({ point: { x, y } }) => ({
  place: `(${x.re.toFixed(6)}, ${y.re.toFixed(6)})`,
  value: x.re ** 2 * y.re,
}));

console.log(`${candidates.length} critical points`);
for (const [name, pick] of Object.entries({ maximum: Math.max, minimum: Math.min })) {
  const best = pick(...candidates.map(({ value }) => value));
  const places = candidates.filter(({ value }) => value === best).map(({ place }) => place);
  console.log(`${name} ${best.toFixed(6)} at ${places.join(" and ")}`);
}
