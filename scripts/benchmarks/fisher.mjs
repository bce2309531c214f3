// exactTest beside R's fisher.test, on the build: `node scripts/benchmarks/fisher.mjs`.
// Both get seeded random tables of each shape, with and without association. R keeps its defaults.
// Times are processor times, without the start of either program.
import { execFileSync } from "node:child_process";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { exactTest } from "@m2js/stats";

/** Rows, columns and observations. */
// biome-ignore format: a table
const SHAPES = [
  [2, 2, 1e5], [2, 3, 2000], [2, 5, 500], [2, 8, 200], [2, 15, 100], [3, 3, 150], [3, 3, 400], [3, 4, 150],
  [3, 5, 100], [4, 4, 60], [4, 4, 100], [4, 6, 50], [5, 5, 50], [6, 6, 36], [8, 8, 30],
];

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

/** Margins are uneven. With the chance `link`, an observation's column follows from its row. */
function tableOf([height, width, count], link) {
  const table = Array.from({ length: height }, () => Array(width).fill(0));
  const level = (levels) => Math.floor(levels * random() ** 1.4);
  for (let done = 0; done < count; done++) {
    const row = level(height);
    table[row][random() < link ? row % width : level(width)]++;
  }
  return table;
}

const cases = SHAPES.flatMap((shape) =>
  [0, 2 / Math.sqrt(shape[2])].map((link) => ({ shape, table: tableOf(shape, link) })),
);

// Each table gets a fork of its own, as fisher.test can crash R.
const TIMED = `timed <- function(x) {
  runs <- 0; start <- proc.time()
  repeat {
    p <- fisher.test(x, conf.int = FALSE)$p.value
    runs <- runs + 1; spent <- sum((proc.time() - start)[1:2])
    if (spent > 0.1) return(c(p, 1000 * spent / runs))
  }
}
report <- function(x) {
  found <- suppressWarnings(parallel::mccollect(parallel::mcparallel(timed(x))))[[1]]
  cat(if (is.numeric(found)) sprintf("%.15g", found) else "NA", "\\n")
}
invisible(timed(diag(3)))`;
const program = [
  TIMED,
  ...cases.map(({ table }) => `report(matrix(c(${table.flat()}), ${table.length}, byrow = TRUE))`),
];
const answers = execFileSync("R", ["--vanilla", "--no-echo"], {
  input: program.join("\n"),
  encoding: "utf8",
  stdio: "pipe",
})
  .trim()
  .split("\n")
  .map((line) => line.split(" ").map(Number));

const session = new Session(localSpawn());
for (const { table } of cases.slice(-12)) await exactTest(session, table.slice(0, 3));
const ratios = [];
console.log(
  "| Table | Observations | Method | m2js, ms | R, ms | Ratio |\n| --- | --- | --- | --- | --- | --- |",
);
for (const [at, { shape, table }] of cases.entries()) {
  const usage = process.cpuUsage();
  const { pValue, method } = await exactTest(session, table);
  const { user, system } = process.cpuUsage(usage);
  const [own, [expected, theirs]] = [(user + system) / 1000, answers[at]];
  const hasAnswer = !Number.isNaN(expected);
  if (hasAnswer && method === "exact" && Math.abs(pValue / expected - 1) > 1e-5) {
    console.log(`The p-values differ: ${pValue} against ${expected} for ${JSON.stringify(table)}`);
  }
  if (hasAnswer) ratios.push(own / theirs);
  const figures = hasAnswer ? [theirs.toFixed(1), (own / theirs).toFixed(1)] : ["fails", ""];
  console.log(
    `| ${[`${shape[0]}×${shape[1]}`, shape[2], method, own.toFixed(1), ...figures].join(" | ")} |`,
  );
}
await session.close();
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(
  `\nGeometric mean of ${ratios.length} ratios: ${mean.toFixed(1)}; the largest: ${Math.max(...ratios).toFixed(1)}.`,
);
