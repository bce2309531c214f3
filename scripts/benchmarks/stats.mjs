// Chain steps a second in exactTest, on the build: `pnpm build && node scripts/benchmarks/stats.mjs`.
// Each figure is the median of five whole calls, so it includes the fit, the burn-in (whose steps
// are not counted), the error estimate and the pauses for the event loop.
import { cpus } from "node:os";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { exactTest } from "@m2js/stats";
import { median } from "./measure.mjs";

const STEPS = 2e6;
const TARGET = 2e6;

// Job satisfaction by income, from Agresti's Categorical Data Analysis.
const job = [
  [1, 3, 10, 6],
  [2, 3, 10, 7],
  [1, 6, 14, 12],
  [0, 1, 9, 11],
];
const square = (length, count) =>
  Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => count(i, j)));
const cases = [
  ["4×4, probability", job, { statistic: "probability" }],
  ["4×4, pearson", job, { statistic: "pearson" }],
  ["4×4, deviance", job, { statistic: "deviance" }],
  ["4×4, counts × 10^6", job.map((row) => row.map((count) => count * 1e6)), {}],
  ["4×4, a structural zero", job, { structuralZeros: [[3, 0]] }],
  ["10×10, about 10 a cell", square(10, (i, j) => 7 + ((i * j) % 7)), {}],
  ["30×30, 90 observations", square(30, (i, j) => Number((i + j) % 10 === 0)), {}],
];

const session = new Session(localSpawn());
const report = {};
for (const [name, table, options] of cases) {
  await exactTest(session, table, { ...options, steps: 1e5 });
  const runs = [];
  for (let seed = 1; seed <= 5; seed++) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    const result = await exactTest(session, table, { ...options, steps: STEPS, seed });
    const { user, system } = process.cpuUsage(usage);
    runs.push({ wall: (performance.now() - start) / 1e3, cpu: (user + system) / 1e6, result });
  }
  const millions = (clock) =>
    Number((STEPS / median(runs.map((run) => run[clock])) / 1e6).toFixed(1));
  report[name] = {
    "million steps/s": millions("wall"),
    "per CPU second": millions("cpu"),
    "steps per independent table": Math.round(
      STEPS / median(runs.map(({ result }) => result.effectiveSampleSize)),
    ),
  };
}
await session.close();
console.log(
  `Node ${process.version}, ${cpus()[0].model}; the target is ${TARGET / 1e6} million steps/s at 4×4`,
);
console.table(report);
