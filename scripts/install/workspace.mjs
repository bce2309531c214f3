import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const ROOT = resolve(fileURLToPath(import.meta.url), "../../..");

/** The package.json in a folder. */
export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Whether a package name, or an import, is one of this project's. */
export const isOurs = (name) => name === "m2js" || name.startsWith("@m2js/");

/** Every package of a checkout as `{ folder, manifest }`, each after those that it needs. */
export function packagesOf(root = ROOT) {
  const all = ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: manifestIn(folder) }));
  const withNeeded = (one) => {
    const needed = { ...one.manifest.dependencies, ...one.manifest.devDependencies };
    return [...all.filter(({ manifest }) => manifest.name in needed).flatMap(withNeeded), one];
  };
  return [...new Set(all.flatMap(withNeeded))];
}
