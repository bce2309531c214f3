// Builds the package in the current folder. Every `./dist/NAME.js` that its package.json names is
// bundled from `src/NAME.ts`: Node loads one file much faster than fifty. tsc adds the declarations.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import { m2Modules } from "./m2-modules.mjs";

const OPERATIONS = "dist/operations/index.d.ts";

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

/**
 * Session's methods are a type mapped over the list of operations, so an editor looks for their doc
 * comments on the names in that list. This copies each one there from the operation itself.
 */
async function commentExportedNames(file) {
  const { default: ts } = await import("typescript");
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const list = program.getSourceFile(file);
  const names = list.statements.flatMap(({ exportClause }) => exportClause?.elements ?? []);

  let text = list.text;
  for (const name of names.toReversed()) {
    const [declaration] = checker.getAliasedSymbol(name.symbol).declarations;
    const comment = ts.getJSDocCommentsAndTags(declaration).find(ts.isJSDoc);
    if (!comment) continue;
    text = `${text.slice(0, name.getStart())}\n${comment.getText()}\n${text.slice(name.getStart())}`;
  }
  writeFileSync(file, text);
}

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
  loader: { ".sh": "text" },
  plugins: [keepStarExports, m2Modules],
  logLevel: "warning",
});

if (exports) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noCheck --declaration --emitDeclarationOnly";
  execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });
  if (existsSync(OPERATIONS)) await commentExportedNames(OPERATIONS);
}
