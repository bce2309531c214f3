// Builds what an install from git gets: the library and the command as one package, in dist/.
// Such an install cannot depend on other packages of its own repository, so each is copied in, and
// the imports between them become relative. It needs neither pnpm nor turbo.
import { execSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { modulesIn } from "./imports.mjs";
import { isOurs, packagesOf, ROOT } from "./workspace.mjs";

const DIST = join(ROOT, "dist");
const packages = packagesOf();

for (const { folder, manifest } of packages) {
  execSync(manifest.scripts.build, { cwd: folder, stdio: "inherit" });
}

rmSync(DIST, { recursive: true, force: true });
const entryPoints = new Map();
for (const { folder, manifest } of packages) {
  const copy = join(DIST, basename(folder));
  for (const name of manifest.files) {
    cpSync(join(folder, name), join(copy, name), { recursive: true });
  }
  // Bundlers read `sideEffects` and `browser` from the nearest package.json.
  const { version, type, sideEffects, browser } = manifest;
  writeFileSync(
    join(copy, "package.json"),
    JSON.stringify({ version, type, sideEffects, browser }),
  );
  for (const [subpath, targets] of Object.entries(manifest.exports ?? {})) {
    entryPoints.set(manifest.name + subpath.slice(1), join(copy, targets.default));
  }
}

for (const { file, text, imports } of modulesIn(DIST)) {
  const rewritten = imports
    .filter((specifier) => isOurs(specifier.text))
    .reduceRight((code, specifier) => {
      const path = relative(dirname(file), entryPoints.get(specifier.text)).replaceAll(sep, "/");
      return `${code.slice(0, specifier.getStart())}"./${path}"${code.slice(specifier.end)}`;
    }, text);
  writeFileSync(file, rewritten);
}
