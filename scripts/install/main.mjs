// The program behind scripts/check-install.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkBundle } from "./bundle.mjs";
import { checkCommand } from "./command.mjs";
import { checkEntryPoints, MAIN_ENTRY_POINTS } from "./entry-points.mjs";
import { ENV, emptyProject, run } from "./project.mjs";
import { checkContents, lint, rehearseRelease } from "./release.mjs";
import { installRuntimes } from "./runtimes.mjs";
import { checkTypes } from "./types.mjs";
import { manifestIn, packagesOf, ROOT } from "./workspace.mjs";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "m2js-install-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A step that several checks share: it runs when the first of them asks for it. */
function shared(step) {
  let result;
  return () => {
    result ??= step();
    return result;
  };
}

const release = shared(() => rehearseRelease(join(scratch, "checkout")));

const npmProject = shared(async () => {
  const project = join(scratch, "npm");
  const { tarballs } = await release();
  emptyProject(project);
  await run(project, ["npm", "install", "--prefer-offline", ...Object.values(tarballs)]);
  return project;
});

const ENTRY_POINTS = packagesOf().flatMap(({ manifest: { name, exports = {} } }) =>
  Object.keys(exports).map((subpath) => name + subpath.slice(1)),
);

/** Stands in for a registry: wherever one of our packages is needed, its tarball is taken. */
async function overrides() {
  const { tarballs } = await release();
  return Object.fromEntries(Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`]));
}

/** Runs every check, so that one failure does not hide the next. */
async function useAll(project, version, entryPoints) {
  const errors = [];
  for (const check of [
    () => run(project, ["node", "main-job.mjs"]),
    () => checkEntryPoints(project),
    () => checkCommand(project, version),
    () => checkTypes(project, entryPoints),
    () => checkBundle(project),
  ]) {
    await Promise.resolve()
      .then(check)
      .catch((error) => errors.push(error.stack));
  }
  if (errors.length > 0) throw new Error(errors.join("\n\n"));
}

const CHECKS = {
  async release(folder) {
    await checkContents((await release()).tarballs, folder);
  },

  async npm() {
    await useAll(await npmProject(), (await release()).version, ENTRY_POINTS);
  },

  async runtimes() {
    const [project, commands] = await Promise.all([npmProject(), installRuntimes()]);
    for (const command of commands) {
      for (const job of ["main-job.mjs", "stats-and-server.mjs"])
        await run(project, [...command, job]);
    }
  },

  // Only two are named, and none is hoisted, so a package can reach only what it declares.
  async pnpm(project) {
    const all = await overrides();
    const dependencies = { m2js: all.m2js, "@m2js/cli": all["@m2js/cli"] };
    emptyProject(project, { dependencies, pnpm: { overrides: all } });
    await run(project, ["pnpm", "install", "--prefer-offline", "--no-hoist", "--no-lockfile"]);
    await useAll(project, (await release()).version, MAIN_ENTRY_POINTS);
  },

  async client(project) {
    const all = await overrides();
    const named = ["@m2js/client", "@m2js/local-spawn"].map((name) => [name, all[name]]);
    emptyProject(project, { dependencies: Object.fromEntries(named), overrides: all });
    await run(project, ["npm", "install", "--prefer-offline"]);
    const installed = (folder) => readdirSync(join(project, folder)).filter((n) => n[0] !== ".");
    assert.deepEqual(installed("node_modules"), ["@m2js", "pure-rand", "zod"]);
    const ours = ["algebra-types", "client", "launchers", "local-spawn", "parser", "protocol"];
    assert.deepEqual(installed("node_modules/@m2js"), ours);
    await run(project, ["node", "one-transport.mjs"]);
  },

  async git(project) {
    emptyProject(project);
    // The PATH loses the checkout's tools. pnpm may be beside Node, so a failing one shadows it.
    const folders = ENV.PATH.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
    const PATH = [join(ROOT, "scripts/install/no-pnpm"), ...folders].join(delimiter);
    await run(project, ["npm", "install", `m2js@git+${pathToFileURL(ROOT)}`], { ...ENV, PATH });
    const installed = join(project, "node_modules/m2js");
    assert.deepEqual(await lint(installed), []);
    assert.ok(existsSync(join(installed, "LICENSE")));
    await useAll(project, manifestIn(join(installed, "dist/cli")).version, MAIN_ENTRY_POINTS);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!names.every((name) => Object.hasOwn(CHECKS, name))) {
  console.error(`Usage: scripts/check-install [${Object.keys(CHECKS).join("] [")}]`);
  process.exit(2);
}
for (const name of names) {
  const start = Date.now();
  try {
    await CHECKS[name](join(scratch, name));
    console.log(`${name}: passed in ${Math.round((Date.now() - start) / 1000)} s`);
  } catch (error) {
    console.error(`${name}: FAILED\n${error.message}\n`);
    process.exitCode = 1;
  }
}
