import type { OperationContext } from "../calls/context.js";
import helpers from "./helpers.m2";

const RUN = { code: "runHelperScript", needs: [helpers] };

/** What a script has printed, and how it has ended. */
export interface ScriptResult {
  readonly output: string;
  /** `undefined` if the script could not start. */
  readonly status: number | undefined;
  /** Unless the status is 0: what went wrong, as a clause. */
  readonly problem: string | undefined;
}

/**
 * Runs a shell script where M2 runs, in a folder that does not outlive it. Its first argument is the
 * path of a helper program, and the file `input` holds `input`. `undefined` if that program is missing.
 */
export async function runHelperScript(
  context: OperationContext,
  helper: "4ti2" | "PHCpack",
  script: string,
  args: readonly string[],
  input: string,
): Promise<ScriptResult | undefined> {
  const reply = await context.apply(RUN, [helper, script, args, input]);
  if (reply === null) return undefined;
  const [output, status, problem] = reply as [string, bigint | null, string | null];
  return {
    output,
    status: status === null ? undefined : Number(status),
    problem: problem ?? undefined,
  };
}
