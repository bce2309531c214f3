// Times bases and decompositions beside Singular, on a folder of ideals in SymbolicData's format. Build first.
// Usage: node scripts/benchmarks/collection.mjs [--only REGEXP] [--limit SECONDS] [--tasks A,B] FOLDER
// The task `buchberger` times `gb` beside its own strategy of that name, with and without msolve.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { connect, localSpawn } from "m2js";
import { time } from "./measure.mjs";
import { pathWithMsolve, singular } from "./peers.mjs";

const { values: options, positionals } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    limit: { type: "string", default: "5" },
    tasks: { type: "string", default: "gb,radical,minimalPrimes,primaryDecomposition,buchberger" },
  },
  allowPositionals: true,
});
const [folder] = positionals;
const limit = Number(options.limit);

/** A row counts if either side takes these seconds, and then each side has half of them added. */
const SHORTEST = 0.1;

const HOSTS = {
  "with msolve": { PATH: pathWithMsolve() },
  "M2 alone": { M2JS_NO_MSOLVE: "1" },
};

/** The ideal in a file, with its variables renamed: Singular reserves many names. */
function systemIn(name) {
  const text = readFileSync(join(folder, name), "utf8");
  const names = /<vars>([^<]*)/
    .exec(text)[1]
    .split(",")
    .map((each) => each.trim());
  const renamed = (f) =>
    f.replace(/\s/g, "").replace(/[A-Za-z]\w*/g, (x) => `x${names.indexOf(x)}`);
  const equations = [...text.matchAll(/<poly>([^<]*)/g)].map(([, f]) => renamed(f));
  return { variables: names.map((_, k) => `x${k}`), equations };
}

const sessions = new Map();

/** Seconds, or the limit if that is passed. A session is replaced after any work that counts. */
async function ours(host, task, { variables, equations }, more = {}) {
  if (!sessions.has(host)) {
    const transport = localSpawn({ env: { ...process.env, ...HOSTS[host] } });
    sessions.set(host, await connect({ transport, timeout: limit * 1000 }));
  }
  const session = sessions.get(host);
  const ring = await session.ring(variables);
  const milliseconds = await time(() =>
    session[task](equations, { ring, ...more }).catch((error) => {
      if (error.code !== "timeout") throw error;
    }),
  );
  if (milliseconds >= 1000 * SHORTEST) {
    sessions.delete(host);
    await session.close();
  }
  return Math.min(limit, milliseconds / 1000);
}

function summary(what, rows) {
  if (rows.length === 0) return;
  const mean = Math.exp(rows.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / rows.length);
  const [worst] = rows.toSorted((a, b) => b.ratio - a.ratio);
  const over = (bound) => rows.filter(({ ratio }) => ratio > bound).length;
  console.log(
    `- ${what}: ${mean.toFixed(2)}× over ${rows.length} rows, at worst ${worst.ratio.toFixed(1)}× (${worst.name}); ${over(1)} over 1×, ${over(5)} over 5×.`,
  );
}

const printRow = (name, what, own, other) =>
  console.log(`| ${name} | ${what} | ${own.toFixed(2)} | ${other.toFixed(2)} |`);

async function besideSingular(task, names) {
  const rows = [];
  for (const name of names) {
    const system = systemIn(name);
    const peer = singular({ task, system, characteristic: 0 }, limit)?.seconds ?? limit;
    const own = await ours("with msolve", task, system);
    if (Math.max(own, peer) < SHORTEST || Math.min(own, peer) === limit) continue;
    rows.push({
      name,
      ratio: (own + SHORTEST / 2) / (peer + SHORTEST / 2),
      isFinished: peer < limit,
    });
    printRow(name, task, own, peer);
  }
  summary(`${task}, to Singular`, rows);
  summary(
    `${task}, where Singular finishes`,
    rows.filter(({ isFinished }) => isFinished),
  );
}

async function besideBuchberger(host, names) {
  const rows = [];
  for (const name of names) {
    const system = systemIn(name);
    const plain = await ours(host, "gb", system, { strategy: "buchberger" });
    const allowed = 2 * plain + 0.2;
    if (allowed > limit) continue;
    const own = await ours(host, "gb", system);
    if (own < SHORTEST) continue;
    rows.push({ name, ratio: own / allowed });
    printRow(name, host, own, plain);
  }
  summary(`gb ${host}, to twice Buchberger's time and 0.2 s`, rows);
}

const names = readdirSync(folder).filter(
  (name) => name.endsWith(".xml") && new RegExp(options.only).test(name),
);
for (const task of options.tasks.split(",")) {
  if (task !== "buchberger") await besideSingular(task, names);
  else for (const host of Object.keys(HOSTS)) await besideBuchberger(host, names);
}
for (const session of sessions.values()) await session.close();
