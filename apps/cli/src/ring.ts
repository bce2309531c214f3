import { ORDERS, polynomialOf, readSystem, type System } from "@m2js/parser/internal";
import { InvalidArgumentError, Option } from "commander";
import type { MonomialOrder, Polynomial, Ring, Session } from "m2js";
import { readSources, type SourceFlags, sourceOptions } from "./input/source.js";
import type { StatusLine } from "./status-line.js";
import { styleText } from "./style.js";

/** The flags that say what the polynomials are, and in which ring. */
export interface RingFlags extends SourceFlags {
  readonly vars?: string;
  readonly coefficients?: string;
  readonly order?: string;
}

/** The monomial order that `--order` names. */
export function orderNamed(text: string): MonomialOrder {
  const name = text.toLowerCase();
  const plain = ORDERS.get(name);
  if (plain) return plain;
  const count = /^eliminate:(\d+)$/.exec(name)?.[1];
  if (count) return { eliminate: Number(count) };
  const weights = /^weights:(\d+(?:,\d+)*)$/.exec(name)?.[1];
  if (weights) return { weights: weights.split(",").map(Number) };
  throw new InvalidArgumentError("Give grevlex, lex, glex, eliminate:2 or weights:1,2,3.");
}

/** The options of a command that reads polynomials. */
export function ringOptions(what: string, coefficients: string): Option[] {
  return [
    ...sourceOptions(what),
    new Option("--vars <names>", "the variables, such as x,y,z or x_1..x_9 (default: those seen)"),
    new Option("--coefficients <ring>", coefficients),
  ];
}

/** `--order`. */
export function orderOption(): Option {
  const description = "grevlex (the default), lex, glex, eliminate:N or weights:A,B,…";
  return new Option("--order <order>", description).argParser((text) => orderNamed(text) && text);
}

/** Reads the system that a command line gives. Most mistakes show here, before M2 starts. */
export async function systemFrom(
  args: readonly string[],
  flags: RingFlags,
  what = "polynomials",
): Promise<System> {
  const { vars: variables, coefficients, order } = flags;
  return readSystem(await readSources(args, flags, what), { variables, coefficients, order });
}

/** Makes the system's ring. A person is shown one that was worked out, as the result depends on it. */
export async function ringOf(session: Session, system: System, status?: StatusLine): Promise<Ring> {
  const { variables, coefficients, order = "grevlex", isDeclared } = system;
  const ring = await session.ring(variables, { coefficients, order: orderNamed(order) });
  if (!isDeclared && process.stdout.isTTY && process.stderr.isTTY)
    status?.write(process.stderr, `${styleText("dim", `-- in ${ring}`)}\n`);
  return ring;
}

/** The system's polynomials in its ring; with none, the zero ideal's generator. */
export async function polynomialsOf(
  session: Session,
  system: System,
  status?: StatusLine,
): Promise<Polynomial[]> {
  const ring = await ringOf(session, system, status);
  if (system.statements.length === 0) return [ring.polynomial(0)];
  return system.statements.map((statement) => polynomialOf(statement, ring));
}
