// The API reference: pages that TypeDoc makes from the doc comments, in docs/api.
import { join } from "node:path";
import { Application, ReflectionKind } from "typedoc";
import ts from "typescript";
import { ROOT } from "../install/workspace.mjs";
import { COMPILER_OPTIONS, publicEntryPoints } from "./entry-points.mjs";

const OUT = join(ROOT, "docs/api");

/** The start of a doc comment that ends just before a constant. */
const COMMENT_ON_CONSTANT = /\/\*\*(?=(?:(?!\*\/).)*\*\/\nexport declare const )/gs;

/**
 * An operation is a constant that can be called. TypeDoc shows its parameters only if its comment
 * has the tag `@function`, which it ignores on other constants. So it reads each one with that tag.
 */
function programOf(files) {
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => ts.sys.readFile(file)?.replace(COMMENT_ON_CONSTANT, "/** @function");
  return ts.createProgram(files, options, host);
}

/** TypeDoc finds no comment on Session's operations, so each gets that of the function. */
function describeMethods(project) {
  const main = project.getChildByName("m2js");
  for (const method of main.getChildByName("Session").children) {
    const operation = method.inheritedFrom && main.getChildByName(method.name);
    if (operation) method.comment ??= commentOf(operation)?.clone();
  }
}

function commentOf(reflection) {
  return reflection.comment ?? reflection.signatures?.[0].comment;
}

function undocumentedNames(project) {
  return project.children
    .flatMap((module) => module.children ?? [])
    .filter((name) => !name.kindOf(ReflectionKind.Module | ReflectionKind.Reference))
    .filter((name) => !commentOf(name)?.hasVisibleComponent())
    .map((name) => name.getFriendlyFullName());
}

/** Writes the reference. It fails if a public name has no doc comment, or a link leads nowhere. */
export async function writeReference() {
  const all = publicEntryPoints().filter(({ isForBrowsers }) => !isForBrowsers);
  // A name's page goes under the first entry point that has it, and most users import from m2js.
  const isMain = ({ name }) => !name.startsWith("@");
  const entryPoints = [...all.filter(isMain), ...all.filter((entryPoint) => !isMain(entryPoint))];
  const program = programOf(entryPoints.map(({ declarations }) => declarations));

  const typedoc = await Application.bootstrapWithPlugins(
    {
      name: "m2js",
      // Gives pages to the types that signatures mention and no package exports.
      plugin: ["typedoc-plugin-missing-exports"],
      internalModule: "types without a public name",
      readme: "none",
      disableSources: true,
      excludeExternals: true,
      sortEntryPoints: false,
      notRenderedTags: ["@function"],
      validation: { notExported: false, invalidLink: true },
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
  describeMethods(project);
  for (const name of undocumentedNames(project))
    typedoc.logger.error(`${name} has no doc comment.`);
  typedoc.validate(project);
  await typedoc.generateDocs(project, OUT);
  console.log(`The API reference is ${join(OUT, "index.html")}`);
  return !typedoc.logger.hasErrors() && !typedoc.logger.hasWarnings();
}
