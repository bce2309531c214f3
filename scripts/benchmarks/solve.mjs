// Times solve beside msolve, with and without msolve's help. Build first. It needs Linux.
// Usage: node scripts/benchmarks/solve.mjs [--only REGEXP] [--limit SECONDS] [FOLDER]
// FOLDER holds further systems. Of those, the ones that msolve solves in a few seconds are timed.
import { parseArgs } from "node:util";
import { connect, localSpawn } from "m2js";
import { systemsIn } from "./folder.mjs";
import { msolve, pathWithMsolve } from "./peers.mjs";
import { timeChildren, timeWithSession } from "./processor-time.mjs";
import { cyclic, dense, eco, katsura, noon, reimer } from "./systems.mjs";

const { values: options, positionals: folders } = parseArgs({
  options: { only: { type: "string", default: "" }, limit: { type: "string", default: "60" } },
  allowPositionals: true,
});
const limit = Number(options.limit);

/** msolve's time below this is mostly its start, and does not count. */
const SHORTEST = 0.1;

/** The seconds that msolve has for a system from a folder. */
const FOLDER_LIMIT = 3;

const FAMILIES = [
  ["cyclic-6", cyclic(6)],
  ["cyclic-7", cyclic(7)],
  ["Katsura-7", katsura(7)],
  ["Katsura-8", katsura(8)],
  ["eco-9", eco(9)],
  ["Noonburg-5", noon(5)],
  ["Reimer-5", reimer(5)],
  ["6 dense quadrics", dense(6, [2, 2, 2, 2, 2, 2])],
  ["4 dense cubics", dense(4, [3, 3, 3, 3])],
  ["2 dense curves of degree 12", dense(2, [12, 12])],
];

/** A new session, so that one problem's garbage does not slow the next. */
async function ours({ equations }, environment) {
  const transport = localSpawn({ env: { ...process.env, ...environment } });
  const session = await connect({ transport });
  try {
    await session.solve(katsura(4).equations);
    return await timeWithSession(session, async () => {
      try {
        return (await session.withOptions({ timeout: limit * 1000 }).solve(equations)).length;
      } catch (error) {
        if (error.code === "positive-dimensional") return "∞";
        if (error.code !== "timeout") throw error;
      }
    });
  } finally {
    await session.close();
  }
}

function summary(what, ratios) {
  if (ratios.length === 0) return;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios).toFixed(1);
  console.log(`- ${what}: ${mean.toFixed(2)}× over ${ratios.length} problems, at worst ${worst}×.`);
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const cell = ({ seconds, result }) => (result === undefined ? "over" : seconds.toFixed(2));

/** Prints a row for each system, and gives the ratios to msolve's times. */
async function compare(systems, isOwn) {
  const [alone, helped] = [[], []];
  for (const [name, system] of systems.filter(([name]) => new RegExp(options.only).test(name))) {
    const problem = { task: "solve", system, characteristic: 0 };
    const peer = timeChildren(() => msolve(problem, isOwn ? limit : FOLDER_LIMIT));
    if (!peer.result && !isOwn) continue;
    const runs = [
      await ours(system, { M2JS_NO_MSOLVE: "1" }),
      await ours(system, { PATH: pathWithMsolve() }),
    ];
    const counts = new Set(runs.flatMap(({ result }) => result ?? []));
    if (counts.size > 1) throw new Error(`${name} has ${[...counts].join(" or ")} solutions.`);
    printRow([name, [...counts], ...runs.map(cell), cell(peer)]);
    if (!peer.result || peer.seconds < SHORTEST) continue;
    alone.push(runs[0].seconds / peer.seconds);
    helped.push(runs[1].seconds / peer.seconds);
  }
  return { alone, helped };
}

printRow(["System", "Solutions", "m2js, M2 alone", "m2js with msolve", "msolve"]);
printRow(new Array(5).fill("---"));
const own = await compare(FAMILIES, true);
const others = await compare(folders.flatMap(systemsIn), false);
console.log();
for (const [kind, what] of [
  ["alone", "M2 alone, to msolve"],
  ["helped", "With msolve, to msolve"],
]) {
  summary(what, own[kind]);
  if (others[kind].length === 0) continue;
  summary(`${what}, in the folder`, others[kind]);
  summary(`${what}, in all`, [...own[kind], ...others[kind]]);
}
