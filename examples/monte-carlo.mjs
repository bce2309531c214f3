// Two conics meet in four complex points. How many are real, for random conics? With independent
// normal coefficients, of variance 2 on xy, x and y and of variance 1 on the rest, the mean is
// √4 = 2 (Shub and Smale). A pool of two sessions shares out the trials.
//   node examples/monte-carlo.mjs
import { createPool } from "m2js";

const TRIALS = 200;
const VARIANCES = { "x^2": 1, "y^2": 1, 1: 1, "x*y": 2, x: 2, y: 2 };

async function randomConic(session) {
  const uniform = await session.evaluate("apply(6, i -> {random 1., random 1.})");
  const terms = Object.entries(VARIANCES).map(([monomial, variance], index) => {
    const [u, v] = uniform[index];
    const normal = Math.sqrt(-2 * variance * Math.log(1 - u)) * Math.cos(2 * Math.PI * v);
    return `(${normal.toFixed(6)})*${monomial}`;
  });
  return terms.join(" + ");
}

async function realPoints(session) {
  const conics = [await randomConic(session), await randomConic(session)];
  return (await session.solve(conics, { real: true })).length;
}

const pool = await createPool({ size: 2 });
try {
  // The seed fixes M2's random numbers for each trial, whichever session gets it.
  const counts = await pool.map(Array(TRIALS).keys(), realPoints, { seed: 1, timeout: 60_000 });
  for (const points of [0, 2, 4]) {
    console.log(`${points} real points: ${counts.filter((count) => count === points).length}`);
  }
  console.log(`mean: ${counts.reduce((sum, count) => sum + count) / TRIALS}`);
} finally {
  await pool.close();
}
