import { join } from "node:path";
import { packagesOf, ROOT } from "../install/workspace.mjs";

/**
 * Everything that users may import, as `{ name, folder, declarations, isForBrowsers }`. `folder` is
 * the package's, and `declarations` is the built `.d.ts` file.
 */
export function publicEntryPoints(root = ROOT) {
  const entryPoints = [];
  for (const { folder, manifest } of packagesOf(root)) {
    for (const [subpath, targets] of Object.entries(manifest.exports ?? {})) {
      if (subpath === "./internal") continue;
      const name = manifest.name + subpath.slice(1);
      const add = ({ types }, isForBrowsers) =>
        entryPoints.push({ name, folder, declarations: join(folder, types), isForBrowsers });
      add(targets, false);
      if (targets.browser) add(targets.browser, true);
    }
  }
  return entryPoints;
}

/** How tools that read the built declarations compile them, in the form of a tsconfig.json. */
export const COMPILER_OPTIONS = {
  target: "ESNext",
  module: "NodeNext",
  strict: true,
  skipLibCheck: true,
  types: ["node"],
  typeRoots: [join(ROOT, "node_modules/@types")],
};
