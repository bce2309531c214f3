// Bases, elimination and decomposition beside Singular and msolve, with and without msolve's help.
import { connect, localSpawn } from "m2js";
import { time } from "./measure.mjs";
import { isForMsolve, msolve, pathWithMsolve, singular } from "./peers.mjs";
import { PROBLEMS } from "./problems.mjs";

/** A peer's time below this is mostly its start, and does not count. */
const SHORTEST = 0.1;

const sizeOfList = (list) => list.length;
const basis = (session, { equations }) => session.gb(equations).then(sizeOfList);

/** Each gives the size of its answer, where the peers' answers must have the same. */
const TASKS = {
  gb: basis,
  lex: basis,
  lexCurve: basis,
  dimension: (session, { equations }) => session.dimension(equations),
  async eliminate(session, { equations, variables, eliminated }) {
    await session.eliminate(equations, variables.slice(0, eliminated));
  },
  async radical(session, { equations }) {
    await session.radical(equations);
  },
  minimalPrimes: (session, { equations }) => session.minimalPrimes(equations).then(sizeOfList),
  primaryDecomposition: (session, { equations }) =>
    session.primaryDecomposition(equations).then(sizeOfList),
};

async function ours({ task, system, characteristic }, limit, environment) {
  const transport = localSpawn({ env: { ...process.env, ...environment } });
  const session = await connect({ transport });
  try {
    await session.ring(system.variables, {
      coefficients: characteristic ? `ZZ/${characteristic}` : "QQ",
      order: task.startsWith("lex") ? "lex" : "grevlex",
    });
    let size;
    const milliseconds = await time(async () => {
      size = await TASKS[task](session.withOptions({ timeout: limit * 1000 }), system);
    });
    return { seconds: milliseconds / 1000, size };
  } catch (error) {
    if (error.code !== "timeout") throw error;
  } finally {
    await session.close();
  }
}

function checkSizes(label, runs) {
  const sizes = new Set(runs.flatMap((run) => run?.size ?? []));
  if (sizes.size > 1) throw new Error(`${label}: the answers have the sizes ${[...sizes]}.`);
}

/** A run that passes the limit counts as the limit. Where the peer's does, the problem is left out. */
function summary(what, pairs, limit) {
  const counted = pairs.filter(({ peer }) => peer?.seconds >= SHORTEST);
  if (counted.length === 0) return;
  const ratios = counted.map(({ own, peer }) => (own?.seconds ?? limit) / peer.seconds);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios);
  const { label } = counted[ratios.indexOf(worst)];
  console.log(
    `- ${what}: ${mean.toFixed(2)}× over ${ratios.length} problems, and at worst ${worst.toFixed(1)}× (${label}).`,
  );
}

/** Prints a table of its own, for the problems whose label matches `only`. */
export async function bases({ only = "", limit = 20 }) {
  const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const cell = (run) => (run ? run.seconds.toFixed(2) : "over");
  const [alone, helped] = [[], []];
  console.log();
  printRow(["Work", "m2js, M2 alone", "Singular", "m2js with msolve", "msolve"]);
  printRow(new Array(5).fill("---"));
  for (const problem of PROBLEMS.filter(({ label }) => new RegExp(only).test(label))) {
    const { label, task } = problem;
    const runs = [
      await ours(problem, limit, { M2JS_NO_MSOLVE: "1" }),
      singular(problem, limit),
      await ours(problem, limit, { PATH: pathWithMsolve() }),
      ...(isForMsolve(problem) ? [msolve(problem, limit)] : []),
    ];
    if (runs[0]?.size !== undefined) checkSizes(label, task === "gb" ? runs : runs.slice(0, 3));
    alone.push({ label, own: runs[0], peer: runs[1] });
    helped.push({ label, own: runs[2], peer: runs[3] });
    printRow([label, ...runs.map(cell), ...(isForMsolve(problem) ? [] : [""])]);
  }
  console.log();
  summary("M2 alone, to Singular", alone, limit);
  summary("With msolve, to msolve", helped, limit);
}
