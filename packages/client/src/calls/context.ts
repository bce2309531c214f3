import type { Ring } from "@m2js/algebra-types";
import { type InRing, inRing } from "../arguments/ring-arguments.js";
import type { Progress } from "../session/options.js";
import type { Ref } from "../session/ref.js";
import { Caller, type Turn } from "./caller.js";

type LaterWork<T> = (context: OperationContext, args: unknown[]) => Promise<T>;

/** What an operation can do in its turn. Its session's own methods would wait for it to end. */
export interface OperationContext {
  /** Aborts when the call is aborted or times out. */
  readonly signal: AbortSignal;
  /** Applies an M2 function, given as code, with `packages` or else the operation's own in reach. */
  call(code: string, args: readonly unknown[], packages?: readonly string[]): Promise<unknown>;
  /** Like `call`, with the result left in M2 for as long as the Ref is reachable. */
  callRef(code: string, args: readonly unknown[], packages?: readonly string[]): Promise<Ref>;
  /** Tells the caller's `onProgress`, if there is one, how far the operation has come. */
  progress(progress: Progress): void;
  /** Finds the one ring of some arguments, and reads the strings among them as its elements. */
  inRing(values: readonly unknown[], ring?: unknown): Promise<InRing>;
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
  const call = (code: string, args: readonly unknown[], needed = packages): Promise<unknown> =>
    turn.process.apply([{ code, packages: needed }], turn.spec("quiet", args));
  return {
    get signal() {
      return turn.signal ?? new AbortController().signal;
    },
    call,
    callRef: (code, args, needed = packages) =>
      turn.process.apply([{ code, packages: needed }], turn.spec("ref", args)) as Promise<Ref>,
    progress: (progress) => turn.caller.options.onProgress?.(progress),
    inRing: (values, ring) => inRing(values, ring, rings, (code, args) => call(code, args, [])),
    knownRing: (ring) => rings.known(ring),
    useRing: (ring) => rings.use(ring),
    later(args, work) {
      const { scheduler, options } = turn.caller;
      const caller = new Caller(scheduler, { ...options, signal: undefined });
      return caller.call(args, (next, resolved) => work(contextOf(next, packages), resolved));
    },
  };
}
