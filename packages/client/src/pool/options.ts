import { CALLBACK, COUNT, FLAG, TEXT, wholeNumber } from "@m2js/algebra-types/internal";
import { CALL_RULES, SESSION_RULES, type SessionOptions } from "../session/options.js";
import type { Session } from "../session/session.js";

/** How to make a pool. The session options hold for each of its sessions. */
export interface PoolOptions extends SessionOptions {
  /** The number of sessions. */
  readonly size: number;
  /** Runs on each new session before it gets an item, replacements included. */
  readonly setup?: (session: Session) => unknown;
}

/** How far a `map` has come. */
export interface PoolProgress {
  /** Items that have ended, well or not. */
  readonly done: number;
  readonly failed: number;
  /** Known for an array or a set. */
  readonly total: number | undefined;
}

/** How one `map` or `stream` runs. */
export interface MapOptions {
  /** Milliseconds that each attempt at an item may take, over all its calls. */
  readonly timeout?: number;
  /** Stops the running items, and takes no more. */
  readonly signal?: AbortSignal;
  /** Called after each item. */
  readonly onProgress?: (progress: PoolProgress) => void;
  /** Gives every outcome, as `Promise.allSettled` does, instead of stopping at the first failure. */
  readonly settle?: boolean;
  /** How often an item is tried again after its session died under it: 2 unless given. */
  readonly retries?: number;
  /** Seeds M2's random numbers before each item, from this and the item's index alone. */
  readonly seed?: number;
  /** A file in which each result is kept, so that a second run does only what is left. */
  readonly checkpoint?: string;
  /** Names the work in that file. Unless given, it is a digest of the function's source. */
  readonly job?: string;
}

/** The result for the item at `index`. */
export interface PoolResult<R> {
  readonly index: number;
  readonly value: R;
}

/** How the item at `index` ended. */
export type PoolOutcome<R> = { readonly index: number } & PromiseSettledResult<R>;

export type Items<T> = Iterable<T> | AsyncIterable<T>;
export type ItemWork<T, R> = (session: Session, item: T, index: number) => R | PromiseLike<R>;

export const POOL_RULES = { ...SESSION_RULES, size: wholeNumber(1), setup: CALLBACK };

export const MAP_RULES = {
  timeout: CALL_RULES.timeout,
  signal: CALL_RULES.signal,
  onProgress: CALLBACK,
  settle: FLAG,
  retries: COUNT,
  seed: { expected: "an integer", test: Number.isSafeInteger },
  checkpoint: TEXT,
  job: TEXT,
};
