import type { Kind } from "../compare.js";
import { flatOverField, overField } from "../settings.js";
import { ideal } from "../singular.js";

const measuring = (operation, holds): Kind => ({
  operation,
  over: overField,
  draw(draw) {
    const I = draw.ideal();
    return { args: [I], holds: (n) => holds(n, ideal(I)) };
  },
});

const graded = (operation, over, holds): Kind => ({
  operation,
  over,
  draw(draw) {
    const { variables, degrees = variables.map(() => 1) } = draw.setting;
    const I = draw.forms();
    return { args: [I], holds: (result) => holds(result, ideal(I), `intvec(${degrees})`) };
  },
});

const isGraded = (setting) => overField(setting) && !setting.isTower;

/** The Hilbert function of these small ideals is a polynomial from this degree on. */
const FAR = 12;

function bettiRows({ entries, totals }) {
  const height = 1 + Math.max(...entries.map(({ degree, index }) => degree - index));
  const cells = Array(height * totals.length).fill(0);
  for (const { degree, index, rank } of entries)
    cells[(degree - index) * totals.length + index] += rank;
  return cells.join(",");
}

export const invariants = [
  measuring("dimension", (n, I) => `dim(std(${I} + rel)) == ${n}`),
  measuring("codimension", (n, I) =>
    n === Infinity ? `isUnit(${I})` : `dim(std(rel)) - dim(std(${I} + rel)) == ${n}`,
  ),
  measuring("degree", (n, I) => `degreeOf(${I}) == ${n}`),
  graded("hilbertSeries", isGraded, (series, I, degrees) =>
    series.coefficients(7).map((n, d) => `partDimension(${I}, ${d}, ${degrees}) == ${n}`),
  ),
  graded(
    "hilbertPolynomial",
    (setting) => isGraded(setting) && !setting.degrees,
    (f, I) =>
      [0, 1, 2, 3].map(
        (k) => `size(kbase(std(${I} + rel), ${FAR + k})) == ${f.evaluate({ i: FAR + k })}`,
      ),
  ),
  graded(
    "betti",
    flatOverField,
    (table, I, degrees) => `bettiRows(${I}, ${degrees}) == "${bettiRows(table)}"`,
  ),
];
