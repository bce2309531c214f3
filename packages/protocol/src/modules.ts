/** What an answer to a question can rest on. */
export interface QuestionContext {
  /** Aborts once the call has ended, or has asked another question. */
  readonly signal: AbortSignal;
  /** For what one answer leaves to later ones in the same request. */
  readonly memory: Map<string, unknown>;
}

/** Answers a question that M2 code asks in the middle of a call, never with empty text. */
export type Answerer = (parts: readonly string[], context: QuestionContext) => Promise<string>;

/** A `.m2` file of ours. Each session reads it once, and its code sees only the modules that it needs. */
export interface M2Module {
  /** Its package and its path there. */
  readonly name: string;
  readonly source: string;
  readonly exports: readonly string[];
  readonly needs: readonly M2Module[];
  /** Modules that are sent only when one of their functions is first called. */
  readonly needsLater: readonly M2Module[];
  /** What answers its questions, by their topic. */
  readonly answers: Readonly<Record<string, Answerer>>;
}
