import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { type Command, Option } from "commander";
import { EvaluationError, M2Error, type Session } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { EXIT_CODES, reportFailure, usageError } from "../failure.js";
import { counted } from "../output.js";
import { withSession } from "../work.js";
import { describePackage, type PackageDescription } from "./types/description.js";
import { SIGNATURE, sourceOf } from "./types/source.js";

type Flags = ConnectionFlags & { readonly out: string; readonly headlines: boolean };

/** A package by its name, or by the path of its file where Macaulay2 runs. */
interface Wanted {
  readonly name: string;
  readonly file?: string;
}

function wantedBy(argument: string): Wanted {
  const isFile = argument.endsWith(".m2");
  const name = isFile ? basename(argument, ".m2") : argument;
  if (!/^[a-z\d]+$/i.test(name)) {
    throw usageError(
      `${JSON.stringify(argument)} names no package. Give a name of letters and digits, such as Graphs, or a file, such as ./MyPackage.m2.`,
    );
  }
  return isFile ? { name, file: existsSync(argument) ? resolve(argument) : argument } : { name };
}

async function describe(
  session: Session,
  wanted: Wanted,
  { headlines }: Flags,
): Promise<PackageDescription> {
  try {
    return await describePackage(session, { ...wanted, headlines });
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error;
    const { name, file = `${name}.m2` } = wanted;
    const isMissing = /file not found/.test(error.message) && error.message.includes(file);
    if (!isMissing) throw new M2Error("evaluation", `${name} does not load: ${error.message}`);
    throw new M2Error(
      "not-found",
      wanted.file
        ? `There is no file ${file} where Macaulay2 runs.`
        : `Macaulay2 has no package ${name}. Capitals count; for a package of your own, give the path of its .m2 file.`,
    );
  }
}

async function write(path: string, source: string, folder: string): Promise<void> {
  const earlier = await readFile(path, "utf8").catch(() => SIGNATURE);
  if (!earlier.startsWith(SIGNATURE)) {
    throw usageError(`${path} was not written by m2js types. Move it, or choose another --out.`);
  }
  await mkdir(folder, { recursive: true });
  await writeFile(path, source);
}

/** One package that fails does not stop the others. */
async function writeBindings(packages: readonly Wanted[], flags: Flags): Promise<void> {
  await withSession(flags, "Reading packages", async (session, status) => {
    for (const [at, wanted] of packages.entries()) {
      status.label = `Reading ${wanted.name}`;
      // A package adds methods to the functions of others, so each is read in a fresh Macaulay2.
      if (at > 0) await session.restart();
      const path = join(flags.out, `${wanted.name}.ts`);
      try {
        const description = await describe(session, wanted, flags);
        await write(path, sourceOf(description, session.version as string), flags.out);
        const count = counted(description.functions.length, "function");
        status.write(process.stdout, `${path}: ${count}\n`);
      } catch (error) {
        const isFileError = error instanceof Error && "syscall" in error;
        if (!(error instanceof M2Error) && !isFileError) throw error;
        status.write(process.stderr, "");
        const code = reportFailure(isFileError ? `Cannot write ${path}: ${error.message}.` : error);
        process.exitCode = isFileError ? EXIT_CODES.output : code;
      }
    }
  });
}

/** Adds `m2js types`. */
export function registerTypes(program: Command): void {
  addCommand(program, {
    name: "types",
    summary: "write TypeScript bindings for Macaulay2 packages",
    details: "Each package becomes one file, with its functions under their Macaulay2 names.",
    argument: ["<packages...>", "Core, the name of a package, or the path of its .m2 file"],
    options: [
      new Option("--out <folder>", "where the files go").default("m2"),
      new Option("--no-headlines", "leave out the doc comments that quote the packages' manuals"),
    ],
    examples: ["Graphs Polyhedra --out src/m2", "Core", "./MyPackage.m2"],
  }).action((args: string[], flags: Flags) => writeBindings(args.map(wantedBy), flags));
}
