import { invalidArgument } from "@m2js/algebra-types/internal";
import { type Code, type Evaluate, type RunResult, Session } from "@m2js/client";
import { CALL_RULES, callOptionsIn, evaluateAs } from "@m2js/client/internal";
import { lateTransport } from "./connect.js";
import { type ConnectOptions, sessionOptions, TRANSPORT_RULES } from "./connect-options.js";

let configured: ConnectOptions = {};
/** Has no call options, so that a new signal replaces the old one and does not add to it. */
let plain: Session | undefined;
let current: Session | undefined;

/** The session behind the top-level functions. It starts with its first call. */
export function defaultSession(): Session {
  if (current) return current;
  const options = sessionOptions("configure", configured);
  const fixed = Object.entries(options).filter(([name]) => !(name in CALL_RULES));
  plain ??= new Session(lateTransport(configured), Object.fromEntries(fixed));
  current = plain.withOptions(callOptionsIn(options));
  return current;
}

type Entry = [name: string, value: unknown];

/**
 * Sets up the default session, with the options of `connect`. `timeout`, `signal` and the listeners,
 * such as `onProgress`, can change at any time; for any other, a running session must be stopped first. An
 * option that says where M2 is replaces all earlier ones, and so does `{}`.
 */
export function configure(options: ConnectOptions): void {
  sessionOptions("configure", options);
  const named = Object.entries(options);
  const given = named.filter(([, value]) => value !== undefined);
  const isChange = ([name, value]: Entry): boolean =>
    !(name in CALL_RULES) && value !== configured[name as keyof ConnectOptions];
  const changes = given.filter(isChange);
  const isRunning = plain?.version !== undefined && !plain.isLost;
  if (isRunning && changes.length > 0) {
    throw invalidArgument(
      `The default session is running, so its ${changes[0][0]} cannot change. Await stop() first.`,
    );
  }
  // Beside other options, `undefined` means "not given". Alone, it can only mean "unset this".
  const updates =
    given.length > 0 ? given : named.filter((entry) => !isRunning || !isChange(entry));
  const startsAfresh = named.length === 0 || changes.some(([name]) => name in TRANSPORT_RULES);
  if (!isRunning && (startsAfresh || updates.some(isChange))) void stop();
  const kept = startsAfresh && !isRunning ? {} : configured;
  configured = { ...kept, ...Object.fromEntries(updates) };
  current = undefined;
}

/** Ends the default session. The next call starts a new one. */
export async function stop(): Promise<void> {
  const session = plain;
  [plain, current] = [undefined, undefined];
  await session?.close();
}

/** Gives the default session a fresh M2, as after a `session-lost` error. */
export function restart(): Promise<void> {
  return defaultSession().restart();
}

/**
 * Runs M2 code, and gives its last value. What has no value form comes as a Ref.
 * @example await evaluate`degree ${I}`; // I travels as a value, never as code
 */
export const evaluate: Evaluate = Object.assign(
  <T>(...code: Code) => defaultSession().evaluate<T>(...code),
  {
    ref: <T>(...code: Code) => defaultSession().evaluate.ref<T>(...code),
    as: evaluateAs(defaultSession),
  },
);

/** Runs M2 code, and gives its last value as M2's external string; `null` where M2 has none. */
export function m2(...code: Code): Promise<string | null> {
  return defaultSession().m2(...code);
}

/** Runs M2 code, and gives what M2 printed and would display. */
export function run(...code: Code): Promise<RunResult> {
  return defaultSession().run(...code);
}

/** The names of your M2 variables; with `all`, also those that m2js has made. */
export function ls(options?: { readonly all?: boolean }): Promise<string[]> {
  return defaultSession().ls(options);
}

/** Whether an M2 name, or each of several, has a value. */
export function exists(name: string): Promise<boolean>;
export function exists(names: readonly string[]): Promise<boolean[]>;
export function exists(names: string | readonly string[]): Promise<boolean | boolean[]> {
  return defaultSession().exists(names as string);
}

/** Clears M2 variables of yours. */
export function rm(...names: (string | readonly string[])[]): Promise<void> {
  return defaultSession().rm(...names);
}

/** M2's working folder, on the machine where it runs. */
export function cwd(): Promise<string> {
  return defaultSession().cwd();
}
