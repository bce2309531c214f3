import { checkSandbox } from "@m2js/launchers";
import { type Command, Option } from "commander";
import { bubblewrap, chooseTransport, defineOperation, localSpawn, M2Error } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { EXIT_CODES, messageOf, reworded } from "../failure.js";
import { note, type OutputFlags, outputOptions, printResult } from "../output.js";
import { styleText } from "../style.js";
import { transportOptions, withSession } from "../work.js";
import programs from "./doctor.m2";
import { MSOLVE, OWN_PROGRAMS, PACKAGE_PROGRAMS } from "./helper-programs.js";

/** One line of the report. m2js works without what is only `missing`. */
interface Check {
  readonly name: string;
  readonly status: "ok" | "missing" | "failed" | "skipped";
  /** What was found; where something is wrong, the cause and the remedy. */
  readonly detail: string;
}

const PROGRAMS = [...OWN_PROGRAMS, MSOLVE, ...PACKAGE_PROGRAMS];

const areInstalled = defineOperation<(commands: (readonly string[])[]) => Promise<boolean[]>>({
  name: "areInstalled",
  code: programs,
});

const COLOURS = { ok: "green", missing: "yellow", failed: "red", skipped: "dim" } as const;

/** The checks, as far as they get. Each failure is reported under the name of the next check. */
async function checkMacaulay2(flags: ConnectionFlags): Promise<Check[]> {
  const names = ["Transport", "Macaulay2", ...PROGRAMS.map(({ name }) => name)];
  const checks: Check[] = [];
  const add = (status: Check["status"], detail: string): void => {
    checks.push({ name: names[checks.length], status, detail });
  };
  try {
    const { transport, reason } = await chooseTransport(transportOptions(flags));
    add("ok", `${transport.name}, because ${reworded(reason)}`);
    await withSession(flags, "Checking", async (session) => {
      add("ok", `version ${session.version}`);
      const found = await areInstalled.on(session)(PROGRAMS.map(({ commands }) => commands));
      for (const [at, { remedy }] of PROGRAMS.entries())
        add(found[at] ? "ok" : "missing", found[at] ? "installed" : remedy);
    });
  } catch (error) {
    if (!(error instanceof M2Error)) throw error;
    process.exitCode = EXIT_CODES[error.code];
    add("failed", messageOf(error));
    while (checks.length < names.length) add("skipped", "needs the above");
  }
  return checks;
}

/** The sandbox that `serve` and `playground` would use on this machine. */
async function checkLocalSandbox({ m2Path, url, timeout }: ConnectionFlags): Promise<Check> {
  const isRemotePath = /^ssh:/i.test(url ?? "");
  const transport = localSpawn({
    m2Path: isRemotePath ? undefined : m2Path,
    launcher: bubblewrap(),
  });
  const check = await checkSandbox(transport, { timeout });
  const name = "Sandbox";
  if (check.ok) return { name, status: "ok", detail: "bubblewrap runs Macaulay2 on this machine" };
  return {
    name,
    status: "missing",
    detail: `Only serve and playground need it. ${reworded(check.problem)}`,
  };
}

function line({ name, status, detail }: Check): string {
  const mark = styleText(COLOURS[status], status.padEnd(8), process.stdout);
  return `${name.padEnd(10)} ${mark} ${detail.replaceAll("\n", `\n${" ".repeat(20)}`)}`;
}

/** Adds `m2js doctor`. */
export function registerDoctor(program: Command): void {
  addCommand(program, {
    name: "doctor",
    summary: "check the set-up, and say how to mend it",
    details: "It fails only if Macaulay2 cannot be used.",
    options: [
      new Option("--packages", "list the programs that packages run, as it does on a terminal"),
      ...outputOptions({ latex: false }),
    ],
    examples: ["", "--url ssh://cluster"],
  }).action(async (flags: OutputFlags & ConnectionFlags & { readonly packages?: boolean }) => {
    const found = await checkMacaulay2(flags);
    const forPackages = found.splice(-PACKAGE_PROGRAMS.length);
    // A script that wants every check to pass does not fail for a package that it never uses.
    const isListed = flags.packages || (process.stdout.isTTY && !flags.json);
    const msolve = found.splice(-1);
    const checks = [
      ...found,
      await checkLocalSandbox(flags),
      ...msolve,
      ...(isListed ? forPackages : []),
    ];
    printResult(flags, checks, { text: () => checks.map(line) });
    const missing = forPackages.filter(({ status }) => status === "missing");
    if (isListed || flags.json || missing.length === 0) return;
    const names = missing.map(({ name }) => name).join(", ");
    note(`Some packages need programs that are missing: ${names}. --packages says more.`);
  });
}
