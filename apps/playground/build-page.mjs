// Bundles the page into dist/page with all that it needs, so that it asks no other host for anything.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { m2Modules } from "../../scripts/m2-modules.mjs";

/** KaTeX offers each font in three formats. Every browser that can run the page reads the first. */
const woff2Only = {
  name: "woff2-only",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.min\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g,
        "",
      ),
      loader: "css",
    }));
  },
};

// The names of the parts change with their content, and the server hands out whatever lies here.
rmSync("dist/page", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: ["index.html", "icon.svg", "main.ts", "main.css"].map((name) => `src/page/${name}`),
  outdir: "dist/page",
  assetNames: "[name]",
  bundle: true,
  // The editor and the picture in space are loaded when they are first shown.
  splitting: true,
  minify: true,
  format: "esm",
  platform: "browser",
  target: "es2022",
  loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
  plugins: [woff2Only, m2Modules],
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
});

// The licences of the bundled libraries ask to travel with their code.
const folders = Object.entries(metafile.inputs)
  .filter(([, { bytes }]) => bytes > 0)
  .flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
const licences = [...new Set(folders)].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `== ${basename(folder)} ==\n\n${readFileSync(join(folder, name), "utf8")}`),
);
writeFileSync("dist/page/notices.txt", licences.join("\n"));
