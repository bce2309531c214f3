import { M2Error } from "@m2js/algebra-types";
import { type Channel, EvaluationError } from "@m2js/protocol";
import {
  Framer,
  LEAVE_INTERPRETER,
  newSecret,
  OutOfMemoryError,
  settleStatement,
  startStatements,
} from "@m2js/protocol/internal";
import type { Progress } from "../session/options.js";
import { CallNotes, type NoteListeners } from "./call-notes.js";
import { CallOutput } from "./call-output.js";
import { CallProgress } from "./call-progress.js";
import { lastWords } from "./error-text.js";

/** How one exchange may be watched and stopped. */
export interface ExchangeOptions extends NoteListeners {
  readonly signal?: AbortSignal;
  readonly onOutput?: (text: string) => void;
  readonly onProgress?: (progress: Progress) => void;
}

/** The reply to a call, or else what M2 printed before it gave up on it. */
export type Outcome = { readonly reply: Uint8Array } | { readonly printed: string };

interface Call {
  readonly number: number;
  readonly output: CallOutput;
  readonly progress: CallProgress | undefined;
  readonly notes: CallNotes;
  readonly resolve: (outcome: Outcome) => void;
  readonly reject: (reason: unknown) => void;
  begun: boolean;
  stopped?: { readonly reason: unknown; readonly isOverdue?: boolean };
}

// Waits are counted in ticks, not read from a clock, so that a stalled event loop kills nothing.
const TICK = 250;
const HEAD_START = 10;
const TICKS_TO_OBEY = 2000 / TICK;
const TICKS_TO_ANSWER = 10_000 / TICK;

const NO_INPUT = "Macaulay2 has no standard input here. Pass data in as a value or a file.";

const NO_DEBUGGER =
  "The code started a debugger or interpreter, but Macaulay2 has no standard input here.";

const encoder = new TextEncoder();

/**
 * The exchange with the driver in one M2 process. There is one call at a time, and nothing is sent
 * ahead: so user code cannot read a later request, and an interrupt cannot hit one.
 */
export class Conversation {
  /** Why M2 is gone, once it is. */
  lost: Error | undefined;
  /** What M2 printed outside any call, such as why it could not start. */
  readonly aside = new CallOutput();
  readonly #channel: Channel;
  #count = 0;
  #call: Call | undefined;
  #lastBegun = 0;
  #lastAnswered = 0;
  #settling: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(channel: Channel, seed: number) {
    this.#channel = channel;
    const secret = newSecret();
    const framer = new Framer(secret, {
      output: (bytes) => (this.#call?.begun ? this.#call.output : this.aside).push(bytes),
      mark: (kind, number) => this.#marked(kind, number),
      progress: (bytes) => this.#call?.progress?.report(bytes),
      note: (bytes) => {
        this.#call?.notes.take(bytes);
        this.#wake?.();
      },
      reply: (reply) => {
        this.#lastAnswered = this.#lastBegun;
        if (this.#call?.begun) this.#end({ reply });
        this.#wake?.();
      },
    });
    void this.#send(startStatements(secret, seed));
    void this.#listen(framer);
  }

  /** Sends the statement for the next call, and waits until M2 is done with it. */
  async exchange(
    statement: (number: number) => string,
    options: ExchangeOptions,
  ): Promise<Outcome> {
    const { signal, onOutput, onProgress } = options;
    if (this.#settling) await this.#settling;
    if (this.lost) throw this.lost;
    signal?.throwIfAborted();
    const number = ++this.#count;
    const text = statement(number);
    const abort = (): void => this.#stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      return await new Promise((resolve, reject) => {
        this.#call = {
          number,
          output: new CallOutput(onOutput && this.#guarded(onOutput)),
          progress: onProgress && new CallProgress(this.#guarded(onProgress)),
          notes: new CallNotes(
            options,
            (line) => void this.#send(line),
            (error) => this.#stop(error),
          ),
          resolve,
          reject,
          begun: false,
        };
        void this.#send(text);
      });
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  /** A listener that stops the call with its error, if it throws one. */
  #guarded<T>(listener: (item: T) => void): (item: T) => void {
    return (item) => {
      try {
        listener(item);
      } catch (error) {
        this.#stop(error);
      }
    };
  }

  /** Ends M2, at once if it is busy. Whatever is pending rejects with `reason`. */
  close(reason: Error): Promise<void> {
    const force = this.#call !== undefined;
    this.#lose(reason);
    return this.#channel.close({ force });
  }

  async #send(text: string): Promise<void> {
    try {
      await this.#channel.write(encoder.encode(text));
    } catch (error) {
      this.#died(error);
    }
  }

