/**
 * Answers a question that M2 code asks in the middle of a call, in one short line. `signal` aborts
 * once the call has ended.
 */
export type Answerer = (parts: readonly string[], signal: AbortSignal) => Promise<string>;

/** A `.m2` file of ours. Each session reads it once, and its code sees only the modules that it needs. */
export interface M2Module {
  /** Its package and its path there. */
  readonly name: string;
  readonly source: string;
  readonly exports: readonly string[];
  readonly needs: readonly M2Module[];
  /** Modules that M2 reads only when one of their functions is first called. */
  readonly needsLater: readonly M2Module[];
  /** What answers its questions, by their topic. */
  readonly answers: Readonly<Record<string, Answerer>>;
}
