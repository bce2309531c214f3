// Times solve and solveNumerically beside SymPy, on cyclic-5 and Katsura systems. Build first.
// Times are processor time, which other load hardly changes; they are read from Linux's /proc.
// Usage: node scripts/benchmarks/solve.mjs [--limit SECONDS] [--python PATH] [--large]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { connect } from "m2js";
import { cyclic } from "./cyclic.mjs";

const { values: options } = parseArgs({
  options: {
    limit: { type: "string", default: "10" },
    python: { type: "string", default: "/usr/bin/python3" },
    large: { type: "boolean", default: false },
  },
});
const count = (n, item) => Array.from({ length: n }, (_, k) => item(k));

const cyclicRoots = (n) => [`cyclic-${n}`, cyclic(count(n, (k) => `x${k}`))];

function katsura(n) {
  const u = (k) => (Math.abs(k) > n ? "0" : `x${Math.abs(k)}`);
  const sum = (term) => count(2 * n + 1, (k) => term(k - n)).join(" + ");
  const quadrics = count(n, (m) => `${sum((l) => `${u(l)}*${u(m - l)}`)} - ${u(m)}`);
  return [`Katsura-${n}`, [...quadrics, `${sum(u)} - 1`]];
}

const cell = (seconds, found) => `${seconds.toFixed(2)} s, ${found} found`;

/** Seconds used so far by this program, by M2, and by the programs that M2 has run. */
async function processorTime(session) {
  const stat = await session.evaluate('get "!cat /proc/$PPID/stat"');
  const ticks = stat.split(") ")[1].split(" ").slice(11, 15);
  const { user, system } = process.cpuUsage();
  return ticks.reduce((sum, field) => sum + Number(field) / 100, (user + system) / 1e6);
}

async function ours(method, equations) {
  const session = await connect({ url: "local:" });
  try {
    await session[method](["x^2 = 2", "y = x"]);
    const start = await processorTime(session);
    const solutions = await session[method](equations);
    return cell((await processorTime(session)) - start, solutions.length);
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
const both = options.large
  ? [cyclicRoots(6), katsura(7)]
  : [cyclicRoots(5), ...[2, 3, 4, 5, 6].map(katsura)];
const onlyNumerical = options.large ? [katsura(8), cyclicRoots(7)] : [];

printRow(["System", "`solve`", "`solveNumerically`", ...peers.map((name) => `SymPy \`${name}\``)]);
printRow(count(3 + peers.length, () => "---"));
for (const [name, equations] of both) {
  const own = [await ours("solve", equations), await ours("solveNumerically", equations)];
  printRow([name, ...own, ...peers.map((method) => sympy(method, equations))]);
}
for (const [name, equations] of onlyNumerical) {
  printRow([name, "not run", await ours("solveNumerically", equations)]);
}
