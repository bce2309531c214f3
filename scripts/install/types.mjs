import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./workspace.mjs";

const { ModuleKind, ModuleResolutionKind } = ts;
const RESOLUTIONS = {
  nodenext: { module: ModuleKind.NodeNext },
  bundler: { module: ModuleKind.ESNext, moduleResolution: ModuleResolutionKind.Bundler },
};

/** What an editor must show on the last name of these expressions in consumer/types.ts. */
const HOVERS = {
  "await gb": /reduced Gröbner basis/,
  "session.gb": /reduced Gröbner basis/,
  "gb.ref": /left in M2/,
  "await dimension": /Krull dimension/,
  "session.dimension": /Krull dimension/,
};

const documents = ts.createDocumentRegistry();

/**
 * Type-checks the consumer with every declaration of these entry points, without the DOM's types,
 * and asks the language service for the doc comments.
 */
export function checkTypes(project, entryPoints) {
  const [consumer, everything] = ["types.ts", "everything.ts"].map((name) => join(project, name));
  const lines = entryPoints.map((name, index) => `export * as entry${index} from "${name}";`);
  writeFileSync(everything, lines.join("\n"));

  for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
    const host = {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => project,
      getCanonicalFileName: String,
      getNewLine: () => "\n",
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [consumer, everything],
      getScriptVersion: () => "",
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFileSync(file, "utf8")),
      getCompilationSettings: () => ({
        ...options,
        strict: true,
        skipLibCheck: false,
        target: ts.ScriptTarget.ES2022,
        lib: ["lib.es2022.d.ts"],
        // Only Node's: the checkout's other types must not stand in for missing ones.
        types: [join(ROOT, "node_modules/@types/node")],
      }),
    };
    const service = ts.createLanguageService(host, documents);
    const program = service.getProgram();
    const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
    assert.ok(errors === "", `Under ${resolution} resolution:\n${errors}`);
    assert.ok(!program.getSourceFiles().some(({ fileName }) => fileName.endsWith("lib.dom.d.ts")));

    const text = readFileSync(consumer, "utf8");
    for (const [expression, expected] of Object.entries(HOVERS)) {
      const place = text.indexOf(`${expression}(`) + expression.length - 1;
      const shown = ts.displayPartsToString(
        service.getQuickInfoAtPosition(consumer, place)?.documentation,
      );
      assert.match(shown, expected, `On ${expression}, an editor shows "${shown}".`);
    }
  }
}
