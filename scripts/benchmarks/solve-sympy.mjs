// Times solve and solveNumerically beside SymPy, on cyclic-5 and Katsura systems. Build first.
// Usage: node scripts/benchmarks/solve-sympy.mjs [--limit SECONDS] [--python PATH] [--large]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { connect } from "m2js";
import { timeWithSession } from "./processor-time.mjs";
import * as systems from "./systems.mjs";

const { values: options } = parseArgs({
  options: {
    limit: { type: "string", default: "10" },
    python: { type: "string", default: "/usr/bin/python3" },
    large: { type: "boolean", default: false },
  },
});
const cyclicRoots = (n) => [`cyclic-${n}`, systems.cyclic(n).equations];
const katsura = (n) => [`Katsura-${n}`, systems.katsura(n).equations];

const cell = (seconds, found) => `${seconds.toFixed(2)} s, ${found} found`;

async function ours(method, equations) {
  const session = await connect({ url: "local:" });
  try {
    await session[method](["x^2 = 2", "y = x"]);
    const { seconds, result } = await timeWithSession(session, () => session[method](equations));
    return cell(seconds, result.length);
  } finally {
    await session.close();
  }
}

function sympy(method, equations) {
  const script = fileURLToPath(new URL("solve-sympy.py", import.meta.url));
  const args = [script, method, JSON.stringify(equations), options.limit];
  const { error, status, signal, stdout, stderr } = spawnSync(options.python, args, {
    encoding: "utf8",
  });
  if (error) throw error;
  if (signal === "SIGPROF") return `over ${options.limit} s`;
  if (status !== 0) throw new Error(`SymPy failed: ${stderr}`);
  return cell(...JSON.parse(stdout));
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const peers = options.large ? [] : ["solve", "solve_poly_system"];
const problems = options.large
  ? [cyclicRoots(6), katsura(7), katsura(8), cyclicRoots(7)]
  : [cyclicRoots(5), ...[2, 3, 4, 5, 6].map(katsura)];

printRow(["System", "`solve`", "`solveNumerically`", ...peers.map((name) => `SymPy \`${name}\``)]);
printRow(new Array(3 + peers.length).fill("---"));
for (const [name, equations] of problems) {
  const own = [await ours("solve", equations), await ours("solveNumerically", equations)];
  printRow([name, ...own, ...peers.map((method) => sympy(method, equations))]);
}
