import { Classes } from "./classes.js";
import type { FunctionDescription, OptionDescription, PackageDescription } from "./description.js";
import { optionLines, overloadLines } from "./overloads.js";
import { docComment, identifierOf, isReserved, sentenceOf } from "./text.js";

/** How every written file starts. No other file is replaced. */
export const SIGNATURE = "// Written by `m2js types`";

const LICENCE = "// Its comments quote the package's manual, under that package's licence.";

/** A reserved name is exported both as it is, for `Core.delete`, and with an underscore. */
function reservedExport(name: string): string[] {
  return isReserved(name) ? [`export { ${identifierOf(name)} as ${name} };`] : [];
}

function functionLines(f: FunctionDescription, packageName: string, classes: Classes): string[] {
  const identifier = identifierOf(f.name);
  const interfaces = new Map<string, string>();
  const optionsType = (options: readonly OptionDescription[]): string => {
    const body = optionLines(options).join("\n");
    if (!interfaces.has(body))
      interfaces.set(body, `${identifier}$Options${interfaces.size || ""}`);
    return interfaces.get(body) as string;
  };
  const overloads = overloadLines(f, classes, optionsType);

  const names = [f, ...f.methods].flatMap(({ options }) => options.map(({ name }) => name));
  const details = JSON.stringify({
    options: names.length > 0 ? [...new Set(names)] : undefined,
    from: f.home === packageName ? undefined : f.home,
  });
  const args = `${JSON.stringify(f.name)}${details === "{}" ? "" : `, ${details}`}`;
  const type = `m2js.M2Function<${identifier}$<"value">, ${identifier}$<"ref">>`;
  return [
    "",
    ...[...interfaces].map(([body, name]) => `interface ${name} {\n${body}\n}`),
    `interface ${identifier}$<Form extends "value" | "ref"> {`,
    ...overloads,
    "}",
    ...docComment([sentenceOf(f.headline)]),
    `export const ${identifier}: ${type} = /* @__PURE__ */ $.function(${args});`,
    ...reservedExport(f.name),
  ];
}

function classLines(
  { name, id, headline }: PackageDescription["classes"][number],
  classes: Classes,
): string[] {
  const identifier = identifierOf(name);
  const doc = docComment([sentenceOf(headline)]);
  return [
    "",
    ...doc,
    `export type ${identifier} = ${[...new Set(classes.result(id))].join(" | ")};`,
    ...doc,
    `export const ${identifier}: m2js.M2Class<${identifier}> = /* @__PURE__ */ $.class(${JSON.stringify(name)});`,
    ...reservedExport(name),
  ];
}

/** The TypeScript module for a package, as a Macaulay2 of this version reports it. */
export function sourceOf(description: PackageDescription, version: string): string {
  const { name, file, headline, functions } = description;
  const classes = new Classes(description.parents);
  const body = [
    ...description.classes.flatMap((described) => classLines(described, classes)),
    ...functions.flatMap((described) => functionLines(described, name, classes)),
  ];
  const aliases = [...classes.branded].sort().map((id) => {
    const line = classes.lineOf(id).map((ancestor) => JSON.stringify(ancestor));
    return `type ${classes.aliasOf(id)} = m2js.M2Instance<${line.join(" | ")}>;`;
  });
  const args = [name, ...(file ? [{ file }] : [])].map((arg) => JSON.stringify(arg)).join(", ");
  const code = [
    ...docComment([sentenceOf(headline)]),
    'import * as m2js from "m2js";',
    "",
    `const $ = /* @__PURE__ */ m2js.bindPackage(${args});`,
    "",
    ...aliases,
    ...body,
  ];
  const hasHeadlines = [description, ...functions].some((described) => described.headline);
  return [
    `${SIGNATURE} for ${name}, from Macaulay2 ${version}. Do not edit it: write it again.`,
    ...(hasHeadlines ? [LICENCE] : []),
    "",
    ...(body.length > 0 ? code : ["export {};"]),
    "",
  ].join("\n");
}
