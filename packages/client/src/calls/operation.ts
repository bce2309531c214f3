import { M2Error } from "@m2js/algebra-types";
import {
  ANY,
  CALLBACK,
  checkOptions,
  FLAG,
  invalidArgument,
  isRecord,
  NAMES,
  printable,
  TEXT,
} from "@m2js/algebra-types/internal";
import type { M2Module } from "@m2js/protocol/internal";
import { REPORT_RULES } from "../session/options.js";
import type { Ref } from "../session/ref.js";
import type { Session } from "../session/session.js";
import { isCalledByArray, MaybeMappedError } from "./callbacks.js";
import { type Caller, type Fetch, IDENTITY, type Turn } from "./caller.js";
import { contextOf, type OperationContext } from "./context.js";

type Signature = (...args: never) => Promise<unknown>;

type Result<F> = F extends (...args: never) => Promise<infer R> ? R : never;

type AllAwaited<Args> = Extract<{ [Index in keyof Args]: Awaited<Args[Index]> }, unknown[]>;

/** The arguments of `F` once their promises are resolved. */
type Resolved<F extends Signature> = AllAwaited<Parameters<F>>;

/** `Sent`, or any arguments if the definition does not say. */
type SentOrAny<Sent> = [Sent] extends [never] ? readonly unknown[] : Sent;

/**
 * An operation that is one M2 function. `F` is what callers see, `Fetched` what comes back from M2,
 * and `Sent` the arguments that `prepare` gives the function.
 */
export interface OperationDefinition<
  F extends Signature,
  Fetched = never,
  Sent extends readonly unknown[] = never,
> {
  /** For messages. */
  readonly name: string;
  /** M2 code whose last expression is a function. Each session reads it once. */
  readonly code: string;
  /** M2 packages that the code needs. Their names do not become visible to other code. */
  readonly packages?: readonly string[];
  /** The modules whose exports `code`, `extract` and `complete` use. @internal */
  readonly needs?: readonly M2Module[];
  /** Whether `prepare` calls `context.useRing`. @internal */
  readonly declaresRing?: boolean;
  /** Turns the caller's arguments, with their promises resolved, into the function's. */
  prepare?(
    context: OperationContext,
    ...args: Resolved<F>
  ): SentOrAny<Sent> | Promise<SentOrAny<Sent>>;
  /** An M2 function from the result to the parts that are fetched. A Ref holds the result itself. */
  readonly extract?: string;
  /** An M2 function that finishes the result for a Ref, where a value needs less work. @internal */
  readonly complete?: string;
  /** Turns what was fetched into the typed result. `args` are those that the M2 function got. */
  result?(value: Fetched, args: Sent, context: OperationContext): Result<F> | Promise<Result<F>>;
}

/** An operation that has the session for one turn, and makes any number of calls in it. */
export interface TurnDefinition<F extends Signature> {
  /** For messages. */
  readonly name: string;
  /** M2 packages that its calls need, unless they name others. */
  readonly packages?: readonly string[];
  /** Does the work, with the promises among the caller's arguments resolved. */
  run(context: OperationContext, ...args: Resolved<F>): Result<F> | Promise<Result<F>>;
  /** What the `.ref` form leaves in M2 for a result: the result itself unless given. */
  hold?(result: Result<F>): unknown;
}

/** An operation on one session. */
export type BoundOperation<F extends Signature> = F & {
  /** The same, with the result left in M2. */
  ref(...args: Parameters<F>): Promise<Ref<Result<F>>>;
};

/** An operation, which runs on the default session unless told another. */
export type Operation<F extends Signature> = BoundOperation<F> & {
  /** The same operation on a session of your own. */
  on(session: Session): BoundOperation<F>;
};

/** The key under which a Session keeps its Caller. */
export const CALLER: unique symbol = Symbol("caller");

let defaultSession = (): Session => {
  throw new M2Error(
    "not-found",
    'There is no default session: import from "m2js", or use operation.on(session).',
  );
};

/** Sets where operations run when they are not told. The `m2js` package does this for its users. */
export function provideDefaultSession(provide: () => Session): void {
  defaultSession = provide;
}

/** Carries out an operation in its turn, for a value or with `asRef` for a Ref. */
type Performer = (turn: Turn, args: unknown[], asRef: boolean) => Promise<unknown>;

type AnySignature = (...args: unknown[]) => Promise<unknown>;

