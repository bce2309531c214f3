// Timing, and the baseline that m2js is held against.
import { spawn } from "node:child_process";
import { findM2 } from "@m2js/local-spawn";
import { M2_ARGUMENTS } from "@m2js/protocol";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The milliseconds that `work` takes: the mean of `repeats` runs, one after another. */
export async function time(work, repeats = 1) {
  const start = performance.now();
  for (let run = 0; run < repeats; run++) await work();
  return (performance.now() - start) / repeats;
}

/** The median time of each piece of work. They take turns, so that noise falls on all alike. */
export async function race(works, { rounds = 5, repeats = 1 } = {}) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) times[index].push(await time(work, repeats));
  }
  return times.map(median);
}

export const round = (value) => String(Number(value.toPrecision(value >= 1000 ? 4 : 3)));
export const ms = (value) => `${round(value)} ms`;

/** A row of the report. `bound` is `{ most }` or `{ least }`. */
export function row(work, ours, baseline, figure, unit, bound) {
  if (unit.startsWith("×") && !(figure > 0)) throw new Error(`${work}: ${figure} is no ratio.`);
  const met = bound.most === undefined ? figure >= bound.least : figure <= bound.most;
  const target = bound.most === undefined ? `≥ ${bound.least}` : `≤ ${bound.most}`;
  const cells = [
    work,
    ours,
    baseline,
    round(figure) + unit,
    target + unit,
    met ? "met" : "**missed**",
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

/** M2 on a bare pipe. `ask` sends one statement, and waits until its value is printed. */
export async function barePipe() {
  const child = spawn(findM2().path, M2_ARGUMENTS, { stdio: ["pipe", "pipe", "inherit"] });
  let answered;
  child.stdout.on("data", (chunk) => chunk.at(-1) === 0x24 && answered());
  const ask = (code) =>
    new Promise((resolve) => {
      answered = resolve;
      child.stdin.write(`<< ${code} << "$" << flush;\n`);
    });
  child.stdin.write("clearEcho stdio;\n");
  await ask("1+1");
  return { ask, close: () => child.stdin.end() };
}
