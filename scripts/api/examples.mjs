// Type-checks each `@example` in the sources' doc comments, as a program against the build.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { packagesOf, ROOT } from "../install/workspace.mjs";
import { COMPILER_OPTIONS, publicEntryPoints } from "./entry-points.mjs";

const FOLDER = join(ROOT, ".cache/examples");
const NAMES = "scripts/api/example-names.d.ts";

/** From the tag to the next tag or the comment's end. */
const EXAMPLE = /@example\b(.*?)(?=^\s*\* @|\*\/)/gms;
const MARGIN = /^\s*\* ?/gm;
const FENCE = /^```.*/gm;
const IMPORT = /^import .*?;/gms;

function* examplesIn(folder) {
  for (const name of readdirSync(join(folder, "src"), { recursive: true })) {
    if (!name.endsWith(".ts")) continue;
    const file = join(folder, "src", name);
    const text = readFileSync(file, "utf8");
    for (const match of text.matchAll(EXAMPLE)) {
      const place = `${relative(ROOT, file)}:${text.slice(0, match.index).split("\n").length}`;
      yield { folder, place, code: match[1].replace(MARGIN, "").replace(FENCE, "") };
    }
  }
}

/** Each entry point with the names that it exports. */
function exportsOf(entryPoints, program) {
  const checker = program.getTypeChecker();
  return entryPoints.map((entryPoint) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entryPoint.declarations));
    return { ...entryPoint, exported: checker.getExportsOfModule(module).map(({ name }) => name) };
  });
}

/** The example as a module. A name comes from its own package, else from m2js, else from any. */
function moduleOf({ folder, code }, entryPoints) {
  const sources = [
    ...entryPoints.filter((entryPoint) => entryPoint.folder === folder),
    ...entryPoints.filter(({ name }) => name === "m2js"),
    ...entryPoints,
  ];
  const imports = [...(code.match(IMPORT) ?? [])];
  const imported = imports.join(" ").match(/\w+/g) ?? [];
  for (const word of new Set(code.match(/\w+/g))) {
    const source = sources.find(({ exported }) => exported.includes(word));
    if (source && !imported.includes(word)) {
      imports.push(`import { ${word} } from "${source.name}";`);
    }
  }
  // In a block, the example's own names may hide imported ones.
  return `${imports.join("\n")}\n{\n${code.replace(IMPORT, "")}\n}\nexport {};\n`;
}

/** Whether every example has the right types. It prints each error. */
export function checkExamples() {
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, ROOT);
  const entryPoints = publicEntryPoints().filter(({ isForBrowsers }) => !isForBrowsers);
  const declarations = entryPoints.map((entryPoint) => entryPoint.declarations);
  const exporting = exportsOf(entryPoints, ts.createProgram(declarations, options));

  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const examples = packagesOf().flatMap(({ folder }) => [...examplesIn(folder)]);
  const files = examples.map((example, index) => {
    const file = join(FOLDER, `${index}.mts`);
    writeFileSync(file, moduleOf(example, exporting));
    return file;
  });

  const program = ts.createProgram([join(ROOT, NAMES), ...files], options);
  const errors = examples.flatMap(({ place }, index) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(files[index]))
      .map(({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
  );
  if (errors.length > 0) {
    console.error(`${errors.join("\n")}\nExamples may use the exports, and the names in ${NAMES}.`);
  } else {
    console.log(`${examples.length} examples have the right types.`);
  }
  return errors.length === 0 && examples.length > 0;
}
