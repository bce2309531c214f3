// Times solve and solveNumerically beside SymPy, on cyclic-5 and Katsura systems. Build first.
// Usage: node scripts/bench-solve.mjs [--limit SECONDS] [--python PATH] [--large]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { connect } from "m2js";

const { values: options } = parseArgs({
  options: {
    limit: { type: "string", default: "30" },
    python: { type: "string", default: "/usr/bin/python3" },
    large: { type: "boolean", default: false },
  },
});
const timeout = Number(options.limit) * 1000;
const tooSlow = `over ${options.limit} s`;
const count = (n, item) => Array.from({ length: n }, (_, k) => item(k));

function cyclic(n) {
  const run = (from, length) => count(length, (k) => `x${(from + k) % n}`).join("*");
  const sums = count(n - 1, (k) => count(n, (from) => run(from, k + 1)).join(" + "));
  return [`cyclic-${n}`, [...sums, `${run(0, n)} - 1`]];
}

function katsura(n) {
  const u = (k) => (Math.abs(k) > n ? "0" : `x${Math.abs(k)}`);
  const sum = (term) => count(2 * n + 1, (k) => term(k - n)).join(" + ");
  const quadrics = count(n, (m) => `${sum((l) => `${u(l)}*${u(m - l)}`)} - ${u(m)}`);
  return [`Katsura-${n}`, [...quadrics, `${sum(u)} - 1`]];
}

const cell = (seconds, found) => `${seconds.toFixed(2)} s, ${found} found`;

async function ours(method, equations) {
  const session = await connect();
  try {
    await session[method](["x^2 = 2", "y = x"]);
    const start = performance.now();
    const solutions = await session.withOptions({ timeout })[method](equations);
    return cell((performance.now() - start) / 1000, solutions.length);
  } catch (error) {
    if (error.code === "timeout") return tooSlow;
    throw error;
  } finally {
    await session.close();
  }
}

function sympy(method, equations) {
  const script = fileURLToPath(new URL("bench-solve-sympy.py", import.meta.url));
  const args = [script, method, JSON.stringify(equations)];
  const { error, status, stdout, stderr } = spawnSync(options.python, args, {
    encoding: "utf8",
    timeout,
  });
  if (error?.code === "ETIMEDOUT") return tooSlow;
  if (error) throw error;
  return status === 0 ? cell(...JSON.parse(stdout)) : stderr.trim().split("\n").at(-1).slice(0, 60);
}

const systems = options.large
  ? [cyclic(6), cyclic(7), ...[7, 8, 9, 10].map(katsura)]
  : [cyclic(5), ...[2, 3, 4, 5, 6].map(katsura)];
const peers = options.large ? [] : ["solve", "solve_poly_system"];
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

printRow(["System", "`solve`", "`solveNumerically`", ...peers.map((name) => `SymPy \`${name}\``)]);
printRow(count(3 + peers.length, () => "---"));
for (const [name, equations] of systems) {
  const own = [await ours("solve", equations), await ours("solveNumerically", equations)];
  printRow([name, ...own, ...peers.map((method) => sympy(method, equations))]);
}
