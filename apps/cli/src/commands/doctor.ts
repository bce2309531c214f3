import { checkSandbox } from "@m2js/launchers";
import type { Command } from "commander";
import { bubblewrap, chooseTransport, localSpawn, M2Error } from "m2js";
import { addCommand, type ConnectionFlags } from "../command.js";
import { EXIT_CODES, messageOf, reworded } from "../failure.js";
import { type OutputFlags, outputOptions, printResult } from "../output.js";
import { styleText } from "../style.js";
import { transportOptions, withSession } from "../work.js";
import programs from "./doctor.m2";

/** One line of the report. m2js works without what is only `missing`. */
interface Check {
  readonly name: string;
  readonly status: "ok" | "missing" | "failed" | "skipped";
  /** What was found; where something is wrong, the cause and the remedy. */
  readonly detail: string;
}

const REMEDIES = {
  "4ti2":
    "Markov bases for exact tests are much slower without it. Install it where Macaulay2 runs: `sudo apt-get install 4ti2`, or `brew install Macaulay2/tap/fourtitwo`.",
  PHCpack:
    "`solve --numerical` needs it. Install it where Macaulay2 runs: `sudo apt-get install phcpack`, or put its `phc` on the PATH there.",
};

const COLOURS = { ok: "green", missing: "yellow", failed: "red", skipped: "dim" } as const;

/** The checks, as far as they get. Each failure is reported under the name of the next check. */
async function checkMacaulay2(flags: ConnectionFlags): Promise<Check[]> {
  const names = ["Transport", "Macaulay2", ...Object.keys(REMEDIES)];
  const checks: Check[] = [];
  const add = (status: Check["status"], detail: string): void => {
    checks.push({ name: names[checks.length], status, detail });
  };
  try {
    const { transport, reason } = await chooseTransport(transportOptions(flags));
    add("ok", `${transport.name}, because ${reworded(reason)}`);
    await withSession(flags, "Checking", async (session) => {
      add("ok", `version ${session.version}`);
      const found = await session.evaluate<boolean[]>(programs);
      for (const [at, remedy] of Object.values(REMEDIES).entries())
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
    options: outputOptions({ latex: false }),
    examples: ["", "--url ssh://cluster"],
  }).action(async (flags: OutputFlags & ConnectionFlags) => {
    const checks = [...(await checkMacaulay2(flags)), await checkLocalSandbox(flags)];
    printResult(flags, checks, { text: () => checks.map(line) });
  });
}
