import { listKind, listOf } from "@m2js/algebra-types";
import { isRecord } from "@m2js/algebra-types/internal";
import type { ReplyForm } from "@m2js/protocol/internal";
import { type Declaration, type Flow, flows } from "../arguments/flows.js";
import type { CallSpec, M2Process } from "../process/m2-process.js";
import type { CallOptions } from "../session/options.js";
import { Ref } from "../session/ref.js";
import { Deadline, unlessAborted } from "./deadline.js";
import { RouteTimer, warn } from "./reports.js";
import type { Scheduler } from "./scheduler.js";

/** Fetches the value of a Ref, in a turn of its own. */
export type Fetch = (turn: Turn, ref: Ref) => Promise<unknown>;

type Work<T> = (turn: Turn, args: unknown[]) => Promise<T>;

export const IDENTITY = { code: "x -> x" };

const fetchPlain: Fetch = async (turn, ref) => {
  // In a list, so that a sequence is not taken for several arguments.
  const [value] = (await turn.process.apply([IDENTITY], turn.spec("quiet", [[ref]]))) as [unknown];
  return value instanceof Ref ? ref : value;
};

/** Promises of calls that have their place in a queue, and so never wait for a later call. */
const queued = new WeakSet<object>();

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** How far down in arrays and options a promise is looked for. */
const PROMISE_DEPTH = 4;

/** A copy of the arrays and options in `value`, so that a later change cannot reach the call. */
function snapshot(
  value: unknown,
  found: (promise: PromiseLike<unknown>) => unknown,
  depth = 0,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isPromise(value)) return found(value);
  if (depth > PROMISE_DEPTH) return value;
  if (Array.isArray(value))
    return listOf(
      listKind(value),
      Array.from(value, (item) => snapshot(item, found, depth + 1)),
    );
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, snapshot(item, found, depth + 1)]),
  );
}

/** One call's time with the process. */
export class Turn {
  /** What this call is to fill in, if it declares a ring. */
  declaration: Declaration | undefined;
  /** There if anybody listens to the routes that this call takes. */
  readonly routes: RouteTimer | undefined;
  #warned: Set<string> | undefined;

  constructor(
    readonly caller: Caller,
    readonly process: M2Process,
    readonly signal: AbortSignal,
    /** The async flow that made the call. */
    readonly flow: Flow,
  ) {
    this.routes = RouteTimer.for(caller.options);
  }

  /** A call gives each warning once, however many of its steps meet the cause. */
  readonly warn = (message: string): void => {
    this.#warned ??= new Set();
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    warn(this.caller.options, message);
  };

  /** A request in this turn. `fetch` is for the Ref that the form `ref` gives. */
  spec(form: ReplyForm, args?: readonly unknown[], fetch = fetchPlain): CallSpec {
    const { caller, process, signal, routes } = this;
    const makeRef = (handle: number, name: string, type: string): Ref =>
      caller.makeRef(process, handle, name, type, fetch);
    const { onOutput, onProgress } = caller.options;
    return { form, args, signal, onOutput, onProgress, warn: this.warn, routes, makeRef };
  }
}

/** Makes calls on a session with one set of options. */
export class Caller {
  constructor(
    readonly scheduler: Scheduler,
    readonly options: CallOptions,
    /** The signals of the views that this one was made from. They stop its calls as well. */
    readonly outerSignals: readonly AbortSignal[] = [],
  ) {}

  /** A caller with these options over its own. A signal adds to the earlier ones. */
  with(options: CallOptions): Caller {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const outer = options.signal && this.options.signal;
    return new Caller(
      this.scheduler,
      { ...this.options, ...Object.fromEntries(given) },
      outer ? [...this.outerSignals, outer] : this.outerSignals,
    );
  }

  /**
   * Runs `work` in its turn, with the promises in `args` resolved. A promise from elsewhere may be
   * waiting for a later call, so a call that is given one joins the queue only once it resolves.
   */
  call<T>(args: readonly unknown[], work: Work<T>): Promise<T> {
    if (this.outerSignals.length > 0) return this.#callUnderAll(args, work);
    const promises: PromiseLike<unknown>[] = [];
    const collect = (promise: PromiseLike<unknown>): unknown => {
      promises.push(promise);
      return promise;
    };
    const copy = args.length === 0 ? [] : (snapshot(args, collect) as unknown[]);
    if (promises.length === 0) return this.#schedule((turn) => work(turn, copy));
    const resolved = Promise.all(promises).then((values) => {
      let next = 0;
      return snapshot(copy, () => values[next++]) as unknown[];
    });
    if (!promises.every((promise) => queued.has(promise))) {
      return unlessAborted(resolved, this.options.signal).then((ready) => this.call(ready, work));
    }
    resolved.catch(() => {});
    return this.#schedule(async (turn) => work(turn, await unlessAborted(resolved, turn.signal)));
  }

  /** Like `call`, for work that declares a ring in the caller's async flow. */
  declare<T>(args: readonly unknown[], work: Work<T>): Promise<T> {
    const declaration: Declaration = { session: this.scheduler.rings };
    return flows.declare(declaration, () =>
      this.call(args, (turn, resolved) => {
        turn.declaration = declaration;
        return work(turn, resolved);
      }),
    );
  }

  #callUnderAll<T>(args: readonly unknown[], work: Work<T>): Promise<T> {
    const stop = new Deadline("The call", undefined, [...this.outerSignals, this.options.signal]);
    const call = new Caller(this.scheduler, { ...this.options, signal: stop.signal }).call(
      args,
      work,
    );
    const promise = call.finally(() => stop.clear());
    if (queued.has(call)) queued.add(promise);
    return promise;
  }

  #schedule<T>(work: (turn: Turn) => Promise<T>): Promise<T> {
    const flow = flows.current();
    const promise = this.scheduler.schedule(this.options, flow, (process, signal) => {
      const turn = new Turn(this, process, signal, flow);
      const { routes } = turn;
      return routes ? work(turn).finally(() => routes.endAll()) : work(turn);
    });
    queued.add(promise);
    return promise;
  }

  makeRef(process: M2Process, handle: number, name: string, type: string, fetch: Fetch): Ref {
    // A Ref outlives the call that made it, and so that call's signal.
    const later = new Caller(this.scheduler, { ...this.options, signal: undefined });
    const isLost = (): boolean => process.conversation.lost !== undefined;
    return new Ref(name, type, {
      handle,
      handles: process.handles,
      isLost,
      fetch: (ref) => later.call([], (turn) => fetch(turn, ref)),
      async release(release) {
        if (isLost()) return;
        try {
          await new Caller(later.scheduler, {}).call([], (turn) => {
            release();
            return turn.process.apply([IDENTITY], turn.spec("quiet", [null]));
          });
        } catch (error) {
          if (!isLost()) throw error;
        }
      },
    });
  }
}
