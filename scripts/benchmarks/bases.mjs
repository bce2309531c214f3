// Bases, elimination and decomposition beside Singular and msolve, with and without msolve's help.
import { connect, localSpawn } from "m2js";
import { systemsIn } from "./folder.mjs";
import { time } from "./measure.mjs";
import { isForMsolve, msolve, pathWithMsolve, singular } from "./peers.mjs";
import { PROBLEMS, problem } from "./problems.mjs";

/** A peer's time below this is mostly its start, and does not count. */
const SHORTEST = 0.1;

/** The seconds that a peer has for a problem from a folder. */
const FOLDER_LIMIT = 2;

const counts = (peer) => peer?.seconds >= SHORTEST;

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
  const counted = pairs.filter(({ peer }) => counts(peer));
  if (counted.length === 0) return;
  const ratios = counted.map(({ own, peer }) => (own?.seconds ?? limit) / peer.seconds);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios);
  const { label } = counted[ratios.indexOf(worst)];
  console.log(
    `- ${what}: ${mean.toFixed(2)}× over ${ratios.length} problems, and at worst ${worst.toFixed(1)}× (${label}).`,
  );
}

/** For each system its basis, and if Singular finds that in time, what rests on it. */
function* problemsIn(folder) {
  for (const [name, system] of systemsIn(folder)) {
    const dimension = singular(problem(["dimension", name, system]), FOLDER_LIMIT)?.size;
    const further = [dimension === 0 ? "lex" : "radical", "primaryDecomposition"];
    const tasks = dimension === undefined ? ["gb"] : ["gb", ...further];
    yield* tasks.map((task) => problem([task, name, system]));
  }
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const cell = (run) => (run === null ? "" : (run?.seconds.toFixed(2) ?? "over"));

/** Prints a row for each problem. One from a folder is timed only where a peer's time counts. */
async function compare(problems, only, limit, isOwn) {
  const [alone, helped] = [[], []];
  const peerLimit = isOwn ? limit : FOLDER_LIMIT;
  for (const each of problems) {
    const { label, task } = each;
    if (!new RegExp(only).test(label)) continue;
    const first = singular(each, peerLimit);
    const second = isForMsolve(each) ? msolve(each, peerLimit) : null;
    if (!isOwn && !counts(first) && !counts(second)) continue;
    const runs = [
      isOwn || counts(first) ? await ours(each, limit, { M2JS_NO_MSOLVE: "1" }) : null,
      first,
      isOwn || counts(second) ? await ours(each, limit, { PATH: pathWithMsolve() }) : null,
      second,
    ];
    if (!/eliminate|radical/.test(task)) checkSizes(label, task === "gb" ? runs : runs.slice(0, 3));
    alone.push({ label, own: runs[0], peer: first });
    helped.push({ label, own: runs[2], peer: second });
    printRow([label, ...runs.map(cell)]);
  }
  return { alone, helped };
}

/** Prints a table of its own, for the problems whose label matches `only`. */
export async function bases({ only = "", limit = 20, folder }) {
  console.log();
  printRow(["Work", "m2js, M2 alone", "Singular", "m2js with msolve", "msolve"]);
  printRow(new Array(5).fill("---"));
  const own = await compare(PROBLEMS, only, limit, true);
  const others = await compare(folder ? problemsIn(folder) : [], only, limit, false);
  console.log();
  for (const [kind, what] of [
    ["alone", "M2 alone, to Singular"],
    ["helped", "With msolve, to msolve"],
  ]) {
    summary(what, own[kind], limit);
    if (others[kind].length === 0) continue;
    summary(`${what}, in the folder`, others[kind], limit);
    summary(`${what}, in all`, [...own[kind], ...others[kind]], limit);
  }
}
