import { CALLBACK, COUNT, DURATION, SIGNAL } from "@m2js/algebra-types/internal";
import type { QueueStatus } from "@m2js/protocol";

/** How far an operation has come. Which of the numbers are there depends on the stage. */
export interface Progress {
  /** What is being computed, such as `"basis"`, `"resolution"` or `"roots"`. */
  readonly stage: string;
  /** The degree that is being worked on. */
  readonly degree?: number;
  /** How many elements have been found. */
  readonly size?: number;
  /** How many pairs of a Gröbner basis are waiting. */
  readonly pairsLeft?: number;
  /** How many primes are done, on a route that works modulo primes. */
  readonly primes?: number;
  /** How many of the stage's steps are done. */
  readonly done?: number;
  /** How many steps the stage has, where that is known. */
  readonly total?: number;
  /** At the stage `"queue"`: where the job stands that M2 is waiting for on a cluster. */
  readonly queue?: QueueStatus;
}

/**
 * How a route ended. It `answered`; it `lost` to another route or ran out of time; it `failed` to give
 * an answer; or its answer did not pass the check, and was `rejected`.
 */
export type RouteOutcome = "answered" | "lost" | "failed" | "rejected";

/** One route that a call has taken, such as a way to a Gröbner basis. */
export interface Trace {
  /** Its name, such as `"buchberger"` or `"msolve"`. Names may change between releases. */
  readonly route: string;
  /** How long it ran. */
  readonly milliseconds: number;
  /** How it ended. */
  readonly outcome: RouteOutcome;
  /** Why it did not answer. */
  readonly reason?: string;
  /** As `M2JS_SEED`, this number repeats the random primes of the run. */
  readonly seed: number;
}

/** Listeners that can be set for a session, or given to one call among its options. */
export interface ReportOptions {
  /** Gets each warning, such as that a fast route is missing. Without it they go to `onOutput`, or the console. */
  readonly onWarning?: (message: string) => void;
  /** Told of each route that a call has taken, when the route ends. */
  readonly onTrace?: (trace: Trace) => void;
}

/** What can be set for each call. */
export interface CallOptions extends ReportOptions {
  /** Milliseconds that a call may run, not counting its wait for earlier calls. `Infinity` for no limit. */
  readonly timeout?: number;
  /** Stops the call, whether it is waiting or running. */
  readonly signal?: AbortSignal;
  /** Gets what M2 prints, as it comes. */
  readonly onOutput?: (text: string) => void;
  /** Told how far a long operation has come, such as a Gröbner basis or `solve`. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What can be set for a session. */
export interface SessionOptions extends CallOptions {
  /** How many ideals, matrices and the like M2 keeps, so that they need not be sent again: 1,000 unless given. */
  readonly rememberValues?: number;
  /** Milliseconds that M2 may take to answer once its channel is open: 60,000 unless given. */
  readonly startTimeout?: number;
}

export const REPORT_RULES = { onWarning: CALLBACK, onTrace: CALLBACK };

export const CALL_RULES = {
  ...REPORT_RULES,
  timeout: DURATION,
  signal: SIGNAL,
  onOutput: CALLBACK,
  onProgress: CALLBACK,
};

export const SESSION_RULES = { ...CALL_RULES, rememberValues: COUNT, startTimeout: DURATION };

/** Those of a session's options that each call has. */
export function callOptionsIn(options: SessionOptions): CallOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in CALL_RULES));
}
