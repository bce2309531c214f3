// Prints the table in docs/reference/performance.md.
import { cpus } from "node:os";
import { defaultSession, stop } from "m2js";
import { calls, remote, start } from "./calls.mjs";
import { basis, pool } from "./heavy.mjs";
import { polynomials, refs, scaling } from "./sizes.mjs";

const GROUPS = { calls, remote, polynomials, scaling, basis, refs, start, pool };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
if (!names.every((name) => name in GROUPS)) {
  console.error(`The groups are: ${Object.keys(GROUPS).join(", ")}.`);
  process.exit(2);
}

await defaultSession().start();
console.log(
  `Macaulay2 ${defaultSession().version}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`,
);
await stop();
console.log(`| Work | m2js | Baseline | Figure | Target | |\n|${" --- |".repeat(6)}`);
for (const name of names) await GROUPS[name]();
