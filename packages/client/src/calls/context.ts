import type { Ring } from "@m2js/algebra-types";
import type { Answerer } from "@m2js/protocol/internal";
import { type InRing, inRing, type RingSource } from "../arguments/ring-arguments.js";
import type { RouteListener } from "../process/call-notes.js";
import type { M2Function } from "../process/m2-process.js";
import type { Progress } from "../session/options.js";
import type { Ref } from "../session/ref.js";
import { Caller, type Turn } from "./caller.js";

type LaterWork<T> = (context: OperationContext, args: unknown[]) => Promise<T>;

/** What an operation can do in its turn. Its session's own methods would wait for it to end. */
export interface OperationContext {
  /** Aborts when the call is aborted or times out, or its session is closed or restarted. */
  readonly signal: AbortSignal;
  /** Applies an M2 function, given as code, with `packages` or else the operation's own in reach. */
  call(code: string, args: readonly unknown[], packages?: readonly string[]): Promise<unknown>;
  /** Applies an M2 function that may need modules. `answers` are for the questions that it asks. @internal */
  apply(
    f: M2Function,
    args: readonly unknown[],
    answers?: Readonly<Record<string, Answerer>>,
  ): Promise<unknown>;
  /** Where a route in JavaScript reports its start and its end, if anybody listens. @internal */
  readonly routes: RouteListener | undefined;
  /** Like `call`, with the result left in M2 for as long as the Ref is reachable. */
  callRef(code: string, args: readonly unknown[], packages?: readonly string[]): Promise<Ref>;
  /** Tells the caller's `onProgress`, if there is one, how far the operation has come. */
  progress(progress: Progress): void;
  /** Tells the user of a doubt: through `onWarning`, or else `onOutput`, or else once on the console. */
  warn(message: string): void;
  /** The declared ring that some texts belong to; `undefined` if none has been declared. @internal */
  declaredRing(texts: readonly string[]): Ring | undefined;
  /**
   * Finds the one ring of some arguments, and reads the strings among them as its elements. Those
   * in an argument for whose index `isIdeal` holds may be equations.
   */
  inRing(
    values: readonly unknown[],
    ring?: unknown,
    isIdeal?: (index: number) => boolean,
  ): Promise<InRing>;
  /** The session's ring that equals this one, so that equal rings are one ring in M2. @internal */
  knownRing(ring: Ring): Ring;
  /** Makes this the first ring that strings are tried in. @internal */
  useRing(ring: Ring): void;
  /** Takes another turn, for a result's own method. This call's signal does not stop it. @internal */
  later<T>(args: readonly unknown[], work: LaterWork<T>): Promise<T>;
}

/** The context of an operation whose code needs `packages`. */
export function contextOf(turn: Turn, packages?: readonly string[]): OperationContext {
  const { rings } = turn.caller.scheduler;
  const apply: OperationContext["apply"] = (f, args, answers) =>
    turn.process.apply([f], { ...turn.spec("quiet", args), answers });
  const call = (code: string, args: readonly unknown[], needed = packages): Promise<unknown> =>
    apply({ code, packages: needed }, args);
  const declaredRing = (texts: readonly string[]): Ring | undefined => rings.find(texts, turn.flow);
  return {
    signal: turn.signal,
    call,
    apply,
    routes: turn.routes,
    callRef: (code, args, needed = packages) =>
      turn.process.apply([{ code, packages: needed }], turn.spec("ref", args)) as Promise<Ref>,
    progress: (progress) => turn.caller.options.onProgress?.(progress),
    warn: turn.warn,
    declaredRing,
    inRing(values, ring, isIdeal) {
      const source: RingSource = { call: apply, declared: declaredRing };
      return inRing(values, ring, source, isIdeal);
    },
    knownRing: (ring) => rings.known(ring),
    later(args, work) {
      const { scheduler, options } = turn.caller;
      const caller = new Caller(scheduler, { ...options, signal: undefined });
      return caller.call(args, (next, resolved) => work(contextOf(next, packages), resolved));
    },
    useRing(ring) {
      rings.use(ring);
      if (turn.declaration) turn.declaration.ring = ring;
    },
  };
}
