import { Command, InvalidArgumentError, Option, type ParseOptionsResult } from "commander";
import { usageError } from "./failure.js";
import { note } from "./output.js";

/** A command whose arguments are mathematics, in which `-x + 1` and `-h^2` are not flags. */
class MathCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    if (args.length === 1 && args[0] === "-h") return super.parseOptions(args);
    const flags: string[] = [];
    const operands: string[] = [];
    const rest = [...args];
    const find = (flag: string): Option | undefined => this.options.find((o) => o.long === flag);
    for (let arg = rest.shift(); arg !== undefined && arg !== "--"; arg = rest.shift()) {
      if (find(`-${arg}`) || arg === "-help") {
        throw usageError(`For the option write -${arg}; for a polynomial, "-(${arg.slice(1)})".`);
      }
      if (!/^--[a-z][\w-]*(=|$)/i.test(arg)) operands.push(arg);
      // An optional value is a name. Anything else after the flag is input.
      else if (find(arg)?.optional && /^\p{L}+$/u.test(rest[0] ?? ""))
        flags.push(arg, rest.shift() as string);
      else if (!find(arg)?.required) flags.push(arg);
      // Alone, so that commander says that its value is missing.
      else if (rest.length === 0 || find(rest[0])) return super.parseOptions([arg]);
      else flags.push(arg, rest.shift() as string);
    }
    this.#checkOperands(operands);
    return super.parseOptions([...flags, "--", ...operands, ...rest]);
  }

  /** Finds what the shell took apart, and `-f` or `-r` that was meant as an option. */
  #checkOperands(operands: readonly string[]): void {
    const isOperator = (arg: string, at: number): boolean =>
      /^(?:[+*/^]|==?)$/.test(arg) || (arg === "-" && at > 0 && at < operands.length - 1);
    if (operands.some(isOperator))
      throw usageError(`Put quotes around text with spaces, as in "${operands.join(" ")}".`);
    for (const [at, arg] of operands.entries()) {
      if (!/^-[a-w]$/.test(arg)) continue;
      const others = operands.toSpliced(at, 1);
      const isUsed = others.some((other) =>
        new RegExp(`(?<![a-z.])${arg[1]}(?![a-z])`).test(other),
      );
      if (isUsed) continue;
      if (arg === "-f" && /\.[a-z]\w*$/i.test(operands[at + 1] ?? ""))
        throw usageError('For the option write --file; for a polynomial, "-(f)".');
      const flags = [...this.options.map(({ long }) => long), "--help"];
      const flag = flags.find((long) => long?.startsWith(`-${arg}`));
      note(`${arg} is read as input. Options start with two hyphens, as ${flag ?? "--json"} does.`);
    }
  }
}

/** The flags that say where Macaulay2 is. */
export interface ConnectionFlags {
  readonly url?: string;
  readonly token?: string;
  readonly m2Path?: string;
  readonly allowInsecure?: boolean;
  readonly timeout?: number;
  readonly memory?: string;
}

/** What a command says of itself, and its own arguments and options. */
export interface CommandSpec {
  readonly name: string;
  readonly summary: string;
  /** What the command's own help adds to the summary. */
  readonly details?: string;
  readonly argument?: readonly [syntax: string, description: string];
  readonly options?: readonly Option[];
  /** Command lines, without `m2js NAME` unless they have `m2js` in them. */
  readonly examples: readonly string[];
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 };

/** Reads a time as milliseconds. */
export function duration(text: string): number {
  const [, amount, unit = "ms"] = /^(\d*\.?\d+) ?(ms|[smhd])?$/.exec(text) ?? [];
  if (Number(amount) > 0) return Number(amount) * MILLISECONDS[unit];
  throw new InvalidArgumentError("Give a time such as 30s, 5m or 2h; a bare number is in ms.");
}

/** Reads an option's value as a whole number from `least` up. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    const value = /^-?\d+(e\d+)?$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? "up" : `to ${most}`;
    throw new InvalidArgumentError(`Give a whole number from ${least} ${range}.`);
  };
}

/** An option that may be given several times. */
export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier: string[] = []) => [
    ...earlier,
    value,
  ]);
}

/** Adds a command that works over any transport. */
export function addCommand(program: Command, spec: CommandSpec): Command {
  const { name, summary, details, argument, options = [], examples } = spec;
  const command = new MathCommand(name).copyInheritedSettings(program).summary(summary);
  const sentence = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
  command.description(details ? `${sentence} ${details}` : sentence);
  if (argument) command.argument(...argument);
  for (const option of options) command.addOption(option);
  const lines = examples.map((line) => (/\bm2js /.test(line) ? line : `m2js ${name} ${line}`));
  command
    .optionsGroup("Macaulay2:")
    .option("--url <url>", "where it runs: local:, tcp://, tls://, ssh://, ws:// or wss://")
    .option("--token <token>", "the server's token; M2JS_TOKEN keeps it out of the process list")
    .option("--allow-insecure", "let the token go unencrypted to another host")
    .option("--m2-path <path>", "the M2 program or its folder, here or on the SSH host")
    .option("--timeout <time>", "give up after this long, such as 30s or 5m", duration)
    .option("--memory <size>", "the most that a local one may take, such as 8G")
    .addHelpText("after", `\nExamples:\n${lines.map((line) => `  ${line}`.trimEnd()).join("\n")}`);
  program.addCommand(command);
  return command;
}
