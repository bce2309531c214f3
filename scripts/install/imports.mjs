import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const isSpecifier = (node, parent) =>
  parent.moduleSpecifier === node || parent.expression?.kind === ts.SyntaxKind.ImportKeyword;

/** Each module and declaration file under a folder, with the string literals that it imports. */
export function* modulesIn(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const file = join(folder, name);
    const text = readFileSync(file, "utf8");
    const imports = [];
    const visit = (node) => {
      if (ts.isImportTypeNode(node)) imports.push(node.argument.literal);
      else if (ts.isStringLiteral(node) && isSpecifier(node, node.parent)) imports.push(node);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
    yield { file, text, imports };
  }
}
