import { defineOperation, type Session } from "m2js";
import { VALUE_CLASSES } from "./classes.js";
import describe from "./describe.m2";

/** An option, with the class and the text of its default. */
export interface OptionDescription {
  readonly name: string;
  readonly defaultClass: string;
  readonly defaultText: string;
}

/** One signature. Classes go by ids: `Ideal` for one of Core, `Graphs$Graph` for a package's. */
export interface MethodDescription {
  /** With `isClass`, the argument is the class itself or one below it, as `QQ` in `random QQ`. */
  readonly parameters: readonly { readonly id: string; readonly isClass: boolean }[];
  readonly result: string | null;
  readonly options: readonly OptionDescription[];
  readonly headline: string | null;
}

/** A function. Its result and options hold for each method that has none of its own. */
export interface FunctionDescription extends Omit<MethodDescription, "parameters"> {
  readonly name: string;
  /** The package that exports it. */
  readonly home: string;
  readonly methods: readonly MethodDescription[];
}

/** What Macaulay2 reports of a package. */
export interface PackageDescription {
  readonly name: string;
  /** Its path, unless it comes with Macaulay2. */
  readonly file: string | null;
  readonly headline: string | null;
  readonly functions: readonly FunctionDescription[];
  readonly classes: readonly { name: string; id: string; headline: string | null }[];
  /** The parent of each class that is mentioned. */
  readonly parents: ReadonlyMap<string, string>;
}

type Text = string | null;
type OptionParts = [name: string, defaultClass: string, defaultText: string];
type MethodParts = [string[], boolean[], result: Text, OptionParts[], headline: Text];
type FunctionParts = [string, string, result: Text, OptionParts[], headline: Text, MethodParts[]];
type PackageParts = [Text, Text, FunctionParts[], [string, string, Text][], [string, string][]];

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

function optionsFrom(parts: readonly OptionParts[]): OptionDescription[] {
  return parts
    .map(([name, defaultClass, defaultText]) => ({ name, defaultClass, defaultText }))
    .sort(byName);
}

function methodFrom([ids, areClasses, result, options, headline]: MethodParts): MethodDescription {
  const parameters = ids.map((id, at) => ({ id, isClass: areClasses[at] }));
  return { parameters, result, options: optionsFrom(options), headline };
}

function functionFrom(parts: FunctionParts): FunctionDescription {
  const [name, home, result, options, headline, methods] = parts;
  const own = { name, home, result, headline, options: optionsFrom(options) };
  return { ...own, methods: methods.map(methodFrom) };
}

const partsOf = defineOperation<
  (name: string, file: Text, headlines: boolean, classes: string[]) => Promise<PackageParts>
>({ name: "describePackage", code: "describePackage", needs: [describe] });

/** Loads a package, by its name or from `file`, and asks what it exports. */
export async function describePackage(
  session: Session,
  { name, file, headlines }: { name: string; file?: string; headlines: boolean },
): Promise<PackageDescription> {
  const parts = await partsOf.on(session)(name, file ?? null, headlines, VALUE_CLASSES);
  const [path, headline, functions, classes, parents] = parts;
  return {
    name,
    file: path,
    headline,
    functions: functions.map(functionFrom).sort(byName),
    classes: classes.map(([name, id, headline]) => ({ name, id, headline })),
    parents: new Map(parents),
  };
}
