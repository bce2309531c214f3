// Builds the package in the current folder. Every `./dist/NAME.js` that its package.json names is
// bundled from `src/NAME.ts`: Node loads one file much faster than fifty. tsc adds the declarations.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";

const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const names = JSON.stringify([exports, bin]).matchAll(/dist\/([\w/-]+)\.js"/g);
const entryPoints = [...new Set([...names].map(([, name]) => resolve(`src/${name}.ts`)))];

/** Each `export * from "PACKAGE"` that a module has, itself or through `export *` of its own files. */
const starExports = (file) =>
  [...readFileSync(file, "utf8").matchAll(/^export \* from "(.+?)";/gm)].flatMap(([line, from]) =>
    from.startsWith(".") ? starExports(resolve(dirname(file), from.replace(/js$/, "ts"))) : line,
  );

/** esbuild silently loses such exports unless they stand in the entry point, so they are put there. */
const keepStarExports = {
  name: "keep-star-exports",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      entryPoints.includes(path)
        ? { contents: [readFileSync(path, "utf8"), ...starExports(path)].join("\n"), loader: "ts" }
        : undefined,
    ),
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints,
  outdir: "dist",
  outbase: "src",
  bundle: true,
  splitting: true,
  keepNames: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  packages: "external",
  external: ["node:*"],
  loader: { ".m2": "text", ".sh": "text" },
  plugins: [keepStarExports],
  logLevel: "warning",
});

if (exports) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noCheck --declaration --emitDeclarationOnly --rootDir src --outDir dist";
  execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });
}
