import { M2Error, type Ring } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import { type Caller, type Fetch, IDENTITY, type Turn } from "./caller.js";
import { CALLBACK, checkOptions, NAMES, TEXT } from "../session/options.js";
import type { Ref } from "../session/ref.js";
import { type InRing, inRing } from "../arguments/ring-arguments.js";
import type { Session } from "../session/session.js";

/** What an operation can do in its turn. Its session's own methods would wait for it to end. */
export interface OperationContext {
  /** Aborts when the call is aborted or times out. */
  readonly signal: AbortSignal;
  /** Applies an M2 function, given as code, with `packages` or else the operation's own in reach. */
  call(code: string, args: readonly unknown[], packages?: readonly string[]): Promise<unknown>;
  /** Finds the one ring of some arguments, and reads the strings among them as its elements. */
  inRing(values: readonly unknown[], ring?: unknown): Promise<InRing>;
  /** The session's ring that equals this one, so that equal rings are one ring in M2. @internal */
  knownRing(ring: Ring): Ring;
  /** Makes this the first ring that strings are tried in. @internal */
  useRing(ring: Ring): void;
}

type Signature = (...args: never) => Promise<unknown>;

type Result<F> = F extends (...args: never) => Promise<infer R> ? R : never;

/** What an operation is made of. */
export interface OperationDefinition<F extends Signature> {
  /** For messages. */
  readonly name: string;
  /** M2 code whose last expression is a function. Each session reads it once. */
  readonly code: string;
  /** M2 packages that the code needs. Their names do not become visible to other code. */
  readonly packages?: readonly string[];
  /** Turns the caller's arguments, with their promises resolved, into the function's. */
  readonly prepare?: (
    context: OperationContext,
    ...args: never[]
  ) => readonly unknown[] | Promise<readonly unknown[]>;
  /** An M2 function from the result to the parts that are fetched. A Ref holds the result itself. */
  readonly extract?: string;
  /** Turns what was fetched into the typed result. `args` are those that the M2 function got. */
  readonly result?: (
    value: never,
    args: never,
    context: OperationContext,
  ) => Result<F> | Promise<Result<F>>;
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

function contextOf(turn: Turn, packages?: readonly string[]): OperationContext {
  const { rings } = turn.caller.scheduler;
  const call = (code: string, args: readonly unknown[], needed = packages): Promise<unknown> =>
    turn.process.apply([{ code, packages: needed }], turn.spec("quiet", args));
  return {
    get signal() {
      return turn.signal ?? new AbortController().signal;
    },
    call,
    inRing: (values, ring) => inRing(values, ring, rings, (code, args) => call(code, args, [])),
    knownRing: (ring) => rings.known(ring),
    useRing: (ring) => rings.use(ring),
  };
}

function bind<F extends Signature>(
  definition: OperationDefinition<F>,
  caller: () => Caller,
): BoundOperation<F> {
  const { packages, prepare, result } = definition;
  const extract = definition.extract === undefined ? [] : [{ code: definition.extract, packages }];
  const finish = (turn: Turn, value: unknown, args: readonly unknown[]): unknown =>
    result ? result(value as never, args as never, contextOf(turn, packages)) : value;

  const invoke = (asRef: boolean, given: readonly unknown[]): Promise<unknown> =>
    caller().call(given, async (turn, resolved) => {
      if (given.length > 1 && Array.isArray(given[0]) && "raw" in given[0]) {
        throw invalidArgument(
          `${definition.name} is a function and not a template tag. Put the text in parentheses.`,
        );
      }
      const args = prepare
        ? await prepare(contextOf(turn, packages), ...(resolved as never[]))
        : resolved;
      if (!asRef) {
        return finish(
          turn,
          await turn.process.apply([definition, ...extract], turn.spec("value", args)),
          args,
        );
      }
      const fetch: Fetch = async (later, ref) =>
        finish(
          later,
          await later.process.apply([IDENTITY, ...extract], later.spec("quiet", [ref])),
          args,
        );
      return turn.process.apply(
        [definition],
        turn.spec("ref", args, result || extract[0] ? fetch : undefined),
      );
    });

  const operation = (...args: unknown[]): Promise<unknown> => invoke(false, args);
  Object.defineProperty(operation, "name", { value: definition.name });
  return Object.assign(operation, {
    ref: (...args: unknown[]) => invoke(true, args),
  }) as unknown as BoundOperation<F>;
}

/**
 * Defines an operation once, and gives its value form, its `.ref` form and `.on(session)`.
 * @example
 * const genus = defineOperation<(curve: Ideal | Ref) => Promise<number>>({
 *   name: "genus",
 *   code: "I -> genus I",
 *   result: (value: bigint) => Number(value),
 * });
 */
export function defineOperation<F extends Signature = (...args: unknown[]) => Promise<unknown>>(
  definition: OperationDefinition<F>,
): Operation<F> {
  const rules = {
    name: TEXT,
    code: TEXT,
    packages: NAMES,
    prepare: CALLBACK,
    extract: TEXT,
    result: CALLBACK,
  };
  checkOptions("defineOperation", definition, rules, ["name", "code"]);
  const on = (session: Session): BoundOperation<F> => {
    if (!session?.[CALLER]) throw invalidArgument(`${definition.name}.on needs a Session.`);
    return bind(definition, () => session[CALLER]);
  };
  return Object.assign(
    bind(definition, () => defaultSession()[CALLER]),
    { on },
  );
}