function byFunction(
  definition: OperationDefinition<AnySignature, unknown, readonly unknown[]>,
): Performer {
  const rules = {
    name: TEXT,
    code: TEXT,
    packages: NAMES,
    needs: ANY,
    declaresRing: FLAG,
    prepare: CALLBACK,
    extract: TEXT,
    complete: TEXT,
    result: CALLBACK,
  };
  checkOptions("defineOperation", definition, rules, ["name", "code"]);
  const { packages, needs, prepare, result } = definition;
  const [extract, complete] = [definition.extract, definition.complete].map((code) =>
    code === undefined ? [] : [{ code, packages, needs }],
  );

  return async (turn, given, asRef) => {
    const args = prepare ? await prepare(contextOf(turn, packages), ...given) : given;
    const finish = async (now: Turn, value: unknown): Promise<unknown> =>
      result ? printable(await result(value, args, contextOf(now, packages))) : value;
    if (!asRef) {
      return finish(
        turn,
        await turn.process.apply([definition, ...extract], turn.spec("value", args)),
      );
    }
    const fetch: Fetch = async (later, ref) =>
      finish(later, await later.process.apply([IDENTITY, ...extract], later.spec("quiet", [ref])));
    const isPlain = !result && extract.length === 0;
    return turn.process.apply(
      [definition, ...complete],
      turn.spec("ref", args, isPlain ? undefined : fetch),
    );
  };
}

function byTurn(definition: TurnDefinition<AnySignature>): Performer {
  const rules = { name: TEXT, packages: NAMES, run: CALLBACK, hold: CALLBACK };
  checkOptions("defineOperation", definition, rules, ["name", "run"]);
  const { packages, run, hold = (result) => result } = definition;

  return async (turn, args, asRef) => {
    const result = printable(await run(contextOf(turn, packages), ...args));
    if (!asRef) return result;
    const fetch: Fetch = async (later, ref) => {
      // This fails, as any fetch must, if the Ref is released or its M2 is gone.
      await later.process.apply([{ code: "x -> null" }], later.spec("quiet", [[ref]]));
      return result;
    };
    // In a list, so that a sequence is not taken for several arguments.
    const spec = turn.spec("ref", [[hold(result)]], fetch);
    return turn.process.apply([{ code: "first" }], spec);
  };
}

/** The caller with the `onWarning` and `onTrace` that a call has among its own options. */
function withOwnListeners(caller: Caller, options: unknown): Caller {
  if (!isRecord(options)) return caller;
  const isListener = (name: string): boolean => typeof options[name] === "function";
  const names = Object.keys(REPORT_RULES).filter(isListener);
  if (names.length === 0) return caller;
  return caller.with(Object.fromEntries(names.map((name) => [name, options[name]])));
}

function bind<F extends Signature>(
  { name, declaresRing }: Pick<OperationDefinition<F>, "name" | "declaresRing">,
  performer: Performer,
  caller: () => Caller,
): BoundOperation<F> {
  const invoke = (
    asRef: boolean,
    given: readonly unknown[],
    isMapped: boolean,
  ): Promise<unknown> => {
    const work = async (turn: Turn, resolved: unknown[]): Promise<unknown> => {
      if (given.length > 1 && Array.isArray(given[0]) && "raw" in given[0]) {
        throw invalidArgument(
          `${name} is a function and not a template tag. Put the text in parentheses.`,
        );
      }
      const attempt = async (args: unknown[]): Promise<unknown> => performer(turn, args, asRef);
      if (!isMapped) return attempt(resolved);
      return attempt(resolved).catch((error) => {
        if (error instanceof MaybeMappedError) return attempt(resolved.slice(0, 1));
        throw error;
      });
    };
    const own = withOwnListeners(caller(), given.at(-1));
    return declaresRing ? own.declare(given, work) : own.call(given, work);
  };

  const operation = (...args: unknown[]): Promise<unknown> =>
    invoke(false, args, isCalledByArray(operation, args));
  const ref = (...args: unknown[]): Promise<unknown> =>
    invoke(true, args, isCalledByArray(ref, args));
  Object.defineProperty(operation, "name", { value: name });
  return Object.assign(operation, {
    ref,
  }) as unknown as BoundOperation<F>;
}

/**
 * Defines an operation once, and gives its value form, its `.ref` form and `.on(session)`. It is
 * either one M2 function, in `code`, or a function `run` that has the session for one turn.
 * @example
 * const genus = defineOperation<(curve: Ideal | Ref) => Promise<number>, bigint>({
 *   name: "genus",
 *   code: "I -> genus I",
 *   result: (value) => Number(value),
 * });
 */
export function defineOperation<
  F extends Signature = (...args: unknown[]) => Promise<unknown>,
  Fetched = never,
  Sent extends readonly unknown[] = never,
>(definition: OperationDefinition<F, Fetched, Sent> | TurnDefinition<F>): Operation<F> {
  const needsOnlyTurn = (definition as Partial<TurnDefinition<F>> | undefined)?.run !== undefined;
  const performer = needsOnlyTurn ? byTurn(definition as never) : byFunction(definition as never);
  const { name } = definition;
  const on = (session: Session): BoundOperation<F> => {
    if (!session?.[CALLER]) throw invalidArgument(`${name}.on needs a Session.`);
    return bind<F>(definition, performer, () => session[CALLER]);
  };
  return Object.assign(
    bind<F>(definition, performer, () => defaultSession()[CALLER]),
    { on },
  );
}
