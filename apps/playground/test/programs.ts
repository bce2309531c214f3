import { execFile } from "node:child_process";
import { promisify } from "node:util";

async function outputOf(program: string, args: string[], input: string): Promise<string> {
  const running = promisify(execFile)(program, args, {
    cwd: import.meta.dirname,
    timeout: 100_000,
  });
  running.child.stdin?.end(input);
  return (await running).stdout;
}

/** What a module prints, when Node runs it against the built packages. */
export function runModule(source: string): Promise<string> {
  return outputOf(process.execPath, ["--input-type=module"], source);
}

/** Pastes code at the prompt of a plain M2, and gives the value of `expression` in which `oo` is its result. */
export async function pasteIntoM2(code: string, expression = "oo"): Promise<string> {
  const input = `${code}print("RESULT " | toString(${expression}))\n`;
  const output = await outputOf("M2", ["-q", "--silent", "--stop", "--no-readline"], input);
  return /^RESULT (.*)/m.exec(output)?.[1] ?? output;
}
