// Prints the tables in docs/reference/performance.md.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { defaultSession, stop } from "m2js";
import { bases } from "./bases.mjs";
import { calls, remote, start } from "./calls.mjs";
import { basis, pool } from "./heavy.mjs";
import { polynomials, refs, scaling } from "./sizes.mjs";

const GROUPS = { calls, remote, polynomials, scaling, basis, refs, start, pool };

const NAMES = [...Object.keys(GROUPS), "peers"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    limit: { type: "string", default: "20" },
    folder: { type: "string" },
  },
});
const names = positionals.length > 0 ? positionals : NAMES;
if (!names.every((name) => NAMES.includes(name))) {
  console.error(`The groups are: ${NAMES.join(", ")}.`);
  process.exit(2);
}

await defaultSession().start();
console.log(
  `Macaulay2 ${defaultSession().version}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`,
);
await stop();
const groups = names.filter((name) => name in GROUPS);
if (groups.length > 0) {
  console.log(`| Work | m2js | Baseline | Figure | Target | |\n|${" --- |".repeat(6)}`);
}
for (const name of groups) await GROUPS[name]();
if (names.includes("peers")) await bases({ ...values, limit: Number(values.limit) });
