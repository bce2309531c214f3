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

/** What can be set for each call. */
export interface CallOptions {
  /** Milliseconds that a call may run, not counting its wait for earlier calls. `Infinity` for no limit. */
  readonly timeout?: number;
  /** Stops the call, whether it is waiting or running. */
  readonly signal?: AbortSignal;
  /** Gets what M2 prints, warnings included, as it comes. */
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

export const CALL_RULES = {
  timeout: DURATION,
  signal: SIGNAL,
  onOutput: CALLBACK,
  onProgress: CALLBACK,
};

export const SESSION_RULES = { ...CALL_RULES, rememberValues: COUNT, startTimeout: DURATION };
