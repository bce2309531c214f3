// Turns a `.m2` file into JavaScript whose default export is an M2Module. The lines of its header
// are described in docs/internals/architecture.md.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const HEADER_LINE = /^-- (needs|needs later|exports|embeds|asks): (.+)$/gm;

/** The items of each kind of header line. A long list goes on in a further line of its kind. */
function headerOf(text) {
  const header = { needs: [], "needs later": [], exports: [], embeds: [], asks: [] };
  for (const [, kind, items] of text.matchAll(HEADER_LINE)) header[kind].push(...items.split(", "));
  return header;
}

/** Comments and indentation are not worth sending to M2. */
const withoutComments = (text, start) => text.replace(new RegExp(`^ *(${start}.*\n)?`, "gm"), "");

/** `packages/client/src/routes/quick.m2` is `client/routes/quick`. */
const nameOf = (path) => /([^/]+)\/src\/(?!.*\/src\/)(.+)\.m2$/.exec(path).slice(1).join("/");

/** The JavaScript for the file at `path`. */
export function moduleScript(path) {
  const text = readFileSync(path, "utf8");
  const header = headerOf(text);
  const imports = [];
  /** `FILE` stands for its default export, and `FILE#NAME` for another. */
  const imported = (item) => {
    const [from, name = "default"] = item.split("#");
    const local = `imported${imports.length}`;
    imports.push(`import { ${name} as ${local} } from ${JSON.stringify(from)};`);
    return local;
  };
  const embedded = header.embeds.map((item) => {
    const [file, name] = item.split("#");
    const script = withoutComments(readFileSync(resolve(dirname(path), file), "utf8"), "#");
    // JSON quotes plain text as M2 does.
    return `${name} := ${JSON.stringify(script)}\n`;
  });
  const fields = [
    `name: ${JSON.stringify(nameOf(path.replaceAll("\\", "/")))}`,
    `source: ${JSON.stringify(embedded.join("") + withoutComments(text, "--"))}`,
    `exports: ${JSON.stringify(header.exports)}`,
    `needs: [${header.needs.map(imported)}]`,
    `needsLater: [${header["needs later"].map(imported)}]`,
    `answers: {${header.asks.map((item) => `${item.split("#")[1]}: ${imported(item)}`)}}`,
  ];
  return `${imports.join("\n")}\nexport default { ${fields.join(", ")} };`;
}

/** The plugin for esbuild. */
export const m2Modules = {
  name: "m2-modules",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.m2$/ }, ({ path }) => ({ contents: moduleScript(path) })),
};
