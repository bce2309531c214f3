import { ANSWER_READY, type Answerer, answerData } from "@m2js/protocol/internal";
import type { RouteOutcome } from "../session/options.js";

/** Hears which routes a call takes. */
export interface RouteListener {
  start(route: string): void;
  end(route: string, outcome: RouteOutcome, reason?: string): void;
}

/** Who gets the notes of a call. */
export interface NoteListeners {
  readonly warn?: (message: string) => void;
  readonly routes?: RouteListener;
  /** What answers M2's questions on a topic. */
  readonly answererFor?: (topic: string) => Answerer | undefined;
}

const SEMICOLON = 0x3b;
const decoder = new TextDecoder();

/** A note is the lengths of its parts in bytes, a semicolon, and the parts. */
function partsOf(bytes: Uint8Array): string[] {
  let at = bytes.indexOf(SEMICOLON) + 1;
  const lengths = decoder.decode(bytes.subarray(0, at - 1)).split(",");
  return lengths.map((length) => {
    const start = at;
    at += Number(length);
    return decoder.decode(bytes.subarray(start, at));
  });
}

/** The warnings, routes and questions that M2 sends during one request. */
export class CallNotes {
  /** Whether M2 is reading an answer, which an interrupt must not cut. */
  isSending = false;
  #question: AbortController | undefined;
  #memory: Map<string, unknown> | undefined;
  #held: string | undefined;
  #hasEnded = false;

  constructor(
    private readonly listeners: NoteListeners,
    private readonly send: (line: string) => void,
    /** Stops the call, because a listener has thrown. */
    private readonly fail: (error: unknown) => void,
  ) {}

  take(bytes: Uint8Array): void {
    const [kind, ...parts] = partsOf(bytes);
    const { warn, routes } = this.listeners;
    try {
      if (kind === "warning") warn?.(parts[0]);
      else if (kind === "start") routes?.start(parts[0]);
      else if (kind === "end") routes?.end(parts[0], parts[1] as RouteOutcome, parts[2]);
      else if (kind === "heard") this.isSending = false;
      else if (this.#hasEnded) return;
      else if (kind === "send") this.#sendHeld();
      else void this.#answer(parts);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Gives up the work on any question that is still open. */
  end(): void {
    this.#hasEnded = true;
    this.#question?.abort();
  }

  #sendHeld(): void {
    this.isSending = true;
    this.send(answerData(this.#held));
    this.#held = undefined;
  }

  async #answer([topic, ...parts]: readonly string[]): Promise<void> {
    this.#held = undefined;
    this.#question?.abort();
    this.#question = new AbortController();
    this.#memory ??= new Map();
    const { signal } = this.#question;
    try {
      const answerer = this.listeners.answererFor?.(topic);
      if (!answerer) throw new Error(`Macaulay2 asked about ${topic}, which nothing here answers.`);
      const answer = await answerer(parts, { signal, memory: this.#memory });
      if (signal.aborted) return;
      this.#held = answer;
      this.send(ANSWER_READY);
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }
}
