import assert from "node:assert/strict";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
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
  const contents = `
    export { connect, gb } from "m2js";
    import { parseTable } from "m2js/stats";
    globalThis.counts = parseTable("3,1\\n1,3").counts.join(";");`;
  const stdin = { contents, resolveDir: project };
  const forBrowsers = { stdin, platform: "browser", format: "iife", write: false };
  const { outputFiles } = await build({ ...common, ...forBrowsers });
  // A page has none of Node's globals, such as Buffer.
  const page = { TextDecoder, TextEncoder };
  runInNewContext(outputFiles[0].text, page);
  assert.equal(page.counts, "3,1;1,3");
}
