import assert from "node:assert/strict";
import { run } from "./project.mjs";

/** What every way of installing gives. */
export const MAIN_ENTRY_POINTS = ["m2js", "m2js/stats", "m2js/server"];

/** Uses the main entry points, and checks that the first loads none of the heavier parts. */
export async function checkEntryPoints(project) {
  await run(project, ["node", "stats-and-server.mjs"]);
  if (process.features.require_module) await run(project, ["node", "required.cjs"]);

  const loaded = await run(project, ["node", "loaded.mjs"]);
  assert.match(loaded, /\/client\/dist\/index\.js/);
  assert.doesNotMatch(loaded, /\/(stats|server|ssh-remote)\/dist\//);
}
