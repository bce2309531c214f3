// The root's `prepare` script. It links every package at the root, for the scripts, the examples
// and the docs. The root cannot list them as `workspace:*`: to install from git, npm runs
// `npm install` in a clone, and fails on that protocol.
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packagesOf, ROOT } from "./workspace.mjs";

for (const { folder, manifest } of packagesOf()) {
  const link = join(ROOT, "node_modules", manifest.name);
  if (existsSync(link)) continue;
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(relative(dirname(link), folder), link, "junction");
}

// A checkout that pnpm installed is built by turbo, later. In its clone, npm runs this script twice.
if (!["node_modules/.pnpm", "dist"].some((path) => existsSync(join(ROOT, path)))) {
  await import("./build-root.mjs");
}