  async #listen(framer: Framer): Promise<void> {
    try {
      for (let bytes = await this.#channel.read(); bytes; bytes = await this.#channel.read()) {
        framer.push(bytes);
      }
      this.#died(new Error("Macaulay2 has ended."));
    } catch (error) {
      this.#died(error);
    }
  }

  #marked(kind: string, number: number): void {
    const call = this.#call;
    if (kind === "B") this.#lastBegun = number;
    if (kind === "N") {
      if (call) call.stopped ??= { reason: new EvaluationError(NO_DEBUGGER, NO_DEBUGGER) };
      void this.#send(LEAVE_INTERPRETER);
    } else if (kind === "X") void this.#send("exit 0\n");
    else if (kind === "I") this.#stop(new EvaluationError(NO_INPUT, NO_INPUT));
    else if (kind === "T") {
      if (call)
        call.output.diverted = number === 0 ? undefined : (text) => call.progress?.trace(text);
    } else if (call?.begun) this.#end({ printed: call.output.tail });
    else if (call && kind === "B" && number === call.number) call.begun = true;
    this.#wake?.();
  }

  #end(outcome: Outcome): void {
    const call = this.#call as Call;
    this.#call = undefined;
    call.notes.end();
    call.output.end("printed" in outcome);
    if (call.stopped) call.reject(call.stopped.reason);
    else call.resolve(outcome);
  }

  /** Waits until `done` holds or M2 is gone, for one tick at most. */
  #tick(done: () => boolean, length = TICK): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, length);
      this.#wake = () => {
        if (!done() && !this.lost) return;
        clearTimeout(timer);
        resolve();
      };
      this.#wake();
    });
  }

  #stop(reason: unknown): void {
    const call = this.#call;
    if (!call || this.#settling) return;
    call.stopped = { reason };
    call.notes.end();
    this.#settling = this.#interrupt(call, reason)
      .catch((error) => this.#died(error))
      .finally(() => {
        this.#settling = undefined;
      });
  }

  async #interrupt(call: Call, reason: unknown): Promise<void> {
    const isOver = (): boolean => this.#call !== call;
    // An interrupt while M2 reads a request or an answer would make it run the rest of the text as code.
    const isSafe = (): boolean => call.begun && !call.notes.isSending;
    for (let ticks = 0; !isSafe() && !isOver(); ticks++) {
      if (ticks === TICKS_TO_ANSWER) return this.#kill(reason);
      await this.#tick(isSafe);
    }
    // M2 forgets an interrupt that comes just as a statement starts. So it gets a moment, and in the
    // end a second interrupt, at which it either stops or, if the first is still pending, exits.
    await this.#tick(isOver, HEAD_START);
    let firstAfter = 0;
    for (let ticks = 0; !isOver(); ticks++) {
      if (ticks > TICKS_TO_OBEY + 1) return this.#kill(reason);
      if (ticks % TICKS_TO_OBEY === 0) {
        call.stopped = { reason, isOverdue: ticks > 0 };
        if (!(await this.#signal())) return this.#kill(reason);
        // An interrupt that hits the driver loses the mark that ends the call. The first mark of
        // this extra call then ends it.
        firstAfter = ++this.#count;
        void this.#send(settleStatement(firstAfter));
      }
      await this.#tick(isOver);
    }
    // The last interrupt may still be on its way. Let it hit a call that does nothing.
    const isSettled = (): boolean => this.#lastAnswered >= firstAfter;
    for (let ticks = 0; !isSettled() && !this.lost; ticks++) {
      if (ticks === TICKS_TO_ANSWER) return this.#kill(reason);
      if (ticks > 0) void this.#send(settleStatement(++this.#count));
      await this.#tick(isSettled);
    }
  }

  /** Whether the channel got an interrupt on its way in time. */
  async #signal(): Promise<boolean> {
    let sent = false;
    Promise.resolve(this.#channel.interrupt()).then(
      () => {
        sent = true;
        this.#wake?.();
      },
      (error) => this.#died(error),
    );
    for (let ticks = 0; !sent && !this.lost && ticks < TICKS_TO_ANSWER; ticks++) {
      await this.#tick(() => sent);
    }
    return sent;
  }

  #kill(reason: unknown): void {
    const killed = lostError("Macaulay2 did not answer an interrupt, so it was killed.", reason);
    const timedOut = reason instanceof M2Error && reason.code === "timeout";
    if (timedOut) this.#call?.reject(new M2Error("timeout", `${reason.message} ${killed.message}`));
    this.#lose(killed);
    this.#channel.close({ force: true }).catch(() => {});
  }

  #died(cause: unknown): void {
    if (this.lost) return;
    if (this.#call?.stopped?.isOverdue) {
      this.#kill(this.#call.stopped.reason);
      return;
    }
    const printed = this.#call && lastWords(this.#call.output.tail);
    const why = cause instanceof Error ? cause.message : String(cause);
    if (cause instanceof OutOfMemoryError) {
      this.#call?.reject(new M2Error("limit", lostError(why, cause).message, { cause }));
    }
    this.#lose(lostError(why, cause, printed));
    this.#channel.close({ force: true }).catch(() => {});
  }

  #lose(error: Error): void {
    this.lost ??= error;
    const call = this.#call;
    this.#call = undefined;
    call?.notes.end();
    call?.output.end();
    call?.reject(this.lost);
    this.#wake?.();
  }
}

function lostError(why: string, cause: unknown, printed?: string): M2Error {
  const advice = "The session's state is gone: call restart() to go on with a fresh one.";
  return new M2Error(
    "session-lost",
    `${why} ${advice}${printed ? `\nIts last output:\n${printed}` : ""}`,
    { cause },
  );
}
