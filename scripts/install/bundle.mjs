import { join } from "node:path";
import { build } from "esbuild";
import { run } from "./project.mjs";

/**
 * Bundles the main job for Node with the flags in docs/guide/installing.md, and runs it in a folder from
 * which no package can be found. A bundle for browsers must need no flags.
 */
export async function checkBundle(project) {
  const outfile = join(`${project}-bundled`, "main-job.mjs");
  const common = { absWorkingDir: project, bundle: true, format: "esm", logLevel: "silent" };
  await build({
    ...common,
    entryPoints: ["main-job.mjs"],
    outfile,
    platform: "node",
    external: ["*.node", "cpu-features"],
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url), __dirname = '.';",
    },
  });
  await run(`${project}-bundled`, ["node", outfile]);
  const contents = 'export { connect, gb } from "m2js"; export { exactTest } from "m2js/stats";';
  const stdin = { contents, resolveDir: project };
  await build({ ...common, stdin, platform: "browser", write: false });
}
