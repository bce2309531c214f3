// The API reference: pages that TypeDoc makes from the doc comments, in docs/api.
import { join } from "node:path";
import { Application } from "typedoc";
import ts from "typescript";
import { ROOT } from "../install/workspace.mjs";
import { COMPILER_OPTIONS, publicEntryPoints } from "./entry-points.mjs";

const OUT = join(ROOT, "docs/api");

/**
 * An operation is a constant that can be called. TypeDoc shows its parameters only if its comment
 * has the tag `@function`, which it ignores on other constants. So it reads each one with that tag.
 */
function programOf(files) {
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    ts.sys.readFile(file)?.replaceAll("*/\nexport declare const ", "\n * @function\n $&");
  return ts.createProgram(files, options, host);
}

/** Writes the reference. It fails if a public name has no doc comment, or a link leads nowhere. */
export async function writeReference() {
  const all = publicEntryPoints().filter(({ isForBrowsers }) => !isForBrowsers);
  // A name's page goes under the first entry point that has it, and most users import from m2js.
  const isMain = ({ name }) => !name.startsWith("@");
  const entryPoints = [...all.filter(isMain), ...all.filter((entryPoint) => !isMain(entryPoint))];
  const program = programOf(entryPoints.map(({ declarations }) => declarations));

  const typedoc = await Application.bootstrap(
    {
      name: "m2js",
      readme: "none",
      disableSources: true,
      excludeExternals: true,
      sortEntryPoints: false,
      notRenderedTags: ["@function"],
      validation: { notExported: false, invalidLink: true, notDocumented: true },
      requiredToBeDocumented: ["Class", "Interface", "TypeAlias", "Variable", "Function"],
    },
    [],
  );
  const project = typedoc.converter.convert(
    entryPoints.map(({ name, declarations }) => ({
      displayName: name,
      program,
      sourceFile: program.getSourceFile(declarations),
    })),
  );
  typedoc.validate(project);
  await typedoc.generateDocs(project, OUT);
  console.log(`The API reference is ${join(OUT, "index.html")}`);
  return !typedoc.logger.hasErrors() && !typedoc.logger.hasWarnings();
}
