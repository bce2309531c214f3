import { checkSandbox } from "@m2js/launchers";
import { type Command, Option } from "commander";
import { bubblewrap, chooseTransport, defineOperation, localSpawn, M2Error } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { EXIT_CODES, messageOf, reworded } from "../failure.js";
import { note, type OutputFlags, outputOptions, printResult } from "../output.js";
import { styleText } from "../style.js";
import { transportOptions, withSession } from "../work.js";
import doctor from "./doctor.m2";
import { OWN_PROGRAMS, PACKAGE_PROGRAMS } from "./helper-programs.js";

/** One line of the report. m2js works without what is only `missing`. */
interface Check {
  readonly name: string;
  readonly status: "ok" | "missing" | "failed" | "skipped";
  /** What was found; where something is wrong, the cause and the remedy. */
  readonly detail: string;
}

/** What the fast routes need of Macaulay2 itself: the name of each check, and of its capability. */
const CAPABILITIES = {
  Routes: "routes",
  F4: "F4",
  "C calls": "foreign calls",
  Forks: "forks",
  FLINT: "FLINT",
};

type HelperState = [isInstalled: boolean, version: string | null, whyLeftOut: string | null];

const examine = defineOperation<
  (helpers: string[], capabilities: string[]) => Promise<[HelperState[], (string | null)[]]>
>({ name: "examine", code: "examine", needs: [doctor] });

const areInstalled = defineOperation<(commands: (readonly string[])[]) => Promise<boolean[]>>({
  name: "areInstalled",
  code: "areInstalled",
  needs: [doctor],
});

const namesOf = (list: readonly { readonly name: string }[]): string[] =>
  list.map(({ name }) => name);

const COLOURS = { ok: "green", missing: "yellow", failed: "red", skipped: "dim" } as const;

/** The checks, as far as they get. Each failure is reported under the name of the next check. */
async function checkMacaulay2(flags: ConnectionFlags, showsVersions: boolean): Promise<Check[]> {
  const names = [
    "Transport",
    "Macaulay2",
    ...namesOf(OWN_PROGRAMS),
    ...Object.keys(CAPABILITIES),
    ...namesOf(PACKAGE_PROGRAMS),
  ];
  const checks: Check[] = [];
  const add = (status: Check["status"], detail: string): void => {
    checks.push({ name: names[checks.length], status, detail });
  };
  try {
    const { transport, reason } = await chooseTransport(transportOptions(flags));
    add("ok", `${transport.name}, because ${reworded(reason)}`);
    await withSession(flags, "Checking", async (session) => {
      add("ok", `version ${session.version}`);
      const [helpers, lacks] = await examine.on(session)(
        namesOf(OWN_PROGRAMS),
        Object.values(CAPABILITIES),
      );
      for (const [at, [isInstalled, version, whyLeftOut]] of helpers.entries()) {
        if (!isInstalled || whyLeftOut) add("missing", whyLeftOut ?? OWN_PROGRAMS[at].remedy);
        else add("ok", showsVersions && version ? `installed, version ${version}` : "installed");
      }
      for (const lack of lacks) add(lack ? "missing" : "ok", lack ?? "available");
      const found = await areInstalled.on(session)(
        PACKAGE_PROGRAMS.map(({ commands }) => commands),
      );
      for (const [at, { remedy }] of PACKAGE_PROGRAMS.entries())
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
      new Option(
        "--packages",
        "list all that a terminal shows: versions, capabilities and the programs that packages run",
      ),
      ...outputOptions({ latex: false }),
    ],
    examples: ["", "--url ssh://cluster"],
  }).action(async (flags: OutputFlags & ConnectionFlags & { readonly packages?: boolean }) => {
    // A script that wants every check to pass does not fail for a package that it never uses.
    const isListed = flags.packages || (process.stdout.isTTY && !flags.json);
    const found = await checkMacaulay2(flags, isListed);
    const forPackages = found.splice(-PACKAGE_PROGRAMS.length);
    const capabilities = found.splice(-Object.keys(CAPABILITIES).length);
    const msolve = found.splice(-1);
    const checks = [
      ...found,
      await checkLocalSandbox(flags),
      ...msolve,
      ...capabilities.filter(({ status }) => status === "missing" || (isListed && status === "ok")),
      ...(isListed ? forPackages : []),
    ];
    printResult(flags, checks, { text: () => checks.map(line) });
    const missing = forPackages.filter(({ status }) => status === "missing");
    if (isListed || flags.json || missing.length === 0) return;
    const names = namesOf(missing).join(", ");
    note(`Some packages need programs that are missing: ${names}. --packages says more.`);
  });
}
