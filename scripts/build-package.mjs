// Builds the package in the current folder. Every `./dist/NAME.js` that its package.json names is
// bundled from `src/NAME.ts`: Node loads one file much faster than fifty. tsc adds the declarations.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const names = JSON.stringify([exports, bin]).matchAll(/dist\/([\w/-]+)\.js"/g);

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: [...new Set([...names].map(([, name]) => `src/${name}.ts`))],
  outdir: "dist",
  outbase: "src",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  packages: "external",
  external: ["node:*"],
  loader: { ".m2": "text", ".sh": "text" },
  logLevel: "warning",
});

if (exports) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noCheck --declaration --emitDeclarationOnly --rootDir src --outDir dist";
  execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });
}
