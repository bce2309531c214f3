import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { modulesIn } from "./imports.mjs";
import { run } from "./project.mjs";
import { isOurs, manifestIn, packagesOf, ROOT } from "./workspace.mjs";

const COPIED = ["packages", "apps", ".changeset", "package.json", "pnpm-workspace.yaml", "LICENSE"];

/** Versions and packs a copy of the built checkout, as a release does. Gives the tarballs by name. */
export async function rehearseRelease(copy) {
  for (const path of COPIED) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, verbatimSymlinks: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  await run(copy, ["git", "init", "--quiet"]);
  const isPending = readdirSync(join(copy, ".changeset")).some((name) => name.endsWith(".md"));
  const before = manifestIn(join(copy, "packages/m2js")).version;
  if (isPending) await run(copy, [join(ROOT, "node_modules/.bin/changeset"), "version"]);
  const { version } = manifestIn(join(copy, "packages/m2js"));
  assert.equal(version !== before, isPending, "Pending changesets raise the version.");
  if (before === "0.0.0") assert.equal(version, "0.1.0");

  await run(copy, ["pnpm", "run", "tarballs", join(copy, "tarballs")]);
  const tarballs = {};
  for (const { folder, manifest } of packagesOf(copy)) {
    const { name } = manifest;
    assert.equal(manifest.version, version, `${name} is released with the rest.`);
    assert.ok(existsSync(join(folder, "CHANGELOG.md")), `${name} has no changelog.`);
    const file = `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
    tarballs[name] = join(copy, "tarballs", file);
  }
  assert.equal(readdirSync(join(copy, "tarballs")).length, Object.keys(tarballs).length);
  return { version, tarballs };
}

/** What publint finds in a package as it is installed, suggestions aside. */
export async function lint(pkgDir) {
  const { messages, pkg } = await publint({ pkgDir, pack: false, level: "warning" });
  return messages.map((message) => formatMessage(message, pkg, { color: false }));
}

async function* faultsOf(folder) {
  const { name, dependencies = {} } = manifestIn(folder);
  yield* await lint(folder);
  if (!existsSync(join(folder, "README.md"))) yield "It has no README.md.";
  const licence = join(folder, "LICENSE");
  if (!existsSync(licence) || !readFileSync(licence).equals(readFileSync(join(ROOT, "LICENSE")))) {
    yield "It lacks the licence.";
  }
  const imported = [...modulesIn(join(folder, "dist"))]
    .flatMap(({ imports }) => imports.map(({ text }) => text))
    .filter((target) => !target.startsWith(".") && !isBuiltin(target))
    .map((target) => /^(@[^/]+\/)?[^/]+/.exec(target)[0]);
  for (const other of new Set([...imported, ...Object.keys(dependencies)])) {
    if (!imported.includes(other)) yield `It lists ${other}, and never imports it.`;
    if (!(other in dependencies) && other !== name)
      yield `It imports ${other}, and does not list it.`;
  }
}

/** Checks what is in each tarball, and the root's lists of what the packages need. */
export async function checkContents(tarballs, scratch) {
  const faults = [];
  for (const [name, tarball] of Object.entries(tarballs)) {
    const folder = join(scratch, name);
    mkdirSync(folder, { recursive: true });
    await run(folder, ["tar", "-xzf", tarball, "--strip-components=1"]);
    for await (const fault of faultsOf(folder)) faults.push(`${name}: ${fault}`);
  }
  assert.ok(faults.length === 0, faults.join("\n"));

  const needed = packagesOf()
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !isOurs(name));
  const listed = Object.entries(manifestIn(ROOT).dependencies);
  const specs = (entries) => new Set(entries.map((entry) => entry.join("@")));
  // An install from git gets only the root's dependencies, so they are those of all the packages.
  assert.deepEqual(specs(listed), specs(needed));
  const hosts = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8").match(/tarball: .*/g);
  assert.equal(hosts, null, "The lock file must work with any registry.");
}
